// Gives each list of fields to the table whose columns it overlaps most, if there is one.

import { append } from '../../base/lists.ts'
import { CLASS_WORDS, STOP_WORDS } from '../linking/conventions.ts'
import { ownerWords } from '../linking/schema.ts'
import type { TableIndex } from '../linking/table-index.ts'
import { startsOf, wordsOf } from '../linking/word-forms.ts'
import type { FieldList, Term } from './field-lists.ts'
import { matchColumns } from './match-columns.ts'
import { namesIn } from './mentions.ts'
import type { StoredTable } from './stored-tables.ts'
import { subjectOf } from './subjects.ts'

export interface AssignedList {
  readonly list: FieldList
  readonly score: number
}

const SHORTLIST = 8
const MIN_LABEL_SCORE = 0.62
const BESIDE_ITS_LIST = 0.4

/** By three letters: the tables that have them in the name of a column. */
function tablesByLetters(tables: readonly StoredTable[]): Map<string, Set<StoredTable>> {
  const found = new Map<string, Set<StoredTable>>()
  for (const table of tables)
    for (const letters of table.columns.map(({ name, comment = '' }) => wordsOf(`${name} ${comment}`).join('')))
      for (let at = 0; at < letters.length - 2; at++) {
        const start = letters.slice(at, at + 3)
        found.set(start, (found.get(start) ?? new Set()).add(table))
      }
  return found
}

/** The few tables that are worth comparing column by column. A word that few tables have counts most. */
function shortlist({ labels }: FieldList, byLetters: ReadonlyMap<string, ReadonlySet<StoredTable>>): StoredTable[] {
  const scores = new Map<StoredTable, number>()
  for (const word of new Set(labels.flatMap(({ name }) => wordsOf(name)))) {
    if (STOP_WORDS.has(word)) continue
    const tables = new Set(startsOf(word).flatMap((start) => [...(byLetters.get(start) ?? [])]))
    for (const table of tables) scores.set(table, (scores.get(table) ?? 0) + 1 / Math.log(tables.size + 2))
  }
  const weight = ([table, score]: [StoredTable, number]): number =>
    score / (table.columns.length + labels.length) ** 0.25
  return [...scores]
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, SHORTLIST)
    .map(([table]) => table)
}

/** From 0 to 1: how surely the titles, or the sentence before the list, name each table. */
function namedTables({ titles, leadIn = '' }: FieldList, index: TableIndex<StoredTable>): Map<StoredTable, number> {
  const named = new Map<StoredTable, number>()
  const add = (text: string, weight: number): void => {
    for (const { table, name, score } of namesIn(text, index)) {
      const share = Math.min(1, wordsOf(name).length / Math.max(1, wordsOf(subjectOf(text)).length))
      named.set(table, Math.max(named.get(table) ?? 0, score * weight * (0.6 + 0.4 * share)))
    }
  }
  for (const [at, { name }] of titles.entries()) add(name, at === 0 ? 1 : 0.7)
  add(leadIn, 0.6)
  return named
}

function scoreOf(list: FieldList, table: StoredTable, named: number): number {
  const labels = list.labels.filter(({ isNested }) => !isNested)
  const subject = subjectOf((list.titles[0] as Term).name)
  const matches = matchColumns(table.columns, labels, {
    owner: ownerWords(table, [subject]),
    minScore: MIN_LABEL_SCORE,
  })
  const best = new Map(matches.toReversed().map(({ label, score }) => [label, score]))
  const telling = matches.filter(({ column }) => !wordsOf(column.name).every((word) => CLASS_WORDS.has(word)))
  const shared = [...best.values()].reduce((sum, score) => sum + score, 0)
  const [ofList, ofTable] = [best.size / labels.length, matches.length / table.columns.length]
  const isEnough =
    named > 0.3
      ? best.size >= 2 && (ofList >= 0.4 || ofTable >= 0.5)
      : best.size >= 3 && telling.length >= 2 && ofList >= 0.5 && (ofTable >= 0.5 || best.size >= 6)
  return isEnough ? shared * (1 + named) * (1 + ofTable / 4) : 0
}

/** Each table's lists, the best first. */
export function assignLists(
  lists: readonly FieldList[],
  tables: readonly StoredTable[],
  index: TableIndex<StoredTable>,
): Map<StoredTable, AssignedList[]> {
  const byLetters = tablesByLetters(tables)
  const assigned = new Map<StoredTable, AssignedList[]>()
  const [left, bySection] = [[] as FieldList[], new Map<string, StoredTable[]>()]
  const sectionOf = ({ titles }: FieldList): string => titles.map(({ name }) => name).join('\n')
  for (const list of lists) {
    const named = namedTables(list, index)
    const [best] = [...new Set([...named.keys(), ...shortlist(list, byLetters)])]
      .map((table) => ({ table, score: scoreOf(list, table, named.get(table) ?? 0) }))
      .sort((a, b) => b.score - a.score)
    if (best && best.score > 0) {
      append(assigned, best.table, { list, score: best.score })
      append(bySection, sectionOf(list), best.table)
    } else left.push(list)
  }
  // A short list is no proof by itself, but beside a longer one it is likely of the same record.
  for (const list of left) {
    const [table] = bySection.get(sectionOf(list)) ?? []
    const score = table ? scoreOf(list, table, BESIDE_ITS_LIST) : 0
    if (table && score > 0) append(assigned, table, { list, score })
  }
  for (const own of assigned.values()) own.sort((a, b) => b.score - a.score)
  return assigned
}
