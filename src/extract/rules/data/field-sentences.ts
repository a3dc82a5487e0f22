import { groupBy } from '../../../base/lists.ts'
import { NUMBER_WORDS } from '../../../base/number-words.ts'
import type { FieldFinding } from '../../findings.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import type { Phrase } from '../../language/phrases.ts'
import { anyOf } from '../../words/any-of.ts'
import { CONTAINER_NOUNS, NON_NAME_MODIFIERS } from '../../words/fields.ts'
import { CHOICE_NOUNS, PROPERTY_NOUNS, SYSTEMS, VAGUE_NOUNS } from '../../words/nouns.ts'
import { singularName } from '../aliases.ts'
import type { BodyBlock } from '../body.ts'
import { type EntityIndex, headOf } from '../entity-index.ts'
import { nounsOf, type ParsedSentence } from '../parsed-sentences.ts'
import { type FieldPredicate, fieldPredicateOf } from './field-predicates.ts'

interface Field {
  readonly owner: string
  readonly name: string
  /** Whether the owner is plainly a kind of record. */
  readonly isOnRecord?: boolean
}

const CONTAINER = new RegExp(`(?:^| )${anyOf(CONTAINER_NOUNS)}$`, 'i')
/** They are said of a field, and are not the field: "the allowed values for", "the maximum length of". */
const ASPECT = /^(?:\w+ )?(?:value|option|choice|entry|character)$|^(?:data type|(?:maximum|minimum) (?:length|size))$/i

const bare = ({ name }: NounPhrase): string => name.replace(CONTAINER, '')
const isProperty = (head: string): boolean => PROPERTY_NOUNS.has(head) || CHOICE_NOUNS.has(head) || head === 'reference'

const isAfterLength = ([length, link]: readonly Phrase[]): boolean =>
  length?.kind === 'noun' && length.head === 'character' && link?.kind === 'prep' && /^(?:for|in)$/.test(link.word)

/** The noun that a predicate is about. */
function fieldNoun({ phrases, clauses }: ParsedSentence, { at, facts }: FieldPredicate): NounPhrase | undefined {
  const isAspect = ({ name, head, words }: NounPhrase): boolean =>
    ASPECT.test(head === 'value' && !facts.values ? '' : name) ||
    (/^(?:maximum|minimum)$/.test(words.at(-2) ?? '') &&
      /^(?:length|size)$/.test(head) &&
      facts.maxLength !== undefined)
  const own = (noun: NounPhrase): NounPhrase => (isAspect(noun) && noun.owner ? noun.owner : noun)
  const before = phrases
    .flatMap((noun) => (noun.kind === 'noun' && noun.at < at ? [own(noun)] : []))
    .filter((noun) => bare(noun) !== '' && (!isAspect(noun) || / (?:status|type) value$/.test(` ${noun.name}`)))
  const subject = clauses.find(({ verb }) => Math.abs(verb.at - at) <= 1)?.subjects[0]
  const choice = facts.values && before.findLast(({ head }) => CHOICE_NOUNS.has(head))
  if (choice) return choice
  // "The system allows 14 characters for the reference"
  const sized = phrases.find(
    (noun, index) => facts.maxLength && noun.at > at && isAfterLength(phrases.slice(index - 2, index)),
  )
  if (sized?.kind === 'noun' && subject && SYSTEMS.has(subject.head)) return sized
  if (subject && before.includes(own(subject))) return own(subject)
  return before.findLast(({ head, name }) => isProperty(head) || name.endsWith(' field')) ?? before.at(-1)
}

/** "the Invoice due date"; "shipment status" */
function split(
  name: string,
  field: NounPhrase,
  { text }: ParsedSentence,
  known: ReadonlySet<string>,
): Field | undefined {
  const words = name.split(' ')
  const start = text.toLowerCase().indexOf(name.slice(0, -2), field.at)
  const titled = start > 0 ? /^(?:\p{Lu}\p{Ll}+ )+(?=\p{Ll})/u.exec(text.slice(start))?.[0] : undefined
  const cut = titled
    ? titled.split(' ').length - 1
    : words.findLastIndex((_, index) => known.has(words.slice(0, index).join(' ')))
  return cut > 0 && cut < words.length
    ? { owner: words.slice(0, cut).join(' '), name: words.slice(cut).join(' '), isOnRecord: true }
    : undefined
}

