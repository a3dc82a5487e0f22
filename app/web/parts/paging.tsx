import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Page } from '../../views/shapes/basics.ts'
import { address, type Query, useQueryString } from '../data/address.ts'
import type { Growing } from '../data/queries.ts'
import { Problem } from './loaded.tsx'

interface Props {
  readonly page: Page<unknown>
  readonly size: number
  /** Default: the one in the address. */
  readonly offset?: number
  /** What else changes in the address with the page. */
  readonly reset?: Query
  readonly label?: string
}

export function Pager({ page, size, offset, reset, label = 'Pages' }: Props): ReactNode {
  const query = useQueryString()
  const from = offset ?? Number(query.offset ?? 0)
  if (from === 0 && page.next === null) return null
  const to = (next: number): string => address(location.pathname, { ...query, ...reset, offset: next || undefined })
  const [first, last, total] = [from + 1, from + page.items.length, page.total].map((n) => n.toLocaleString('en'))
  return (
    <nav className="pager" aria-label={label}>
      <span className="soft">
        {page.items.length > 0 ? `${first}–${last} of ${total}` : 'The list ends before this page.'}
      </span>
      {from > 0 && (
        <Link href={to(Math.max(Math.min(from, page.total) - size, 0))} className="button">
          <ChevronLeft /> Previous
        </Link>
      )}
      {page.next !== null && (
        <Link href={to(page.next)} className="button">
          Next <ChevronRight />
        </Link>
      )}
    </nav>
  )
}

export function More({ list, children }: { list: Growing<unknown>; children: string }): ReactNode {
  return (
    <>
      <Problem error={list.error} />
      {list.more && (
        <button type="button" className="more" onClick={list.more}>
          {children}
        </button>
      )}
    </>
  )
}
