import type { Block } from '../../../src/document/document.ts'
import type { Size } from './image-file.ts'

/** The long side over the short one: Letter, the A sizes and Legal. Screens are 1.33, 1.5, 1.6 and 1.78. */
const PAPER_SHAPES = [11 / 8.5, Math.SQRT2, 14 / 8.5]
const MIN_WORDS = { sentence: 4, unfinishedSentence: 12, page: 20, prose: 60 }

export function isPaper({ width, height }: Size): boolean {
  const [short, long] = [Math.min(width, height), Math.max(width, height)]
  return short >= 550 && PAPER_SHAPES.some((shape) => Math.abs(long / short - shape) < 0.025)
}

const wordsIn = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, { text }) => sum + (text.match(/\p{L}{2,}/gu)?.length ?? 0), 0)

function isProse(block: Block): boolean {
  if (block.kind !== 'paragraph' && block.kind !== 'item') return false
  const isFinished = /[.;:]["”’)]?$/.test(block.text) || block.kind === 'item'
  return wordsIn([block]) >= (isFinished ? MIN_WORDS.sentence : MIN_WORDS.unfinishedSentence)
}

/** Menus and buttons line up too, but leave most of their cells empty. */
const isFullTable = (block: Block): boolean =>
  block.kind === 'table' && block.rows.length >= 3 && (block.rows[0]?.every(Boolean) ?? false)

/**
 * Whether what OCR read is a document: a sheet of paper with some text on it, or a picture mostly of sentences and
 * tables. The words of a logo, a diagram or a program's window stand alone, and would give false facts.
 */
export function isDocument(blocks: readonly Block[], isOnPaper: boolean): boolean {
  const [all, prose] = [wordsIn(blocks), wordsIn(blocks.filter(isProse))]
  if (prose >= MIN_WORDS.prose || (isOnPaper && (prose > 0 || all >= MIN_WORDS.page))) return true
  return prose + wordsIn(blocks.filter(isFullTable)) > all * 0.6
}