/** The field that a predicate is about, and whose it is. `record` is the one that the section last spoke of. */
function fieldOf(
  sentence: ParsedSentence,
  predicate: FieldPredicate,
  known: ReadonlySet<string>,
  record?: string,
): Field | undefined {
  const field = fieldNoun(sentence, predicate)
  if (!field) return undefined
  // "preferred name" and "special request" are whole names here.
  const whole =
    field.short || field.words.includes('of')
      ? field.name
      : field.words
          .filter((word) => word !== field.determiner && !NON_NAME_MODIFIERS.has(word) && !NUMBER_WORDS.includes(word))
          .join(' ')
  const name = singularName(
    singularName(whole)
      .replace(CONTAINER, '')
      .replace(predicate.facts.values ? / value$/ : /^$/, ''),
  )
  const isRecord = (noun: NounPhrase): boolean =>
    / (?:record|entity)$/i.test(noun.name) || known.has(bare(noun).toLowerCase()) || noun.proper
  const isHolder = (noun: NounPhrase): boolean =>
    noun !== field &&
    bare(noun) !== '' &&
    (noun.proper || !PROPERTY_NOUNS.has(noun.head)) &&
    (!predicate.facts.values || noun.at < predicate.at) &&
    ((isRecord(noun) && (!noun.proper || noun.determiner !== undefined || noun.plural || noun.name !== bare(noun))) ||
      /^(?:each|every)$/.test(noun.determiner ?? ''))
  const [link, next] = sentence.phrases.slice(sentence.phrases.indexOf(field) + 1)
  const holder =
    field.owner ??
    nounsOf(sentence).find(isHolder) ??
    (link?.kind === 'prep' &&
    /^(?:on|for)$/.test(link.word) &&
    next?.kind === 'noun' &&
    next.determiner &&
    next.at < predicate.at
      ? next
      : undefined) ??
    sentence.clauses.find(({ verb, objects, adjuncts }) =>
      // "Incidents are classified by severity as"
      verb.passive
        ? adjuncts[0]?.preposition === 'by' && adjuncts[0].nouns.includes(field)
        : verb.lemma === 'have' && objects.includes(field),
    )?.subjects[0]
  if (holder?.name) return { owner: bare(holder), name, isOnRecord: isRecord(holder) }
  const parted = split(name, field, sentence, known)
  const words = name.split(' ')
  const isChoice = words.length > 1 && CHOICE_NOUNS.has(headOf(name))
  if (parted) return parted
  if (record && !isChoice && (isProperty(headOf(name)) || / field$/.test(field.name)))
    return { owner: record, name, isOnRecord: true }
  return words.length > 1 && !field.short && isProperty(headOf(name))
    ? { owner: words.slice(0, -1).join(' '), name: words.at(-1) ?? '' }
    : undefined
}

/** "Training is mandatory for all staff" and "The sponsors are Acme and Bolt" are about no field. */
function isAboutField({ name, owner, isOnRecord }: Field, { facts, isSure }: FieldPredicate, text: string): boolean {
  if (owner === '' || name === '' || owner.toLowerCase().endsWith(name.toLowerCase())) return false
  if (VAGUE_NOUNS.has(owner.toLowerCase())) return false
  const isCalledOne = isSure || /\b(?:field|record)\b/i.test(text)
  const isSingled =
    Boolean(isOnRecord) && new RegExp(`(?:\\b(?:the|an?)|['’]s) ${name.replace(/[^\w ]/g, '.')}\\b`, 'i').test(text)
  if (facts.values)
    return isCalledOne || CHOICE_NOUNS.has(headOf(name)) || (isSingled && /\b(?:must|can|may|either|only)\b/.test(text))
  return (
    facts.required === undefined || facts.type !== undefined || isCalledOne || isProperty(headOf(name)) || isSingled
  )
}

/** The list under "must be one of the following:" is part of its sentence. */
function withItems(
  { text, bodyBlock, span }: ParsedSentence,
  items: ReadonlyMap<BodyBlock | undefined, readonly BodyBlock[]>,
): string {
  const own = text.endsWith(':') && span.end === bodyBlock.block.text.length ? (items.get(bodyBlock) ?? []) : []
  const values = own.map(({ block }) => block.text.replace(/(?::| [-–—] | \().*|[.,;](?: or| and)?$/s, ''))
  return values.length > 1 ? `${text} ${values.join(', ')}` : text
}

const RECORD = /\b((?:\p{Lu}\p{Ll}+ ){1,3})(?:record|entity)s?\b/u

/** "The shelf mark of a Book is text of up to forty characters"; "The phone number is mandatory on every Patient record". */
export function findFieldSentences(
  body: readonly BodyBlock[],
  sentences: readonly ParsedSentence[],
  entities: EntityIndex,
  known: ReadonlySet<string>,
): Map<ParsedSentence, FieldFinding> {
  const items = groupBy(body, ({ parent }) => parent)
  const records = new Map<BodyBlock['section'], string>()
  const found = new Map<ParsedSentence, FieldFinding>()
  for (const sentence of sentences) {
    const { text, span, bodyBlock } = sentence
    const record = RECORD.exec(text)?.[1]
      ?.replace(/^(?:The|An?|Each|Every|Your) /, '')
      .trim()
    if (record) records.set(bodyBlock.section, record)
    const predicate = /\b(?:if|unless)\b/i.test(text) ? undefined : fieldPredicateOf(withItems(sentence, items))
    if (!predicate || Object.values(predicate.facts).every((fact) => fact === undefined)) continue
    const field = fieldOf(sentence, predicate, known, records.get(bodyBlock.section))
    if (field && isAboutField(field, predicate, text))
      found.set(sentence, {
        kind: 'field',
        owner: entities.nameOf(field.owner),
        name: field.name,
        ...predicate.facts,
        span,
      })
  }
  return found
}
