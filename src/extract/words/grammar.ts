// Closed classes that single rules of the grammar turn on.
import { wordSet } from '../../base/word-set.ts'

/** Adverbs that the tagger takes for the verb after a modal: "must first sign". */
export const PREVERBAL_ADVERBS = wordSet('first next further later now likely')

/** A list after one of these stays with it: "sends it to the clerk and the manager". */
export const LIST_PREPOSITIONS = wordSet('to by from between with including about not')

/** They open the second object of "sends the client an invoice". */
export const OBJECT_DETERMINERS = wordSet('a an the his her their your')

/** Particles that may stand apart from their verb: "fills it out". */
export const PARTICLES = wordSet('out up off back down')

/** They end a hyphenated noun: "sign-off", "check-in". */
export const NOUN_PARTICLES = wordSet('off up in out over on down')

/** A gerund after one of these has the subject of the main clause: "by signing the form". */
export const GERUND_PREPOSITIONS = wordSet('by after before upon on for')

/** They speak of a kind, not of one instance: "each loan". */
export const GENERIC_DETERMINERS = wordSet('a an each every all several one')

/** A clause that one of these opens does not say that anything is done. */
export const NONFACTUAL_OPENERS = wordSet('how why what whether unless')

/** A clause that one of these opens tells of an event, even if it names no performer. */
export const TEMPORAL_OPENERS = wordSet('when whenever once after while before')

/** With one of these, brackets qualify a noun and do not list who is meant. */
export const QUALIFYING_WORDS = wordSet('not except excluding but other including such see by with if')

/** What a clause that one of these opens tells happens before the main clause. */
export const EARLIER_EVENT_OPENERS = wordSet('after once upon on when whenever if')
