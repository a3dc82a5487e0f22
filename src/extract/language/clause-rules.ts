// Rules for constructions that take two clauses to say one thing.
import { DELEGATING_VERBS } from '../words/assertion.ts'
import { INDEFINITE_PRONOUNS } from '../words/expressions.ts'
import { EXCLUSIVE_ADJECTIVES } from '../words/function-words.ts'
import { FORBIDDING_VERBS, SENDING_VERBS } from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import type { Clause } from './clause.ts'
import type { NounPhrase } from './noun-phrases.ts'

/** Gives the two clauses as they are to be read, or nothing if the rule does not apply. */
type ClauseRule = (first: Clause, second: Clause) => readonly [Clause, Clause] | false

/** "The treasurer is the only person who can sign cheques": the second verb is the treasurer's alone. */
const onlyOneWho: ClauseRule = (first, second) => {
  // In "is the only person allowed to sign", the complement was taken for the second verb's subject.
  const [complement] = second.start === first.at + 1 ? second.subjects : first.objects
  const isOnlyOne =
    first.role === 'main' &&
    first.verb.lemma === 'be' &&
    !first.verb.negated &&
    complement?.words.some((word) => EXCLUSIVE_ADJECTIVES.has(word))
  if (!isOnlyOne || second.verb.modality !== 'may' || second.verb.passive) return false
  if (second.subjects[0] !== complement) return false
  const subjects = first.subjects.map((subject) => ({ ...subject, only: true }))
  return [first, { ...second, role: 'main', opener: undefined, subjects }]
}

/** "Cheques are signed by the treasurer and may not be signed by anyone else": the second clause only says "only". */
const notAnyoneElse: ClauseRule = (first, second) => {
  const isRepeated =
    first.verb.passive && !first.verb.negated && second.verb.negated && second.verb.lemma === first.verb.lemma
  const [others] = second.adjuncts
  if (!isRepeated || others?.preposition !== 'by' || !INDEFINITE_PRONOUNS.has(others.nouns[0]?.head ?? '')) return false
  return [
    { ...first, verb: { ...first.verb, only: true } },
    { ...second, role: 'nonfinite' },
  ]
}

/** "It is forbidden for tellers to sign cheques": the noun after "for" is the subject of the infinitive. */
const impersonalBan: ClauseRule = (first, second) => {
  const { verb, subjects, adjuncts } = first
  if (subjects[0]?.head !== 'it' || !verb.passive || second.opener !== 'to') return false
  const forbids = verb.negated ? /^(?:allow|permit)$/.test(verb.lemma) : FORBIDDING_VERBS.has(verb.lemma)
  if (!forbids || adjuncts[0]?.preposition !== 'for') return false
  return [
    { ...first, role: 'nonfinite' },
    {
      ...second,
      role: first.role,
      opener: first.opener,
      controller: undefined,
      subjects: adjuncts[0].nouns,
      verb: { ...second.verb, modality: 'must-not' },
    },
  ]
}

/** "Goods are not picked until the card is charged" orders two actions, and forbids neither. */
const notUntil: ClauseRule = (first, second) => {
  const { verb, role, subjects } = first
  const waits = second.role === 'subordinate' && /^(?:until|before)$/.test(second.opener ?? '')
  if (!waits || role !== 'main' || !verb.negated || second.verb.negated || verb.modality === 'might') return false
  const modality = verb.modality === 'plain' && subjects.length > 0 ? 'plain' : 'may'
  return [
    { ...first, verb: { ...verb, negated: false, modality }, isDeferred: modality === 'may' },
    { ...second, opener: 'after' },
  ]
}

const areActors = (nouns: readonly NounPhrase[]): boolean =>
  nouns.length > 0 && nouns.every(({ head }) => isActorWord(head))

/** "hires a surveyor to inspect the roof", "relies on clerks to check it": the work is the other party's. */
const delegated: ClauseRule = (first, second) => {
  const { verb, objects, adjuncts } = first
  if (second.opener !== 'to' || second.role !== 'adverbial' || verb.passive) return false
  const [adjunct] = adjuncts
  const isOblique = DELEGATING_VERBS.has(`${verb.lemma}+${adjunct?.preposition}`)
  const subjects = isOblique ? (adjunct?.nouns ?? []) : objects
  if (!isOblique && !(DELEGATING_VERBS.has(verb.lemma) && (areActors(subjects) || subjects[0]?.proper))) return false
  return [first, { ...second, subjects }]
}

/** "The request is forwarded to the team to decide": who gets the thing does the work, and on that thing. */
const handedOn: ClauseRule = (first, second) => {
  const { verb, adjuncts } = first
  const recipient = adjuncts.findLast(({ nouns }) => nouns.length > 0)
  const isOpen = second.opener === 'to' && second.role === 'adverbial' && second.objects.length === 0
  if (!isOpen || !SENDING_VERBS.has(verb.lemma) || recipient?.preposition !== 'to') return false
  if (second.adjuncts.length > 0 || second.verb.passive || !areActors(recipient.nouns)) return false
  return [first, { ...second, subjects: recipient.nouns, objects: verb.passive ? first.subjects : first.objects }]
}

/** "When they return a car, customers refill the tank": the pronoun looks ahead. */
const cataphora: ClauseRule = (first, second) =>
  first.from === 0 &&
  first.role === 'subordinate' &&
  first.subjects[0]?.head === 'they' &&
  second.role === 'main' &&
  second.subjects.every(({ plural }) => plural) &&
  areActors(second.subjects) && [{ ...first, subjects: second.subjects }, second]

const CLAUSE_RULES: readonly ClauseRule[] = [
  onlyOneWho,
  notAnyoneElse,
  impersonalBan,
  notUntil,
  delegated,
  handedOn,
  cataphora,
]

/** Applies the first rule that fits to each pair of neighbouring clauses. */
export function withClauseRules(clauses: readonly Clause[]): Clause[] {
  const read = [...clauses]
  for (let at = 1; at < read.length; at++) {
    let pair: ReturnType<ClauseRule> = false
    for (const rule of CLAUSE_RULES) pair ||= rule(read[at - 1] as Clause, read[at] as Clause)
    if (pair) read.splice(at - 1, 2, ...pair)
  }
  return read
}
