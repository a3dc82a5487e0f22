import { sortedBy } from '../../src/base/lists.ts'
import { COLLECTIONS } from '../../src/dna/collections.ts'
import { blame, type Cause, reachOf, type Trace } from '../../src/reconcile/diff/causes.ts'
import { changesBetween, type EntryChange } from '../../src/reconcile/diff/diff.ts'
import { changeCounts, type RequirementChange } from '../../src/reconcile/diff/requirements.ts'
import type { AppliedDecision, Decision, Lapse, Signature } from '../../src/reconcile/model/decision.ts'
import { type Conflict, type Entry, isOpenConflict, isSuggestion, type Model } from '../../src/reconcile/model/model.ts'
import type { ConflictSummary } from '../../src/reconcile/model/settled.ts'
import { type CitedDocument, CONFLICT_KINDS } from './model-parts.ts'
import { type Pair, pairsOf } from './part-pairs.ts'
import { prunedCount } from './prune.ts'
import { citingDocuments } from './read-evidence.ts'
import { coverageOf } from './read-model.ts'
import { requirementChangesBetween } from './requirement-changes.ts'
import type { Db } from './store.ts'
import { selectAll } from './values.ts'

export interface Revision {
  readonly revision: number
  readonly createdAt: string
  /** The reviewer, if a decision made it. */
  readonly by?: string
  /** Why they undid a decision. One that is made has a note of its own. */
  readonly note?: string
  /** Primitives. All are 0 where only evidence or conflicts changed. */
  readonly added: number
  readonly removed: number
  readonly changed: number
  /** The same of requirements. Absent where none changed. */
  readonly requirements?: Readonly<Record<RequirementChange['change'], number>>
  /** The first few, and how many there are. */
  readonly causes: readonly Cause[]
  readonly causeCount: number
  /** The decisions that stopped applying. Absent where none did. */
  readonly lapsed?: readonly Lapse[]
}

export interface ConflictChange extends Pick<Conflict, 'id' | 'path' | 'summary'> {
  readonly change: 'opened' | 'reopened' | 'resolved' | 'gone'
}

export interface Diff {
  readonly from: number
  readonly to: number
  readonly causes: readonly Cause[]
  readonly changes: readonly (EntryChange & { readonly causes: readonly Cause[] })[]
  readonly requirements: readonly RequirementChange[]
  readonly conflicts: readonly ConflictChange[]
  readonly lapsed: readonly Lapse[]
}

const MAX_CAUSES = 10

const revisionOf = ({ id, created_at, summary }: { id: number; created_at: number; summary: string }): Revision => ({
  revision: id,
  createdAt: new Date(created_at).toISOString(),
  ...JSON.parse(summary),
})

/** Undefined for a document that stayed as it was, and is only cited differently because of another. */
function documentCause({ before, after }: Pair<CitedDocument>): Cause | undefined {
  const [was, is] = [before?.value, after?.value]
  const cause = (change: Extract<Cause, { kind: 'document' }>['change']): Cause => ({
    kind: 'document',
    change,
    uri: (is ?? was)?.uri ?? '',
  })
  if (!was || !is) return cause(is ? 'added' : 'removed')
  if (was.chunkKey !== is.chunkKey) return cause(was.recipe === is.recipe ? 'edited' : 'reread')
  return was.loadedAt === is.loadedAt ? undefined : cause('redated')
}

/** The URIs of the documents that an exclusion or a supersession has let in or kept out. They neither came nor went. */
async function documentsRuledOn(db: Db, from: number, to: number): Promise<Set<string>> {
  const pairs = await pairsOf<AppliedDecision>(db, ['decision'], from, to)
  const ruling = pairs.flatMap(({ before, after }) => [before?.value ?? [], after?.value ?? []].flat())
  return new Set(ruling.flatMap((one) => (one.action === 'exclude' || one.action === 'supersede' ? one.paths : [])))
}

async function documentCauses(db: Db, from: number, to: number): Promise<(Pair<CitedDocument> & { cause: Cause })[]> {
  const pairs = await pairsOf<CitedDocument>(db, ['document'], from, to)
  const ruled = await documentsRuledOn(db, from, to)
  return sortedBy(pairs, ({ before, after }) => (after ?? before)?.value.uri ?? '').flatMap((pair) => {
    const cause = documentCause(pair)
    const { before, after } = pair
    return cause && (before && after ? true : !ruled.has((after ?? before)?.value.uri ?? ''))
      ? [{ ...pair, cause }]
      : []
  })
}

