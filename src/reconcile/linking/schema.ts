// A schema as linking sees it, and the naming conventions that it keeps to.

import { groupBy } from '../../base/lists.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { snakeName } from '../../dna/names.ts'
import { KEY_WORDS, TABLE_WORDS } from './conventions.ts'
import { likeness } from './likeness.ts'
import { nameKey, singular, wordsOf } from './word-forms.ts'

export interface Column {
  /** As the schema spells it. */
  readonly name: string
  readonly attribute: string
  readonly comment?: string
  /** The noun that its foreign key leads to. */
  readonly resource?: string
}

export interface Table<C extends Column = Column> {
  /** As the schema spells it. */
  readonly name: string
  readonly noun: string
  readonly comment?: string
  readonly columns: readonly C[]
}

const MIN_SHARING = 3

const tokensOf = (identifier: string): string[] => snakeName(identifier).split('_')

/** The token that starts nearly every column of a table, as `per` does in `per_id`, `per_name` and `per_dob`. */
export function columnPrefixOf({ columns }: Table): string | undefined {
  const tokens = columns.map(({ name }) => tokensOf(name)).filter(({ length }) => length > 1)
  const [prefix, own] = [...groupBy(tokens, ([first]) => first)].sort(([, a], [, b]) => b.length - a.length)[0] ?? []
  return own && own.length >= Math.max(2, columns.length * 0.7) ? prefix : undefined
}

/** The tokens that many tables have at one end, and that are no name of anything: `app_`, `_t`. */
function affixesAt(end: 0 | -1, tables: readonly Table[]): Set<string> {
  const names = new Set(tables.map(({ name }) => nameKey(name)))
  const all = tables.map(({ name }) => tokensOf(name)).filter(({ length }) => length > 1)
  const isAffix = (token: string, count: number): boolean =>
    !names.has(nameKey(token)) &&
    (token.length > 2 && isKnown(singular(token))
      ? count >= Math.max(MIN_SHARING, tables.length * (token.length > 3 ? 0.6 : 0.4))
      : count >= MIN_SHARING || (count > 1 && count === tables.length))
  return new Set(
    [...groupBy(all, (tokens) => tokens.at(end) ?? '')].flatMap(([token, own]) =>
      isAffix(token, own.length) ? token : [],
    ),
  )
}

const RUN_IN_PREFIX = /^tbl(?=[a-z]{3})/
const RUN_IN_SUFFIX = /(?<=[a-z]{3})(?:master|mstr|mst|hdr|tbl)$/

/** What each table may be called without the schema's prefixes and suffixes. The last of its names is the barest. */
export function bareNames<T extends Table>(tables: readonly T[]): Map<T, string[]> {
  const [prefixes, suffixes] = [affixesAt(0, tables), affixesAt(-1, tables)]
  const namesOf = (table: T): string[] => {
    const tokens = tokensOf(table.name)
    const names = [tokens.join('_')]
    const isMark = (token = ''): boolean => TABLE_WORDS.has(token) || token.length === 1
    // Only the first token is learned, since the second of `app_tax_rate` is a part of the name.
    for (let isFirst = true; tokens.length > 1; isFirst = false) {
      if (!isMark(tokens[0]) && !(isFirst && prefixes.has(tokens[0] ?? ''))) break
      tokens.shift()
      names.push(tokens.join('_'))
    }
    const last = tokens.at(-1) ?? ''
    // `person_per` ends in the prefix of its columns. So does `order_item`, of whose name that is a part.
    const isPart = last.length > 3 && isKnown(last) && singular(tokens.at(-2) ?? '') !== last
    const isTag = last === columnPrefixOf(table) && !isPart
    if (tokens.length > 1 && (isMark(last) || isTag || (suffixes.has(last) && !isKnown(singular(last))))) tokens.pop()
    return [...new Set([...names, tokens.join('_').replace(RUN_IN_PREFIX, '').replace(RUN_IN_SUFFIX, '')])]
  }
  return new Map(tables.map((table) => [table, namesOf(table)]))
}

/** A comment names its table or column if it is no sentence, or before it goes on: "Date of birth (optional)". */
export function nameInComment(comment: string | undefined): string | undefined {
  const name = comment?.split(/[.,;:(]| [-–—] /, 1)[0]?.trim()
  return name && wordsOf(name).length <= 5 ? name : undefined
}

/** The words that a table's columns may repeat, or that its record's fields may. */
export function ownerWords(table: Table, names: readonly string[]): string[] {
  const words = [table.name, ...names].flatMap(wordsOf).map(singular)
  const prefix = columnPrefixOf(table)
  // The `ship` of `ship_city` and `ship_zip` in an order is a part of their meaning.
  const isTag = prefix && (prefix.length <= 3 || names.some((name) => likeness(prefix, name).score > 0))
  return [...new Set([...words, ...(isTag ? [prefix] : [])])].filter((word) => !KEY_WORDS.has(word))
}
