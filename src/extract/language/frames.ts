import { PERIOD_WORDS } from '../../claims/words/measures.ts'
import {
  CHECKING_VERBS,
  LIGHT_VERBS,
  SENDING_VERBS,
  SHOWING_VERBS,
  TELLING_VERBS,
  TIMED_LIGHT_VERBS,
} from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import type { Clause } from './clauses.ts'
import { compoundPredicate, verbOfNominalisation } from './nominalisations.ts'
import type { NounPhrase } from './noun-phrases.ts'
import type { Modality } from './verb-groups.ts'

/** Who does what to what, however the clause puts it. */
export interface Frame {
  readonly verb: string
  readonly agents: readonly NounPhrase[]
  readonly things: readonly NounPhrase[]
  readonly recipients: readonly NounPhrase[]
  /** Whether the doers are not the clause's subject, so that having none says nothing of who they are. */
  readonly passive: boolean
  readonly modality: Modality
  readonly only: boolean
  /** The noun that named the action, where one did. */
  readonly nominalisation?: NounPhrase
}

type FrameRule = (frame: Frame, clause: Clause, next: Clause | undefined, isTimed: boolean) => Frame | false | undefined

export const nounsAfter = ({ adjuncts }: Pick<Clause, 'adjuncts'>, preposition: RegExp): NounPhrase[] =>
  adjuncts.filter((adjunct) => preposition.test(adjunct.preposition)).flatMap(({ nouns }) => nouns)

const CHANGES = /^(?:change|update|amendment|adjustment|correction|modification|revision|alteration)$/

const keyOf = (verb: string): string => verb.replace(' ', '+')

/** "inspection of the scaffolds" as its verb and object; where a time is set for it, "scaffold inspection" too. */
export function nominalPredicateOf(
  noun: NounPhrase | undefined,
  isTimed = false,
): { verb: string; things: NounPhrase[]; nominalisation: NounPhrase } | undefined {
  const verb = noun && verbOfNominalisation(noun.head)
  if (!verb) return undefined
  if (noun.owner?.name && noun.owner.at > noun.at) return { verb, things: [noun.owner], nominalisation: noun }
  const name = (isTimed || noun.words.some((word) => PERIOD_WORDS.has(word))) && compoundPredicate(noun.name)?.object
  const head = name ? (name.split(' ').at(-1) ?? '').toLowerCase() : ''
  return name ? { verb, things: [{ ...noun, name, head, determiner: undefined }], nominalisation: noun } : undefined
}

/** "A weekly inspection of scaffolds is made by the supervisor" */
const lightVerb: FrameRule = (frame, _clause, _next, isTimed) => {
  const isLight = LIGHT_VERBS.has(keyOf(frame.verb)) || (isTimed && TIMED_LIGHT_VERBS.has(frame.verb))
  const nominalisation = isLight && frame.things.length === 1 && nominalPredicateOf(frame.things[0], isTimed)
  return nominalisation && { ...frame, ...nominalisation }
}

/** "makes changes to the roster" */
const madeTo: FrameRule = (frame, clause) => {
  const [nominalisation] = frame.things
  const verb =
    frame.verb === 'make' &&
    nominalisation &&
    CHANGES.test(nominalisation.head) &&
    verbOfNominalisation(nominalisation.head)
  const things = clause.adjuncts[0]?.preposition === 'to' ? clause.adjuncts[0].nouns : []
  return Boolean(verb) && things.length > 0 && { ...frame, verb: verb as string, things, nominalisation }
}

/** "gives approval for the purchase", "makes a decision on the appeal" */
const verdictOn: FrameRule = (frame, { adjuncts: [first] }) => {
  const [nominalisation] = frame.things
  const isVerdict =
    /^(?:give|grant|make)$/.test(frame.verb) &&
    /^(?:approval|authori[sz]ation|decision)$/.test(nominalisation?.head ?? '')
  const verb = isVerdict && nominalisation && !nominalisation.owner && verbOfNominalisation(nominalisation.head)
  return verb && first && /^(?:for|on)$/.test(first.preposition)
    ? { ...frame, verb, things: first.nouns, nominalisation }
    : false
}

/** "The request goes to the manager for approval"; "is passed to HR for review" */
const handedOver: FrameRule = (frame, clause) => {
  const isHanded = frame.verb === 'go' || (frame.passive && frame.agents.length === 0 && frame.recipients.length > 0)
  const [to, purpose] = clause.adjuncts
  const [nominalisation] = isHanded && to?.preposition === 'to' && purpose?.preposition === 'for' ? purpose.nouns : []
  const verb =
    nominalisation &&
    !nominalisation.determiner &&
    !nominalisation.plural &&
    !nominalisation.owner &&
    verbOfNominalisation(nominalisation.head)
  return verb && to
    ? { ...frame, verb, agents: to.nouns, things: clause.subjects, recipients: [], passive: true, nominalisation }
    : false
}

