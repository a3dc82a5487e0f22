import { statedDate } from '../../../../src/document/dates.ts'
import type { Block, Reading } from '../../../../src/document/document.ts'
import { withoutFilledBlanks } from '../forms/blanks.ts'
import { withSquaresAsBoxes } from '../forms/drawn-boxes.ts'
import type { Page, Style } from '../page.ts'
import { commonest, shareOf } from '../statistics.ts'
import { blocksOf } from './blocks.ts'
import { flowOf } from './flow.ts'
import { withoutFurniture } from './furniture.ts'
import { Hyphens } from './hyphens.ts'
import { withoutLineNumbers } from './line-numbers.ts'
import { gather } from './paragraphs.ts'

type Text = Style & { readonly text: string }

/** The style of most of the text. */
function styleOf(texts: readonly Text[]): Style {
  const size =
    commonest(
      texts,
      (text) => text.size,
      ({ text }) => text.length,
    ) ?? 10
  const usual = texts.filter((text) => text.size === size)
  const mostly = (trait: 'bold' | 'italic' | 'mono'): boolean => shareOf(usual, (text) => text[trait]) > 0.7
  return { size, bold: mostly('bold'), italic: mostly('italic'), mono: mostly('mono') }
}

/**
 * Finds the blocks of positioned words. The date is one that only a running header or footer states. A picture that
 * was cropped to its text has no margins, and so no header or footer.
 */
export function layOut(given: readonly Page[], { hasMargins = true } = {}): Pick<Reading, 'blocks' | 'date'> {
  const drawn = withSquaresAsBoxes(withoutLineNumbers(given)).map(withoutFilledBlanks)
  const overall = styleOf(
    drawn.flatMap(({ words }) => words.filter((_, index) => index % 5 === 0 || words.length < 100)),
  )
  const { pages, removed } = hasMargins ? withoutFurniture(drawn, overall.size) : { pages: drawn, removed: [] }
  const flow = flowOf(pages)
  // Tables are often in smaller print than the text, and may outweigh it.
  const lines = flow.filter((part) => part.kind === 'line')
  const prose = lines.filter(({ text }) => text.length > 50 || text.endsWith('.'))
  const body = prose.length >= 2 ? styleOf(prose) : overall
  const dated = removed.filter((text) => /effective|revis|issue|approved/i.test(text))
  return {
    blocks: blocksOf(gather(flow, body.size), body, new Hyphens(pages)),
    date: statedDate(
      dated.map(
        (text): Block => ({ kind: 'paragraph', text: text.replace(/ (?=effective|revis|issue|approved)/gi, '; ') }),
      ),
    ),
  }
}
