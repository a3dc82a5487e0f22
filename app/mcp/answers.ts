// What the tools answer. Each answer is a page, so that none floods an agent's context.

import { browseEntries, browseParts, disputedAmong, type EntryFilter } from '../../adapters/store/browse-entries.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import { coverageOf, withQuotes } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { COLLECTIONS } from '../../src/dna/collections.ts'
import { titleOf } from '../../src/generate/words/describe.ts'
import { decidedAt, notesAt } from '../../src/generate/words/notes.ts'
import { coverageWords } from '../../src/generate/words/requirement-words.ts'
import { leadingSides, standingWords } from '../../src/generate/words/sides.ts'
import { DECIDED } from '../../src/reconcile/model/decided.ts'
import { slotOf } from '../../src/reconcile/model/evidence.ts'
import { referenceTo } from '../../src/reconcile/model/references.ts'
import { requirementIdIn } from '../../src/reconcile/model/requirements.ts'
import type { StoredConflict } from '../../src/reconcile/model/settled.ts'
import { type Explanation, explain } from '../use-cases/explain.ts'
import { requirementWith } from '../use-cases/find-requirements.ts'
import { firstOf, pageOf } from '../views/page.ts'
import { linksPage } from '../views/primitives.ts'

const MAX_LINKS = 20
const MAX_QUOTES = 3
const MAX_PASSAGES = 30

export const LISTINGS = { open: 'conflict', suggestions: 'suggestion', resolved: 'resolved' } as const

export async function searchModel(db: Db, query: EntryFilter & Slice): Promise<object> {
  const { items, total } = await browseEntries(db, query, query)
  const disputed = await disputedAmong(db, items.map(referenceTo))
  const found = items.map((entry) => ({
    path: entry.path,
    title: titleOf(entry),
    documents: entry.documents,
    ...(disputed.has(referenceTo(entry)) && { disputed: true }),
  }))
  return pageOf({ items: found, total }, query)
}

const decidedIn = (decided: readonly string[] = []): object => (decided.length > 0 ? { decided } : {})

async function inFull(db: Db, { entry, path, value, own, annotations, openConflicts }: Explanation): Promise<object> {
  const usedBy: Record<string, object> = {}
  for (const kind of path === entry.path ? COLLECTIONS : []) {
    const { items, total } = await linksPage(db, entry, kind, firstOf(MAX_LINKS))
    if (total > 0) usedBy[kind] = { total, paths: items.map((link) => link.path) }
  }
  const isWithin = (inner: string): boolean => inner.startsWith(`${path}.`)
  const decided = new Map(notesAt(entry, path).map((note) => [slotOf(path, note), note.decided]))
  return {
    path,
    title: path === entry.path ? titleOf(entry) : undefined,
    value,
    labels: entry.labels,
    ...decidedIn(decidedAt(entry, path)),
    documents: own.documents,
    passages: own.passages,
    evidence: own.evidence.slice(0, MAX_PASSAGES),
    annotations: annotations
      .filter(({ kind }) => kind !== DECIDED)
      .map(({ kind, value, evidence }) => ({
        kind,
        value,
        ...decidedIn(decided.get(slotOf(path, { kind, value }))),
        evidence: evidence.slice(0, MAX_QUOTES),
      })),
    annotationsOfParts: Object.fromEntries(
      Object.entries(entry.annotations)
        .filter(([inner]) => isWithin(inner))
        .map(([inner, notes]) => [inner, notes.map(({ kind, value }) => ({ kind, value }))]),
    ),
    usedBy,
    openConflicts,
  }
}

export async function getPrimitive(db: Db, name: string, documents: Slice): Promise<object> {
  const id = requirementIdIn(name)
  if (id !== undefined) {
    const { sources, documents: count, ...value } = await requirementWith(db, id, documents.offset + documents.limit)
    return { matches: [{ path: name, value, documents: count, evidence: sources.slice(documents.offset) }] }
  }
  const matches: object[] = []
  for (const explanation of await explain(db, name, documents)) matches.push(await inFull(db, explanation))
  return { matches }
}

export async function listConflicts(db: Db, which: keyof typeof LISTINGS, slice: Slice): Promise<object> {
  const { items, total } = await browseParts<StoredConflict>(db, [LISTINGS[which]], slice)
  const conflicts = (await withQuotes(db, items)).map((conflict) => {
    const { id, path, kind, summary, recommendation, decision, reopened } = conflict
    const { sides, others } = leadingSides(conflict)
    return {
      ...{ id, path, kind, summary, recommendation, decision, reopened },
      sides: sides.map((side) => ({
        value: side.value,
        words: side.words,
        inModel: side.held,
        standing: standingWords(side, conflict) || undefined,
        evidence: side.evidence.slice(0, MAX_QUOTES),
      })),
      otherSides: others,
    }
  })
  const coverage = await coverageOf(db)
  return { ...pageOf({ items: conflicts, total }, slice), coverage: { ...coverage, words: coverageWords(coverage) } }
}
