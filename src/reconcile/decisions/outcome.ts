import { sortedBy } from '../../base/lists.ts'
import { OUTCOME } from '../inputs/decision-inputs.ts'
import { isResolution } from '../model/decision.ts'
import { stage, valuesIn } from '../units/unit.ts'

/** A primitive comes before those that need it. */
const REMOVAL_ORDER = [
  /^(?:resources|persons|roles|groups)\./,
  /^memberships\./,
  /^relationships\./,
  /^operations\./,
  /^tasks\./,
  /^rules\./,
  /^processes\./,
  /^triggers\./,
]

/** Gives each decision its state, from what the units that it reached have reported. */
export const settleOutcome = stage(OUTCOME, (inputs, context) => {
  const outcomes = valuesIn(inputs)
  const decision = outcomes.find((outcome) => outcome.kind === 'decision')?.decision
  if (!decision) return
  if (decision.action === 'reject') {
    const paths = new Set(outcomes.flatMap((outcome) => (outcome.kind === 'removed' ? outcome.path : [])))
    const removed = sortedBy(paths, (path) => `${REMOVAL_ORDER.findIndex((pattern) => pattern.test(path))} ${path}`)
    context.put({
      kind: 'decision',
      decision: { ...decision, removed, state: removed.length > 0 ? 'applied' : 'dormant' },
    })
    return
  }
  if (!isResolution(decision)) {
    const paths = [...new Set(outcomes.flatMap((outcome) => (outcome.kind === 'corrected' ? outcome.path : [])))].sort()
    // A confirmation of a fact that has gone is dormant, whatever became of its passages.
    const isStale = outcomes.some(({ kind }) => kind === 'stale') && (paths.length > 0 || decision.action === 'add')
    const state = isStale ? 'stale' : paths.length > 0 ? 'applied' : 'dormant'
    context.put({ kind: 'decision', decision: { ...decision, paths, state } })
    return
  }
  const settled = outcomes.filter((outcome) => outcome.kind === 'settled')
  const state = settled.length === 0 ? 'dormant' : settled.some(({ isReopened }) => isReopened) ? 'reopened' : 'applied'
  context.put({ kind: 'decision', decision: { ...decision, state } })
})
