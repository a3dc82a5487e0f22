import type { Condition } from '../../findings.ts'
import { isInside } from '../../language/concessions.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import { conditionOf } from './circumstances.ts'

const MAX_CONDITION_WORDS = 8

/** The "if" of a step: "If the amount exceeds $500", "If the part is not available", "If the customer calls". */
export function caseOf(sentence: ParsedSentence): Condition | undefined {
  const clause = sentence.clauses.find(
    ({ role, opener, verb }) =>
      role === 'subordinate' && (opener === 'if' || opener === 'unless') && !isInside(sentence.concessions, verb.at),
  )
  const checked =
    clause &&
    sentence.frames.some(({ things }, index) => things === clause.subjects && sentence.clauses[index] !== clause)
  if (!clause || checked) return undefined
  const { verb, subjects, objects, opener, to } = clause
  const isNegated = verb.negated !== (opener === 'unless') || subjects[0]?.determiner === 'no'
  const bound = sentence.bounds.find(({ at }) => at >= clause.from && at < to)
  if (bound) return conditionOf(bound.value, sentence, { isNegated: opener === 'unless' })
  const subject = subjects[0]?.name.toLowerCase() || 'it'
  const rest = sentence.tokens.filter(({ at, tag }) => at >= verb.at && at < to && !/^(?:AUX|MODAL|NEG|DET)$/.test(tag))
  const end = rest.findIndex(
    ({ tag, word, concessive }) => tag === 'COMMA' || tag === 'STOP' || word === 'then' || concessive,
  )
  const words = (end < 0 ? rest : rest.slice(0, end)).slice(0, MAX_CONDITION_WORDS).map(({ word }) => word)
  const value =
    verb.lemma === 'be' && objects[0]
      ? objects[0].words.filter((word) => !/^(?:an?|the)$/.test(word)).join(' ')
      : words.join(' ')
  return value ? { attribute: subject, operator: isNegated ? 'neq' : 'eq', value } : undefined
}
