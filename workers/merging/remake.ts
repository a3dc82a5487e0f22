// Makes the model afresh and stores it. It runs in the merge thread, or in place for a small workspace.

import { isDeepStrictEqual } from 'node:util'
import { changeDecisions } from '../../adapters/store/decisions.ts'
import { type MergeInputs, mergeInputsOf } from '../../adapters/store/merge-inputs.ts'
import { partsOf } from '../../adapters/store/model-parts.ts'
import { conflictAt, latestRevision } from '../../adapters/store/read-model.ts'
import { type Difference, differenceOf, saveModel } from '../../adapters/store/save-model.ts'
import type { Store } from '../../adapters/store/store.ts'
import { messageOf } from '../../src/document/document-error.ts'
import { type Decision, targetOf } from '../../src/reconcile/decisions.ts'
import { type Citation, type Conflict, type Model, versionOf } from '../../src/reconcile/model.ts'
import type { Amended, Amendment, Refused } from './amendment.ts'
import { buildModel } from './build-model.ts'

export type Remade =
  | { readonly outcome: 'done'; readonly revision: number }
  | { readonly outcome: 'stale' }
  | { readonly outcome: 'failed'; readonly version: number; readonly message: string; readonly stack?: string }

/** Each step lets go of what the last one held: the chunks once there is a model, and the model before the writing. */
async function differenceFor(store: Store): Promise<Difference | Remade> {
  const inputs = await store.read(mergeInputsOf)
  try {
    const { model, fault } = buildModel(inputs, inputs.decisions)
    if (fault) throw new Error(`the merged model is not valid DNA: ${fault}`)
    inputs.contributions.length = 0
    return differenceOf(inputs, partsOf(model, inputs.documents))
  } catch (error) {
    return { outcome: 'failed', version: inputs.version, message: messageOf(error), stack: (error as Error).stack }
  }
}

export async function remake(store: Store): Promise<Remade> {
  const difference = await differenceFor(store)
  if ('outcome' in difference) return difference
  const revision = await store.write((db, tick) => saveModel(db, tick, difference))
  return revision === undefined ? { outcome: 'stale' } : { outcome: 'done', revision }
}

const unresolvedIn = ({ conflicts }: Model<Citation>): Conflict[] =>
  conflicts.filter(({ kind }) => kind === 'unresolved-reference')

const entersValue = (decision: Decision): boolean =>
  decision.action === 'choose' && !decision.seen.some((value) => isDeepStrictEqual(value, decision.value))

function objectionTo(
  model: Model<Citation>,
  inputs: MergeInputs,
  { put = [], mustApply }: Amendment,
): string | undefined {
  const broken = put.length > 0 ? unresolvedIn(model) : []
  const known = broken.length > 0 ? unresolvedIn(buildModel(inputs, inputs.decisions).model) : []
  const fresh = broken.find(({ summary }) => !known.some((old) => old.summary === summary))
  // To trade one document's broken reference for another's makes nothing worse.
  if (fresh && (broken.length > known.length || put.some(entersValue)))
    return `it would make the DNA invalid: ${fresh.summary}`
  if (!mustApply) return undefined
  const isIdle = model.decisions.some(
    (decision) => 'removed' in decision && decision.removed.length === 0 && put.some(isAbout(decision)),
  )
  if (isIdle) return 'only a primitive, or an attribute, action or step of one, can be rejected'
  return model.conflicts.find(({ decision }) => decision && put.includes(decision))?.reopened
}

const isAbout =
  (one: Decision) =>
  (other: Decision): boolean =>
    targetOf(one) === targetOf(other)

function overtaken({ decision, status }: Conflict): string {
  return decision && status === 'resolved'
    ? `${decision.by} has decided this conflict in the meantime`
    : 'this conflict has changed in the meantime'
}

/** Undefined when another model was saved first. */
async function tryToAmend(store: Store, amendment: Amendment): Promise<Amended | Refused | undefined> {
  const { by, put = [], undo = [], seen, dryRun } = amendment
  const { inputs, stored, latest } = await store.read(async (db) => ({
    inputs: await mergeInputsOf(db),
    stored: seen && (await conflictAt(db, seen.id)),
    latest: (await latestRevision(db))?.id ?? 0,
  }))
  if (seen && (!stored || versionOf(stored) !== seen.version))
    return { outcome: 'changed', message: stored ? overtaken(stored) : 'the documents no longer give this conflict' }
  const replaced = new Set([...undo, ...put.map(targetOf)])
  const { model, fault } = buildModel(inputs, [
    ...inputs.decisions.filter((old) => !replaced.has(targetOf(old))),
    ...put,
  ])
  const message = fault ? `it would make the DNA invalid: ${fault}` : objectionTo(model, inputs, amendment)
  if (message) return { outcome: 'invalid', message }
  const conflict = model.conflicts.find(({ id }) => id === seen?.id)
  // A bare number took its unit from the recommended value, which may change. The decision keeps it in full.
  if (conflict?.held && conflict.decision && put.includes(conflict.decision))
    Object.assign(conflict.decision, conflict.held)
  const targets = new Set(put.map(targetOf))
  const decisions = model.decisions.filter((decision) => targets.has(targetOf(decision)))
  if (dryRun) return { outcome: 'amended', revision: latest, decisions, conflict }
  const difference = differenceOf(inputs, partsOf(model, inputs.documents))
  const revision = await store.write(async (db, tick) => {
    const saved = await saveModel(db, tick, difference, by)
    if (saved !== undefined) await changeDecisions(db, put, undo)
    return saved
  })
  return revision === undefined ? undefined : { outcome: 'amended', revision, decisions, conflict }
}

export async function amend(store: Store, amendment: Amendment): Promise<Amended | Refused> {
  return (await tryToAmend(store, amendment)) ?? amend(store, amendment)
}
