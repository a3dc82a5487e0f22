import { partsNaming } from '../../adapters/store/browse-entries.ts'
import { keptDocument } from '../../adapters/store/chunks.ts'
import { entryAt, type FoundEntry } from '../../adapters/store/find-entries.ts'
import { idOf } from '../../adapters/store/model-parts.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import { PartCache } from '../../adapters/store/part-cache.ts'
import { citingDocumentsAt, evidenceIn } from '../../adapters/store/read-evidence.ts'
import { latestRevision } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import { isObject } from '../../src/base/json.ts'
import { distinct, groupBy } from '../../src/base/lists.ts'
import { COLLECTIONS, type Collection } from '../../src/dna/collections.ts'
import { prefixesOf } from '../../src/dna/paths.ts'
import { type Note, notesAt, notesOf, noteWords } from '../../src/generate/words/notes.ts'
import type { AppliedDecision } from '../../src/reconcile/model/decision.ts'
import { passageKey, pathOfSlot, slotOf } from '../../src/reconcile/model/evidence.ts'
import type { Evidence } from '../../src/reconcile/model/model.ts'
import { referenceTo } from '../../src/reconcile/model/references.ts'
import type { ConflictSummary, SettledEntry } from '../../src/reconcile/model/settled.ts'
import { documentOrRefusal } from './documents.ts'
import { entryOrRefusal, factsPage } from './facts.ts'
import { firstOf, sliceOf } from './page.ts'
import { inContext } from './passages-in-context.ts'
import { linkTo, plainSummary } from './plain-words.ts'
import { inOrderOfReview, outlineOf, type RankedFact } from './review-order.ts'
import type { Fact } from './shapes/model.ts'
import type { FactToReview, PassagesInContext, ReviewQueue } from './shapes/queue.ts'

const MAX_LINES = 40
const MAX_DOCUMENTS = 4
const MAX_PASSAGES = 12

export interface QueueFilter {
  readonly kind?: Collection
  /** A URI. */
  readonly document?: string
}

/** The paths that a document says something of. */
async function pathsIn(db: Db, uri: string): Promise<Set<string>> {
  await documentOrRefusal(db, uri)
  const { cites = {} } = (await citingDocumentsAt(db, [uri])).get(uri) ?? {}
  return new Set(Object.keys(cites).flatMap((key) => [...prefixesOf(pathOfSlot(key))]))
}

/** Each decision saves the model again, so only the parts that it changed are read for the next order. */
export function queueReader(): (db: Db, query: QueueFilter & Slice) => Promise<ReviewQueue> {
  const outlines = new PartCache(COLLECTIONS, (entry: SettledEntry, documents) => ({
    ...outlineOf(entry, documents),
    target: idOf(referenceTo(entry)),
  }))
  const decisions = new PartCache(['decision'], (decision: AppliedDecision) =>
    decision.action === 'confirm' ? decision.paths.map((path) => [path, decision.state] as const) : [],
  )
  let last: { saved: number; facts: RankedFact[] } | undefined

  async function ranked(db: Db): Promise<RankedFact[]> {
    const links = await db.selectFrom('links').select('target').distinct().where('kind', '=', 'conflict').execute()
    const targets = new Set(links.map(({ target }) => target))
    const all = await outlines.read(db)
    const disputed = new Set(all.flatMap(({ target, path }) => (targets.has(target) ? path : [])))
    return inOrderOfReview(all, { disputed, confirmations: new Map((await decisions.read(db)).flat()) })
  }

  return async (db, { kind, document, ...slice }) => {
    const { saved } = await workspaceOf(db)
    const known = last?.saved === saved ? last : { saved, facts: await ranked(db) }
    last = known
    const paths = document === undefined ? undefined : await pathsIn(db, document)
    const facts = known.facts.filter(({ path }) => paths?.has(path) ?? true)
    const open = facts.filter(({ isConfirmed }) => !isConfirmed)
    const isOfKind = (fact: RankedFact): boolean => (kind ?? fact.kind) === fact.kind
    const page = sliceOf(open.filter(isOfKind), slice)
    return {
      confirmed: facts.filter(isOfKind).length - page.total,
      waiting: { ...page, items: page.items.map(({ isConfirmed: _no, documents: _count, ...fact }) => fact) },
      kinds: Object.fromEntries(
        Array.from(
          groupBy(open, (fact) => fact.kind),
          ([one, own]) => [one, own.length],
        ),
      ),
    }
  }
}

