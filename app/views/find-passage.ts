import type { Block } from '../../src/document/document.ts'
import { type Passage, quoter } from '../../src/document/passage.ts'
import { fingerprintOf, shortHash } from './fingerprint.ts'
import { placeOf } from './plain-words.ts'
import type { Span } from './shapes/basics.ts'

const SENTENCE_START = /^|(?<=[.!?:;|]\s+|\n)\S/g
const SENTENCE_END = /^\S(?:$|\s*[\n|]|[.!?:;])|^[.!?:;]/

/** Whole sentences and cells of this length. The model may no longer cite one that the document still has. */
function sentencesOf(blocks: readonly Block[], length: number): Span[] {
  return blocks.flatMap(({ text }, block) =>
    Array.from(text.matchAll(SENTENCE_START), ({ index }) => ({ block, start: index, end: index + length })).filter(
      ({ end }) => SENTENCE_END.test(text.slice(end - 1, end + 2)),
    ),
  )
}

/** Where the passage that a link was made for is now. Of several copies: that under its heading, else the nearest. */
export function findPassage(
  blocks: readonly Block[],
  cited: readonly Passage[],
  linked: Span,
  fingerprint: string,
): Span | undefined {
  const length = linked.end - linked.start
  if (length <= 0) return undefined
  const [words] = fingerprint.split('.')
  const spans = cited.map(({ location: { block, start, end } }) => ({ block, start, end }))
  const copies = [...spans, ...sentencesOf(blocks, length)].filter(({ block, start, end }) => {
    const text = blocks[block]?.text ?? ''
    return end - start === length && end <= text.length && shortHash(text.slice(start, end)) === words
  })
  const quote = quoter(blocks)
  const exact = copies.filter((span) => {
    const passage = quote(span)
    return fingerprintOf({ quote: passage.quote, place: placeOf(passage) }) === fingerprint
  })
  const away = (span: Span, key: 'block' | 'start'): number => Math.abs(span[key] - linked[key])
  return (exact.length > 0 ? exact : copies).sort(
    (a, b) => away(a, 'block') - away(b, 'block') || away(a, 'start') - away(b, 'start'),
  )[0]
}
