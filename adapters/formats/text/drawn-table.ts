import { plainText } from '../../../src/document/block-text.ts'
import type { Position } from '../../../src/document/document.ts'
import type { Row } from '../../../src/document/table.ts'
import { splitLabel } from './labels.ts'

const RULE = /^[-=+|: \u2500-\u257f]{5,}$/
const BAR = /[|│║]/

/** Between bars, or between wide gaps. Two spaces after a full stop or a label are only a typist's habit. */
function cellsOf(text: string): string[] {
  if (BAR.test(text))
    return text
      .replace(/^[|│║]|[|│║]$/g, '')
      .split(BAR)
      .map(plainText)
  return text.includes('  ') && !splitLabel(text) ? text.split(/(?<![.!?:; ]) {2,}|(?<! ) {3,}/).map(plainText) : [text]
}

/** The table that starts at a line, drawn with bars or set in columns with spaces, and the line after it. */
export function drawnTableAt(
  lines: readonly (Position & { readonly text: string })[],
  start: number,
): { rows: Row[]; end: number } | undefined {
  const rows: Row[] = []
  let [end, isRuled] = [start, false]
  for (let line = lines[end]; line?.text; line = lines[++end]) {
    const { text, ...position } = line
    if (RULE.test(text)) {
      if (rows.length === 0 && end > start) break
      isRuled = true
      continue
    }
    const cells = cellsOf(text)
    if (cells.length < 2 || cells.length > (rows[0] ?? { cells }).cells.length) break
    rows.push({ cells, ...position })
  }
  return rows.length >= (isRuled ? 2 : 3) ? { rows, end } : undefined
}
