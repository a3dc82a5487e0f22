import Papa from 'papaparse'
import { plainLines } from '../../../src/document/block-text.ts'
import type { Reading, Warning } from '../../../src/document/document.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { decode } from '../text/decode.ts'
import { lineCounter } from '../text/line-counter.ts'
import { type SheetRow, sheetBlocks } from './sheet-blocks.ts'

/** In a tie the earlier wins, since the later ones also occur within cells. */
const SEPARATORS = ['\t', ';', ',', '|']
/** The line with which a file tells Excel its separator. */
const DECLARATION = /^"?sep=(.)"?[^\S\n]*(?=\n)/i
/** Comes along when a table is copied from a chat or a wiki. */
const FENCE = /^```\w*$/gm
const SAMPLE = { characters: 64 * 1024, rows: 100 }

/** The one that cuts the most rows into the same number of cells; then the one that gives more cells. */
function separatorOf(text: string): string {
  const sample = text.slice(0, SAMPLE.characters)
  const scores = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: SAMPLE.rows })
    const counts = new Map<number, number>()
    for (const { length } of data) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1)
    return Math.max(0, ...[...counts].map(([width, rows]) => rows + Math.min(width, 50) / 100))
  })
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ','
}

export function readCsv(bytes: Uint8Array, limits: Limits): Reading {
  const decoded = decode(bytes)
  const warnings: Warning[] = [...decoded.warnings]
  const [declaration = '', declared] = DECLARATION.exec(decoded.text) ?? []
  const body = decoded.text.slice(declaration.length).replace(FENCE, '')
  const delimiter = declared ?? separatorOf(body)
  const text = withoutPadding(body, delimiter)
  const lineAt = lineCounter(text)
  const rows: SheetRow[] = []
  let [offset, cells, afterGap] = [0, 0, false]
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const line = lineAt(offset)
      offset = meta.cursor
      if (errors.length > 0 && warnings.length === decoded.warnings.length) {
        warnings.push({ message: 'has a quotation mark that is not closed, so some cells may have run together', line })
      }
      const all = data.map(plainLines)
      const texts = all.filter(Boolean)
      cells += texts.length
      checkLimit(limits, 'cells', cells)
      if (texts.length > 0) rows.push({ line, texts, columns: [...all.keys()].filter((at) => all[at]), afterGap })
      afterGap = texts.length === 0
    },
  })
  return { blocks: sheetBlocks(rows, undefined, limits), warnings }
}

/** People type a space after the separator, which would keep `a, "b, c"` from being two cells. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(' "') || !SEPARATORS.includes(delimiter)) return text
  return text.replace(
    new RegExp(`(?<=^|[${delimiter}]) {0,40}("[^"]*(?:""[^"]*){0,500}")(?= *(?:[${delimiter}]|$))`, 'gm'),
    '$1',
  )
}
