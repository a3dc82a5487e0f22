import { matchesIn } from '../../../base/matches.ts'
import { NUMBER_WORDS } from '../../../base/number-words.ts'
import { singular } from '../../language/lexicon.ts'
import { anyOf } from '../../words/any-of.ts'
import {
  AFTER_TYPE_WORDS,
  BLANK_WORDS,
  CLASSIFYING_PARTICIPLES,
  FIELD_HOLDS_VERBS,
  FILLED_PARTICIPLES,
  OPEN_LIST_CUES,
  PROSE_TYPES,
  STORED_PARTICIPLES,
  STORING_VERBS,
  TYPE_MODIFIERS,
  VALUE_LIST_NOUNS,
} from '../../words/fields.ts'
import { CHOICE_NOUNS } from '../../words/nouns.ts'
import { announcedValues, extentIn, type FieldFacts, requiredIn, typeIn, valuesIn } from './field-facts.ts'

/** Where a sentence starts to say something of a field, and what. */
export interface FieldPredicate {
  readonly at: number
  readonly facts: FieldFacts
  /** Whether its words could be said of nothing but a field. */
  readonly isSure?: boolean
}

const MODAL = '(?:must|shall|should|may|can|will|has to|needs to)(?: only| always)?'
const BEING = String.raw`\b(?:is|are|${MODAL} be)(?: always| only)?`
const STORED = anyOf(STORED_PARTICIPLES)
const TYPE_KIND = String.raw`(?:${anyOf(TYPE_MODIFIERS)}|\w+-(?:digit|character))`
const TYPE = `(?:date(?: and |[ /-]?)time|${anyOf(PROSE_TYPES)}|yes(?:/| or )no|true(?:/| or )false)`
const NAMES_TYPE = new RegExp(`\\b${TYPE}`, 'i')
const TYPED = new RegExp(
  String.raw`(?:${BEING} (?:${STORED} (?:as|in) |of (?:the )?(?:data )?type )?|\b(?:has|have) (?:the |a )?(?:data )?type (?:of )?|\b(?:${MODAL} )?${anyOf(FIELD_HOLDS_VERBS)}s? (?:only )?|(?<=\b${anyOf(STORING_VERBS)}s? [^,;]{3,60} )(?:as|in(?= an? \w+ (?:field|column))) )(?:an? )?((?:${TYPE_KIND}[ -]){0,2}${TYPE}s?(?: ?\(\d+(?:, ?\d+)?\))?)(?: field| value| column| code| type)?(?=[.,;:]|$| ${anyOf(AFTER_TYPE_WORDS)}\b| \()`,
  'i',
)

const HOLDS = new RegExp(String.raw`^(?:\w+ )*?${anyOf(FIELD_HOLDS_VERBS)}s? `, 'i')

/** "is stored as text"; "holds a whole number"; "stores the date as a string" */
function typed(text: string): FieldPredicate | undefined {
  const match = NAMES_TYPE.test(text) ? TYPED.exec(text) : undefined
  const stated = match?.[1]?.replace(/(?<!ye)s$/, '')
  const rest = text.slice(match ? match.index + match[0].length : 0)
  // "has a date" and "contains a number" name a field; they do not give the type of one.
  const isHeld = HOLDS.test(match?.[0] ?? '')
  if (!match || !stated || (/(?:number|date)$/i.test(stated) && rest.startsWith(' of'))) return undefined
  if (isHeld && !/\b(?:field|column|only|whole|decimal|free)\b/i.test(text)) return undefined
  const type = typeIn(stated.replace(/\w+-(?:digit|character) /, ''))
  const hasFraction = type === 'number' && /^ (?:with|to) (?!no\b|zero\b)(?:up to )?\w+ decimal/.test(rest)
  const words = hasFraction && !/decimal/i.test(stated) ? `decimal ${stated}` : stated
  return {
    at: match.index,
    facts: {
      type,
      statedType: words.toLowerCase() === type ? undefined : words,
      ...(!hasFraction && extentIn(text.slice(match.index), { isNumber: type === 'number' })),
      required: /\b(?:required|mandatory|optional)\b/i.test(rest) ? requiredIn(rest) : undefined,
    },
  }
}

/** "can be up to 255 characters long" */
function sized(text: string): FieldPredicate | undefined {
  if (!/characters/i.test(text)) return undefined
  const at = text.search(
    /\b(?:is|are|has|have|holds?|takes?|accepts?|allows?|must|shall|should|may|can|cannot)\b[^.]{0,50}\bcharacters\b/i,
  )
  return at < 0 ? undefined : { at, facts: extentIn(text.slice(at), { isNumber: false }) }
}

