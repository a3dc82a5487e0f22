import type { ReactNode } from 'react'
import type { Change, Revision } from '../../views/shapes/review.ts'

const LOOKS: Record<Change['change'], string> = {
  added: 'good',
  changed: 'info',
  removed: 'bad',
  opened: 'warn',
  resolved: 'good',
  gone: '',
}

export const WAYS = ['added', 'changed', 'removed'] as const

/** "2 added, 1 removed", or nothing. */
export const countWords = (counts: Revision['requirements']): string =>
  WAYS.filter((way) => counts[way] > 0)
    .map((way) => `${counts[way].toLocaleString('en')} ${way}`)
    .join(', ')

export function ChangeBadge({ change, count }: { change: Change['change']; count?: number }): ReactNode {
  return (
    <span className={`badge ${LOOKS[change]}`}>
      {count?.toLocaleString('en')} {change}
    </span>
  )
}
