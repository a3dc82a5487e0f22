// What a clause commits its document to: whether it states work at all, and with which modality.
import type { ActionFinding } from '../../findings.ts'
import type { Clause } from '../../language/clause.ts'
import type { Parse } from '../../language/clauses.ts'
import type { Frame } from '../../language/frames/frame.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { NONFACTUAL_OPENERS, TEMPORAL_OPENERS } from '../../words/grammar.ts'
import { PROPERTY_NOUNS } from '../../words/nouns.ts'
import { ARRANGING_VERBS, CAUSATIVES, DESCRIBING_VERBS, STATE_VERBS } from '../../words/verbs.ts'
import type { ImpliedSubject } from './performers.ts'

/** Whether the clause describes work, rather than of a state, a purpose or what might be. */
export function describesWork(
  { verb: { negated, perfect, modality }, role, opener = '', controller, conjunction }: Clause,
  frame: Frame,
  next: Clause | undefined,
): boolean {
  const isCausing =
    CAUSATIVES.has(frame.verb) &&
    next !== undefined &&
    (next.verb.form === 'base' || (next.verb.passive && next.role === role)) &&
    next.role !== 'adverbial' &&
    next.subjects[0] === frame.things[0]
  // "The nurse sees the chart" and "refers the patient to a doctor" are work; "the term refers to" is not.
  const isState = STATE_VERBS.has(frame.verb) && !(/^(?:see|refer)$/.test(frame.verb) && frame.agents.length > 0)
  // "may need the director's approval" is as much a guess as "might be approved".
  const isGuess =
    modality === 'might' || frame.modality === 'might' || (modality === 'may' && frame.modality === 'must')
  if (isState || isGuess || role === 'nonfinite' || isCausing) return false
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

/** "no teller", "nobody", "neither tellers nor clerks", "none of the tellers", "no member of staff" */
const isNegative = ({ determiner, head, words: [first] }: NounPhrase): boolean =>
  determiner === 'no' || head === 'nobody' || /^(?:no|neither|none)$/.test(first ?? '')

/** "No outside firm, agent or broker may sign": the "no" holds for the whole list, however much of it is the subject. */
function endsNegativeList({ subjects }: Clause, { tokens, clauses }: Parse): boolean {
  const [first, second] = tokens
  const opens = first?.word === 'no' && second !== undefined && !/^(?:later|sooner|earlier|,)$/.test(second.word)
  const { subjects: listed, verb } = clauses[0] ?? {}
  return opens && listed === subjects && tokens.some(({ word, at }) => word === 'or' && at < (verb?.at ?? 0))
}

/** "must not sign", "no teller may sign" and "never sign" forbid. "does not sign" states nothing that DNA holds. */
export function modalityOf(
  clause: Clause,
  frame: Frame,
  implied: ImpliedSubject,
  sentence: Parse,
): ActionFinding['modality'] | undefined {
  const { subjects } = clause
  const modality = subjects.length === 0 && frame.modality === 'plain' ? (implied.modality ?? 'plain') : frame.modality
  // The "no" may also stand on the object: "shall accept no gifts".
  const isNone =
    [...subjects, ...frame.agents, ...frame.things.slice(0, 1)].some(isNegative) || endsNegativeList(clause, sentence)
  // "Small orders do not require approval" and "need no approval" lift a duty, and forbid nothing.
  const needed = /^(?:require|need)$/.test(clause.verb.lemma) ? frame.nominalisation : undefined
  if (needed && (frame.negated || isNone || isNegative(needed))) return undefined
  if (frame.negated || isNone) {
    const forbids = modality === 'plain' ? subjects.length === 0 : modality !== 'must-not'
    return forbids ? 'must-not' : undefined
  }
  return modality === 'may' || modality === 'must-not' ? modality : 'does'
}