async function passagesIn(db: Db, entry: FoundEntry, slots: readonly string[], limit: number): Promise<Evidence[]> {
  const pages = await evidenceIn(db, entry, slots.slice(0, MAX_LINES), { limit })
  return [...pages.values()].flatMap(({ evidence }) => evidence)
}

async function excerptsOf(db: Db, passages: readonly Evidence[]): Promise<PassagesInContext[]> {
  const byDocument = [...groupBy(distinct(passages, passageKey), ({ uri }) => uri)].slice(0, MAX_DOCUMENTS)
  const citing = await citingDocumentsAt(
    db,
    byDocument.map(([uri]) => uri),
  )
  const excerpts: PassagesInContext[] = []
  for (const [uri, own] of byDocument) {
    const kept = await keptDocument(db, citing.get(uri)?.chunkKey ?? '')
    excerpts.push(inContext(kept?.blocks ?? [], own.slice(0, MAX_PASSAGES) as [Evidence]))
  }
  return excerpts
}

/** A task is confirmed with the times and bans that its operation has for its actor. */
async function workOf(db: Db, entry: FoundEntry): Promise<{ operation?: FoundEntry; notes: Note<never>[] }> {
  if (entry.collection !== 'tasks') return { notes: [] }
  const operation = await entryAt(db, `operations.${entry.primitive.operation}`)
  const notes = operation ? notesAt(operation) : []
  return { operation, notes: notes.filter(({ value }) => isObject(value) && value.role === entry.primitive.actor) }
}

/** A field or a step, with what is noted of it. */
const memberLine = (facts: readonly Fact[]): string =>
  facts
    .map(({ name, words, link, section }) =>
      [name, (section === 'steps' && link?.title) || words].filter(Boolean).join(': '),
    )
    .join('. ')

/** All that a confirmation of a primitive covers, beside its passages. Those of its times and bans come first. */
export async function factToReview(db: Db, path: string): Promise<FactToReview> {
  const entry = await entryOrRefusal(db, path)
  const { operation, notes } = await workOf(db, entry)
  const slotsOf = (owner: FoundEntry, own: readonly Note<never>[]): string[] =>
    own.map((note) => slotOf(owner.path, note))
  const members = Object.keys(entry.provenance).filter((one) =>
    /^\.(?:attributes|steps)\./.test(one.slice(path.length)),
  )
  const passages = [
    ...(operation ? await passagesIn(db, operation, slotsOf(operation, notes), 1) : []),
    ...(await passagesIn(db, entry, [...slotsOf(entry, notesAt(entry)), ...members], 1)),
    ...(await passagesIn(db, entry, [path], MAX_DOCUMENTS)),
  ]
  const facts = await factsPage(db, entry, firstOf(MAX_LINES))
  const inner = groupBy(
    facts.items.filter(({ section }) => section !== 'about' && section !== 'actions'),
    (fact) => fact.path,
  )
  const conflicts = await partsNaming<ConflictSummary>(db, referenceTo(entry), 'conflict', firstOf(5))
  return {
    ...linkTo(entry),
    revision: (await latestRevision(db))?.id ?? 0,
    says: [...notesOf(entry), ...notes.map(noteWords), ...Array.from(inner.values(), memberLine)],
    unshown: members.filter((one) => !inner.has(one)).length,
    conflicts: conflicts.map((conflict) => ({ id: conflict.id, summary: plainSummary(conflict) })),
    documents: entry.documents,
    excerpts: await excerptsOf(db, passages),
  }
}
