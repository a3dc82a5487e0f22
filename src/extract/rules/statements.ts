import type { Warning } from '../../document/document.ts'
import type { Span } from '../../document/passage.ts'
import { LONGEST_SENTENCE, type Parse, parse } from '../language/clauses.ts'
import { sentencesOf } from '../language/sentences.ts'
import type { Part } from './body.ts'
import type { BodyRow } from './columns.ts'
import { isFieldTable } from './field-tables.ts'

/** An analysed sentence and where it stands. */
export interface Statement extends Parse {
  readonly text: string
  /** What to quote: the sentence, or the row that holds it. */
  readonly span: Span
  readonly part: Part
  readonly row?: BodyRow
}

type Sentence = Omit<Statement, keyof Parse>

const textsOf = (text: string): string[] => sentencesOf(text).map(({ start, end }) => text.slice(start, end))

function sentencesIn(part: Part): Sentence[] {
  const { index: block, table } = part
  if (!table) {
    const { text } = part.block
    return sentencesOf(text).map(({ start, end }) => ({
      text: text.slice(start, end),
      span: { block, start, end },
      part,
    }))
  }
  if (isFieldTable(table) || table.columns.includes('term')) return []
  return table.rows.flatMap((row) =>
    row.cells
      .filter((cell, column) => table.columns[column] !== 'actor' && cell.includes(' '))
      .flatMap(textsOf)
      .map((text) => ({ text, span: row.span, part, row })),
  )
}

export function statementsOf(parts: readonly Part[], warnings: Warning[]): Statement[] {
  return parts.flatMap(sentencesIn).flatMap((sentence) => {
    const { text, part } = sentence
    if (text.length > LONGEST_SENTENCE) {
      const { line, page } = part.block
      warnings.push({
        message: `has a sentence of over ${LONGEST_SENTENCE} characters, which was passed over`,
        line,
        page,
      })
      return []
    }
    const isStep =
      (part.block.kind === 'item' && part.block.label !== undefined) || part.table?.columns.includes('step')
    return text.endsWith('?') ? [] : [{ ...sentence, ...parse(text, /[.!]$/.test(text) || isStep === true) }]
  })
}
