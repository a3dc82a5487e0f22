import { Scissors } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { useChange } from '../data/queries.ts'
import { post } from '../data/request.ts'
import { useStatus } from '../data/status.ts'
import { Confirm } from '../parts/dialog.tsx'
import { Missing } from '../parts/layout.tsx'
import { Problem } from '../parts/loaded.tsx'

const USUAL_KEEP = 100

export function PrunedRevision({ number }: { number: number }): ReactNode {
  const oldest = useStatus().pruned + 1
  return (
    <Missing title={`Revision ${number} was pruned`}>
      The oldest that is kept is <Link href={`/history/${oldest}`}>revision {oldest}</Link>.
    </Missing>
  )
}

function PruneDialog({ count, onClose }: { count: number; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState(String(Math.min(count, USUAL_KEEP)))
  const keep = /^[1-9]\d*$/.test(typed) ? Number(typed) : count
  const going = Math.max(count - keep, 0)
  const pruning = useChange(() => post('/prune', { keep }))
  return (
    <Confirm
      title="Prune older revisions?"
      confirmLabel={going > 0 ? `Drop ${counted(going, 'revision')}` : 'Drop'}
      ready={going > 0 && !pruning.isPending}
      onConfirm={() => pruning.mutate(undefined, { onSuccess: onClose })}
      onClose={onClose}
    >
      <p>
        The model and its decisions stay as they are. The older revisions, and their record of who changed what, can be
        had again only from a <Link href="/exports">backup</Link>.
      </p>
      <label className="inline">
        Keep the latest
        <input type="number" min={1} max={count} value={typed} onChange={({ target }) => setTyped(target.value)} />
        of {count.toLocaleString('en')}
      </label>
      <Problem error={pruning.error} />
    </Confirm>
  )
}

export function PruneButton(): ReactNode {
  const { revision, pruned } = useStatus()
  const [isAsking, setAsking] = useState(false)
  return (
    <>
      {revision - pruned > 1 && (
        <button type="button" className="button" onClick={() => setAsking(true)}>
          <Scissors /> Prune…
        </button>
      )}
      {isAsking && <PruneDialog count={revision - pruned} onClose={() => setAsking(false)} />}
    </>
  )
}
