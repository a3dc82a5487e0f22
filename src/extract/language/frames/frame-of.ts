import { SENDING_VERBS, SHOWING_VERBS, SUPPLYING_VERBS } from '../../words/verbs.ts'
import type { Clause } from '../clause.ts'
import type { NounPhrase } from '../noun-phrases.ts'
import { exceptedAgent, hasAccess, restrictedAccess } from './access-rules.ts'
import { type Frame, type FrameContext, type FrameRule, listedForm, nounsAfter } from './frame.ts'
import {
  changeTo,
  dutyOf,
  forbiddenAction,
  handedOver,
  lightVerb,
  requiredAction,
  responsibleFor,
  restrictedAction,
  restsWith,
  timedEvent,
  untimedEvent,
  verdictOn,
} from './nominal-rules.ts'
import { aboutTopic, checking, keptList, supplying, telling } from './topic-rules.ts'

/** The first that applies wins. */
const FRAME_RULES: readonly FrameRule[] = [
  exceptedAgent,
  lightVerb,
  changeTo,
  verdictOn,
  keptList,
  handedOver,
  timedEvent,
  untimedEvent,
  requiredAction,
  restrictedAccess,
  restrictedAction,
  forbiddenAction,
  dutyOf,
  restsWith,
  responsibleFor,
  hasAccess,
  telling,
  supplying,
  checking,
  aboutTopic,
]

const addresseesOf = (clause: Clause): NounPhrase[] =>
  SENDING_VERBS.has(listedForm(clause.verb.lemma)) || SHOWING_VERBS.has(clause.verb.lemma)
    ? nounsAfter(clause, /^to$/)
    : []

/** "The clerk sends the invoice to the client" */
function activeFrame(clause: Clause): Frame {
  const { verb, subjects, objects, indirect } = clause
  const inclusion = clause.adjuncts.find(({ preposition }) => preposition !== 'about')
  const included = inclusion?.preposition === 'including' ? inclusion.nouns : []
  return {
    verb: verb.lemma,
    agents: subjects,
    things: included.length > 0 ? [...objects, ...included] : objects,
    recipients: [...indirect, ...addresseesOf(clause)],
    passive: false,
    modality: verb.modality,
    negated: verb.negated,
    only: verb.soleRight || subjects.some((noun) => noun.only),
  }
}

/** What the subject of a passive gets: "The patient is sent an email", "is presented with a list". */
function receivedIn(clause: Clause): readonly NounPhrase[] {
  const { lemma } = clause.verb
  if (SUPPLYING_VERBS.has(lemma)) return [...clause.objects, ...nounsAfter(clause, /^with$/)]
  return SENDING_VERBS.has(lemma) || lemma === 'grant' ? clause.objects : []
}

/** "The invoice is sent to the client by the clerk" */
function passiveFrame(clause: Clause): Frame {
  const { verb, subjects } = clause
  const agents = nounsAfter(clause, /^by$/)
  const received = receivedIn(clause)
  const isRecipient = received.some(({ name }) => name !== '')
  return {
    verb: verb.lemma,
    agents,
    things: isRecipient ? received : subjects,
    recipients: isRecipient ? subjects : addresseesOf(clause),
    passive: true,
    modality: verb.modality,
    negated: verb.negated,
    only: (verb.only && agents.length > 0) || agents.some((noun) => noun.only),
  }
}

export function frameOf(clause: Clause, context: FrameContext): Frame {
  const literal = clause.verb.passive ? passiveFrame(clause) : activeFrame(clause)
  for (const rule of FRAME_RULES) {
    const frame = rule(literal, clause, context)
    if (frame) return frame
  }
  return literal
}
