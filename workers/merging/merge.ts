// The two ways into a merge. They run in place, or in the merge thread if there is much to do.

import { isDeepStrictEqual } from 'node:util'
import { partsWith } from '../../adapters/store/browse-entries.ts'
import { decidedSince } from '../../adapters/store/decided-since.ts'
import { effectsSince } from '../../adapters/store/effects.ts'
import { noteRevision } from '../../adapters/store/history.ts'
import { idOf } from '../../adapters/store/model-parts.ts'
import { appliedDecisions, conflictAt, latestRevision, storedConflictAt } from '../../adapters/store/read-model.ts'
import type { Db, Store } from '../../adapters/store/store.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import { type AppliedDecision, type Decision, isResolution, targetOf } from '../../src/reconcile/model/decision.ts'
import { versionOf } from '../../src/reconcile/model/model.ts'
import type { ConflictSummary } from '../../src/reconcile/model/settled.ts'
import type { Amended, Amendment, Refused } from './amendment.ts'
import { InvalidDna, MergeSession, TooLarge } from './merge-session.ts'
import { MergeError } from './unit-reader.ts'

export type Merged =
  | { readonly outcome: 'done'; readonly revision: number }
  | { readonly outcome: 'stale' }
  | { readonly outcome: 'failed'; readonly version: number; readonly message: string; readonly stack?: string }

/** Ends a transaction with a result, and keeps nothing of it. */
class Rollback<T> extends Error {
  readonly result: T

  constructor(result: T) {
    super('rolled back')
    this.result = result
  }
}

/** Undefined if it would take more than `budget`. */
async function outcomeOf<T>(transaction: Promise<T>): Promise<T | undefined> {
  try {
    return await transaction
  } catch (error) {
    if (error instanceof Rollback) return error.result
    if (error instanceof TooLarge) return undefined
    throw error
  }
}

/** Returns the revision, or undefined if no document waits to be merged. */
async function mergeWaiting(db: Db, tick: number, budget?: number): Promise<number | undefined> {
  const { changed, merged } = await workspaceOf(db)
  if (merged >= changed) return undefined
  const session = await MergeSession.open(db, budget)
  await session.catchUp()
  return session.finish(tick)
}

/** Makes the model that of the documents as they are now. Undefined if that would take more than `budget` units. */
export function mergeChanges(store: Store, budget?: number): Promise<Merged | undefined> {
  const merging = store.write(async (db, tick): Promise<Merged> => {
    const { changed } = await workspaceOf(db)
    try {
      const revision = await mergeWaiting(db, tick, budget)
      return revision === undefined ? { outcome: 'stale' } : { outcome: 'done', revision }
    } catch (error) {
      if (!(error instanceof MergeError)) throw error
      const { stack } = (error.cause ?? error) as Error
      throw new Rollback<Merged>({ outcome: 'failed', version: changed, message: error.message, stack })
    }
  })
  return outcomeOf(merging)
}

const refusal = (outcome: Refused['outcome'], message: string): Rollback<Refused> => new Rollback({ outcome, message })

const entersValue = (decision: Decision): boolean =>
  decision.action === 'choose' && !decision.seen.some((value) => isDeepStrictEqual(value, decision.value))

const isUnresolved = (part: Partial<ConflictSummary>): boolean => part.kind === 'unresolved-reference'

/** Applies the decisions. @throws if they would break a reference. */
async function decide(db: Db, session: MergeSession, { put = [], undo }: Amendment): Promise<void> {
  const known = new Map<string, string>()
  const broken: string[] = []
  await session.decide({
    put,
    undo,
    async beforeWrite(ids) {
      for (const part of (await partsWith<ConflictSummary>(db, ids, 'conflict')).filter(isUnresolved))
        known.set(part.id, part.summary)
    },
    onChanged: (output) =>
      output.kind === 'conflict' && isUnresolved(output.conflict) && broken.push(output.conflict.summary),
  })
  const fresh = broken.filter((summary) => ![...known.values()].includes(summary))
  if (!fresh[0]) return
  // To trade one document's broken reference for another's makes nothing worse.
  const left = await partsWith<ConflictSummary>(
    db,
    Array.from(known.keys(), (id) => idOf(`conflict ${id}`)),
  )
  const mended = known.size - left.filter(({ id, summary }) => known.get(id) === summary).length
  if (fresh.length > mended || put.some(entersValue))
    throw refusal('invalid', `it would make the DNA invalid: ${fresh[0]}`)
}