function asMade(applied: AppliedDecision): Decision {
  const {
    removed: _removed,
    paths: _paths,
    state: _state,
    ...decision
  } = applied as AppliedDecision & { removed?: unknown; paths?: unknown }
  return decision as Decision
}

/** The decisions that applied, or were only reopened, at one revision and no longer do at another. */
export async function lapsesBetween(db: Db, from: number, to: number): Promise<Lapse[]> {
  const lapses = (await pairsOf<AppliedDecision>(db, ['decision'], from, to)).flatMap(({ before, after }): Lapse[] => {
    const [was, is] = [before?.value, after?.value]
    // 0.1.0 kept no state.
    if (!was?.state || !is?.state || was.at !== is.at || was.state === 'dormant') return []
    return is.state === 'applied' || is.state === was.state ? [] : [{ decision: asMade(is), state: is.state }]
  })
  return sortedBy(lapses, ({ decision }) => `${decision.at} ${decision.path}`)
}

const undoerIn = ({ by, note, createdAt }: Revision): Signature | undefined =>
  by === undefined ? undefined : { by, at: createdAt, ...(note && { note }) }

/** A decision that is undone leaves no part behind, so its revision says who undid it. */
function withUndoer(cause: Cause, revision: Revision | undefined): Cause {
  const undone = revision && undoerIn(revision)
  return undone && cause.kind === 'decision' && cause.change === 'undone' ? { ...cause, undone } : cause
}

/** The revisions in which these parts last ended, by their ids. */
async function lastEndings(db: Db, ids: readonly string[], from: number, to: number): Promise<Map<string, Revision>> {
  const rows = await selectAll(ids, (batch) =>
    db
      .selectFrom('parts')
      .innerJoin('revisions', 'revisions.id', 'parts.until')
      .select(['parts.id as part', 'revisions.id', 'created_at', 'summary'])
      .where('parts.id', 'in', batch)
      .where('until', '>', from)
      .where('until', '<=', to)
      .orderBy('until'),
  )
  return new Map(rows.map((row) => [row.part, revisionOf(row)]))
}

const sinceOf = ({ before, after }: Pair<unknown>): number => (before ?? after)?.since ?? 0

async function otherTraces(db: Db, from: number, to: number): Promise<Trace[]> {
  const decisions = await pairsOf<AppliedDecision>(db, ['decision'], from, to)
  const [domain] = await pairsOf<Model['domain']>(db, ['domain'], from, to)
  const isRenamed = domain?.before && domain.after && domain.before.value.name !== domain.after.value.name
  const undone = decisions.flatMap(({ id, after }) => (after ? [] : id))
  const endings = await lastEndings(db, undone, from, to)
  // The order of rows is the database's own, and a diff must read the same in either.
  const inOrder = decisions.toSorted(
    (a, b) => Number(!a.before) - Number(!b.before) || sinceOf(a) - sinceOf(b) || (a.id < b.id ? -1 : 1),
  )
  const traces = inOrder.flatMap(({ id, before, after }): Trace[] => {
    const applied = (after ?? before)?.value
    // A rejection's list of dependants changes with the documents.
    if (!applied || before?.value.at === after?.value.at) return []
    const cause = { kind: 'decision', change: after ? 'made' : 'undone', decision: asMade(applied) } as const
    return [{ cause: withUndoer(cause, endings.get(id)), slots: reachOf(applied) }]
  })
  const conflicts = await pairsOf<ConflictSummary>(db, CONFLICT_KINDS, from, to)
  if (conflicts.some(({ before, after }) => before && !before.value.verdict && after?.value.verdict))
    traces.push({ cause: { kind: 'verdicts' }, slots: [] })
  return [...traces, ...(isRenamed ? [{ cause: { kind: 'settings' }, slots: [] } as const] : [])]
}

/** Each document with the slots where it quotes something else than it did. */
async function documentTraces(db: Db, from: number, to: number): Promise<Trace[]> {
  const pairs = await documentCauses(db, from, to)
  if (pairs.length < 1) return []
  const quotes = new Map(pairs.map(({ id }) => [id, new Map<string, string>()]))
  const edited = new Set(pairs.filter(({ before, after }) => before && after).map(({ id }) => id))
  for (const side of ['before', 'after'] as const) {
    const versions = pairs.flatMap(({ id, [side]: version }) => (version ? { id, since: version.since } : []))
    for await (const { id, cites, evidence } of citingDocuments(db, versions)) {
      const own = quotes.get(id)
      for (const [slot, numbers] of Object.entries(cites)) {
        const text = edited.has(id) ? numbers.map((number) => evidence[number]?.quote).join('\n') : ''
        if (own?.get(slot) === text) own.delete(slot)
        else own?.set(slot, text)
      }
    }
  }
  return pairs.map(({ id, cause }) => ({ cause, slots: [...(quotes.get(id)?.keys() ?? [])] }))
}

