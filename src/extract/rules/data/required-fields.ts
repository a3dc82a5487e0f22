import type { FieldFinding } from '../../findings.ts'
import { anyOf } from '../../words/any-of.ts'
import {
  ENTERING_GERUNDS,
  ENTERING_VERBS,
  FILLED_PARTICIPLES,
  NAME_BREAKS,
  RECORD_HAS_VERBS,
  RECORD_MADE_PARTICIPLES,
  REQUIREDNESS_CUES,
} from '../../words/fields.ts'
import { PROPERTY_NOUNS, VAGUE_NOUNS } from '../../words/nouns.ts'
import { singularName } from '../aliases.ts'
import { type EntityIndex, headOf } from '../entity-index.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'

const NAME = String.raw`(?:(?!${anyOf(NAME_BREAKS)}\b)[\w-]+ ){0,3}?[\w-]+`
const OWNER = `(?:(?:each|every|all|any|an?|the|no|your) )?(?:new )?(?<owner>${NAME})(?: records?)?`
const FIELD = `(?:an?|the|its|their|your) (?:valid )?(?<name>${NAME})(?: field)?`
const HAVE = anyOf(RECORD_HAS_VERBS)
const ENTER = anyOf(ENTERING_VERBS)
const MADE = anyOf(RECORD_MADE_PARTICIPLES)
const NEED_NOT = "(?:need not|do(?:es)?(?: not|n['’]t) (?:have|need) to|(?:is|are) not (?:required|obliged) to)"
const ON = '(?:for|on|in|of|to|when (?:you )?(?:creat|add|rais|sav|enter)\\w+)'
const BLANK = '(?:blank|empty)'

/** Each with whether it makes the field required. */
const REQUIREDNESS = (
  [
    [`no ${OWNER} (?:may|can) be ${MADE} without ${FIELD}`, true],
    [
      `${OWNER} (?:(?:cannot|can['’]t|(?:may|must|will) not) be ${MADE}|(?:is|are) (?:not (?:valid|complete|accepted)|invalid|incomplete|rejected)) without ${FIELD}`,
      true,
    ],
    [
      `(?:the )?${NAME} (?:rejects|refuses|will (?:reject|not (?:accept|save))) ${OWNER} (?:without|that (?:lacks|is missing)) ${FIELD}`,
      true,
    ],
    [`${OWNER} without ${FIELD} (?:is|are|will be) (?:rejected|refused|invalid|incomplete|not accepted)`, true],
    [`${OWNER} (?:may|can) (?:still )?(?:be ${MADE}|exist) (?:with or )?without ${FIELD}`, false],
    [
      `${OWNER} (?:${NEED_NOT} ${HAVE}|do(?:es)?(?: not|n['’]t) (?:need|require)|(?:may|can) (?:optionally ${HAVE}|omit)) ${FIELD}`,
      false,
    ],
    [
      `(?!no )${OWNER} (?:(?:must|shall|ha(?:s|ve) to|needs? to|(?:is|are) required to) (?:always )?${HAVE}|(?:always )?(?:needs?|requires?)) ${FIELD}`,
      true,
    ],
    [`it is (?:mandatory|compulsory|obligatory|necessary) to ${ENTER} ${FIELD} ${ON} ${OWNER}`, true],
    [
      `${OWNER} (?:cannot|can['’]t|(?:may|must|will) not) be ${MADE} (?:unless|until) ${FIELD} (?:is|has been) ${anyOf(FILLED_PARTICIPLES)}`,
      true,
    ],
    [`${OWNER} (?:(?:may|can) )?(?:${HAVE}|has|includes|carries) an optional (?<name>${NAME})`, false],
    [`${OWNER} ${NEED_NOT} ${ENTER} ${FIELD}`, false],
    [`(?:${NAME} ${NEED_NOT}|there is no (?:need|requirement|obligation) to) ${ENTER} ${FIELD} ${ON} ${OWNER}`, false],
    [`${anyOf(ENTERING_GERUNDS)} ${FIELD} ${ON} ${OWNER} is optional`, false],
    [
      `(?:${NAME} (?:must|ha(?:s|ve) to)(?: always)?|always) ${ENTER} ${FIELD} (?:for|on) (?=each|every|all|an? )${OWNER}`,
      true,
    ],
    [`${ON} ${OWNER}, ${NAME} (?:(?:may|can) (?:leave|skip|omit)|${NEED_NOT} ${ENTER}) ${FIELD}(?: ${BLANK})?`, false],
    [`${ON} ${OWNER}, (?:${NAME} (?:must|ha(?:s|ve) to)(?: always)?|always) ${ENTER} ${FIELD}`, true],
    [`${NAME} (?:may|can) leave ${FIELD} (?:${BLANK} )?${ON} ${OWNER}(?: ${BLANK})?`, false],
  ] as const
).map(
  ([pattern, required]) =>
    [new RegExp(`^${pattern}(?=[.;]|$|,? (?:before|so|because|but)\\b)`, 'i'), required] as const,
)

const CUE = new RegExp(`\\b${anyOf(REQUIREDNESS_CUES)}\\b`, 'i')

/** "The mandatory fields of a Booking are the arrival date and the guest name" */
const LISTED = new RegExp(
  `^(?:the )?(mandatory|required|compulsory|optional) fields ${ON} ${OWNER}(?: are:?|:) ((?:(?:(?:an?|the|its) )?${NAME}(?:,? and |, |(?=\\.?$))){1,12})\\.?$`,
  'i',
)

/** "Every Booking needs an arrival time"; "A Lead can be saved without a phone number" */
export function findRequiredFields({ text, span }: ParsedSentence, entities: EntityIndex): FieldFinding[] {
  const [, kind = '', holder, names] = LISTED.exec(text) ?? []
  if (holder && names)
    return names.split(/,? and |, /).map((name) => ({
      kind: 'field',
      owner: entities.nameOf(singularName(holder)),
      name: name.replace(/^(?:an?|the|its) /, ''),
      required: kind.toLowerCase() !== 'optional',
      span,
    }))
  for (const [pattern, required] of CUE.test(text) && !/\bif\b/i.test(text) ? REQUIREDNESS : []) {
    const { owner, name } = pattern.exec(text)?.groups ?? {}
    if (!owner || !name) continue
    const isRecord = /^\p{Lu}/u.test(owner) && text.indexOf(owner) > 0 && !entities.isActor(singularName(owner))
    const isField = PROPERTY_NOUNS.has(headOf(name)) || isRecord || /\b(?:record|field|blank|empty)\b/.test(text)
    const isNamed =
      !VAGUE_NOUNS.has(owner.toLowerCase()) && !/^(?:you|we|they|it|this|he|she)\b/i.test(owner) && !/\d/.test(name)
    return isField && isNamed
      ? [{ kind: 'field', owner: entities.nameOf(singularName(owner)), name, required, span }]
      : []
  }
  return []
}
