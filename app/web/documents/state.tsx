import { RotateCw } from 'lucide-react'
import type { ReactNode } from 'react'
import type { DocumentState } from '../../views/shapes/workspace.ts'
import { useChange } from '../data/queries.ts'
import { post } from '../data/request.ts'
import { Problem } from '../parts/loaded.tsx'

const STATES: Record<DocumentState['state'], readonly [look: string, words: string]> = {
  pending: ['info', 'Reading…'],
  ingested: ['good', 'Read'],
  failed: ['bad', 'Failed'],
  skipped: ['', 'Skipped'],
}

export function StateBadge({ state, excluded }: Pick<DocumentState, 'state' | 'excluded'>): ReactNode {
  const [look, words] = excluded ? ['', excluded.action === 'exclude' ? 'Excluded' : 'Superseded'] : STATES[state]
  return <span className={`badge ${look}`}>{words}</span>
}

export const faultWords = ({ error, keptLastGood }: DocumentState): string | null =>
  error && `${error}.${keptLastGood ? ' Its last good version still counts.' : ''}`

/** A document that is being read is asked after until it is done. */
export const whileReading = (documents: readonly DocumentState[]): number | false =>
  documents.some(({ state }) => state === 'pending') && 1000

/** Asks for work to be done, which the status then shows. */
export function JobButton({ path, body, children }: { path: string; body: object; children: string }): ReactNode {
  const job = useChange(() => post(path, body))
  return (
    <>
      <Problem error={job.error} />
      <button type="button" className="button" disabled={job.isPending} onClick={() => job.mutate()}>
        <RotateCw /> {children}
      </button>
    </>
  )
}