function conflictChange({ before, after }: Pair<ConflictSummary>): ConflictChange[] {
  const conflict = (after ?? before)?.value
  // A suggestion that is raised to a contradiction opens then.
  const isRaised =
    before && after && isSuggestion(before.value) && isOpenConflict(after.value) && before.value.status === 'open'
  const [was, is] = [isRaised ? undefined : before?.value.status, after?.value.status]
  if (!conflict || was === is || (isSuggestion(conflict) && !(was && is))) return []
  const change = is === 'open' ? (was ? 'reopened' : 'opened') : (is ?? 'gone')
  return [{ change, id: conflict.id, path: conflict.path, summary: conflict.summary }]
}

export async function entryChanges(db: Db, from: number, to: number): Promise<EntryChange[]> {
  const pairs = await pairsOf<Entry<never>>(db, COLLECTIONS, from, to)
  return changesBetween(
    pairs.flatMap(({ before }) => before?.value ?? []),
    pairs.flatMap(({ after }) => after?.value ?? []),
  )
}

/** What changed from one revision to another, and why. Revision 0 is the empty model. */
export async function diffOf(db: Db, from: number, to: number): Promise<Diff> {
  const traces = [...(await otherTraces(db, from, to)), ...(await documentTraces(db, from, to))]
  const causesOf = blame(traces)
  const conflicts = (await pairsOf<ConflictSummary>(db, CONFLICT_KINDS, from, to)).flatMap(conflictChange)
  return {
    from,
    to,
    causes: traces.map(({ cause }) => cause),
    changes: (await entryChanges(db, from, to)).map((change) => ({ ...change, causes: causesOf(change) })),
    requirements: await requirementChangesBetween(db, from, to),
    conflicts: sortedBy(conflicts, ({ path, id }) => `${path} ${id}`),
    lapsed: await lapsesBetween(db, from, to),
  }
}

/** Sums up a revision whose parts have been written. */
export async function recordRevision(db: Db, id: number, by: string | undefined): Promise<void> {
  const causes = [...(await otherTraces(db, id - 1, id)), ...(await documentCauses(db, id - 1, id))]
  const counts = { added: 0, removed: 0, changed: 0 }
  if (id > 1) for (const { change } of await entryChanges(db, id - 1, id)) counts[change]++
  else {
    const entries = db.selectFrom('heads').where('kind', 'in', COLLECTIONS)
    counts.added = (await entries.select(db.fn.countAll<number>().as('count')).executeTakeFirstOrThrow()).count
  }
  const requirements =
    id > 1
      ? changeCounts(await requirementChangesBetween(db, id - 1, id))
      : { added: (await coverageOf(db)).requirements, removed: 0, changed: 0 }
  const first = causes.slice(0, MAX_CAUSES).map(({ cause }) => cause)
  const lapsed = await lapsesBetween(db, id - 1, id)
  const summary = JSON.stringify({
    by,
    ...counts,
    ...(Object.values(requirements).some(Boolean) && { requirements }),
    causes: first,
    causeCount: causes.length,
    ...(lapsed.length > 0 && { lapsed }),
  })
  await db.insertInto('revisions').values({ id, created_at: Date.now(), summary }).execute()
}

/** Newest first. */
export async function historyOf(db: Db, limit: number, offset = 0): Promise<Revision[]> {
  const rows = await db.selectFrom('revisions').selectAll().orderBy('id', 'desc').limit(limit).offset(offset).execute()
  return rows
    .map(revisionOf)
    .map((revision) => ({ ...revision, causes: revision.causes.map((cause) => withUndoer(cause, revision)) }))
}

/** What the latest change started from. Verdicts belong to the change that they followed. */
export async function revisionBeforeLastChange(db: Db): Promise<number> {
  for (let offset = 0; ; offset++) {
    const [one] = await historyOf(db, 1, offset)
    if (!one) return prunedCount(db)
    if (one.causes.length !== 1 || one.causes[0]?.kind !== 'verdicts') return one.revision - 1
  }
}

/** Keeps a reviewer's reason with the revision that they have just made. */
export async function noteRevision(db: Db, id: number, note: string): Promise<void> {
  const { summary } = await db.selectFrom('revisions').select('summary').where('id', '=', id).executeTakeFirstOrThrow()
  const noted = JSON.stringify({ ...JSON.parse(summary), note })
  await db.updateTable('revisions').set({ summary: noted }).where('id', '=', id).execute()
}
