// Corrections, for the command line, the API and coding agents alike. Those of one call make one revision, or none.

import { decidedSince } from '../../../adapters/store/decided-since.ts'
import { appliedDecisions, latestRevision } from '../../../adapters/store/read-model.ts'
import type { Db } from '../../../adapters/store/store.ts'
import { distinct } from '../../../src/base/lists.ts'
import { UnreadValue } from '../../../src/claims/entered.ts'
import type { Effects } from '../../../src/reconcile/diff/effects.ts'
import type { StoredTable } from '../../../src/reconcile/gaps/stored-tables.ts'
import type { Correction } from '../../../src/reconcile/model/correction.ts'
import {
  type AppliedDecision,
  type Rejection,
  type Signature,
  targetOf,
} from '../../../src/reconcile/model/decision.ts'
import { amend, Refusal, type ReviewContext, type Reviewer, signed } from '../review.ts'
import { confirmationOf, type EarlierEntries, entriesChangedSince } from './confirmations.ts'
import { currentTables } from './current-tables.ts'
import { additionOf, exclusionOf, supersessionOf } from './on-documents.ts'
import { keyDecisionOf, partingOf } from './on-schema.ts'
import { joinOf, reassignmentOf, reclassificationOf, renameOf, settingOf } from './on-subjects.ts'
import type { CorrectionRequest } from './requests.ts'
import { pathsMatching, theObjectCalled } from './subjects.ts'

export interface CorrectionOptions {
  readonly dryRun?: boolean
  /** The revision that the reviewer had before them. They are refused if someone else has decided on the same since. */
  readonly revision?: number
}

export interface Corrected {
  readonly revision: number
  /** Those that were made, or undone. */
  readonly decisions: readonly AppliedDecision[]
  readonly effects: Effects
}

type Made = Correction | Rejection
type Unsigned = Made extends infer D ? (D extends Made ? Omit<D, keyof Signature> : never) : never

async function decisionFor(
  db: Db,
  request: CorrectionRequest,
  earlier: EarlierEntries,
  tables: readonly StoredTable[],
): Promise<Unsigned> {
  switch (request.action) {
    case 'rename':
      return renameOf(db, request)
    case 'join':
      return joinOf(db, request)
    case 'actor':
      return reassignmentOf(db, request)
    case 'kind':
      return reclassificationOf(db, request)
    case 'set':
      return settingOf(db, request)
    case 'add':
      return additionOf(db, request)
    case 'confirm':
      return confirmationOf(db, request.path, earlier)
    case 'reject':
      return { action: 'reject', path: (await theObjectCalled(db, request.path)).path }
    case 'part':
      return partingOf(tables, request)
    case 'key':
      return keyDecisionOf(tables, request)
    case 'exclude':
      return exclusionOf(db, request)
    case 'supersede':
      return supersessionOf(db, request)
  }
}

async function expanded(db: Db, request: CorrectionRequest): Promise<CorrectionRequest[]> {
  if ((request.action !== 'confirm' && request.action !== 'reject') || !request.path.includes('*')) return [request]
  return (await pathsMatching(db, request.path)).map((path) => ({ ...request, path }))
}

/** The member of a primitive that is rejected goes with it. */
const isImplied = ({ action, path }: Made, rejected: ReadonlySet<string>): boolean =>
  action === 'reject' && rejected.has(/^(.+?)\.(?:attributes|actions|steps|changes)\./.exec(path)?.[1] ?? '')

const fieldOf = (decision: Made | AppliedDecision): string | undefined =>
  'field' in decision ? decision.field : undefined

/** A second name, kind, value or confirmation takes the place of the first, which may have been made at another path. */
const replaces = (made: Made, earlier: AppliedDecision): boolean =>
  ['rename', 'kind', 'set', 'confirm'].includes(made.action) &&
  earlier.action === made.action &&
  fieldOf(earlier) === fieldOf(made) &&
  'paths' in earlier &&
  earlier.paths.includes(made.path)

