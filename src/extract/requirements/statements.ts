import { groupBy } from '../../base/lists.ts'
import type { Passage, Span } from '../../document/passage.ts'
import { sentencesOf } from '../language/sentences.ts'
import type { BodyBlock } from '../rules/body.ts'
import type { BodyRow, HeadedTable } from '../rules/columns.ts'
import { isDataTable } from '../rules/data/field-tables.ts'
import type { ParsedDocument } from '../rules/parsed-document.ts'
import type { ParsedSentence } from '../rules/parsed-sentences.ts'

/** A sentence or table row, which may be a requirement. */
export interface Statement {
  readonly text: string
  readonly span: Span
  readonly bodyBlock: BodyBlock
  /** A sentence has one, unless it is a question, too long or not English. A row has those of its cells. */
  readonly parses: readonly ParsedSentence[]
  readonly row?: BodyRow
  /** For the first sentence of a list item: the sentence that introduces the list. */
  readonly leadIn?: Statement
  /** The question that its paragraph answers. */
  readonly question?: string
}

/** In characters. Only so much of a statement is read, since some rules take time that grows with the square of length. */
const MAX_READ_LENGTH = 4000

const isQuestion = (text: string): boolean => /\?["”)]?$/.test(text)

/** "Staff must:" introduces a list, and so do "Staff must do the following." and a label without a full stop. */
const introduces = ({ text }: Statement): boolean =>
  !/[.!?]["”)]?$/.test(text) || /\b(?:following|follows|below|these)\b/i.test(text)

/** The first row of "Limit | $500" is a row like the rest. */
export const hasHeader = ({ headers }: HeadedTable): boolean =>
  !(headers.length === 2 && /^[$€£]\d|^\d+ ?(?:%|[a-z]+s$)/.test(headers[1] ?? ''))

function firstRowOf({ block, headers: cells }: HeadedTable): BodyRow {
  return { span: { block, start: 0, end: cells.join(' | ').length }, cells, cell: () => '' }
}

function rowsOf(bodyBlock: BodyBlock, parses: readonly ParsedSentence[]): Statement[] {
  const { table } = bodyBlock
  if (!table || isDataTable(table) || table.columns.includes('term')) return []
  const byRow = groupBy(parses, ({ row }) => row)
  return (hasHeader(table) ? table.rows : [firstRowOf(table), ...table.rows]).flatMap((row) => {
    const text = row.cells.join(' | ').slice(0, MAX_READ_LENGTH)
    return /[\p{L}\d]/u.test(text) ? { text, span: row.span, bodyBlock, row, parses: byRow.get(row) ?? [] } : []
  })
}

/** A document's statements in reading order, without its questions and its lists and tables of fields. */
export function statementsOf({ body, sentences, listedFields }: ParsedDocument): Statement[] {
  const fieldBlocks = new Set(listedFields.map(({ span }) => span.block))
  const parsed = groupBy(sentences, ({ bodyBlock }) => bodyBlock)
  const lastOf = new Map<BodyBlock | undefined, Statement>()
  const statements: Statement[] = []
  let question: string | undefined
  let section: BodyBlock['section']
  for (const bodyBlock of body) {
    const { block, index, parent } = bodyBlock
    if (bodyBlock.section !== section) {
      section = bodyBlock.section
      question = section && isQuestion(section.text) ? section.text : undefined
    }
    const parses = parsed.get(bodyBlock) ?? []
    if (bodyBlock.table) for (const row of rowsOf(bodyBlock, parses)) statements.push(row)
    if (bodyBlock.table || fieldBlocks.has(index)) continue
    const before = lastOf.get(parent)
    const isFragment =
      parent?.block.kind === 'paragraph' &&
      !parses[0]?.clauses.some(({ role, verb }) => role === 'main' && verb.form !== 'ing')
    const leadIn = before && (isFragment || introduces(before)) ? before : undefined
    const byStart = new Map(parses.map((parse) => [parse.span.start, parse]))
    for (const { start, end } of sentencesOf(block.text)) {
      const text = block.text.slice(start, Math.min(end, start + MAX_READ_LENGTH))
      if (isQuestion(text)) {
        if (start === 0) question = text
        continue
      }
      const parse = byStart.get(start)
      const span = { block: index, start, end }
      const statement = {
        text,
        span,
        bodyBlock,
        parses: parse ? [parse] : [],
        question,
        leadIn: start === 0 ? leadIn : undefined,
      }
      statements.push(statement)
      lastOf.set(bodyBlock, statement)
    }
    // A question that is no heading has one paragraph for its answer, with that paragraph's list.
    const isAnswered = block.kind === 'paragraph' && lastOf.has(bodyBlock) && !block.text.endsWith(':')
    if (isAnswered && question !== section?.text) question = undefined
  }
  return statements
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end

/** The statements and one more for each passage, in reading order. */
export function withClaimed(statements: readonly Statement[], passages: readonly Passage[]): Statement[] {
  const added = passages.map(({ quote, location: { block: index, start, end } }): Statement => {
    const text = quote.slice(0, MAX_READ_LENGTH)
    const bodyBlock = { index, block: { kind: 'paragraph', text }, headings: [], section: undefined } as const
    return { text, span: { block: index, start, end }, bodyBlock, parses: [] }
  })
  return [...statements, ...added].sort(({ span: a }, { span: b }) => a.block - b.block || a.start - b.start)
}
