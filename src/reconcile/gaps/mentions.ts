// Finds where running text names a table.

import { STOP_WORDS } from '../linking/conventions.ts'
import type { TableIndex } from '../linking/table-index.ts'
import type { StoredTable } from './stored-tables.ts'

export interface Mention {
  readonly table: StoredTable
  readonly name: string
  readonly start: number
  readonly score: number
}

const MAX_WORDS = 4
/** A table's name is shorter than its words, but for a plural or a synonym. */
const MAX_LONGER = 4
const MIN_SCORE = 0.72

/** Of the names that overlap, only the longest counts: an "order line" is no mention of the orders. */
export function namesIn(text: string, index: TableIndex<StoredTable>): Mention[] {
  const words = Array.from(text.matchAll(/\p{L}+/gu), ({ 0: word, index: start }) => ({
    word: word.toLowerCase(),
    start,
    end: start + word.length,
  }))
  const found: Mention[] = []
  let reached = 0
  for (const [at, { start, word: first }] of words.entries()) {
    let tables = STOP_WORDS.has(first) ? [] : [...index.tablesWith(first)]
    let longest: Mention[] = []
    for (const { word, end } of words.slice(at, at + MAX_WORDS)) {
      const name = text.slice(start, end)
      if (tables.length === 0 || /[^\p{L} _-]/u.test(name)) break
      if (STOP_WORDS.has(word)) continue
      tables = tables.filter((table) => index.tablesWith(word).has(table))
      const own = tables.flatMap((table) => {
        if ((index.namesOf(table).at(-1) ?? '').length > name.length + MAX_LONGER && !table.comment) return []
        const { score, isWhole } = index.likeness(table, name)
        return isWhole && score >= MIN_SCORE && end > reached ? { table, name, start, score } : []
      })
      const best = Math.max(...own.map(({ score }) => score))
      if (own.length > 0) longest = own.filter(({ score }) => score === best)
    }
    found.push(...longest)
    reached = Math.max(reached, start + (longest[0]?.name.length ?? 0))
  }
  return found
}
