import type { ReactNode } from 'react'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { useStatus } from '../data/status.ts'

export function Progress(): ReactNode {
  const { activity, documents } = useStatus()
  if (activity !== 'reading' && activity !== 'merging') return null
  const done = documents.total - documents.pending
  const isReading = activity === 'reading'
  return (
    <label className="notice info">
      <span>
        {isReading
          ? `Reading: ${done.toLocaleString('en')} of ${counted(documents.total, 'document')} done`
          : 'Updating the model…'}
      </span>
      <progress max={documents.total || 1} value={isReading ? done : undefined} />
    </label>
  )
}