/** "maintains a list of suppliers" is work on the list, though "views a list of suppliers" is about the suppliers. */
const keptList: FrameRule = (frame) => {
  const [noun, ...others] = frame.things
  if (!noun?.name || !/^(?:maintain|keep|compile|draw up)$/.test(frame.verb)) return false
  const list = { ...noun, name: `${noun.name} list`, head: 'list', plural: false }
  return /\blist of\b/.test(noun.words.join(' ')) && { ...frame, things: [list, ...others] }
}

/** "views information about a claim" */
const aboutTopic: FrameRule = (frame, { objects, adjuncts: [first] }) =>
  !frame.passive &&
  first?.preposition === 'about' &&
  objects.length === 1 &&
  /^(?:information|detail|data)$/.test(frame.things[0]?.name ?? '') && {
    ...frame,
    things: [...first.nouns, ...frame.things.slice(1)],
  }

/** "Stock counts take place monthly"; "Payment of the invoice is due within 30 days"; "Fire drills occur twice a year" */
const timedEvent: FrameRule = (frame, { subjects, objects: [complement], adjuncts }, _next, isTimed) => {
  const happens = /^(?:occur|happen)$/.test(frame.verb)
  const isDue = frame.verb === 'be' && (complement ? complement.head === 'due' : adjuncts.length === 0)
  const isAsked = frame.passive && /^(?:require|expect)$/.test(frame.verb)
  const nominalisation = isTimed && (happens || isDue || isAsked) && nominalPredicateOf(subjects[0], true)
  const event = nominalisation || (isTimed && happens && { verb: 'hold', things: subjects })
  return event && { ...frame, ...event, agents: nounsAfter({ adjuncts }, /^(?:by|from)$/), passive: true }
}

/** "Claims over $500 require approval by the director", "need the director's signature" */
const requiredAction: FrameRule = (frame, clause) => {
  const nominalisation = /^(?:require|need)$/.test(frame.verb) && !frame.passive ? frame.things[0] : undefined
  const verb = nominalisation && verbOfNominalisation(nominalisation.head)
  if (!verb) return false
  const modifier = nominalisation.name.split(' ').slice(0, -1)
  const byModifier =
    modifier.length > 0
      ? [{ ...nominalisation, name: modifier.join(' '), head: modifier.at(-1)?.toLowerCase() ?? '' }]
      : []
  const agents = [
    nounsAfter(clause, /^(?:by|from)$/),
    nominalisation.owner ? [nominalisation.owner] : [],
    byModifier,
  ].find((nouns) => nouns.length > 0)
  return (
    (agents || /^(?:approve|authori[sz]e|sign)/.test(verb)) && {
      ...frame,
      verb,
      agents: agents ?? [],
      things: clause.subjects,
      passive: true,
      modality: 'must',
      nominalisation,
    }
  )
}

/** "Posting of adjustments is restricted to the controller"; "Approval of refunds is the responsibility of Finance" */
const reservedAction: FrameRule = (frame, clause) => {
  const nominalisation = nominalPredicateOf(
    clause.subjects[0],
    frame.passive && /^(?:restrict|reserve)$/.test(frame.verb),
  )
  const [complement] = clause.objects
  if (!nominalisation) return false
  const holders = nounsAfter(clause, /^(?:to|for)$/)
  if (frame.passive && /^(?:restrict|limit|reserve|confine)$/.test(frame.verb))
    return holders.length > 0 && { ...frame, ...nominalisation, agents: holders, modality: 'may', only: true }
  if (frame.passive && /^(?:prohibit|forbid)$/.test(frame.verb))
    return { ...frame, ...nominalisation, modality: 'must-not' }
  if (/^(?:occur|happen|run)$/.test(frame.verb)) return { ...frame, ...nominalisation, agents: [], passive: true }
  return (
    frame.verb === 'be' &&
    /^(?:responsibility|duty|job)$/.test(complement?.head ?? '') && {
      ...frame,
      ...nominalisation,
      agents: complement?.owner ? [complement.owner] : [],
      passive: true,
      modality: 'must',
      only: complement?.words.some((word) => /^(?:sole|exclusive)$/.test(word)) ?? false,
    }
  )
}

