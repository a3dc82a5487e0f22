import { groupBy } from '../base/lists.ts'
import type { AliasFinding } from '../extract/findings.ts'

/** "Assessor Organization" and "AssessmentOrganization" are spelled alike, as far as this goes. */
const outlineOf = (name: string): string =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu) ?? []).map((word) => word.slice(0, 5).toLowerCase()).join(' ')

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
export function unambiguous(aliases: readonly AliasFinding[]): AliasFinding[] {
  const groups = [...groupBy(aliases, ({ alias }) => alias.toLowerCase()).values()]
  return groups.filter((own) => plainestOf(own.map(({ name }) => name)).length > 0).flat()
}
