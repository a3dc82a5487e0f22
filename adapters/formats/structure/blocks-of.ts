import { sliceText } from '../../../src/document/block-text.ts'
import type { Block, Heading } from '../../../src/document/document.ts'
import { type Labelled, Nesting, splitHeadingLabel, splitLabel, styleOf } from '../text/labels.ts'
import { withoutContents } from './contents.ts'
import { Headings, readsAsHeading } from './headings.ts'
import type { Piece, Prose } from './piece.ts'

const MAX_LABEL_LENGTH = 40
/** A bullet with nothing after it, or a typed rule. */
const ORNAMENT = /^[•·*_=–— -]+$/

/** Parts a paragraph where a line break is all that sets off a bold heading or an item. */
function parted(piece: Piece): Piece | Piece[] {
  if (piece.kind === 'prose' && ORNAMENT.test(piece.words.text)) return []
  if (piece.kind !== 'prose' || piece.level !== undefined || !piece.words.text.includes('\n')) return piece
  const { words, boldLength, size, depth } = piece
  const starts = [0]
  for (const { index } of words.text.matchAll(/\n/g)) {
    const endsHeading =
      depth === undefined && index <= boldLength && starts.length === 1 && readsAsHeading(words.text.slice(0, index))
    if (endsHeading || splitLabel(words.text.slice(index + 1, index + MAX_LABEL_LENGTH))) starts.push(index + 1)
  }
  return starts.map((start, index): Prose => {
    const part = sliceText(words, start, (starts[index + 1] ?? words.text.length + 1) - 1)
    return index === 0
      ? { ...piece, words: part }
      : { kind: 'prose', words: part, boldLength: boldLength - start, size }
  })
}

const withoutLabel = ({ words }: Prose, typed: Labelled | undefined): Prose['words'] =>
  typed ? sliceText(words, words.text.length - typed.rest.length) : words

class BlockMaker {
  readonly #headings: Headings
  readonly #nesting = new Nesting()
  /** The numbers that headings start with. */
  readonly #numbers = new Set<string>()
  /** The least depth of an item since the last heading, which may itself have been the item above. */
  #top = Number.POSITIVE_INFINITY

  constructor(pieces: readonly Piece[]) {
    this.#headings = new Headings(pieces)
    for (const piece of pieces) {
      if (piece.kind !== 'prose' || !this.#headings.has(piece)) continue
      this.#numbers.add(/^\d+(?:\.(?=\d))?/.exec(piece.words.text)?.[0] ?? '')
    }
  }

  blockOf(piece: Piece): Block {
    const isHeading = piece.kind === 'prose' && this.#headings.has(piece)
    const item = piece.kind === 'prose' && !isHeading ? this.#item(piece) : undefined
    if (item) return item
    if (isHeading) this.#top = Number.POSITIVE_INFINITY
    this.#nesting.reset()
    if (piece.kind !== 'prose') return piece
    return isHeading ? this.#heading(piece) : { kind: 'paragraph', ...piece.words }
  }

  /** "4 Approval" is one of a series; "30 Day Notice" is not. */
  #isInSeries({ label = '' }: Labelled): boolean {
    const number = Number(label)
    if (!/^\d+$/.test(label) || number <= 1) return true
    return [`${number - 1}`, `${number + 1}`, `${number}.`].some((other) => this.#numbers.has(other))
  }

  #heading(prose: Prose): Heading {
    const found = prose.label ? undefined : splitHeadingLabel(prose.words.text.replaceAll('\n', ' '))
    const typed = found && this.#isInSeries(found) ? found : undefined
    const label = prose.label ?? typed?.label
    const words = withoutLabel(prose, typed)
    const level = this.#headings.levelOf(prose, label)
    return { kind: 'heading', level, ...(label && { label }), ...words, text: words.text.replaceAll('\n', ' ') }
  }

  #item(prose: Prose): Block | undefined {
    const found = prose.label ? undefined : splitLabel(prose.words.text)
    const typed = prose.depth === undefined || found?.label ? found : undefined
    const label = prose.label ?? typed?.label
    let depth = 0
    if (prose.depth !== undefined && prose.level === undefined) {
      this.#top = Math.min(this.#top, prose.depth)
      for (let level = this.#top; level <= prose.depth; level++) depth = this.#nesting.depthOf(`list ${level}`)
    } else if (typed || label) depth = this.#nesting.depthOf(typed?.style ?? styleOf(label ?? ''), label)
    else return undefined
    return { kind: 'item', depth, ...(label && { label }), ...withoutLabel(prose, typed) }
  }
}

/** Finds the headings that are only bold or large and the labels that are only typed, and drops tables of contents. */
export function blocksOf(all: readonly Piece[]): Block[] {
  const pieces = withoutContents(all.flatMap(parted))
  const maker = new BlockMaker(pieces)
  return pieces.map((piece) => maker.blockOf(piece))
}
