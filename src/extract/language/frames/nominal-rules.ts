// Frame rules for clauses in which a noun names the action.
import { PERIOD_WORDS } from '../../../claims/words/measures.ts'
import { EXCLUSIVE_ADJECTIVES } from '../../words/function-words.ts'
import { CHANGE_NOUNS, DUTY_NOUNS, VERDICT_NOUNS } from '../../words/nouns.ts'
import {
  ASSIGNING_VERBS,
  FORBIDDING_VERBS,
  LIGHT_VERBS,
  OCCURRING_VERBS,
  ORDERING_VERBS,
  SIGNING_VERBS,
  TIMED_LIGHT_VERBS,
} from '../../words/verbs.ts'
import { isActorWord } from '../actor-words.ts'
import type { Clause } from '../clause.ts'
import { verbOf } from '../lexicon.ts'
import { compoundPredicate, verbOfNominalisation } from '../nominalisations.ts'
import type { NounPhrase } from '../noun-phrases.ts'
import { type Frame, type FrameRule, listedForm, nounsAfter, restrictedTo } from './frame.ts'

export type NominalPredicate = Required<Pick<Frame, 'verb' | 'things' | 'nominalisation'>>

/**
 * "inspection of the scaffolds" as its verb and object. A compound such as "scaffold inspection" is read so only with
 * `compounds`, or where it names its own frequency.
 */
export function nominalPredicateOf(
  noun: NounPhrase | undefined,
  { compounds = false }: { compounds?: boolean } = {},
): NominalPredicate | undefined {
  const verb = noun && verbOfNominalisation(noun.head)
  if (!verb) return undefined
  if (noun.owner?.name && noun.owner.at > noun.at) return { verb, things: [noun.owner], nominalisation: noun }
  const name = (compounds || noun.words.some((word) => PERIOD_WORDS.has(word))) && compoundPredicate(noun.name)?.object
  const head = name ? (name.split(' ').at(-1) ?? '').toLowerCase() : ''
  return name ? { verb, things: [{ ...noun, name, head, determiner: undefined }], nominalisation: noun } : undefined
}

/** "Overriding prices is ...": a singular verb shows that the subject is the gerund, and the plural its object. */
function gerundPredicateOf({ subjects: [subject], verb }: Clause): NominalPredicate | undefined {
  const [first = '', ...rest] = subject?.name.split(' ') ?? []
  const gerund = verbOf(first.toLowerCase())
  return subject?.plural && verb.opening === 's' && gerund?.form === 'ing' && rest.length > 0
    ? { verb: gerund.lemma, things: [{ ...subject, name: rest.join(' ') }], nominalisation: subject }
    : undefined
}

/** "A weekly inspection of scaffolds is made by the supervisor" */
export const lightVerb: FrameRule = (frame, _clause, { isTimed }) => {
  const isLight = LIGHT_VERBS.has(listedForm(frame.verb)) || (isTimed && TIMED_LIGHT_VERBS.has(frame.verb))
  const predicate = isLight && frame.things.length === 1 && nominalPredicateOf(frame.things[0], { compounds: isTimed })
  return predicate && { ...frame, ...predicate }
}

/** "makes changes to the roster" */
export const changeTo: FrameRule = (frame, { adjuncts: [first] }) => {
  const [nominalisation] = frame.things
  const isChange = frame.verb === 'make' && nominalisation && CHANGE_NOUNS.has(nominalisation.head)
  const verb = isChange ? verbOfNominalisation(nominalisation.head) : undefined
  const things = first?.preposition === 'to' ? first.nouns : []
  return verb !== undefined && things.length > 0 && { ...frame, verb, things, nominalisation }
}

/** "gives approval for the purchase", "makes a decision on the appeal" */
export const verdictOn: FrameRule = (frame, { adjuncts: [first] }) => {
  const [nominalisation] = frame.things
  const isVerdict = /^(?:give|grant|make)$/.test(frame.verb) && VERDICT_NOUNS.has(nominalisation?.head ?? '')
  const verb = isVerdict && nominalisation && !nominalisation.owner && verbOfNominalisation(nominalisation.head)
  return verb && first && /^(?:for|on)$/.test(first.preposition)
    ? { ...frame, verb, things: first.nouns, nominalisation }
    : false
}

/** "The request goes to the manager for approval"; "is passed to HR for review" */
export const handedOver: FrameRule = (frame, clause) => {
  const isHanded = frame.verb === 'go' || (frame.passive && frame.agents.length === 0 && frame.recipients.length > 0)
  const [to, purpose] = clause.adjuncts
  const [noun] = isHanded && to?.preposition === 'to' && purpose?.preposition === 'for' ? purpose.nouns : []
  const verb = noun && !noun.determiner && !noun.plural && !noun.owner && verbOfNominalisation(noun.head)
  return verb && to
    ? { ...frame, verb, agents: to.nouns, things: clause.subjects, recipients: [], passive: true, nominalisation: noun }
    : false
}

