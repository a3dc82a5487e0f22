import type { Found, Slice } from '../../adapters/store/paging.ts'
import type { Page } from './shapes/basics.ts'

export const pageOf = <T>({ items, total }: Found<T>, { offset, limit }: Slice): Page<T> => ({
  items,
  total,
  next: offset + limit < total ? offset + limit : null,
})

export const sliceOf = <T>(all: readonly T[], slice: Slice): Page<T> =>
  pageOf({ items: all.slice(slice.offset, slice.offset + slice.limit), total: all.length }, slice)

export const firstOf = (limit: number): Slice => ({ limit, offset: 0 })
