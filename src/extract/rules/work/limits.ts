import type { Finding } from '../../findings.ts'
import { quantityIn } from '../../language/bounds.ts'
import { nounsAfter } from '../../language/frames.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { PROPERTY_NOUNS, VAGUE_NOUNS } from '../../words/nouns.ts'
import type { Cast } from '../cast.ts'
import type { Statement } from '../statements.ts'
import { circumstanceOf, conditionOf } from './circumstances.ts'

const BOUNDING = /^(?:exceed|be|have|contain|limit|cap|restrict|total|last|weigh|cost)$/
const EXTREME = /^(?:maximum|minimum|max|min)$/

/** What is bounded, and its property: "the amount of a loan", "the maximum loan amount", "loans". */
function boundedBy(subject: NounPhrase, others: readonly NounPhrase[]): { owner: string; property?: string } {
  const words = (subject.short ?? subject.name).split(' ').filter((word) => !EXTREME.test(word.toLowerCase()))
  const isProperty = PROPERTY_NOUNS.get(subject.head) === 'number' || subject.head === 'value'
  if (!isProperty) return { owner: subject.short ? subject.name : words.join(' ') }
  const property = /^(?:limit|value)$/.test(subject.head) ? undefined : subject.head
  const owner = subject.owner ?? (words.length === 1 ? others[0] : undefined)
  if (owner) return { owner: owner.name, property: property && words.join(' ') }
  return words.length > 1 && /^(?:amount|limit|value|total|length|term|size|duration)$/.test(subject.head)
    ? { owner: words.slice(0, -1).join(' '), property }
    : { owner: words.join(' ') }
}

/** "The amount of a loan must not exceed $50,000."; "Gifts are limited to $50."; "The maximum loan amount is $50,000." */
export function findLimits(statement: Statement, cast: Cast): Finding[] {
  return statement.clauses.flatMap((clause): Finding[] => {
    const {
      role,
      verb,
      subjects: [subject],
      from,
      to,
    } = clause
    if (role !== 'main' || !subject?.name || !BOUNDING.test(verb.lemma)) return []
    const extreme = subject.words.find((word) => EXTREME.test(word)) ?? (subject.head === 'limit' ? 'max' : undefined)
    const stated = extreme && verb.lemma === 'be' && quantityIn(statement.text.slice(verb.at, to))
    const own = statement.bounds
      .filter(({ at }) => at >= Math.max(from, verb.at - 1) && at < to)
      .map(({ value }) => value)
    const bounds =
      stated && own.length === 0 ? [{ ...stated, operator: extreme.startsWith('max') ? 'lte' : 'gte' } as const] : own
    const isRule = verb.modality !== 'plain' || verb.passive || Boolean(stated)
    const { owner, property } = boundedBy(subject, nounsAfter({ adjuncts: clause.adjuncts }, /^(?:for|per)$/))
    if (!isRule || owner === '' || VAGUE_NOUNS.has(owner.toLowerCase()) || cast.isActor(owner)) return []
    return bounds
      .filter(
        ({ unit, attribute }) =>
          unit !== undefined && (attribute !== 'count' || verb.modality === 'must' || verb.negated),
      )
      .map((bound) => {
        const isNegated =
          (verb.negated || subject.determiner === 'no') &&
          !/\b(?:not|never|cannot) (?:be |to )?(?:exceed|more|less|over|above|below|under|greater|longer|fewer|shorter)/i.test(
            statement.text,
          )
        const condition = {
          ...conditionOf(bound, statement, isNegated),
          attribute: property?.toLowerCase() ?? bound.attribute,
        }
        return {
          kind: 'limit',
          owner: cast.nameOf(owner),
          condition,
          circumstance: circumstanceOf(statement, clause),
          span: statement.span,
        }
      })
  })
}
