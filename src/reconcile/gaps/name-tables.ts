// Chooses what the documents call each table.

import { groupBy } from '../../base/lists.ts'
import type { TableIndex } from '../linking/table-index.ts'
import { nameKey, wordsOf } from '../linking/word-forms.ts'
import type { AssignedList } from './assign-lists.ts'
import { citer, type FieldList, type ProseDocument, type Term } from './field-lists.ts'
import { namesIn } from './mentions.ts'
import type { StoredTable } from './stored-tables.ts'
import { subjectOf } from './subjects.ts'

interface Candidate {
  readonly table: StoredTable
  readonly term: Term
  readonly score: number
}

/** A name that many sentences use, or that is a heading or a label, is one of the documents' terms. */
const MIN_USES = 4

function sentenceAround(text: string, at: number): { start: number; end: number } {
  const start = /^[\s\S]*(?:[.!?]\s+|\n)/.exec(text.slice(0, at))?.[0].length ?? 0
  const rest = text.slice(at).search(/[.!?](?:\s|$)|\n/)
  return { start, end: rest < 0 ? text.length : at + rest }
}

function mentioned(
  documents: readonly ProseDocument[],
  labels: ReadonlySet<string>,
  index: TableIndex<StoredTable>,
): Candidate[] {
  const uses = new Map<string, { table: StoredTable; term: Term; score: number; count: number; isTitle: boolean }>()
  for (const document of documents) {
    const cite = citer(document)
    for (const [block, { kind, text }] of document.blocks.entries())
      for (const { table, name, start, score } of kind === 'code' ? [] : namesIn(text, index)) {
        const key = `${table.name} ${nameKey(name)}`
        const isTitle = kind === 'heading' && nameKey(subjectOf(text)) === nameKey(name)
        const term = { name, source: () => cite({ block, ...sentenceAround(text, start) })() }
        const use = uses.get(key) ?? { table, term, score, count: 0, isTitle }
        if (isTitle && !use.isTitle) Object.assign(use, { term, isTitle })
        use.count++
        uses.set(key, use)
      }
  }
  return [...uses.values()].flatMap(({ table, term, score, count, isTitle }) => {
    const isTerm = isTitle || labels.has(nameKey(term.name))
    const isSure =
      wordsOf(term.name).length > 1 ? score > 0.8 || isTerm || count > 1 : score > 0.95 && (isTerm || count >= MIN_USES)
    return isSure ? { table, term, score: score + Math.min(count, 20) / 200 + (isTerm ? 0.1 : 0) } : []
  })
}

/** "Customer code", "Customer name" and "Customer since" are a customer's. */
function openingOf({ labels }: FieldList): Term | undefined {
  const openings = groupBy(labels, ({ name }) => /^(.+) (?:code|id|name|number)$/i.exec(name)?.[1])
  const [name, [label] = []] = [...openings].find(([opening]) => opening) ?? []
  return name && label === labels[0] && label ? { name, source: label.source } : undefined
}

/** A list's own title names its table, best where the table's name is in it. */
function titled(table: StoredTable, lists: readonly AssignedList[], index: TableIndex<StoredTable>): Candidate[] {
  return lists.flatMap(({ list }, rank) => {
    const [own, opening] = [list.titles[0], openingOf(list)]
    const found = list.titles.flatMap((title, at) => {
      const term = { ...title, name: title.path ? title.name : subjectOf(title.name) }
      const inside = namesIn(title.name, index).filter((mention) => mention.table === table)
      const near = index.likeness(table, term.name).score
      const isOpening = opening && nameKey(opening.name) === nameKey(term.name)
      return [
        ...inside.map(({ name, score }) => ({ term: { name, source: title.source }, score: score + 0.2 })),
        { term, score: near > 0.5 ? near + 0.21 : isOpening ? 1 : title === own ? 0.6 : 0.4 - at * 0.01 },
      ]
    })
    const all = [...found, ...(opening ? [{ term: opening, score: 0.5 }] : [])]
    return all.flatMap(({ term, score }) =>
      wordsOf(term.name).length > 0 ? { table, term, score: score - rank * 0.02 } : [],
    )
  })
}

export interface NamingInputs {
  readonly documents: readonly ProseDocument[]
  readonly lists: readonly FieldList[]
  readonly assigned: ReadonlyMap<StoredTable, readonly AssignedList[]>
  readonly index: TableIndex<StoredTable>
  /** Whether the table cannot have this name, because it is refused or is another's. */
  readonly isBarred: (table: StoredTable, name: string) => boolean
}

/** No two tables get the same name. */
export function nameTables({ documents, lists, assigned, index, isBarred }: NamingInputs): Map<StoredTable, Term> {
  const labels = new Set(lists.flatMap((list) => list.labels.map(({ name }) => nameKey(name))))
  const candidates = [
    ...[...assigned].flatMap(([table, own]) => titled(table, own, index)),
    ...mentioned(documents, labels, index),
  ]
  const [names, taken] = [new Map<StoredTable, Term>(), new Set<string>()]
  for (const { table, term } of candidates.sort((a, b) => b.score - a.score)) {
    if (names.has(table) || taken.has(nameKey(term.name)) || isBarred(table, term.name)) continue
    names.set(table, term)
    taken.add(nameKey(term.name))
  }
  return names
}
