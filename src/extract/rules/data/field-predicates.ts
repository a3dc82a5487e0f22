import { matchesIn } from '../../../base/matches.ts'
import { singular } from '../../language/lexicon.ts'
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
const STORED =
  '(?:held|stored|recorded|entered|kept|captured|saved|defined|typed|represented|treated|expressed|declared|given|sent)'
const TYPE_KIND = String.raw`(?:whole|decimal|free|free-form|plain|calendar|positive|simple|true/false|yes/no|alphanumeric|floating-point|character|text|\w+-(?:digit|character))`
const TYPE = `(?:number|numeric|integer|int|decimal|float|text|string|alphanumeric|date(?: and |[ /-]?)time|date|timestamp|boolean|flag|checkbox|n?(?:var)?char|yes(?:/| or )no|true(?:/| or )false)`
const NAMES_TYPE = new RegExp(`\\b${TYPE}`, 'i')
const TYPED = new RegExp(
  String.raw`(?:${BEING} (?:${STORED} (?:as|in) |of (?:the )?(?:data )?type )?|\b(?:has|have) (?:the |a )?(?:data )?type (?:of )?|\b(?:${MODAL} )?(?:holds?|accepts?|takes?|contains?|stores?) (?:only )?|(?<=\b(?:stores?|holds?|keeps?|records?|treats?|saves?|[Ee]nter) [^,;]{3,60} )(?:as|in(?= an? \w+ (?:field|column))) )(?:an? )?((?:${TYPE_KIND}[ -]){0,2}${TYPE}s?(?: ?\(\d+(?:, ?\d+)?\))?)(?: field| value| column| code| type)?(?=[.,;:]|$| (?:of|with|and|up|between|from|in|no|at|only|that|limited|rather|on|for|to)\b| \()`,
  'i',
)

/** "is stored as text"; "holds a whole number"; "stores the date as a string" */
function typed(text: string): FieldPredicate | undefined {
  const match = NAMES_TYPE.test(text) ? TYPED.exec(text) : undefined
  const stated = match?.[1]?.replace(/(?<!ye)s$/, '')
  const rest = text.slice(match ? match.index + match[0].length : 0)
  // "has a date" and "contains a number" name a field; they do not give the type of one.
  const isHeld = /^(?:\w+ )*?(?:hold|take|contain|store|accept)s? /i.test(match?.[0] ?? '')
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
      ...(!hasFraction && extentIn(text.slice(match.index), type === 'number')),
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
  return at < 0 ? undefined : { at, facts: extentIn(text.slice(at), false) }
}

const FILLED =
  '(?:provided|entered|filled(?: in| out)?|supplied|completed|recorded|given|specified|present|populated|captured|set|stated)'
const ENDS = String.raw`(?=[.,;]|$| (?:on|for|in) (?:each|every|all|any|an?|the)\b| (?:on|for|in) \p{Lu}| (?:when|before|and)\b)`
const REQUIREDNESS: readonly (readonly [RegExp, boolean, boolean?])[] = [
  [/\b(?:may|can) (?:safely )?(?:be|remain|stay) (?:left )?(?:blank|empty|omitted|null|skipped|out)\b/i, false, true],
  [
    /\b(?:(?:must|may|can|shall|should) ?(?:not|never)|can['’]t) be (?:left )?(?:blank|empty|omitted|null|skipped)/i,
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
  `blank|empty|omitted|null|skipped| out\\b|optional|mandatory|compulsory|obligatory|required|needed|be ${FILLED}`,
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
const OPEN =
  /\b(?:includ\w+|such as|for example|for instance|among|e\.g|etc|common(?:ly)?|typical(?:ly)?|usual(?:ly)?|often|some|most|examples?|so on|not be|cannot)\b/i
const CLOSING =
  /(?:[;,]| [–—-])? (?:(?:and |with |there (?:is|are) )?(?:no others?|nothing else|any(?:thing)? (?:other|else))\b.*|only\.?)$|\.$/i
const ONE_OF = new RegExp(`(?:${BEING}|:) one of\\b`, 'i')
const OPENS_LIST = new RegExp(
  String.raw`: |(?<=\b(?:two|three|four|five|six|seven|eight) (?:\w+ ){0,3}\w+s)(?:,| [–—-]) (?:namely )?|(?:${BEING}|\b(?:takes?|accepts?|allows?|offers?)(?: only)?)(?: (?:set|limited|restricted|confined) to| (?:recorded|classified|classed|rated|graded|marked) as| chosen from)?(?: either| (?:exactly )?one of(?: the values)?| the values?)? |(?<=\b(?:is|are|be) (?:assigned|given) an? (?:\w+ )?\w+) of |\b(?:moves|passes|progresses) through |(?<=\b(?:classified|classed|rated|graded|categori[sz]ed) by \w+(?: \w+)?) (?:as|into) |(?<=^(?:Set|Change) [^,]{3,40}) to |(?<=\b(?:[Cc]hoose|[Ss]elect|[Pp]ick) [^,]{3,40}) from `,
  'g',
)

/** "The payment method must be card or cash"; "The only ticket types are" */
function isChoice(before: string, opening: string): boolean {
  const words = before.toLowerCase().trim().split(' ').map(singular)
  if (/^(?:must|shall|can only|may only)/.test(opening)) return CHOICE_NOUNS.has(words.at(-1) ?? '')
  return /^the only /i.test(before) && words.slice(2, 5).some((word) => CHOICE_NOUNS.has(word))
}

/** Values are quoted, or a few words each. Most sentences end otherwise, and are spared the search for an opening. */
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
    const isSure =
      /\b(?:statuses|states|values|categories|priorities|options)\b[\w ]{0,30}(?::|are:?) $|(?:limited|restricted) to [\w ]{0,20}: $/i.test(
        closed.slice(0, at + opening.length),
      )
    const areNames = values?.every((value) => /^[\p{Lu}\d]/u.test(value)) || /["“]/.test(closed.slice(at))
    if (values && (isSure || areNames || isChoice(closed.slice(0, at), opening) || /either|one of/.test(opening)))
      return { at, facts: { type: 'enum', values }, isSure }
  }
  return undefined
}

export const fieldPredicateOf = (text: string): FieldPredicate | undefined =>
  typed(text) ?? enumerated(text) ?? sized(text) ?? requiredness(text)
