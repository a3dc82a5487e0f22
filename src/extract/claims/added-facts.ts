// A fact that a reviewer has added is a finding like any other, for as long as its document has its passage.

import { NUMBER_WORDS } from '../../base/number-words.ts'
import type { Fact } from '../../claims/fact.ts'
import { stemOf } from '../../claims/words/stems.ts'
import type { Block } from '../../document/document.ts'
import { placesOfQuote } from '../../document/find-quote.ts'
import { likeness, MIN_LIKENESS } from '../../document/likeness.ts'
import type { Span } from '../../document/passage.ts'
import type { Finding } from '../findings.ts'
import { sentencesOf } from '../language/sentences.ts'
import { DECISIVE_WORDS } from '../words/decisive.ts'

export function findingOf(fact: Fact, span: Span): Finding {
  if ('has' in fact) return { kind: 'link', span, from: fact.object, to: fact.has, many: fact.many }
  if ('field' in fact) {
    const { object: owner, field: name, ...stated } = fact
    return { kind: 'field', span, owner, name, ...stated }
  }
  const { force, limit, when, ...work } = fact
  return {
    kind: 'action',
    span,
    ...work,
    modality: force === 'only' ? 'may' : force,
    exclusive: force === 'only',
    limits: limit && [limit],
    circumstance: when,
  }
}

const textAt = (blocks: readonly Block[], { block, start, end }: Span): string =>
  blocks[block]?.text.slice(start, end) ?? ''

const sentencesIn = (blocks: readonly Block[]): Span[] =>
  blocks.flatMap(({ text }, block) => sentencesOf(text).map((sentence) => ({ block, ...sentence })))

/** The whole sentences that a stretch of text lies in: a part of one may hide a "not". */
export function sentencesAround(blocks: readonly Block[], { block, start, end }: Span): Span {
  const met = sentencesOf(blocks[block]?.text ?? '').filter((one) => one.start < end && one.end > start)
  return { block, start: Math.min(start, met[0]?.start ?? start), end: Math.max(end, met.at(-1)?.end ?? end) }
}

/** The sentences that have some words: those that are just these words, or else the first. */
export function quotedSentences(blocks: readonly Block[], quote: string): Span | undefined {
  let first: Span | undefined
  for (const found of placesOfQuote(blocks, quote)) {
    const span = sentencesAround(blocks, found)
    if (wordsOf(textAt(blocks, span)).length === wordsOf(textAt(blocks, found)).length) return span
    first ??= span
  }
  return first
}

/** How near the document's other sentences come to this one. A rewording of it must come nearer. */
export function nearestRival(blocks: readonly Block[], span: Span): number {
  const quote = textAt(blocks, span)
  return sentencesIn(blocks)
    .filter(({ block, start, end }) => block !== span.block || end <= span.start || start >= span.end)
    .reduce((most, other) => Math.max(most, likeness(quote, textAt(blocks, other))), 0)
}

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/n['’]t\b|(?<=\bcan)not\b/g, ' not')
    .match(/\p{L}+|\p{N}+/gu) ?? []

/** Its numbers, its negations and conditions, and the words that the fact took from it. */
function essentialsOf(text: string, fact: Fact): string {
  const named = Object.values(fact).flatMap((value) => (typeof value === 'object' ? Object.values(value) : value))
  const stems = new Set(wordsOf(named.filter((value) => typeof value === 'string').join(' ')).map(stemOf))
  const words = wordsOf(text).flatMap((word) => {
    const number = /^\p{N}/u.test(word) ? word : NUMBER_WORDS.indexOf(word)
    return number !== -1 ? String(number) : (DECISIVE_WORDS.get(word) ?? (stems.has(stemOf(word)) ? stemOf(word) : []))
  })
  return [...new Set(words)].sort().join(' ')
}

/**
 * Where the passage of an added fact stands now, as it was or reworded. It is `changed` where its rewording may say
 * something else, and undefined where it has gone.
 */
export function passageOfFact(
  blocks: readonly Block[],
  fact: Fact,
  { quote, likeness: toBeat }: { readonly quote: string; readonly likeness: number },
): Span | 'changed' | undefined {
  const exact = quotedSentences(blocks, quote)
  const scored = exact
    ? []
    : sentencesIn(blocks).map((span) => ({ span, score: likeness(quote, textAt(blocks, span)) }))
  const best = scored.reduce((a, b) => (b.score > a.score ? b : a), scored[0] ?? { span: undefined, score: 0 })
  const span = exact ?? (best.score >= MIN_LIKENESS && best.score > toBeat && best.span)
  if (!span) return undefined
  return essentialsOf(textAt(blocks, span), fact) === essentialsOf(quote, fact) ? span : 'changed'
}
