// Whether a sentence asserts what one of its clauses says, or only reports, supposes, recalls or condemns it.
import { isActorWord } from '../../language/actor-words.ts'
import type { Clause } from '../../language/clause.ts'
import { isInside } from '../../language/concessions.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { is } from '../../language/token-tests.ts'
import { anyOf } from '../../words/any-of.ts'
import {
  APPLYING_VERBS,
  GOAL_VERBS,
  LACKING_VERBS,
  MISCONDUCT_VERBS,
  NEAR_NEGATIONS,
  OCCASION_NOUNS,
  PAST_MARKERS,
  REPORTING_VERBS,
  REPORTING_WORDS,
  SANCTIONS,
  SUPPOSITIONS,
  UNGRANTING_OPENERS,
  UNREALISED_VERBS,
  WRONGDOERS,
} from '../../words/assertion.ts'
import { DOCUMENT_NOUNS, RIGHT_NOUNS } from '../../words/nouns.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import { isDisowned } from './lead-ins.ts'

type Doubt = (clause: Clause, sentence: ParsedSentence) => boolean

const isNone = ({ words, head }: NounPhrase): boolean => words[0] === 'no' || /^no(?:thing|body)$/.test(head)

const isDenied = ({ verb, subjects, objects }: Clause): boolean =>
  verb.negated || verb.modality === 'must-not' || [...subjects, ...objects].some(isNone)

/** The clause whose complement this one is, or is part of, with the word before its "that". */
function governorOf(clause: Clause, { tokens, clauses }: ParsedSentence): { governor?: Clause; lead?: string } {
  if (clause.role === 'main') return {}
  const earlier = tokens.filter(({ at }) => at < clause.verb.at)
  const that = earlier.findLastIndex((token) => token.word === 'that' && is(token, 'SUB', 'REL'))
  const opened = earlier[that]?.at ?? 0
  // In "a form that lists the fees", "that" is the subject, and opens no report.
  const isComplement =
    that >= 0 &&
    !is(tokens[that + 1], 'VERB', 'AUX', 'MODAL') &&
    !earlier.slice(that).some((token) => is(token, 'STOP') || token.word === 'so') &&
    !clauses.some(({ role, verb }) => role === 'main' && verb.at > opened && verb.at < clause.verb.at)
  if (isComplement) return { governor: clauses.findLast(({ verb }) => verb.at < opened), lead: earlier[that - 1]?.word }
  return clause.opener === 'that' ? { governor: clauses[clauses.indexOf(clause) - 1] } : {}
}

/** "must not imply that the maker endorses it"; "believe that the council pays"; "the myth that auditors do it" */
const isReported: Doubt = (clause, sentence) => {
  const { governor, lead = '' } = governorOf(clause, sentence)
  if (REPORTING_WORDS.has(lead)) return true
  if (!governor) return false
  const { lemma } = governor.verb
  // "We suggest that managers review it" and "We believe that they must" are the author's own advice.
  const isAdvice =
    (lemma === 'suggest' || clause.verb.modality === 'must') && /^(?:we|it)$/.test(governor.subjects[0]?.head ?? '')
  const isCited = governor.subjects.some(({ head }) => DOCUMENT_NOUNS.has(head) || /^(?:law|act|rule)$/.test(head))
  if (REPORTING_VERBS.has(lemma) && !isAdvice && !isCited) return true
  // "The proposal is that ..."; "must not be taken to mean that ..."; "would let managers approve it"
  if (lemma === 'be' && governor.subjects.some(({ head }) => REPORTING_WORDS.has(head))) return true
  if (governor.verb.modality === 'might' && clause.verb.modality !== 'must') return true
  return isDenied(governor) || UNREALISED_VERBS.has(lemma) || isUnrealised(governor, sentence)
}

const SUPPOSITION = new RegExp(`^${anyOf(SUPPOSITIONS)}\\b`, 'i')

/** "Imagine that a clerk pays a bill twice" */
const isSupposed: Doubt = (_clause, { text }) => SUPPOSITION.test(text.replace('’', "'"))

/** "refuses to sign the form"; but "declines the claim to protect the fund". Whoever may refuse to do a thing may do it. */
const isUnrealised: Doubt = ({ controller, opener, at }) =>
  opener === 'to' &&
  controller?.at === at - 2 &&
  (controller.verb.modality === 'may' ? APPLYING_VERBS : UNREALISED_VERBS).has(controller.verb.lemma)

const PAST = new RegExp(
  String.raw`\b(?:${anyOf(PAST_MARKERS)}|(?:in|until|before|prior to) (?:\w+ )?(?:19|20)\d\d)\b`,
  'i',
)

