// What a reviewer can do, for the command line and the API alike.

import { decisionsOf } from '../../adapters/store/decisions.ts'
import { lookUp, nothingCalled } from '../../adapters/store/find-entries.ts'
import { appliedDecisions, conflictAt } from '../../adapters/store/read-model.ts'
import type { Store } from '../../adapters/store/store.ts'
import { canonicalJson } from '../../src/base/json.ts'
import { distinct } from '../../src/base/lists.ts'
import { UnreadValue } from '../../src/claims/entered.ts'
import type { Effects } from '../../src/reconcile/diff/effects.ts'
import {
  type Decision,
  pathKey,
  type Resolution,
  type Signature,
  targetOf,
} from '../../src/reconcile/model/decision.ts'
import { type Conflict, VERSIONS, versionOf } from '../../src/reconcile/model/model.ts'
import { requirementIdIn } from '../../src/reconcile/model/requirements.ts'
import { searchKey } from '../../src/reconcile/model/search.ts'
import { listed, subjectOf } from '../../src/reconcile/model/wording.ts'
import type { Threads } from '../../workers/analysis/threads.ts'
import type { Amended, Amendment } from '../../workers/merging/amendment.ts'
import { enteredValue } from './entered-value.ts'
import { supersessionsBy } from './supersessions.ts'

export interface ReviewContext {
  readonly store: Store
  readonly threads: Threads
}

export type Reviewer = Omit<Signature, 'at'>

/** Nothing was changed. `changed` is a conflict that is no longer as the reviewer saw it. */
export class Refusal extends Error {
  readonly reason: 'missing' | 'invalid' | 'changed'

  constructor(reason: Refusal['reason'], message: string) {
    super(message)
    this.reason = reason
  }
}

export async function amend({ store, threads }: ReviewContext, amendment: Amendment): Promise<Amended> {
  const result = await threads.amend(store, amendment)
  if (result.outcome === 'amended') return result
  throw new Refusal(result.outcome, `refused, and nothing was changed: ${result.message}`)
}

export const signed = ({ by, note }: Reviewer): Signature => ({
  by,
  at: new Date().toISOString(),
  ...(note && { note }),
})

/** `pick` counts `values` from 1. With `same`, it says which name stays. */
export interface Ruling {
  readonly pick?: number
  readonly value?: unknown
  readonly same?: boolean
  readonly distinct?: boolean
  /** Only find out how it would be understood. */
  readonly dryRun?: boolean
}

const WAYS: Record<Resolution['action'], string> = {
  choose: 'pick a value or give one',
  same: 'join the names',
  distinct: 'rule that they are distinct',
}

function verdictOn(
  { values, actions, recommendation }: Conflict,
  ruling: Ruling,
): Pick<Resolution, 'action' | 'value'> {
  const { pick, same } = ruling
  if (pick !== undefined && !values[pick - 1])
    throw new Refusal('invalid', `there is no value ${pick}; this conflict has 1 to ${values.length}`)
  const action = ruling.distinct ? 'distinct' : same || actions.includes('same') ? 'same' : 'choose'
  if (!actions.includes(action)) {
    const ways =
      actions.length > 0 ? actions.map((one) => WAYS[one]) : ['mend the file', 'reject what holds the reference']
    throw new Refusal('invalid', `that does not settle this kind of conflict; ${listed(ways, 'or')}`)
  }
  if (action === 'distinct') return { action }
  const given = pick === undefined ? ruling.value : values[pick - 1]?.value
  return { action, value: given === undefined && same ? recommendation.value : given }
}

const understood = (store: Store, conflict: Conflict, given: unknown): Promise<unknown> =>
  store
    .read((db) => enteredValue(db, conflict, given))
    .catch((error: unknown) => {
      throw error instanceof UnreadValue ? new Refusal('invalid', error.message) : error
    })

/** Those of the decisions that it has. */
const targetsOf = ({ decision, also = [] }: Conflict): string[] =>
  decision ? [targetOf(decision), ...also.flatMap(({ decided }) => decided ?? [])] : []

/** To choose one of a document's versions is to let it supersede the others. */
async function keepingOnly(
  store: Store,
  { values }: Conflict,
  name: unknown,
  signature: Signature,
): Promise<Decision[]> {
  const kept = values.find(({ value }) => value === name)?.source.uri
  if (!kept) throw new Refusal('invalid', 'pick one of the versions')
  const earlier = [...new Set(values.map(({ source }) => source.uri))].filter((uri) => uri !== kept)
  return (await store.read((db) => supersessionsBy(db, kept, earlier))).map((one) => ({ ...one, ...signature }))
}

const noConflict = (id: string): Refusal => new Refusal('missing', `there is no conflict "${id}"`)

