// Pairs a table's columns with the labels of a list of fields.

import { likeness } from '../linking/likeness.ts'
import { nameInComment } from '../linking/schema.ts'
import { nameKey, wordsOf } from '../linking/word-forms.ts'
import type { Label } from './field-lists.ts'
import type { StoredColumn } from './stored-tables.ts'

export interface ColumnMatch {
  readonly column: StoredColumn
  readonly label: Label
  /** The label, or the part of it that is this column's. */
  readonly name: string
  readonly score: number
}

export interface MatchOptions {
  readonly owner: readonly string[]
  readonly minScore: number
  /** The other names of a column, such as that of the record to which it refers. */
  readonly aliasesOf?: (column: StoredColumn) => readonly string[]
  readonly isRefused?: (column: StoredColumn, name: string) => boolean
}

/** What a manual calls a primary key, whatever its column's name. */
const KEY_NAMES = ['code', 'id']

/** A field of the model may come from any sentence, where a label's place in a list speaks for it. */
const MIN_FIELD_SCORE = 0.7
const ALIAS_WEIGHT = 0.85
const PART_WEIGHT = 0.95
const GLOSS_WEIGHT = 0.85

/** "Phone / Fax" and "Name, telephone and fax" each stand for several fields. */
const partsOf = (name: string): string[] =>
  name.split(/\s*[/,&]\s*|\s+(?:and|or)\s+/).filter((part) => wordsOf(part).length > 0)

/** "Loan period (in days)" gives "Loan period". */
const bareName = (name: string): string => name.replace(/\s*\([^)]*\)/g, '')

interface Wording {
  readonly words: string
  readonly weight: number
  /** Which field of the label it is, where the label has several. */
  readonly part?: number
}

function wordingsOf({ name, gloss }: Label): Wording[] {
  const bare = bareName(name)
  const parts = partsOf(bare)
  return [
    { words: bare, weight: 1 },
    ...Array.from(name.matchAll(/\(([^)]+)\)/g), ([, words = '']) => ({ words, weight: PART_WEIGHT })),
    ...(parts.length > 1 ? parts.map((words, part) => ({ words, weight: PART_WEIGHT, part })) : []),
    ...(gloss ? [{ words: gloss, weight: GLOSS_WEIGHT }] : []),
  ]
}

const numbersIn = (name: string): string[] => name.match(/\d+/g) ?? []

/** `address2` is not "Address 1", and only the first of a numbered series is a bare "Address". */
function fitsNumbers(column: StoredColumn, { name }: Label, words: string): boolean {
  const [own] = numbersIn(column.name)
  const listed = numbersIn(name)
  if (own === undefined) return true
  return listed.length > 0 ? listed.includes(own) : own === '1' || (own === '2' && /[^s]s$/.test(words))
}

/** Of a numbered series, "Address 1, 2 and 3" gives `addr2` the name "Address 2". */
export function ownName(column: StoredColumn, name: string): string {
  const [own] = numbersIn(column.name)
  return own === undefined ? name : `${name.replace(/[\s,]*\d+(?:\s*(?:,|and|or|to|-|–)\s*\d+)*/g, '')} ${own}`
}

/** Each column takes its likest label that no other has taken. A numbered series of columns may share one. */
export function matchColumns(
  columns: readonly StoredColumn[],
  labels: readonly Label[],
  options: MatchOptions,
): ColumnMatch[] {
  const { owner, minScore, aliasesOf, isRefused } = options
  const wordings = labels.flatMap((label) => wordingsOf(label).map((wording) => ({ label, ...wording })))
  const pairs = columns.flatMap((column) => {
    const aliases = [
      nameInComment(column.comment) ?? [],
      column.key === 'primary' && !column.isForeign ? KEY_NAMES : [],
      aliasesOf?.(column) ?? [],
    ].flat()
    return wordings.flatMap(({ label, words, weight, part }) => {
      const alike = aliases.map((alias) => likeness(alias, words, owner)).filter(({ isWhole }) => isWhole)
      const score =
        weight * Math.max(likeness(column.name, words, owner).score, ...alike.map((one) => one.score * ALIAS_WEIGHT))
      const name = part === undefined ? bareName(label.name) || label.name : words
      const fits =
        score >= (label.path ? Math.max(minScore, MIN_FIELD_SCORE) : minScore) &&
        fitsNumbers(column, label, words) &&
        !isRefused?.(column, name)
      return fits ? { column, label, name, score, part } : []
    })
  })
  const matches = new Map<StoredColumn, ColumnMatch>()
  const taken: { label: string; part?: number; series: string }[] = []
  for (const { part, ...pair } of pairs.sort((a, b) => b.score - a.score)) {
    const [label, series] = [nameKey(pair.label.name), wordsOf(pair.column.name).join('_')]
    const isTaken = taken.some(
      (other) =>
        other.label === label &&
        other.series !== series &&
        (other.part === part || (pair.score < 0.75 && (other.part === undefined || part === undefined))),
    )
    if (isTaken || matches.has(pair.column)) continue
    matches.set(pair.column, pair)
    taken.push({ label, part, series })
  }
  return [...matches.values()]
}