/** "Until 2020, the registrar signed diplomas"; "Clerks used to set prices" */
const isHistory: Doubt = (clause, { text }) => {
  const { verb } = clause.controller ?? clause
  return (
    verb.opening === 'ed' && ((verb.lemma === 'use' && !verb.hasAuxiliary && clause.opener === 'to') || PAST.test(text))
  )
}

/** "Managers rarely approve refunds" */
const isRare: Doubt = ({ from, at }, { tokens, phrases }) => {
  const end = phrases[at + 1]?.at ?? Number.POSITIVE_INFINITY
  return tokens.some((token) => token.at >= from && token.at < end && NEAR_NEGATIONS.has(token.word))
}

/** "Visitors who damage equipment pay for it"; "Staff who share passwords will be disciplined" */
const isOffence: Doubt = ({ role, opener, verb }, { tokens, clauses }) => {
  if (role !== 'relative' && opener !== 'if') return false
  const main = clauses.filter((other) => other.role === 'main')
  const isMain = (at: number): boolean => main.some((other) => at >= other.verb.at && at < other.to)
  return MISCONDUCT_VERBS.has(verb.lemma) || tokens.some(({ word, at }) => SANCTIONS.has(word) && isMain(at))
}

/** "If the clerk is unable to sign it" forbids nothing. */
const isInability: Doubt = ({ verb, opener = '' }) => verb.modality === 'must-not' && /^(?:if|when|where)$/.test(opener)

/** "Trainees lack the authority to release goods" */
const isLacked: Doubt = ({ controller, opener }) => opener === 'to' && LACKING_VERBS.has(controller?.verb.lemma ?? '')

/** "To reduce costs, the buyer pools orders" */
const isGoal: Doubt = ({ role, opener, verb }) => role === 'adverbial' && opener === 'to' && GOAL_VERBS.has(verb.lemma)

/** "Drivers do not load the van, nor do they sign the manifest" */
const followsNor: Doubt = ({ verb, subjects: [subject] }, { text }) =>
  !verb.negated && /\b(?:nor|neither) (?:do|does|will) $/i.test(text.slice(0, subject?.at ?? 0))

const OCCASION = new RegExp(`\\b(?:any|an?) ${anyOf(OCCASION_NOUNS)} (?:in which|where) $`, 'i')

/** "Report any case in which a colleague lends a key" */
const isOccasion: Doubt = ({ subjects: [subject] }, { text }) => OCCASION.test(text.slice(0, subject?.at ?? 0))

/** "even when the manager signs it" */
const isConceded: Doubt = ({ verb }, { concessions }) => isInside(concessions, verb.at)

/** "tells the clerk not to sign it"; "Nothing here entitles staff to claim it"; "has no duty to replace it" */
const isDeniedInfinitive: Doubt = (clause, { tokens, clauses, phrases }) => {
  const to = phrases[clause.at - 1]
  if (to?.kind !== 'prep' || to.word !== 'to') return false
  const governor = clauses[clauses.indexOf(clause) - 1]
  return (
    is(tokens[tokens.findIndex(({ at }) => at === to.at) - 1], 'NEG') ||
    (governor !== undefined && !clause.verb.negated && [...governor.subjects, ...governor.objects].some(isNone))
  )
}

/** "Not all managers approve loans"; "Few managers do" */
const isOfFew: Doubt = ({ subjects: [subject] }, { text }) =>
  subject !== undefined && /^(?:not (?:all|every|many)|(?:very )?few) /i.test(text) && subject.at <= 'very '.length

/** "Neither does the clerk sign it nor the manager approve it" */
const endsNeither: Doubt = ({ conjunction, verb }, { text }) =>
  conjunction === 'nor' && verb.modality === 'plain' && !verb.negated && /^neither\b/i.test(text)

/** "An attacker can copy the key"; "A clerk falsifies a record" */
const isWrongdoing: Doubt = (clause) =>
  clause.subjects.some(({ head }) => WRONGDOERS.has(head)) ||
  (MISCONDUCT_VERBS.has(clause.verb.lemma) && clause.subjects.length > 0 && !isDenied(clause))

/** "If the manager had approved it, the clerk would have paid" */
const isCounterfactual: Doubt = ({ opener, verb }, { text }) => opener === 'if' && text.startsWith('had ', verb.at)

/** "so that the team can plan its work"; "a unit that can answer complaints" */
const isAbility: Doubt = ({ verb, role, opener = '' }, { text }) =>
  verb.modality === 'may' &&
  (role === 'relative'
    ? !/, (?:who|which) $/.test(text.slice(0, verb.at))
    : role === 'subordinate' && UNGRANTING_OPENERS.has(opener))

