import pluralize from 'pluralize'
import { groupBy } from '../base/lists.ts'
import { american } from './words/spelling.ts'

/** Before a name's last word, an agent noun and its action noun name one thing: "Assessor" or "Assessment Organization". */
const DERIVATION = /(?<=.{4})(?:[eo]r|ment|ing)$/

/** A name's words, apart from case, number and spelling. */
function outlineOf(name: string): string {
  const words = (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu) ?? []).map((word) =>
    american(pluralize.singular(word.toLowerCase())),
  )
  return words.map((word, at) => ` ${at < words.length - 1 ? word.replace(DERIVATION, '-') : word}`).join('')
}

/**
 * The plainest of the names that one alias is given, or none if they are names of different things.
 * "Accredited Assessment Organization" does not dispute "Assessment Organization".
 */
export function plainestOf(names: readonly string[]): string[] {
  const outlines = new Map(Array.from(new Set(names), (name) => [name, outlineOf(name)]))
  const shortest = [...outlines.values()].reduce((a, b) => (b.length < a.length ? b : a))
  const agree = [...outlines.values()].every((outline) => outline.endsWith(shortest))
  return agree ? names.filter((name) => outlines.get(name) === shortest) : []
}

/** Without the aliases to which a document gives two meanings. */
export function unambiguous<T extends { readonly alias: string; readonly name: string }>(aliases: readonly T[]): T[] {
  const groups = [...groupBy(aliases, ({ alias }) => alias.toLowerCase()).values()]
  return groups.filter((own) => plainestOf(own.map(({ name }) => name)).length > 0).flat()
}