/** "Stock counts take place monthly"; "Payment of the invoice is due within 30 days" */
export const timedEvent: FrameRule = (frame, clause, { isTimed }) => {
  const [complement] = clause.objects
  const isDue = frame.verb === 'be' && (complement ? complement.head === 'due' : clause.adjuncts.length === 0)
  const isAsked = frame.passive && /^(?:require|expect)$/.test(frame.verb)
  const isEvent = isTimed && (OCCURRING_VERBS.has(frame.verb) || isDue || isAsked)
  const predicate = isEvent && nominalPredicateOf(clause.subjects[0], { compounds: true })
  return predicate && { ...frame, ...predicate, agents: nounsAfter(clause, /^(?:by|from)$/), passive: true }
}

/** "Installation of the router takes place on site"; "Inspection of the parcel precedes its dispatch" */
export const untimedEvent: FrameRule = (frame, clause) => {
  const isOrdered =
    (ORDERING_VERBS.has(frame.verb) || frame.verb === 'come') &&
    [...clause.objects, ...nounsAfter(clause, /^(?:by|before|after)$/)].some(({ head }) => verbOfNominalisation(head))
  const isEvent = OCCURRING_VERBS.has(frame.verb) || frame.verb === 'run' || isOrdered
  const predicate = isEvent && nominalPredicateOf(clause.subjects[0])
  return predicate && { ...frame, ...predicate, agents: [], passive: true }
}

/** "Claims over $500 require approval by the director", "need the director's signature" */
export const requiredAction: FrameRule = (frame, clause, { next }) => {
  const noun = /^(?:require|need)$/.test(frame.verb) && !frame.passive ? frame.things[0] : undefined
  const verb = noun && verbOfNominalisation(noun.head)
  if (!verb) return false
  // In "requires removal of the worker from Acme", neither the worker nor Acme removes.
  if (!SIGNING_VERBS.has(listedForm(verb)) && noun.owner && noun.owner.at > noun.at) return false
  const modifier = noun.name.split(' ').slice(0, -1)
  const byModifier =
    modifier.length > 0 ? [{ ...noun, name: modifier.join(' '), head: modifier.at(-1)?.toLowerCase() ?? '' }] : []
  const agents = [nounsAfter(clause, /^(?:by|from)$/), noun.owner ? [noun.owner] : [], byModifier].find(
    (nouns) => nouns.length > 0,
  )
  if (!agents && !/^(?:approve|authori[sz]e|sign)/.test(verb)) return false
  const things = clause.subjects
  // "Tellers need approval to open the vault" approves no teller.
  if (next?.opener === 'to' && things.some(({ head }) => isActorWord(head))) return false
  return { ...frame, verb, agents: agents ?? [], things, passive: true, modality: 'must', nominalisation: noun }
}

/** "Posting of adjustments is restricted to the controller"; "Overriding prices is reserved for managers" */
export const restrictedAction: FrameRule = (frame, clause) => {
  const agents = restrictedTo(frame, clause)
  if (agents.length === 0) return false
  const predicate =
    (agents.some(({ head }) => isActorWord(head)) && gerundPredicateOf(clause)) ||
    nominalPredicateOf(clause.subjects[0], { compounds: /^(?:restrict|reserve)$/.test(frame.verb) })
  return predicate && { ...frame, ...predicate, agents, modality: 'may', only: true }
}

/** "Disposal of records is prohibited" */
export const forbiddenAction: FrameRule = (frame, { subjects }) => {
  const predicate = frame.passive && FORBIDDING_VERBS.has(frame.verb) && nominalPredicateOf(subjects[0])
  return predicate && { ...frame, ...predicate, modality: 'must-not' }
}

/** "Approval of refunds is the responsibility of Finance" */
export const dutyOf: FrameRule = (frame, { subjects, objects: [duty] }) => {
  if (frame.verb !== 'be' || !duty || !DUTY_NOUNS.has(duty.head)) return false
  const predicate = nominalPredicateOf(subjects[0])
  const agents = duty.owner ? [duty.owner] : []
  const only = duty.words.some((word) => EXCLUSIVE_ADJECTIVES.has(word))
  return predicate && { ...frame, ...predicate, agents, passive: true, modality: 'must', only }
}

/** "Approval of refunds rests with the controller" */
export const restsWith: FrameRule = (frame, { subjects, adjuncts: [first] }) => {
  if (!first || !ASSIGNING_VERBS.has(`${frame.verb}+${first.preposition}`)) return false
  const predicate = nominalPredicateOf(subjects[0])
  return predicate && { ...frame, ...predicate, agents: first.nouns, passive: true, modality: 'must' }
}

/** "The clerk is responsible for the approval of refunds", "for the review and approval of timesheets" */
export const responsibleFor: FrameRule = (frame, clause, { isTimed }) => {
  if (frame.verb !== 'be' || !/^(?:responsible|accountable)$/.test(clause.objects[0]?.head ?? '')) return false
  const nouns = nounsAfter(clause, /^for$/)
  // Bare nominalisations share the "of" phrase of the one that ends their list.
  const last = nouns.findIndex(({ name, head, owner }) => owner || name.includes(' ') || !verbOfNominalisation(head))
  const predicate = nominalPredicateOf(nouns[last], { compounds: isTimed && last === 0 })
  const coordinatedVerbs = nouns.slice(0, last).flatMap(({ head }) => verbOfNominalisation(head) ?? [])
  return predicate && { ...frame, ...predicate, coordinatedVerbs, modality: 'must' }
}
