import type { Finding } from '../../findings.ts'
import { type Bound, OPPOSITES, quantityIn } from '../../language/bounds.ts'
import type { Clause } from '../../language/clause.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import {
  BOUNDING_VERBS,
  DIMENSION_NOUNS,
  GENERIC_MEASURES,
  LIMIT_MODIFIERS,
  LOWER_BOUND_WORDS,
  UPPER_BOUND_WORDS,
} from '../../words/limits.ts'
import { PROPERTY_NOUNS, VAGUE_NOUNS } from '../../words/nouns.ts'
import { singularName } from '../aliases.ts'
import type { BodyBlock } from '../body.ts'
import type { EntityIndex } from '../entity-index.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import { circumstanceOf, limitIn } from './circumstances.ts'

interface Bounded {
  readonly owner: string
  readonly property?: string
}

const isMeasure = (word: string): boolean =>
  PROPERTY_NOUNS.get(word) === 'number' || /^(?:number|average|ratio)$/.test(word)

/** The noun after "for", "on" or "per", directly after this one. */
function holderOf(noun: NounPhrase, { phrases }: ParsedSentence): NounPhrase | undefined {
  const [link, next] = phrases.slice(phrases.indexOf(noun) + 1)
  return link?.kind === 'prep' && /^(?:for|on|per|in)$/.test(link.word) && next?.kind === 'noun' ? next : undefined
}

/** What is bounded, and its property: "the amount of a loan", "the weight limit for bags", "the maximum loan amount", "loans". */
function boundedBy(subject: NounPhrase, holder: NounPhrase | undefined): Bounded {
  const words = (subject.short ?? subject.name)
    .split(' ')
    .filter(
      (word) => ![UPPER_BOUND_WORDS, LOWER_BOUND_WORDS, LIMIT_MODIFIERS].some((list) => list.has(word.toLowerCase())),
    )
  const head = words.at(-1)?.toLowerCase() ?? ''
  if (words.length > 0 && !isMeasure(head)) return { owner: subject.short ? subject.name : words.join(' ') }
  if (holder?.name) return { owner: holder.name, property: words.join(' ') || undefined }
  return words.length > 1 && DIMENSION_NOUNS.has(head)
    ? { owner: words.slice(0, -1).join(' '), property: head }
    : { owner: words.join(' ') }
}

/** The clause's bounds, each on the side that is allowed. "The maximum ... is $50" names its side in the subject. */
function boundsOf({ verb, subjects: [subject], from, to }: Clause, { bounds, text }: ParsedSentence): Bound[] {
  const own = bounds.filter(({ at }) => at >= Math.max(from, verb.at - 1) && at < to)
  const side = subject?.words.some((word) => LOWER_BOUND_WORDS.has(word))
    ? 'gte'
    : subject?.words.some((word) => UPPER_BOUND_WORDS.has(word)) && 'lte'
  const stated = side && own.length === 0 && /^(?:be|set)$/.test(verb.lemma) && quantityIn(text.slice(verb.at, to))
  if (stated) return [{ ...stated, operator: side }]
  const isRule =
    verb.modality !== 'plain' ||
    verb.passive ||
    side ||
    own.some(({ at }) => /^(?:maximum|minimum)/.test(text.slice(at)))
  return (isRule ? own : []).map(({ at, value }) => {
    const isTurned = (verb.negated || subject?.determiner === 'no') && !/^(?:not|never|cannot) /i.test(text.slice(at))
    return isTurned ? { ...value, operator: OPPOSITES[value.operator] } : value
  })
}

/** One word for what a sum or a count measures, so that "the value of a gift" meets "gifts". */
function attributeOf({ attribute }: Bound, property = ''): string {
  const isGeneric = property === '' || GENERIC_MEASURES.has(property.toLowerCase())
  return isGeneric && (attribute !== 'value' || property === '') ? attribute : property.toLowerCase()
}

/** "The amount of a loan must not exceed $50,000."; "Gifts are limited to $50."; "The maximum loan amount is $50,000." */
export function findLimits(sentence: ParsedSentence, entities: EntityIndex): Finding[] {
  return sentence.clauses.flatMap((clause): Finding[] => {
    const { role, verb, subjects, objects } = clause
    const [subject] = subjects
    if (role !== 'main' || !subject?.name || !(BOUNDING_VERBS.has(verb.lemma) || verb.lemma === 'set')) return []
    // "Applicants must have a credit score of at least 650"
    const [had] = verb.lemma === 'have' ? objects.filter(({ head, plural }) => isMeasure(head) && !plural) : []
    const holder = had ? subject : (subject.owner ?? holderOf(subject, sentence))
    const { owner, property } = boundedBy(had ?? subject, holder)
    if (owner === '' || VAGUE_NOUNS.has(owner.toLowerCase())) return []
    const isMeasured = isMeasure((had ?? subject).head)
    // "A course may have up to five teachers" bounds a count. "may have at least one" only describes.
    const isLimit = ({ unit, attribute, operator }: Bound): boolean =>
      (unit !== undefined || isMeasured) &&
      (!entities.isActor(owner) || property !== undefined || attribute === 'count') &&
      (attribute !== 'count' || verb.modality === 'must' || verb.negated || operator === 'lte')
    return boundsOf(clause, sentence)
      .filter(isLimit)
      .map((bound) => ({
        kind: 'limit',
        owner: entities.nameOf(owner),
        condition: { ...bound, attribute: attributeOf(bound, property) },
        circumstance:
          circumstanceOf(sentence, clause) ??
          (holder && holder.name !== owner && !subject.owner ? holder.words.join(' ') : undefined),
        span: sentence.span,
      }))
  })
}

/** "Item | Limit" above "Hotel room | $180" */
export function findListedLimits({ table }: BodyBlock, entities: EntityIndex): Finding[] {
  if (table?.columns[1] !== 'limit' || table.columns[0] || table.columns.includes('action')) return []
  return table.rows.flatMap((row): Finding[] => {
    const [condition, owner] = [limitIn(row), singularName(row.cells[0]?.replace(/ ?\(.*\)/, '') ?? '')]
    const isThing = /^\p{L}+(?: \p{L}+){0,2}$/u.test(owner) && !entities.isActor(owner)
    return condition && isThing ? [{ kind: 'limit', owner: entities.nameOf(owner), condition, span: row.span }] : []
  })
}
