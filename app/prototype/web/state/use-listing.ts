import { sliceOf } from '../../../views/page.ts'
import type { Page } from '../../../views/shapes/basics.ts'
import { useQueryString } from '../../../web/data/address.ts'

/** The page that the address asks for, of the items that have every word of its search. */
export function useListing<T>(items: readonly T[], textOf: (item: T) => string, limit: number): Page<T> {
  const { q = '', offset } = useQueryString()
  const words = q.toLowerCase().split(/\s+/)
  const found = items.filter((item) => words.every((word) => textOf(item).toLowerCase().includes(word)))
  return sliceOf(found, { offset: Number(offset) || 0, limit })
}
