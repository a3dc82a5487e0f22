import { boxAround } from '../page.ts'
import { runsOf } from '../statistics.ts'
import type { Row } from './rows.ts'

/** How many lines ahead a cell may start that was drawn before this one. */
const TALLEST_CELL = 40

/** The left edge of what was drawn after the first word of the last line, but stands higher. */
function secondCellOf(stack: readonly Row[]): number {
  const start = stack.at(-1)?.words[0]?.order ?? 0
  return boxAround(stack.slice(0, -1).flatMap(({ words }) => words.filter(({ order }) => order > start))).left
}

/** Where cells are centred, a tall first cell starts above the others, and nothing is drawn in among its first lines. */
function startsFirstCell(before: readonly Row[] | undefined, top: Row, edge: number): boolean {
  const [row] = before ?? []
  if (!row || before?.length !== 1 || edge === Infinity) return false
  return row.right < edge && row.size === top.size && top.top - row.bottom < row.size * 0.25
}

/**
 * Gathers the rows whose words were drawn in among each other. Most writers draw a table cell by cell, so these are
 * the lines of one of its rows, however its cells are aligned.
 */
export function stacksOf(rows: readonly Row[]): Row[][] {
  const firsts = rows.map(({ words }) => words.reduce((least, { order }) => Math.min(least, order), Infinity))
  const lasts = rows.map(({ words }) => words.reduce((most, { order }) => Math.max(most, order), 0))
  let [first, last] = [firsts[0] ?? 0, lasts[0] ?? 0]
  const stacks = runsOf(rows.keys(), (index) => {
    const ahead = firsts.slice(index, index + TALLEST_CELL)
    const [row, above] = [rows[index] as Row, rows[index - 1] as Row]
    // What was drawn long before, such as a footer, is no part of this row.
    const isAmong =
      row.top - above.bottom < row.size * 2.5 && ahead.some((order) => order < last && order > first - 200)
    first = Math.min(isAmong ? first : Infinity, firsts[index] ?? 0)
    last = Math.max(isAmong ? last : 0, lasts[index] ?? 0)
    return isAmong
  })
  const whole: Row[][] = []
  for (const indexes of stacks) {
    const stack = indexes.map((index) => rows[index] as Row)
    const edge = secondCellOf(stack)
    for (let room = indexes.length - 1; room > 0 && startsFirstCell(whole.at(-1), stack[0] as Row, edge); room--) {
      stack.unshift(...(whole.pop() ?? []))
    }
    whole.push(stack)
  }
  return whole
}

/** A stack as one tall row. */
export function rowOfStack(stack: readonly Row[]): Row {
  const first = stack[0] as Row
  if (stack.length === 1) return first
  return { ...first, ...boxAround(stack), words: stack.flatMap(({ words }) => words).sort((a, b) => a.left - b.left) }
}
