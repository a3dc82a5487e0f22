// What the boxes and ticks of a table say.
import { type Mark, markOf } from '../../document/marks.ts'
import { NO_WORDS, YES_WORDS } from '../words/field-types.ts'
import { CHOSEN_HEADER } from '../words/headings.ts'
import { TYPED_MARKS, VERDICT_WORDS } from '../words/ticks.ts'
import type { BodyRow, HeadedTable } from './columns.ts'
import { isBlank } from './header-rows.ts'
import { choicesIn, chooses } from './options.ts'
import { grants, type Setting, untickedAmong } from './unticked.ts'

/** An empty box says neither yes nor no. */
export type Answer = 'yes' | 'no' | 'blank'

/** The mark that a cell is, also where it is typed: "(/)", ":x:". */
export const markOfCell = (cell: string): Mark | undefined => markOf(TYPED_MARKS.get(cell) ?? cell)

/** Reads a cell that is a tick, a word such as "Yes", or "☒ Yes ☐ No". An x goes by the table's other marks. */
export function answersOf({ rows }: HeadedTable): (cell: string) => Answer | undefined {
  const marks = new Set(rows.flatMap(({ cells }) => cells.map(markOfCell)))
  return (cell) => {
    const mark = markOfCell(cell)
    if (mark === 'empty' || isBlank(cell)) return 'blank'
    if (mark) return chooses(mark, marks) ? 'yes' : 'no'
    if (YES_WORDS.has(cell.toLowerCase())) return 'yes'
    if (NO_WORDS.has(cell.toLowerCase())) return 'no'
    const verdict = VERDICT_WORDS.get(cell.toLowerCase().replaceAll(' ', '+'))
    if (verdict) return verdict
    const [question] = cell.length < 40 ? choicesIn(cell).questions : []
    if (question?.words !== '') return undefined
    return question.answer === 'none' ? 'blank' : question.answer
  }
}

const MARKS: Readonly<Record<Answer, Mark>> = { yes: 'tick', no: 'cross', blank: 'empty' }

/** The rows that a table's one column of boxes sets aside, with their words: "☐ | The clerk may delete invoices". */
export function untickedRows(table: HeadedTable, setting: Setting): Map<BodyRow, string> {
  const { headers, rows } = table
  const answerOf = answersOf(table)
  const boxed = [...headers.keys()].filter(
    (at) => rows.every(({ cells }) => answerOf(cells[at] ?? '')) && rows.some(({ cells }) => !isBlank(cells[at] ?? '')),
  )
  const [column = -1] = boxed
  const header = headers[column] ?? ''
  if (boxed.length !== 1 || !(markOf(header) || CHOSEN_HEADER.test(header))) return new Map()
  // Among boxes, a row that has none is no option: "Daily limit: 40".
  const hasBoxes = rows.some(({ cells }) => markOf(cells[column] ?? '') === 'empty')
  const options = rows
    .filter(({ cells }) => !hasBoxes || cells[column])
    .map((row) => {
      const cell = row.cells[column] ?? ''
      const words = row.cells.filter((other, at) => at !== column && /\p{L}/u.test(other)).join(' | ')
      return { row, cell, words, mark: MARKS[answerOf(cell) ?? 'blank'], isInline: false, start: 0, end: 0 }
    })
  // "Smoking | No" is a rule as it stands, where "Staff may smoke | No" would be read as its opposite.
  const isWorded = options.every(({ cell }) => isBlank(cell) || /^\p{L}{2,}$|^[yn]$/iu.test(cell))
  const unticked = untickedAmong(options, { ...setting, leadIn: `${setting.leadIn} ${header}`.trim() })
  const isUnticked = (option: (typeof options)[number]): boolean =>
    isWorded
      ? option.mark === 'cross' && grants(option.words)
      : unticked.has(option) || (option.mark === 'cross' && !markOf(option.cell))
  return new Map(options.filter(isUnticked).map(({ row, words }) => [row, words]))
}
