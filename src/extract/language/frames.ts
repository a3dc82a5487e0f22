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
import { compoundDeed, verbBehind } from './deeds.ts'
import type { NounPhrase } from './noun-phrases.ts'
import type { Modality } from './verb-groups.ts'

/** Who does what to what, however the clause puts it. */
export interface Frame {
  readonly verb: string
  readonly doers: readonly NounPhrase[]
  readonly things: readonly NounPhrase[]
  readonly recipients: readonly NounPhrase[]
  /** Whether the doers are not the clause's subject, so that having none says nothing of who they are. */
  readonly passive: boolean
  readonly modality: Modality
  readonly only: boolean
  /** The noun that named the action, where one did. */
  readonly deed?: NounPhrase
}

type Recast = (frame: Frame, clause: Clause, next: Clause | undefined, isTimed: boolean) => Frame | false | undefined

export const nounsAfter = ({ adjuncts }: Pick<Clause, 'adjuncts'>, preposition: RegExp): NounPhrase[] =>
  adjuncts.filter((adjunct) => preposition.test(adjunct.preposition)).flatMap(({ nouns }) => nouns)

const CHANGES = /^(?:change|update|amendment|adjustment|correction|modification|revision|alteration)$/

const keyOf = (verb: string): string => verb.replace(' ', '+')

/** "inspection of the scaffolds" as its verb and object; where a time is set for it, "scaffold inspection" too. */
export function deedIn(
  noun: NounPhrase | undefined,
  isTimed = false,
): { verb: string; things: NounPhrase[]; deed: NounPhrase } | undefined {
  const verb = noun && verbBehind(noun.head)
  if (!verb) return undefined
  if (noun.owner?.name && noun.owner.at > noun.at) return { verb, things: [noun.owner], deed: noun }
  const name = (isTimed || noun.words.some((word) => PERIOD_WORDS.has(word))) && compoundDeed(noun.name)?.object
  const head = name ? (name.split(' ').at(-1) ?? '').toLowerCase() : ''
  return name ? { verb, things: [{ ...noun, name, head, determiner: undefined }], deed: noun } : undefined
}

/** "A weekly inspection of scaffolds is made by the supervisor" */
const lightVerb: Recast = (frame, _clause, _next, isTimed) => {
  const isLight = LIGHT_VERBS.has(keyOf(frame.verb)) || (isTimed && TIMED_LIGHT_VERBS.has(frame.verb))
  const deed = isLight && frame.things.length === 1 && deedIn(frame.things[0], isTimed)
  return deed && { ...frame, ...deed }
}

/** "makes changes to the roster" */
const madeTo: Recast = (frame, clause) => {
  const [deed] = frame.things
  const verb = frame.verb === 'make' && deed && CHANGES.test(deed.head) && verbBehind(deed.head)
  const things = clause.adjuncts[0]?.preposition === 'to' ? clause.adjuncts[0].nouns : []
  return Boolean(verb) && things.length > 0 && { ...frame, verb: verb as string, things, deed }
}

/** "gives approval for the purchase", "makes a decision on the appeal" */
const verdictOn: Recast = (frame, { adjuncts: [first] }) => {
  const [deed] = frame.things
  const isVerdict =
    /^(?:give|grant|make)$/.test(frame.verb) && /^(?:approval|authori[sz]ation|decision)$/.test(deed?.head ?? '')
  const verb = isVerdict && deed && !deed.owner && verbBehind(deed.head)
  return verb && first && /^(?:for|on)$/.test(first.preposition) ? { ...frame, verb, things: first.nouns, deed } : false
}

/** "The request goes to the manager for approval"; "is passed to HR for review" */
const handedOver: Recast = (frame, clause) => {
  const isHanded = frame.verb === 'go' || (frame.passive && frame.doers.length === 0 && frame.recipients.length > 0)
  const [to, purpose] = clause.adjuncts
  const [deed] = isHanded && to?.preposition === 'to' && purpose?.preposition === 'for' ? purpose.nouns : []
  const verb = deed && !deed.determiner && !deed.plural && !deed.owner && verbBehind(deed.head)
  return verb && to
    ? { ...frame, verb, doers: to.nouns, things: clause.subjects, recipients: [], passive: true, deed }
    : false
}

/** "maintains a list of suppliers" is work on the list, though "views a list of suppliers" is about the suppliers. */
const keptList: Recast = (frame) => {
  const [noun, ...others] = frame.things
  if (!noun?.name || !/^(?:maintain|keep|compile|draw up)$/.test(frame.verb)) return false
  const list = { ...noun, name: `${noun.name} list`, head: 'list', plural: false }
  return /\blist of\b/.test(noun.words.join(' ')) && { ...frame, things: [list, ...others] }
}

/** "views information about a claim" */
const aboutTopic: Recast = (frame, { objects, adjuncts: [first] }) =>
  !frame.passive &&
  first?.preposition === 'about' &&
  objects.length === 1 &&
  /^(?:information|detail|data)$/.test(frame.things[0]?.name ?? '') && {
    ...frame,
    things: [...first.nouns, ...frame.things.slice(1)],
  }

/** "Stock counts take place monthly"; "Payment of the invoice is due within 30 days"; "Fire drills occur twice a year" */
const timedEvent: Recast = (frame, { subjects, objects: [complement], adjuncts }, _next, isTimed) => {
  const happens = /^(?:occur|happen)$/.test(frame.verb)
  const isDue = frame.verb === 'be' && (complement ? complement.head === 'due' : adjuncts.length === 0)
  const isAsked = frame.passive && /^(?:require|expect)$/.test(frame.verb)
  const deed = isTimed && (happens || isDue || isAsked) && deedIn(subjects[0], true)
  const event = deed || (isTimed && happens && { verb: 'hold', things: subjects })
  return event && { ...frame, ...event, doers: nounsAfter({ adjuncts }, /^(?:by|from)$/), passive: true }
}

