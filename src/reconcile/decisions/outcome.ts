import { sortedBy } from '../../base/lists.ts'
import { OUTCOME } from '../inputs/decision-inputs.ts'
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
  const settled = outcomes.filter((outcome) => outcome.kind === 'settled')
  const state = settled.length === 0 ? 'dormant' : settled.some(({ isReopened }) => isReopened) ? 'reopened' : 'applied'
  context.put({ kind: 'decision', decision: { ...decision, state } })
})
