import type { Block } from '../../../src/document/document.ts'
import { shareOf } from '../pdf/statistics.ts'
import type { Size } from './image-file.ts'

/** The long side over the short one: Letter, the A sizes and Legal. */
const PAPER_SHAPES = [11 / 8.5, Math.SQRT2, 14 / 8.5]
const MIN_WORDS = { sentence: 4, unfinishedSentence: 12, page: 20 }
const MIN_TEXT_SHARE = 0.65

export function isPaper({ width, height }: Size): boolean {
  const [short, long] = [Math.min(width, height), Math.max(width, height)]
  // A window may have any shape, but is seldom upright or as large as a scan.
  return short >= (width < height ? 550 : 1200) && PAPER_SHAPES.some((shape) => Math.abs(long / short - shape) < 0.025)
}

const wordsIn = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, { text }) => sum + (text.match(/\p{L}{2,}/gu)?.length ?? 0), 0)

function isProse(block: Block): boolean {
  if (block.kind !== 'paragraph' && block.kind !== 'item') return false
  const isFinished = /[.;:]["”’)]?$/.test(block.text) || block.kind === 'item'
  if (block.kind === 'paragraph' && /^\p{Ll}/u.test(block.text)) return false
  return wordsIn([block]) >= (isFinished ? MIN_WORDS.sentence : MIN_WORDS.unfinishedSentence)
}

/** Menus and buttons line up too, but leave most of their cells empty. */
const isFullTable = (block: Block): boolean =>
  block.kind === 'table' && block.rows.length >= 3 && shareOf(block.rows.flat(), Boolean) > 0.6

/**
 * Whether what OCR read is a document: a sheet of paper with some text on it, or a picture mostly of sentences and
 * tables. The words of a logo, a diagram or a program's window stand alone, and would give false facts.
 */
export function isDocument(blocks: readonly Block[], isOnPaper: boolean): boolean {
  const [all, prose] = [wordsIn(blocks), wordsIn(blocks.filter(isProse))]
  if (isOnPaper) return prose > 0 || all >= MIN_WORDS.page || blocks.some(isFullTable)
  const isText = (block?: Block): boolean => !!block && (isProse(block) || isFullTable(block))
  const text = blocks.filter((block, index) => isText(block) || (block.kind === 'heading' && isText(blocks[index + 1])))
  return wordsIn(text) > all * MIN_TEXT_SHARE
}