/** "Claims over $500 require approval by the director", "need the director's signature" */
const requiredDeed: Recast = (frame, clause) => {
  const deed = /^(?:require|need)$/.test(frame.verb) && !frame.passive ? frame.things[0] : undefined
  const verb = deed && verbBehind(deed.head)
  if (!verb) return false
  const modifier = deed.name.split(' ').slice(0, -1)
  const byModifier =
    modifier.length > 0 ? [{ ...deed, name: modifier.join(' '), head: modifier.at(-1)?.toLowerCase() ?? '' }] : []
  const doers = [nounsAfter(clause, /^(?:by|from)$/), deed.owner ? [deed.owner] : [], byModifier].find(
    (nouns) => nouns.length > 0,
  )
  return (
    (doers || /^(?:approve|authori[sz]e|sign)/.test(verb)) && {
      ...frame,
      verb,
      doers: doers ?? [],
      things: clause.subjects,
      passive: true,
      modality: 'must',
      deed,
    }
  )
}

/** "Posting of adjustments is restricted to the controller"; "Approval of refunds is the responsibility of Finance" */
const reservedDeed: Recast = (frame, clause) => {
  const deed = deedIn(clause.subjects[0], frame.passive && /^(?:restrict|reserve)$/.test(frame.verb))
  const [complement] = clause.objects
  if (!deed) return false
  const holders = nounsAfter(clause, /^(?:to|for)$/)
  if (frame.passive && /^(?:restrict|limit|reserve|confine)$/.test(frame.verb))
    return holders.length > 0 && { ...frame, ...deed, doers: holders, modality: 'may', only: true }
  if (frame.passive && /^(?:prohibit|forbid)$/.test(frame.verb)) return { ...frame, ...deed, modality: 'must-not' }
  if (/^(?:occur|happen|run)$/.test(frame.verb)) return { ...frame, ...deed, doers: [], passive: true }
  return (
    frame.verb === 'be' &&
    /^(?:responsibility|duty|job)$/.test(complement?.head ?? '') && {
      ...frame,
      ...deed,
      doers: complement?.owner ? [complement.owner] : [],
      passive: true,
      modality: 'must',
      only: complement?.words.some((word) => /^(?:sole|exclusive)$/.test(word)) ?? false,
    }
  )
}

/** "The clerk is responsible for the approval of refunds" */
const responsibleForDeed: Recast = (frame, clause, _next, isTimed) => {
  const deed =
    frame.verb === 'be' &&
    /^(?:responsible|accountable)$/.test(clause.objects[0]?.head ?? '') &&
    deedIn(nounsAfter(clause, /^for$/)[0], isTimed)
  return deed && { ...frame, ...deed, modality: 'must' }
}

/** "Auditors have read access to the ledger"; "are given access to" */
const access: Recast = (frame, clause) => {
  const isGranted = frame.passive && /^(?:give|grant|deny)$/.test(frame.verb) && clause.objects[0]?.head === 'access'
  const right = isGranted ? clause.objects[0] : frame.things[0]
  if ((frame.verb !== 'have' && !isGranted) || right?.head !== 'access') return false
  const verb = right.words.find((word) => /^(?:read|write|view|edit)/.test(word))?.split('-')[0] ?? 'access'
  return {
    ...frame,
    verb,
    things: nounsAfter(clause, /^to$/),
    ...(isGranted && { doers: clause.subjects, passive: false, only: clause.subjects.some(({ only }) => only) }),
    recipients: [],
    modality: right.determiner === 'no' || frame.verb === 'deny' ? 'must-not' : 'may',
  }
}

/** "informs the client of the outcome" is about the outcome. */
const telling: Recast = (frame, clause) => {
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
const checking: Recast = (frame, _clause, next) =>
  CHECKING_VERBS.has(frame.verb) &&
  frame.things.length === 0 &&
  /^(?:whether|if|that)$/.test(next?.opener ?? '') && { ...frame, things: next ? topicOf(next) : [] }

const RECASTS: readonly Recast[] = [
  lightVerb,
  madeTo,
  verdictOn,
  keptList,
  handedOver,
  timedEvent,
  requiredDeed,
  reservedDeed,
  responsibleForDeed,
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
      doers: subjects,
      things: included.length > 0 ? [...objects, ...included] : objects,
      recipients: [...indirect, ...addressed],
      passive,
      modality,
      only: subjects.some((noun) => noun.only),
    }
  const doers = nounsAfter(clause, /^by$/)
  // "The patient is sent an email", "is presented with a list"
  const given = /^(?:present|show|provide|issue|supply)$/.test(verb)
    ? [...objects, ...nounsAfter(clause, /^with$/)]
    : SENDING_VERBS.has(verb) || verb === 'grant'
      ? objects
      : []
  const isGiven = given.some(({ name }) => name !== '')
  return {
    verb,
    doers,
    things: isGiven ? given : subjects,
    recipients: isGiven ? subjects : addressed,
    passive,
    modality,
    only: (only && doers.length > 0) || doers.some((noun) => noun.only),
  }
}

export function frameOf(clause: Clause, next: Clause | undefined, isTimed = false): Frame {
  const frame = plainFrame(clause)
  return (
    RECASTS.reduce<Frame | false | undefined>((recast, rule) => recast || rule(frame, clause, next, isTimed), false) ||
    frame
  )
}
