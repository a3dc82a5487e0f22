import type { FieldFinding } from '../../findings.ts'
import { singular } from '../../language/lexicon.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { NUMBER_WORDS } from '../../words/function-words.ts'
import { PROPERTY_NOUNS, VAGUE_NOUNS } from '../../words/nouns.ts'
import { singularName } from '../aliases.ts'
import type { Cast } from '../cast.ts'
import { nounsOf, type Statement } from '../statements.ts'
import { announcedValues, extentIn, type FieldFacts, requiredIn, typeIn, valuesIn } from './field-facts.ts'

/** Where a sentence starts to say something of a field, and what. */
interface Predicate {
  readonly at: number
  readonly facts: FieldFacts
}

const BEING = String.raw`\b(?:is|are|(?:must|shall|should|may|can|will)(?: only| always)? be)(?: always| only)?`
const TYPED = new RegExp(
  `${BEING} (?:(?:held|stored|recorded|entered|kept|captured) as |of type )?(?:an? )?((?:(?:whole|decimal|free|plain|calendar|true/false|yes/no)[ -])?(?:number|integer|decimal|text|string|date and time|date|timestamp|boolean|flag))(?: field| value)?\\b(?=[.,;]|$| (?:of|with|and|up|between|from|in|no|at)\\b)`,
  'i',
)

function typed(text: string): Predicate | undefined {
  const match = TYPED.exec(text)
  if (!match?.[1] || /^number of\b/i.test(text.slice(match.index + match[0].length - 6))) return undefined
  const type = typeIn(match[1])
  return {
    at: match.index,
    facts: {
      type,
      statedType: match[1].toLowerCase() === type ? undefined : match[1],
      ...extentIn(text.slice(match.index), type === 'number'),
    },
  }
}

function sized(text: string): Predicate | undefined {
  const at = text.search(
    /\b(?:is|are|has|have|holds?|takes?|accepts?|allows?|must|shall|may|can|cannot)\b[^.]{0,50}\bcharacters\b/i,
  )
  return at < 0 ? undefined : { at, facts: extentIn(text.slice(at), false) }
}

function demanded(text: string): Predicate | undefined {
  const at = text.search(
    /\b(?:is|are) (?:an? )?(?:not )?(?:mandatory|optional|compulsory|required(?= field|[.,;]| (?:on|for|in) (?:each|every|all|an?|the)\b))|\b(?:may|can|cannot|must)(?: not)? be (?:left )?(?:blank|empty|omitted)/i,
  )
  const required = requiredIn(text.slice(at).replace(/ (?:for|on|in) .*/, ''))
  return at < 0 || required === undefined ? undefined : { at, facts: { required } }
}

function enumerated(text: string): Predicate | undefined {
  const oneOf = new RegExp(`(?:${BEING}|:) one of\\b`, 'i').exec(text)
  const listed =
    /\b(?:is|are) (?:limited|restricted) to [\w ]{0,20}:|(?<=\b(?:statuses|states|values|categories|priorities)\b[\w ]{0,20})(?::| are:?)/i.exec(
      text,
    )
  const values = oneOf
    ? announcedValues(text.slice(oneOf.index))
    : listed && valuesIn(text.slice(listed.index + listed[0].length))
  return values ? { at: (oneOf ?? listed)?.index ?? 0, facts: { type: 'enum', values } } : undefined
}

const CONTAINER = / (?:record|field|entity|table|form|value)$|^(?:record|field|entity|value)$/i
const bare = ({ name }: NounPhrase): string => name.replace(CONTAINER, '')

/** The field that a predicate is about, and whose it is. */
function subjectOf(
  statement: Statement,
  at: number,
  known: ReadonlySet<string>,
): { owner: string; name: string } | undefined {
  const all = statement.phrases.filter((phrase) => phrase.kind === 'noun')
  const before = all.filter((noun) => noun.at < at && noun.name !== '' && bare(noun) !== '')
  const subject = statement.clauses.find(({ verb }) => Math.abs(verb.at - at) <= 1)?.subjects[0]
  const field =
    subject?.name && bare(subject)
      ? subject
      : (before.findLast(({ head }) => PROPERTY_NOUNS.has(head)) ?? before.at(-1))
  if (!field) return undefined
  // "preferred name" and "special request" are whole names here.
  const whole =
    field.short || field.words.includes('of')
      ? field.name
      : field.words
          .filter((word) => word !== field.determiner && word !== 'following' && !NUMBER_WORDS.includes(word))
          .join(' ')
  const name = singularName(singularName(whole).replace(CONTAINER, ''))
  const isHolder = (noun: NounPhrase): boolean =>
    noun !== field &&
    bare(noun) !== '' &&
    !PROPERTY_NOUNS.has(noun.head) &&
    (/ (?:record|entity)$/i.test(noun.name) ||
      known.has(bare(noun).toLowerCase()) ||
      (noun.proper && noun.determiner !== undefined) ||
      /^(?:each|every)$/.test(noun.determiner ?? ''))
  const holder =
    field.owner ??
    nounsOf(statement).find(isHolder) ??
    statement.clauses.find(({ verb, objects }) => verb.lemma === 'have' && objects.includes(field))?.subjects[0]
  if (holder?.name) return { owner: bare(holder), name }
  // "shipment status"
  const words = name.split(' ')
  return words.length > 1 && !field.short && PROPERTY_NOUNS.has(singular(words.at(-1)?.toLowerCase() ?? ''))
    ? { owner: words.slice(0, -1).join(' '), name: words.at(-1) ?? '' }
    : undefined
}

/** "The shelf mark of a Book is text of up to forty characters"; "The phone number is mandatory on every Patient record". */
export function findFieldStatements(statement: Statement, cast: Cast, known: ReadonlySet<string>): FieldFinding[] {
  const { text, span } = statement
  const predicate = enumerated(text) ?? typed(text) ?? sized(text) ?? demanded(text)
  if (
    !predicate ||
    Object.values(predicate.facts).every((fact) => fact === undefined) ||
    /\b(?:if|unless)\b/i.test(text)
  )
    return []
  const subject = subjectOf(statement, predicate.at, known)
  if (
    !subject ||
    subject.owner === '' ||
    subject.owner.toLowerCase().endsWith(subject.name.toLowerCase()) ||
    VAGUE_NOUNS.has(subject.owner.toLowerCase())
  )
    return []
  // "Training is mandatory for all staff" is no field.
  const isField =
    PROPERTY_NOUNS.has(subject.name.toLowerCase().split(' of ')[0]?.split(' ').at(-1) ?? '') ||
    /\b(?:field|record|blank|empty)\b/i.test(text)
  if (predicate.facts.required !== undefined && !isField) return []
  return [{ kind: 'field', ...subject, owner: cast.nameOf(subject.owner), ...predicate.facts, span }]
}
