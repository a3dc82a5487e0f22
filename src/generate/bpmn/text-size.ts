// How much room a modeller needs for a text. No fonts are at hand, so the widths err on the wide side of Arial.

export interface Size {
  readonly width: number
  readonly height: number
}

const FONT_SIZE = 12
const LINE_SPACING = 1.2

const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijlftrI.,:;!'’()[\]/ -]/, 3.9],
  [/[mwMW@%]/, 11.4],
  [/[a-z\d]/, 6.9],
  [/[\0-\u04ff]/, 8.8],
]

const widthOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 13), 0)

/** How many lines a text takes when it is broken between words, and within one that is too long. */
function lineCount(text: string, width: number): number {
  let lines = 0
  for (const paragraph of text.split('\n')) {
    let used = Number.POSITIVE_INFINITY
    for (const word of paragraph.split(' ')) {
      const own = widthOf(word)
      used += widthOf(' ') + own
      if (used <= width) continue
      lines += Math.ceil(own / width)
      used = own % width
    }
  }
  return lines
}

/** The narrowest of `widths` in which the text takes at most `lines` lines and no word is broken, or else the widest. */
export function sizeOf(text: string, widths: readonly number[], lines: number, fontSize = FONT_SIZE): Size {
  const scale = fontSize / FONT_SIZE
  const longest = text.split(/\s/).reduce((most, word) => Math.max(most, widthOf(word) * scale), 0)
  const width = widths.find((one) => one >= longest && lineCount(text, one / scale) <= lines) ?? Math.max(...widths)
  return { width, height: Math.ceil(lineCount(text, width / scale) * fontSize * LINE_SPACING) }
}