/** "The clerk is responsible for the approval of refunds" */
const responsibleFor: FrameRule = (frame, clause, _next, isTimed) => {
  const nominalisation =
    frame.verb === 'be' &&
    /^(?:responsible|accountable)$/.test(clause.objects[0]?.head ?? '') &&
    nominalPredicateOf(nounsAfter(clause, /^for$/)[0], isTimed)
  return nominalisation && { ...frame, ...nominalisation, modality: 'must' }
}

/** "Auditors have read access to the ledger"; "are given access to" */
const access: FrameRule = (frame, clause) => {
  const isGranted = frame.passive && /^(?:give|grant|deny)$/.test(frame.verb) && clause.objects[0]?.head === 'access'
  const right = isGranted ? clause.objects[0] : frame.things[0]
  if ((frame.verb !== 'have' && !isGranted) || right?.head !== 'access') return false
  const verb = right.words.find((word) => /^(?:read|write|view|edit)/.test(word))?.split('-')[0] ?? 'access'
  return {
    ...frame,
    verb,
    things: nounsAfter(clause, /^to$/),
    ...(isGranted && { agents: clause.subjects, passive: false, only: clause.subjects.some(({ only }) => only) }),
    recipients: [],
    modality: right.determiner === 'no' || frame.verb === 'deny' ? 'must-not' : 'may',
  }
}

/** "informs the client of the outcome" is about the outcome. */
const telling: FrameRule = (frame, clause) => {
  if (!TELLING_VERBS.has(frame.verb)) return false
  const told = frame.things.map(({ owner: _topic, ...noun }) => noun)
  const topics = [
    ...frame.things.flatMap(({ owner, at }) => (owner && owner.at > at ? [owner] : [])),
    ...nounsAfter(clause, /^(?:about|of)$/),
  ]
  return topics.length > 0 && { ...frame, things: topics, recipients: told }
}

/** "whether the form is complete" is about the form, and "whether the driver has a licence" about the licence. */
function topicOf({ subjects, objects, verb }: Clause): readonly NounPhrase[] {
  const isPerson = subjects.some(({ head, name }) => isActorWord(head) || /^\p{Lu}{2,}$/u.test(name))
  return isPerson && verb.lemma !== 'be' && !verb.passive && objects.length > 0 ? objects : subjects
}

/** "checks whether the form is complete" */
const checking: FrameRule = (frame, _clause, next) =>
  CHECKING_VERBS.has(frame.verb) &&
  frame.things.length === 0 &&
  /^(?:whether|if|that)$/.test(next?.opener ?? '') && { ...frame, things: next ? topicOf(next) : [] }

const FRAME_RULES: readonly FrameRule[] = [
  lightVerb,
  madeTo,
  verdictOn,
  keptList,
  handedOver,
  timedEvent,
  requiredAction,
  reservedAction,
  responsibleFor,
  access,
  telling,
  checking,
  aboutTopic,
]

function plainFrame(clause: Clause): Frame {
  const {
    verb: { lemma: verb, passive, modality, only },
    subjects,
    objects,
    indirect,
  } = clause
  const addressed = SENDING_VERBS.has(keyOf(verb)) || SHOWING_VERBS.has(verb) ? nounsAfter(clause, /^to$/) : []
  const inclusion = clause.adjuncts.find(({ preposition }) => preposition !== 'about')
  const included = inclusion?.preposition === 'including' ? inclusion.nouns : []
  if (!passive)
    return {
      verb,
      agents: subjects,
      things: included.length > 0 ? [...objects, ...included] : objects,
      recipients: [...indirect, ...addressed],
      passive,
      modality,
      only: subjects.some((noun) => noun.only),
    }
  const agents = nounsAfter(clause, /^by$/)
  // "The patient is sent an email", "is presented with a list"
  const given = /^(?:present|show|provide|issue|supply)$/.test(verb)
    ? [...objects, ...nounsAfter(clause, /^with$/)]
    : SENDING_VERBS.has(verb) || verb === 'grant'
      ? objects
      : []
  const isGiven = given.some(({ name }) => name !== '')
  return {
    verb,
    agents,
    things: isGiven ? given : subjects,
    recipients: isGiven ? subjects : addressed,
    passive,
    modality,
    only: (only && agents.length > 0) || agents.some((noun) => noun.only),
  }
}

export function frameOf(clause: Clause, next: Clause | undefined, isTimed = false): Frame {
  const frame = plainFrame(clause)
  return (
    FRAME_RULES.reduce<Frame | false | undefined>(
      (recast, rule) => recast || rule(frame, clause, next, isTimed),
      false,
    ) || frame
  )
}
