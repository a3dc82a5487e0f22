// Frame rules for clauses whose grammatical object is not the thing that they are about.
import { ABSTRACT_NOUNS } from '../../words/nouns.ts'
import { CHECKING_VERBS, LIST_KEEPING_VERBS, SUPPLYING_VERBS, TELLING_VERBS } from '../../words/verbs.ts'
import { isActorWord } from '../actor-words.ts'
import type { Clause } from '../clause.ts'
import type { NounPhrase } from '../noun-phrases.ts'
import { type FrameRule, listedForm, nounsAfter } from './frame.ts'

/** "maintains a list of suppliers" is work on the list, though "views a list of suppliers" is about the suppliers. */
export const keptList: FrameRule = (frame) => {
  const [noun] = frame.things
  if (!noun?.name || !LIST_KEEPING_VERBS.has(listedForm(frame.verb))) return false
  const list = { ...noun, name: `${noun.name} list`, head: 'list', plural: false }
  return /\blist of\b/.test(noun.words.join(' ')) && { ...frame, things: frame.things.with(0, list) }
}

/** "views information about a claim" */
export const aboutTopic: FrameRule = (frame, { objects, adjuncts: [first] }) =>
  !frame.passive &&
  first?.preposition === 'about' &&
  objects.length === 1 &&
  /^(?:information|detail|data)$/.test(frame.things[0]?.name ?? '') && {
    ...frame,
    things: [...first.nouns, ...frame.things.slice(1)],
  }

/** "informs the client of the outcome" is about the outcome. */
export const telling: FrameRule = (frame, clause) => {
  if (!TELLING_VERBS.has(frame.verb)) return false
  const recipients = frame.things.map(({ owner: _topic, ...noun }) => noun)
  const topics = [
    ...frame.things.flatMap(({ owner, at }) => (owner && owner.at > at ? [owner] : [])),
    ...nounsAfter(clause, /^(?:about|of)$/),
  ]
  // "notifies the lead of the action" says more of who is told than of what.
  return topics.some(({ name }) => !ABSTRACT_NOUNS.has(name)) && { ...frame, things: topics, recipients }
}

/** "whether the form is complete" is about the form, and "whether the driver has a licence" about the licence. */
function topicOf({ subjects, objects, verb }: Clause): readonly NounPhrase[] {
  const isPerson = subjects.some(({ head, name }) => isActorWord(head) || /^\p{Lu}{2,}$/u.test(name))
  return isPerson && verb.lemma !== 'be' && !verb.passive && objects.length > 0 ? objects : subjects
}

/** "checks whether the form is complete" */
export const checking: FrameRule = (frame, _clause, { next }) =>
  CHECKING_VERBS.has(frame.verb) &&
  frame.things.length === 0 &&
  /^(?:whether|if|that)$/.test(next?.opener ?? '') && { ...frame, things: next ? topicOf(next) : [] }

/** "provides the auditor with the ledger" is about the ledger. */
export const supplying: FrameRule = (frame, { objects, adjuncts: [first] }) =>
  !frame.passive &&
  SUPPLYING_VERBS.has(frame.verb) &&
  first?.preposition === 'with' &&
  objects.length > 0 &&
  objects.every(
    ({ head, name, proper }) => name === '' || isActorWord(head) || (proper && frame.verb === 'provide'),
  ) && {
    ...frame,
    things: first.nouns,
    recipients: objects,
  }
