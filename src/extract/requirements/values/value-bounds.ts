import type { Value } from '../../../claims/requirement.ts'
import { anyOf } from '../../words/any-of.ts'
import { LOWER_BOUND_WORDS, UPPER_BOUND_WORDS } from '../../words/limits.ts'
import {
  BOUND_FILLERS,
  COMPARATIVE_BOUNDS,
  INCLUSIVE_BOUNDS,
  PLACE_BOUNDS,
  TRAILING_BOUNDS,
} from '../../words/values.ts'
import { anyPhrase, listed } from './located.ts'

type Bound = Value['bound']

const opposite = (bound: Bound): Bound => (bound === 'at-most' ? 'at-least' : 'at-most')

const LEADING = new RegExp(
  `(?<![\\w-])(?<phrase>${anyPhrase([...INCLUSIVE_BOUNDS.keys(), ...COMPARATIVE_BOUNDS.keys(), ...PLACE_BOUNDS.keys()])})[:)]?(?<fillers>(?: ${anyOf(BOUND_FILLERS)})*) ?[~(]?$`,
  'i',
)
const TRAILING = new RegExp(
  `^(?:\\+|(?: old| of age)?,? \\(?(?<phrase>${anyPhrase(TRAILING_BOUNDS.keys())})\\b(?! (?:than|\\d))(?<!(?:imum|limit|cap)(?= of)))`,
  'i',
)

/** The words of the same clause. */
const lastClauseOf = (before: string): string =>
  before.split(/[;:(]|, |\b(?:if|when|unless|that|which|who|where|but|and(?! (?:no|not)\b))\b/i).at(-1) ?? ''

/** "cannot take", "No gift may". "Need not" lifts a duty and bounds nothing. */
function isNegated(clause: string): boolean {
  const negates = /\b(?:not?|never|cannot|neither|nor|nobody|none|prohibited|forbidden|avoid)\b|n['’]t\b/i.test(clause)
  return negates && !/\b(?:need|needed|required?|requires|necessary)\b/i.test(clause)
}

/** "up to"; "must not exceed"; "cannot carry over more than" */
function adjacentBound(before: string): Bound {
  const match = LEADING.exec(before.slice(-60))
  if (!match) return undefined
  const phrase = listed(match.groups?.phrase ?? '')
  const rest = before.slice(0, -match[0].length)
  const comparative = COMPARATIVE_BOUNDS.get(phrase)
  if (comparative) return isNegated(lastClauseOf(rest)) ? opposite(comparative) : comparative
  const place = PLACE_BOUNDS.get(phrase)
  if (!place) return INCLUSIVE_BOUNDS.get(phrase)
  if (phrase === 'past') return isNegated(lastClauseOf(rest)) && !/\bthe $/.test(rest) ? 'at-most' : boundBefore(rest)
  // "carry over 40 hours"; "over a two-year period"
  if (/\b(?:carr(?:y|ies|ied)|roll(?:s|ed)?|spread|paid) $/i.test(rest) || (phrase === 'over' && match.groups?.fillers))
    return undefined
  const isTurned =
    /(?:\b(?:not|never|cannot|nothing)|n['’]t) $/i.test(rest) ||
    (/\b(?:be|go|fall|drop|run|rise) $/.test(rest) && isNegated(lastClauseOf(rest)))
  return isTurned ? opposite(place) : place
}

const NAMED_BOUND = new RegExp(
  `\\b(?:(?<lower>${anyOf(LOWER_BOUND_WORDS)})|${anyOf(UPPER_BOUND_WORDS)}|deadline)s?\\b[^.;\\d]*(?:\\b(?:is|are|be|of|at|to)|[:=|]) ?$`,
  'i',
)

/** "The maximum size of a team is"; "a minimum notice of"; "limits each claim to" */
function namedBound(before: string): Bound {
  const match = NAMED_BOUND.exec(before)
  return match ? (match.groups?.lower ? 'at-least' : 'at-most') : undefined
}

/** The bound that the words before a value give it. */
export const boundBefore = (before: string): Bound => adjacentBound(before) ?? namedBound(before)

/** "or less"; "at most" */
export function boundAfter(after: string): Bound {
  const match = TRAILING.exec(after)
  return match ? (TRAILING_BOUNDS.get(listed(match.groups?.phrase ?? '')) ?? 'at-least') : undefined
}

/** The bound that a verb gives a length of time: "has 30 days to appeal"; "must wait 10 days"; "due in 5 days". */
export function impliedBound(before: string, after: string): Bound {
  if (
    /\b(?:ha(?:s|ve)|given|allowed|gets?) $/i.test(before) &&
    /^(?: (?:from|after) [^,.]+?)?(?: in which)? to \w/.test(after)
  )
    return 'at-most'
  if (/\b(?:due(?: in)?|by(?: the)?) $/i.test(before)) return 'at-most'
  return /\bwaits?(?: for)? $/i.test(before) || /^['’]?s? (?:\w+ )?(?:notice|in advance)\b/.test(after)
    ? 'at-least'
    : undefined
}

/** "by Friday 5pm" and "no later than June 1" are upper bounds; "not before 9am" is a lower one. */
export function boundOfMoment(before: string, after: string): Bound {
  if (/^ ?(?:[-–]|to) ?\d/.test(after) || /\bbetween $/i.test(before)) return 'at-least'
  if (/\d(?: ?[ap]\.?m\.?|st|nd|rd|th)? ?(?:[-–]|to) ?$|\bbetween .{1,20} and $/i.test(before)) return 'at-most'
  const match =
    /\b(?<negation>not? (?:be \w+ )?)?(?:(?<upper>by|before|prior to|until|earlier than|through)|after|later than|from)(?: (?:the|end|of|on|\w+day,?))* $/i.exec(
      before,
    )
  const bound = match?.groups?.upper ? 'at-most' : 'at-least'
  return match ? (match.groups?.negation ? opposite(bound) : bound) : undefined
}

/** Time before an event runs backwards: "no later than four weeks before" is at least four weeks. */
export function boundOfNotice(before: string): Bound {
  if (/\b(?:not? later than|by|due|deadline\b.* is) $/i.test(before)) return 'at-least'
  return /\bnot? (?:earlier|sooner) than $/i.test(before) ? 'at-most' : undefined
}
