import { wrapped } from '../../../src/generate/syntax/one-line.ts'

export interface Column {
  readonly title: string
  /** The most that it takes. The one without has the rest of the line. */
  readonly width?: number
}

const GAP = '  '
const MIN_WIDTH = 30

/** The terminal's, within what is easy to read. */
export const lineWidth = (): number => Math.max(60, Math.min(process.stdout.columns || 120, 160))

/** A word that is too long for a line, such as a URL, is cut. */
export const linesOf = (text: string, width: number): string[] =>
  wrapped(text, width).flatMap((line) => line.match(new RegExp(`.{1,${width}}`, 'gu')) ?? [])

/** Each cell is some paragraphs, which are wrapped. A blank line parts the rows. */
export function tableLines(columns: readonly Column[], rows: readonly (readonly (readonly string[])[])[]): string[] {
  const longest = (at: number): number =>
    rows.reduce(
      (most, row) => Math.max(most, ...(row[at] ?? []).map(({ length }) => length)),
      columns[at]?.title.length ?? 0,
    )
  const fixed = columns.map(({ width = 0 }, at) => Math.min(width, longest(at)))
  const rest = Math.max(MIN_WIDTH, lineWidth() - fixed.reduce((sum, width) => sum + width + GAP.length, -GAP.length))
  const widths = fixed.map((width, at) => width || Math.min(rest, longest(at)))
  const rowLines = (row: readonly (readonly string[])[]): string[] => {
    const cells = widths.map((width, at) => (row[at] ?? []).flatMap((text) => linesOf(text, width)))
    return Array.from({ length: Math.max(...cells.map(({ length }) => length)) }, (_, line) =>
      widths
        .map((width, at) => (cells[at]?.[line] ?? '').padEnd(width))
        .join(GAP)
        .trimEnd(),
    )
  }
  return [
    ...rowLines(columns.map(({ title }) => [title])),
    widths.map((width) => '-'.repeat(width)).join(GAP),
    ...rows.flatMap((row, at) => (at > 0 ? ['', ...rowLines(row)] : rowLines(row))),
  ]
}