const FILLED = anyOf(FILLED_PARTICIPLES)
const BLANK = anyOf(BLANK_WORDS)
const ENDS = String.raw`(?=[.,;]|$| (?:on|for|in) (?:each|every|all|any|an?|the)\b| (?:on|for|in) \p{Lu}| (?:when|before|and)\b)`
const REQUIREDNESS: readonly (readonly [RegExp, boolean, boolean?])[] = [
  [new RegExp(String.raw`\b(?:may|can) (?:safely )?(?:be|remain|stay) (?:left )?(?:${BLANK}|out)\b`, 'i'), false, true],
  [
    new RegExp(String.raw`\b(?:(?:must|may|can|shall|should) ?(?:not|never)|can['’]t) be (?:left )?${BLANK}`, 'i'),
    true,
    true,
  ],
  [new RegExp(String.raw`\b(?:need not|do(?:es)?(?: not|n['’]t) (?:have|need) to) be ${FILLED}${ENDS}`, 'u'), false],
  [
    /\b(?:is|are) (?:an? |entirely |purely )?(?:optional|(?:not|never) (?:an? )?(?:mandatory|compulsory|obligatory))\b/i,
    false,
  ],
  [new RegExp(String.raw`\b(?:is|are) not (?:an? )?(?:required|needed)(?:(?= field)|${ENDS})`, 'u'), false],
  [/\b(?:is|are) (?:always )?(?:an? )?(?:mandatory|compulsory|obligatory)\b/i, true],
  [new RegExp(String.raw`\b(?:is|are) (?:always )?(?:an? )?required(?:(?= field)|${ENDS})`, 'u'), true],
  [new RegExp(String.raw`\b(?:must|shall|has to) (?:always )?be (?:filled in|present|populated)${ENDS}`, 'u'), true],
  [
    new RegExp(String.raw`\b(?:must|shall|has to) (?:always )?be ${FILLED}(?= (?:on|for|in) (?:each|every|all)\b)`),
    true,
  ],
  [new RegExp(String.raw`\b(?:must|shall|has to) always be ${FILLED}${ENDS}`, 'u'), true],
]

const REQUIREDNESS_CUE = new RegExp(
  `${BLANK}| out\\b|optional|mandatory|compulsory|obligatory|required|needed|be ${FILLED}`,
  'i',
)

/** "is mandatory"; "may be left blank"; "must be provided for each order" */
function requiredness(text: string): FieldPredicate | undefined {
  for (const [pattern, required, isSure] of REQUIREDNESS_CUE.test(text) ? REQUIREDNESS : []) {
    const at = text.search(pattern)
    if (at >= 0) return { at, facts: { required }, isSure }
  }
  return undefined
}

/** The list is of examples. */
const OPEN = new RegExp(String.raw`\b(?:includ\w+|${anyOf(OPEN_LIST_CUES)})\b`, 'i')
const CLOSING =
  /(?:[;,]| [–—-])? (?:(?:and |with |there (?:is|are) )?(?:no others?|nothing else|any(?:thing)? (?:other|else))\b.*|only\.?)$|\.$/i
const ONE_OF = new RegExp(`(?:${BEING}|:) one of\\b`, 'i')
const CLASSIFIED = anyOf(CLASSIFYING_PARTICIPLES)
const OPENS_LIST = new RegExp(
  String.raw`: |(?<=\b${anyOf(NUMBER_WORDS.slice(2, 9))} (?:\w+ ){0,3}\w+s)(?:,| [–—-]) (?:namely )?|(?:${BEING}|\b(?:takes?|accepts?|allows?|offers?)(?: only)?)(?: (?:set|limited|restricted|confined) to| (?:recorded|marked|${CLASSIFIED}) as| chosen from)?(?: either| (?:exactly )?one of(?: the values)?| the values?)? |(?<=\b(?:is|are|be) (?:assigned|given) an? (?:\w+ )?\w+) of |\b(?:moves|passes|progresses) through |(?<=\b${CLASSIFIED} by \w+(?: \w+)?) (?:as|into) |(?<=^(?:Set|Change) [^,]{3,40}) to |(?<=\b(?:[Cc]hoose|[Ss]elect|[Pp]ick) [^,]{3,40}) from `,
  'g',
)

const ANNOUNCES_VALUES = new RegExp(
  String.raw`\b${anyOf(VALUE_LIST_NOUNS)}\b[\w ]{0,30}(?::|are:?) $|(?:limited|restricted) to [\w ]{0,20}: $`,
  'i',
)

/** "The payment method must be card or cash"; "The only ticket types are" */
function isChoice(before: string, opening: string): boolean {
  const words = before.toLowerCase().trim().split(' ').map(singular)
  if (/^(?:must|shall|can only|may only)/.test(opening)) return CHOICE_NOUNS.has(words.at(-1) ?? '')
  return /^the only /i.test(before) && words.slice(2, 5).some((word) => CHOICE_NOUNS.has(word))
}

/** Values are quoted, or a few words each. This cheap test skips the search for most sentences. */
const endsInList = (text: string): boolean =>
  /["“]/.test(text) || /[,;|/]|\b(?:or|and)\b/.test(text.split(' ').slice(-5).join(' '))

/** "is one of draft, sent or paid"; "can be Low, Medium or High"; "There are two account types: Current and Savings" */
function enumerated(text: string): FieldPredicate | undefined {
  if (!/,| (?:or|and) /.test(text) || OPEN.test(text)) return undefined
  const closed = text.replace(CLOSING, '')
  const oneOf = ONE_OF.exec(closed)
  const announced = oneOf && announcedValues(closed.slice(oneOf.index))
  if (announced) return { at: oneOf.index, facts: { type: 'enum', values: announced }, isSure: true }
  for (const { index: at, 0: opening } of endsInList(closed) ? matchesIn(closed, OPENS_LIST).reverse() : []) {
    const values = valuesIn(closed.slice(at + opening.length))
    const isSure = ANNOUNCES_VALUES.test(closed.slice(0, at + opening.length))
    const areNames = values?.every((value) => /^[\p{Lu}\d]/u.test(value)) || /["“]/.test(closed.slice(at))
    if (values && (isSure || areNames || isChoice(closed.slice(0, at), opening) || /either|one of/.test(opening)))
      return { at, facts: { type: 'enum', values }, isSure }
  }
  return undefined
}

export const fieldPredicateOf = (text: string): FieldPredicate | undefined =>
  typed(text) ?? enumerated(text) ?? sized(text) ?? requiredness(text)
