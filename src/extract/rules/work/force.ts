// What a clause commits its document to: whether it states work at all, and with which modality.
import type { ActionFinding } from '../../findings.ts'
import { OPPOSITES } from '../../language/bounds.ts'
import type { Clause } from '../../language/clause.ts'
import type { Frame } from '../../language/frames/frame.ts'
import { NONFACTUAL_OPENERS, TEMPORAL_OPENERS } from '../../words/grammar.ts'
import { PROPERTY_NOUNS } from '../../words/nouns.ts'
import { ARRANGING_VERBS, CAUSATIVES, DESCRIBING_VERBS, STATE_VERBS } from '../../words/verbs.ts'
import type { ImpliedSubject } from './performers.ts'

/** Whether the clause describes work, rather than of a state, a purpose or what might be. */
export function describesWork(
  { verb: { negated, perfect }, role, opener = '', controller, conjunction }: Clause,
  frame: Frame,
  next: Clause | undefined,
): boolean {
  const isCausing =
    CAUSATIVES.has(frame.verb) &&
    next?.verb.form === 'base' &&
    next.role !== 'adverbial' &&
    next.subjects[0] === frame.things[0]
  // "The nurse sees the chart" and "refers the patient to a doctor" are work; "the term refers to" is not.
  const isState = STATE_VERBS.has(frame.verb) && !(/^(?:see|refer)$/.test(frame.verb) && frame.agents.length > 0)
  if (isState || frame.modality === 'might' || role === 'nonfinite' || isCausing) return false
  // "has been obtained" and "are listed by date" say how things stand.
  if (
    frame.passive &&
    !frame.agents.some(({ determiner, plural, proper }) => determiner || plural || proper) &&
    frame.modality === 'plain' &&
    ((perfect && role === 'main') || (ARRANGING_VERBS.has(frame.verb) && conjunction !== 'and'))
  )
    return false
  if (frame.passive && DESCRIBING_VERBS.has(frame.verb) && frame.agents.some(({ head }) => PROPERTY_NOUNS.has(head)))
    return false
  if (role === 'main') return true
  if (role === 'adverbial') return controller?.verb.lemma !== 'be'
  if (negated) return frame.modality === 'must'
  if (frame.agents.length > 0) return !NONFACTUAL_OPENERS.has(opener)
  return role !== 'relative' && (frame.modality === 'must' || TEMPORAL_OPENERS.has(opener))
}

/** "must not sign", "no teller may sign" and "never sign" forbid. "does not sign" states nothing that DNA holds. */
export function modalityOf(
  { subjects }: Clause,
  frame: Frame,
  implied: ImpliedSubject,
): ActionFinding['modality'] | undefined {
  const modality = subjects.length === 0 && frame.modality === 'plain' ? (implied.modality ?? 'plain') : frame.modality
  const isNobody = subjects.some(({ determiner, head }) => determiner === 'no' || head === 'nobody')
  if (frame.negated || isNobody) {
    const forbids = modality === 'plain' ? subjects.length === 0 : modality !== 'must-not'
    return forbids ? 'must-not' : undefined
  }
  return modality === 'may' || modality === 'must-not' ? modality : 'does'
}

/** "must not approve loans over $5,000" is read as a permission to approve those up to it. */
export function banAsLimit(action: ActionFinding): ActionFinding {
  if (action.modality !== 'must-not' || !action.limits) return action
  const limits = action.limits.map((limit) => ({
    ...limit,
    operator: OPPOSITES[limit.operator as keyof typeof OPPOSITES],
  }))
  return { ...action, modality: 'may', limits }
}
