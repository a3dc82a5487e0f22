import type { Box, Style, Tag, Word } from '../page.ts'
import { isContentsEntry, type Marker, markerOf } from './markers.ts'
import { isNoteMarker, textOf } from './row-text.ts'
import type { Row } from './rows.ts'

/** The column that lines stand in. Lines of one region share the object. */
export interface Frame {
  readonly page: number
  readonly left: number
  readonly right: number
}

export interface Line extends Box, Style {
  readonly kind: 'line'
  readonly frame: Frame
  readonly baseline: number
  readonly text: string
  readonly first: Word
  readonly last: Word
  readonly marker: Marker | undefined
  readonly tag: Tag | undefined
  /** Whether it starts with a footnote's marker. */
  readonly noted: boolean
  /** Whether it is an entry in a table of contents. */
  readonly listed: boolean
}

export function lineOf(row: Row, frame: Frame): Line {
  const { words, left, top, right, bottom, baseline, size } = row
  const text = textOf(row)
  const [first, last] = [words[0] as Word, words.at(-1) as Word]
  const tag = last.tag ?? first.tag
  const marker = markerOf(row, text, tag?.depth !== undefined)
  // A label is often in another font than its text.
  const styled = marker ? words.filter((word) => word.left >= marker.textLeft) : words
  const all = (test: (word: Word) => boolean): boolean =>
    styled.some(test) && styled.every((word) => test(word) || isNoteMarker(word, row) || !/[\p{L}\d]/u.test(word.text))
  return {
    kind: 'line',
    frame,
    left,
    top,
    right,
    bottom,
    baseline,
    size,
    text,
    first,
    last,
    marker,
    tag,
    bold: all(({ bold }) => bold),
    italic: all(({ italic }) => italic),
    mono: words.every(({ mono }) => mono),
    noted: isNoteMarker(first, row) && !/^[⁄/]/.test(words[1]?.text ?? ''),
    listed: tag?.role === 'contents' || isContentsEntry(text),
  }
}