function overtaken({ decision, status }: ConflictSummary): string {
  return decision && status === 'resolved'
    ? `${decision.by} has decided this conflict in the meantime`
    : 'this conflict has changed in the meantime'
}

async function appliedAs(db: Db, decisions: readonly Decision[]): Promise<AppliedDecision[]> {
  const parts = await partsWith<AppliedDecision>(
    db,
    decisions.map((decision) => idOf(`decision ${targetOf(decision)}`)),
  )
  return parts.map(({ documents: _none, ...decision }) => decision)
}

const IDLE_REASONS: Partial<Record<Decision['action'], string>> = {
  reject: 'only a primitive, or an attribute, action or step of one, can be rejected',
  add: 'its document is excluded or superseded, or has changed in the meantime',
  supersede: 'two documents cannot each replace the other, and one that is excluded replaces none',
}

/** The path of a fact that has been added, and that a rejection keeps out. */
async function missingAddition(db: Db, applied: readonly AppliedDecision[]): Promise<string | undefined> {
  const paths = applied.flatMap((decision) => (decision.action === 'add' ? decision.paths : []))
  const removed =
    paths.length > 0 ? (await appliedDecisions(db)).flatMap((one) => ('removed' in one ? one.removed : [])) : []
  return paths.find((path) => removed.some((gone) => `${path}.`.startsWith(`${gone}.`)))
}

async function applyAmendment(db: Db, tick: number, amendment: Amendment, budget?: number): Promise<Amended> {
  const { by, note, put = [], undo = [], seen, unchanged, mustApply, dryRun, withEffects } = amendment
  const stored = seen && (await storedConflictAt(db, seen.id))
  if (
    seen &&
    (!stored || versionOf({ ...stored, values: 'sides' in stored ? stored.sides : stored.values }) !== seen.version)
  )
    throw refusal('changed', stored ? overtaken(stored) : 'the documents no longer give this conflict')
  const rival = unchanged && (await decidedSince(db, unchanged, by))
  if (rival) throw refusal('changed', rival)
  const latest = (await latestRevision(db))?.id ?? 0
  if (withEffects && put.length > 0) await mergeWaiting(db, tick, budget)
  const before = (await latestRevision(db))?.id ?? 0
  const session = await MergeSession.open(db, budget)
  // A decision that is only taken back may be what keeps the documents from being merged.
  await session.catchUp(put.length > 0 ? [] : undo)
  if (put.length > 0) await decide(db, session, amendment)
  const decided = seen && (await storedConflictAt(db, seen.id))
  const own = put.find((decision) => decision.at === decided?.decision?.at)
  if (mustApply && own && decided?.reopened) throw refusal('invalid', decided.reopened)
  const applied = await appliedAs(db, put)
  const idle = mustApply && applied.find((decision) => !isResolution(decision) && decision.state !== 'applied')
  if (idle) throw refusal('invalid', IDLE_REASONS[idle.action] ?? `it would have no effect on ${idle.path}`)
  const hidden = mustApply && (await missingAddition(db, applied))
  if (hidden) throw refusal('invalid', `a rejection keeps ${hidden} out of the model; undo that first`)
  const effects = withEffects ? await effectsSince(db, before) : undefined
  if (dryRun)
    throw new Rollback<Amended>({
      outcome: 'amended',
      revision: latest,
      decisions: applied,
      effects,
      conflict: seen && (await conflictAt(db, seen.id)),
    })
  // A bare number took its unit from the recommended value, which may change. The decision keeps it in full.
  const revision = await session.finish(tick, by, own && decided?.held ? [{ ...own, ...decided.held }] : [])
  if (note && revision > before) await noteRevision(db, revision, note)
  return {
    outcome: 'amended',
    revision,
    effects,
    decisions: await appliedAs(db, put),
    conflict: seen && (await conflictAt(db, seen.id)),
  }
}

/** Stores a change to the decisions together with the model that it gives. Undefined if that would take more than `budget` units. */
export function amend(store: Store, amendment: Amendment, budget?: number): Promise<Amended | Refused | undefined> {
  const amending = store.writeDurably((db, tick) =>
    applyAmendment(db, tick, amendment, budget).catch((error: unknown) => {
      throw error instanceof InvalidDna ? refusal('invalid', `it would make the DNA invalid: ${error.fault}`) : error
    }),
  )
  return outcomeOf<Amended | Refused>(amending)
}