/** "Equipment, such as alarms, escape routes and signs, is tested": a word among the examples was taken for a verb. */
const isAmongExamples: Doubt = ({ verb, at }, { phrases, text }) => {
  if (verb.hasAuxiliary || verb.form !== 'base' || phrases[at - 1]?.kind !== 'comma') return false
  const opening = phrases.slice(0, at).findLast(({ kind }) => kind === 'stop' || kind === 'verb')
  const isFirstVerb = !phrases.slice(0, at).some(({ kind }) => kind === 'verb')
  const hasLaterVerb = phrases.slice(at + 1).some((phrase) => phrase.kind === 'verb' && phrase.hasAuxiliary)
  return opening !== undefined && text.startsWith('such as', opening.at) && isFirstVerb && hasLaterVerb
}

/** "sends the customer a link to reset the password"; "rejects the plan for managers to approve loans" */
const isOthersPurpose: Doubt = (clause, { clauses }) => {
  const before = clauses[clauses.indexOf(clause) - 1]
  if (!before || clause.opener !== 'to' || clause.subjects !== before.subjects) return false
  const { preposition = 'for', nouns = before.indirect } = before.adjuncts.at(-1) ?? {}
  return preposition === 'for' && nouns.some(({ head }) => isActorWord(head))
}

/** "The manager was supposed to sign it" */
const isUnmetDuty: Doubt = ({ verb }, { text }) => /^w(?:as|ere) (?:supposed|meant) to /.test(text.slice(verb.at))

/** "The clerk and the manager sign the form and the budget, respectively": neither signs both. */
const isRespective: Doubt = ({ subjects, objects }, { text }) =>
  subjects.length > 1 && objects.length > 1 && /\brespectively\b/.test(text)

/** "revokes the permission to attend"; "without the need to file a report": the noun is spoken of, and nothing done. */
const completesNoun: Doubt = ({ role, opener, at, controller }, { phrases }) => {
  const noun = phrases[at - 2]
  const isHeld = controller?.verb.lemma === 'have'
  return (
    role === 'adverbial' &&
    opener === 'to' &&
    !isHeld &&
    noun?.kind === 'noun' &&
    (RIGHT_NOUNS.has(noun.head) || noun.words.join(' ') === 'the need')
  )
}

/** "We hope that others can reuse it"; "We cannot bind a third party": these say what is possible, not what is allowed. */
const isPossibility: Doubt = ({ verb, subjects }, { text }) =>
  verb.modality === 'may' &&
  (/^(?:we|i) hope\b/i.test(text) || (verb.negated && subjects[0]?.head === 'we' && text.startsWith('can', verb.at)))

/** "Staff must not use the van for purposes including:" forbids only what its list goes on to say. */
const awaitsCases: Doubt = (clause, { text }) =>
  clause.role === 'main' &&
  clause.objects.length > 0 &&
  isDenied(clause) &&
  text.endsWith(':') &&
  clause.to === text.length

/** In "Data as defined in the model may not be stored", the model was taken for the subject. */
const hasGovernedSubject: Doubt = ({ role, start, at, verb }, { phrases }) => {
  const [participle, preposition] = [phrases[start - 2], phrases[start - 1]]
  const isGoverned =
    preposition?.kind === 'prep' && participle?.kind === 'verb' && participle.form === 'ed' && !participle.hasAuxiliary
  return role === 'main' && start < at && verb.hasAuxiliary && isGoverned
}

/** "shall not, directly or indirectly, solicit or hire staff": a bare verb that a ban may still govern is no duty. */
const mayBeBanned: Doubt = ({ verb }, { tokens }) => {
  if (verb.negated || verb.hasAuxiliary || verb.form !== 'base') return false
  const earlier = tokens.filter(({ at }) => at < verb.at)
  const last = earlier.findLastIndex((token) => is(token, 'MODAL') || token.text === ';' || token.word === 'but')
  return is(earlier[last], 'MODAL') && is(earlier[last + 1], 'NEG') && /^n?or$/.test(earlier.at(-1)?.word ?? '')
}

const DOUBTS: readonly Doubt[] = [
  isConceded,
  isReported,
  isSupposed,
  isUnrealised,
  isHistory,
  isRare,
  isOffence,
  isLacked,
  isGoal,
  followsNor,
  isOccasion,
  isInability,
  isDeniedInfinitive,
  isOfFew,
  endsNeither,
  isWrongdoing,
  isCounterfactual,
  isAbility,
  mayBeBanned,
  completesNoun,
  isPossibility,
  awaitsCases,
  hasGovernedSubject,
  isOthersPurpose,
  isUnmetDuty,
  isRespective,
  isAmongExamples,
  isDisowned,
]

export const isAsserted = (clause: Clause, sentence: ParsedSentence): boolean =>
  !DOUBTS.some((doubt) => doubt(clause, sentence))
