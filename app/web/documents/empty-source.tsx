import { CircleAlert } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { Status } from '../../views/shapes/workspace.ts'
import { useChange } from '../data/queries.ts'
import { post } from '../data/request.ts'
import { Confirm } from '../parts/dialog.tsx'
import { Problem } from '../parts/loaded.tsx'

/** A source that lists nothing looks just like a share that is not mounted, so a person has to say which it is. */
export function EmptySource({ uri, name, problem }: Status['emptySources'][number]): ReactNode {
  const [isAsking, setAsking] = useState(false)
  const emptying = useChange(() => post('/sources/empty', { uri }))
  return (
    <>
      <div className="notice bad">
        <CircleAlert />
        <span role="alert">{problem}. What it said still counts, in case it is only out of reach.</span>
        <button type="button" className="button" onClick={() => setAsking(true)}>
          It really is empty…
        </button>
      </div>
      {isAsking && (
        <Confirm
          title={`Is ${name} really empty?`}
          confirmLabel="Yes, it is empty"
          ready={!emptying.isPending}
          onConfirm={emptying.mutate}
          onClose={() => setAsking(false)}
        >
          <p>Whatever only its documents said leaves the model. It stays a source, so files that you add are read.</p>
          <Problem error={emptying.error} />
        </Confirm>
      )}
    </>
  )
}