/** `version` is that of the conflict as the reviewer saw it. Default: as it is now. */
export async function resolve(
  context: ReviewContext,
  id: string,
  ruling: Ruling,
  reviewer: Reviewer,
  version?: string,
): Promise<Amended & { readonly replaced?: Resolution }> {
  const conflict = await context.store.read((db) => conflictAt(db, id))
  if (!conflict) throw noConflict(id)
  const { action, value: given } = verdictOn(conflict, ruling)
  const check = { id, version: version ?? versionOf(conflict) }
  if (conflict.topic === VERSIONS && action === 'choose') {
    const put = await keepingOnly(context.store, conflict, given, signed(reviewer))
    const amendment = { by: reviewer.by, put, undo: targetsOf(conflict), seen: check, mustApply: true }
    return amend(context, { ...amendment, dryRun: ruling.dryRun })
  }
  const isEntered = action === 'choose' && ruling.pick === undefined
  const value = isEntered ? await understood(context.store, conflict, given) : given
  const { path, summary, values } = conflict
  const seen = distinct(
    values.map((one) => one.value),
    canonicalJson,
  )
  const decision = { action, conflict: id, path, summary, value, seen, ...signed(reviewer) }
  // The decision that it replaces may have been made when the conflict had another id.
  const undo = targetsOf(conflict)
  const twins = (conflict.also ?? []).map((twin) => ({
    ...decision,
    conflict: twin.id,
    path: twin.path,
    summary: twin.summary,
  }))
  const amended = await amend(context, {
    by: reviewer.by,
    put: [decision, ...twins],
    undo,
    seen: check,
    mustApply: true,
    dryRun: ruling.dryRun,
  })
  return { ...amended, replaced: conflict.decision }
}

/** A decision can be taken back even while the documents do not give its conflict. */
export async function undoResolution(
  context: ReviewContext,
  id: string,
  { by, note }: Reviewer,
  version?: string,
  dryRun = false,
): Promise<Amended> {
  const { conflict, all } = await context.store.read(async (db) => ({
    conflict: await conflictAt(db, id),
    all: await decisionsOf(db),
  }))
  const decision = conflict?.decision ?? all.find((one) => targetOf(one) === id)
  if (!decision) throw conflict ? new Refusal('changed', `conflict ${id} has no decision to undo`) : noConflict(id)
  const seen = conflict && { id, version: version ?? versionOf(conflict) }
  return amend(context, {
    by,
    note,
    undo: conflict?.decision ? targetsOf(conflict) : [targetOf(decision)],
    seen,
    dryRun,
  })
}

function theOne<T extends { readonly path: string }>(query: string, found: readonly T[]): T | undefined {
  if (found.length < 2) return found[0]
  throw new Refusal(
    'invalid',
    `"${query}" could mean ${listed(
      found.slice(0, 8).map(({ path }) => path),
      'or',
    )}; give the path`,
  )
}

/** `query` is a path, or a name that means one thing. */
export async function reject(
  context: ReviewContext,
  query: string,
  reviewer: Reviewer,
  dryRun = false,
): Promise<{ revision: number; path: string; dependants: string[]; effects: Effects }> {
  if (requirementIdIn(query) !== undefined)
    throw new Refusal(
      'invalid',
      'a requirement is its document’s own words, and cannot be rejected; resolve its conflict, or reject a primitive that it gives',
    )
  const { path } = await context.store.read(async (db) => {
    const match = theOne(query, await lookUp(db, query))
    // A look-up takes a field for its object, and to reject that would take more than was asked.
    if (match && !query.startsWith(`${match.path}.`)) return match
    throw new Refusal('missing', await nothingCalled(db, query))
  })
  const decision = { action: 'reject', path, ...signed(reviewer) } as const
  const { revision, decisions, effects } = await amend(context, {
    by: reviewer.by,
    put: [decision],
    mustApply: true,
    dryRun,
    withEffects: true,
  })
  const removed = decisions.flatMap((applied) => (applied.action === 'reject' ? applied.removed : []))
  return { revision, path, dependants: removed.filter((other) => other !== path), effects: effects as Effects }
}

/** Such as `nouns.attributes`: a path without its names. */
const kindOf = (path: string): string =>
  pathKey(path)
    .match(/^\w+|\.(?:attributes|actions|steps|changes)(?=\.)/g)
    ?.join('') ?? ''

export async function undoRejection(
  context: ReviewContext,
  query: string,
  { by, note }: Reviewer,
): Promise<Amended & { path: string }> {
  const rejections = (await context.store.read(appliedDecisions)).filter((decision) => decision.action === 'reject')
  const isNamed = (path: string): boolean => searchKey(subjectOf(path)) === searchKey(query)
  const isAt = (path: string): boolean => pathKey(path) === pathKey(query)
  // What was rejected may go by another name now, under which the rejection removes it.
  const today = ({ path, removed }: (typeof rejections)[number]): string[] =>
    removed.filter((other) => kindOf(other) === kindOf(path))
  const decision =
    rejections.find(({ path }) => isAt(path)) ??
    rejections.find((one) => today(one).some(isAt)) ??
    theOne(
      query,
      rejections.filter((one) => [one.path, ...today(one)].some(isNamed)),
    )
  if (!decision) throw new Refusal('missing', `"${query}" has not been rejected`)
  return { ...(await amend(context, { by, note, undo: [targetOf(decision)] })), path: decision.path }
}
