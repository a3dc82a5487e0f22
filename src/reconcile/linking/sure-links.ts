// The links that are made in the model itself. A false one gives false conflicts, so whatever is in doubt is left for
// `gaps` to suggest.

import { groupBy } from '../../base/lists.ts'
import { KEY_WORDS } from './conventions.ts'
import { likeness } from './likeness.ts'
import { type Column, nameInComment, ownerWords, type Table } from './schema.ts'
import { TableIndex } from './table-index.ts'
import { nameKey, wordsOf } from './word-forms.ts'

/** A noun of the documents, with its attributes. */
export interface ProseRecord {
  readonly name: string
  readonly fields: readonly string[]
}

interface Pair<A, B> {
  readonly own: A
  readonly other: B
  readonly score: number
}

const MIN_COLUMN_SCORE = 0.8
const MIN_MARGIN = 0.05
const SAME_NAME = 0.96
const MIN_NAME_SCORE = 0.7
const MIN_SHARED_FIELDS = 3

/** The pairs of which each side is clearly the other's best. */
function unrivalled<A, B>(pairs: readonly Pair<A, B>[]): Pair<A, B>[] {
  const [byOwn, byOther] = [groupBy(pairs, ({ own }) => own), groupBy(pairs, ({ other }) => other)]
  return pairs.filter((pair) =>
    [...(byOwn.get(pair.own) ?? []), ...(byOther.get(pair.other) ?? [])].every(
      (rival) => rival === pair || rival.score < pair.score - MIN_MARGIN,
    ),
  )
}

const digitsOf = (name: string): string => name.replace(/\D/g, '')

/** A foreign key is called after what it leads to. Any other `_id` or `_cd` holds a code where the field has words. */
function columnScore(column: Column, field: string, owner: readonly string[]): number {
  if (nameKey(nameInComment(column.comment) ?? '') === nameKey(field)) return 1
  const tokens = wordsOf(column.name)
  const isLink = column.resource !== undefined && KEY_WORDS.has(tokens.at(-1) ?? '')
  const names = isLink ? [column.name, tokens.slice(0, -1).join('_')] : [column.name]
  const scores = names.map((name) => likeness(name, field, owner)).map(({ score, isWhole }) => (isWhole ? score : 0))
  return digitsOf(column.name) === digitsOf(field) ? Math.max(...scores) : 0
}

export function sureColumns(table: Table, { name, fields }: ProseRecord): Map<Column, string> {
  const owner = ownerWords(table, [name])
  const pairs = table.columns
    .flatMap((own) => fields.map((other) => ({ own, other, score: columnScore(own, other, owner) })))
    .filter(({ score }) => score >= MIN_COLUMN_SCORE - MIN_MARGIN)
  const sure = unrivalled(pairs).filter(({ score }) => score >= MIN_COLUMN_SCORE)
  return new Map(sure.map(({ own, other }) => [own, other]))
}

/** The same name is enough unless the fields speak against it. An abbreviation or a synonym needs them to speak for it. */
function tableScore<T extends Table>(table: T, record: ProseRecord, index: TableIndex<T>): number {
  const { score, isWhole } = index.likeness(table, record.name)
  if (!isWhole || score < MIN_NAME_SCORE) return 0
  const [shared, listed] = [sureColumns(table, record).size, record.fields.length]
  const isSure =
    score >= SAME_NAME
      ? shared > 0 || listed < MIN_SHARED_FIELDS
      : shared >= MIN_SHARED_FIELDS && shared * 3 >= Math.min(listed, table.columns.length)
  return isSure ? score + shared / table.columns.length : 0
}

/** `mayLink` rules out what has met by name, and what reviewers have decided on. */
export function sureTables<T extends Table, R extends ProseRecord>(
  tables: readonly T[],
  records: readonly R[],
  mayLink: (table: T, record: R) => boolean,
): Map<T, R> {
  const index = new TableIndex(tables)
  const pairs = records
    .flatMap((other) =>
      index.candidatesFor(other.name).map((own) => ({ own, other, score: tableScore(own, other, index) })),
    )
    .filter(({ own, other, score }) => score > 0 && mayLink(own, other))
  return new Map(unrivalled(pairs).map(({ own, other }) => [own, other]))
}
