import type { ReactNode } from 'react'
import type { Change } from '../../views/shapes/review.ts'

const LOOKS: Record<Change['change'], string> = {
  added: 'good',
  changed: 'info',
  removed: 'bad',
  opened: 'warn',
  resolved: 'good',
  gone: '',
}

export function ChangeBadge({ change, count }: { change: Change['change']; count?: number }): ReactNode {
  return (
    <span className={`badge ${LOOKS[change]}`}>
      {count?.toLocaleString('en')} {change}
    </span>
  )
}
