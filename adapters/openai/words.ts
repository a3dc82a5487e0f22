// The words by which a model may fairly restate a passage.
import { wordSet } from '../../src/base/word-set.ts'

/** A verb, and the everyday phrases that mean it. */
export const VERB_PHRASES: ReadonlyMap<string, RegExp> = new Map([
  ['inform', /\blet(?:s|ting)? (?:[\w'’-]+ ){1,4}know\b|\bkeep (?:\w+ ){1,3}(?:posted|updated)\b|\bheads[- ]up\b/i],
  ['contact', /\b(?:reach\w* out|(?:get|be) in touch|talk to|speak (?:to|with)|write to|e-?mail|call)\b/i],
  ['submit', /\b(?:hand|turn|send|put)s? (?:\w+ )?in\b|\bsen[dt]s?\b/i],
  ['complete', /\bfill\w* (?:\w+ )?(?:in|out)\b/i],
  ['perform', /\bcarr\w+ out\b|\bconduct|\bundert[ao]k/i],
  ['investigate', /\blook\w* into\b/i],
  ['reject', /\bturn\w* (?:\w+ )?down\b|\b(?:den(?:y|ie)|declin|refus)/i],
  ['approve', /\bsign\w*[- ]off\b|\bgo-ahead\b/i],
  ['create', /\bsets? up\b|\bdraw\w* up\b|\bestablish/i],
  ['cancel', /\bcall\w* off\b/i],
  ['attend', /\btakes? part\b|\b(?:be|is|are) present\b/i],
  ['return', /\b(?:give|send|hand|bring)s? (?:\w+ ){0,3}back\b/i],
  ['reimburse', /\bpa(?:y|ys|id) (?:\w+ ){0,2}back\b/i],
  ['respond', /\bgets? back to\b/i],
])

/** What "you" may be called where the document has no name for its reader. */
export const READER_NOUNS = wordSet('employee staff member user reader customer')

/** The same for "we". */
export const SPEAKER_NOUNS = wordSet('company organization organisation team')

/** They forbid without a "not". */
export const BAN_WORDS = wordSet(`avoid avoids avoided refrain refrains abstain prohibit prohibits forbid forbids
  disallowed ineligible unacceptable`)

/** They permit without a "may". */
export const LEAVE_WORDS = wordSet(
  'welcome free eligible option optional optionally discretion might power empowered justification grounds alternatively',
)

/** They say only that work is done: "perform an audit". */
export const LIGHT_VERBS = wordSet('perform conduct')

/** Nouns in "-er" for what their verb makes, not for who does it. */
export const THING_IN_ER = wordSet('waiver reminder disclaimer')

export const UNIT_ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ min: 'minute', h: 'hour', hr: 'hour', wk: 'week', mo: 'month', yr: 'year' }),
)

/** What a passage says of someone who has a part in an action without doing it. */
export const INVOLVEMENT_CUES = {
  accountable: /\b(?:accountab|answerab|responsib|owns?\b|overs(?:ee|ight))/i,
  consulted: /\b(?:consult|advi[cs]e|input|discuss|confer|check with)/i,
  informed: /\b(?:inform|notif|told|tell|copied|cc\b|aware|know\b)/i,
} as const

/** What a passage says where the work does not go on to the next step. */
export const JUMP_CUES = {
  /** Before a step's number. */
  place: /(?:\b(?:steps?|stages?|items?|points?|tasks?|activit(?:y|ies)|paragraphs?|no\.) ?\(?|#|\b(?:to|from|at) \()/i,
  move: /\b(?:go|back|again|repeat|re-?do|return|resum|restart|skip|jump|proceed|continu|mov|pick|carr[yi]|start|rout|revert)|[→>]/i,
  back: /\b(?:again|back|afresh|anew|repeat|return|restart|re-?(?:do|submit|work)|start\w* (?:all )?over|beginning)/i,
  restart:
    /\b(?:(?:start|begin)\w* (?:all )?(?:over|again|afresh|anew)|restart|from (?:scratch|the (?:start|beginning|top)))/i,
  end: /\b(?:ends?\b|ended|stop|closed|conclud|terminat|finish|abandon|no(?:thing)? (?:further|more|else))/i,
} as const