/** @throws if a decision would take the id of one on something else, which had the same path in its day. */
function checkId(made: Made, holder: AppliedDecision | undefined): void {
  const isMoving = holder && ['rename', 'join', 'actor'].includes(holder.action) && holder.state === 'applied'
  if (isMoving && !replaces(made, holder))
    throw new Refusal('invalid', `an earlier correction was made at ${made.path}; undo ${targetOf(holder)} first`)
}

const pathsIn = (request: CorrectionRequest): string[] => [
  ...('path' in request ? [request.path] : []),
  ...(request.action === 'join' ? [request.into] : []),
]

export async function correct(
  context: ReviewContext,
  requests: readonly CorrectionRequest[],
  reviewer: Reviewer,
  { dryRun, revision: given }: CorrectionOptions = {},
): Promise<Corrected> {
  const signature = signed(reviewer)
  const isOnSchema = requests.some(({ action }) => action === 'part' || action === 'key')
  const tables = isOnSchema ? await currentTables(context) : []
  const planned = context.store.read(async (db) => {
    const latest = (await latestRevision(db))?.id ?? 0
    const revision = given ?? latest
    const rival = await decidedSince(db, { revision, subjects: requests.flatMap(pathsIn) }, reviewer.by)
    if (rival) throw new Refusal('changed', `refused, and nothing was changed: ${rival}`)
    const confirms = requests.some(({ action }) => action === 'confirm')
    const earlier = await entriesChangedSince(db, confirms ? revision : latest, latest)
    const made: Made[] = []
    for (const request of requests)
      for (const one of await expanded(db, request))
        made.push({ ...(await decisionFor(db, one, earlier, tables)), ...signature })
    return { revision, made, standing: await appliedDecisions(db) }
  })
  const { revision, made, standing } = await planned.catch((error: unknown) => {
    throw error instanceof UnreadValue ? new Refusal('invalid', error.message) : error
  })
  const rejected = new Set(made.flatMap(({ action, path }) => (action === 'reject' ? path : [])))
  const put = distinct(made, targetOf).filter((one) => !isImplied(one, rejected))
  const byTarget = new Map(standing.map((decision) => [targetOf(decision), decision]))
  for (const one of put) checkId(one, byTarget.get(targetOf(one)))
  const undo = standing.filter((earlier) => put.some((one) => replaces(one, earlier))).map(targetOf)
  const unchanged = { revision, subjects: put.flatMap((one) => [one.path, targetOf(one)]) }
  const amended = await amend(context, {
    by: reviewer.by,
    put,
    undo,
    unchanged,
    mustApply: true,
    dryRun,
    withEffects: true,
  })
  return { ...amended, effects: amended.effects as Effects }
}

/** Takes back decisions of any kind, by their ids. */
export async function undoDecisions(
  context: ReviewContext,
  ids: readonly string[],
  { by, note }: Reviewer,
  { dryRun, revision }: CorrectionOptions = {},
): Promise<Corrected> {
  const { standing, latest } = await context.store.read(async (db) => ({
    standing: new Map((await appliedDecisions(db)).map((decision) => [targetOf(decision), decision])),
    latest: (await latestRevision(db))?.id ?? 0,
  }))
  const decisions = [...new Set(ids)].map((id) => {
    const decision = standing.get(id)
    if (decision) return decision
    throw new Refusal('missing', `there is no decision "${id}"; it may have been undone`)
  })
  // One resolution is stored for each point on which the same passages differ.
  const isTwin = (one: AppliedDecision): boolean =>
    'conflict' in one && decisions.some((own) => 'conflict' in own && own.at === one.at && own.by === one.by)
  const undo = [...new Set([...decisions, ...[...standing.values()].filter(isTwin)].map(targetOf))]
  const unchanged = { revision: revision ?? latest, subjects: undo }
  const amended = await amend(context, { by, note, undo, unchanged, dryRun, withEffects: true })
  return { revision: amended.revision, decisions, effects: amended.effects as Effects }
}
