import { type ReactNode, useState } from 'react'
import { useRemembered } from '../data/remembered.ts'
import { useStatus } from '../data/status.ts'
import { NameDialog } from './name-dialog.tsx'

/** Who decides and why, as the API takes them. */
export interface Signed {
  readonly by: string
  readonly note: string
}

interface Signature {
  /** The fields for the name and the reason. Put them above the buttons that decide. */
  readonly fields: ReactNode
  /** For a view without `fields`. One of the two must be on the page, for the name to be asked for. */
  readonly prompt: ReactNode
  /** Runs `decide` at once if the name is known, and else when it has been given. */
  readonly sign: (decide: (signed: Signed) => void) => void
  /** Empties the reason, once a decision has been saved with it. */
  readonly clear: () => void
}

/** What a server that several people share calls one who gives no name. */
const ANONYMOUS = 'a reviewer'

/** The name and the reason that are kept with a decision. No decision is made without a name. */
export function useSignature(): Signature {
  const { reviewer } = useStatus()
  const usual = reviewer === ANONYMOUS || reviewer === 'unknown' ? '' : reviewer
  const [name, setName] = useRemembered('reviewer')
  const [note, setNote] = useState('')
  const [waiting, setWaiting] = useState<{ decide: (signed: Signed) => void }>()
  const by = name.trim() || usual
  const prompt = waiting && (
    <NameDialog
      onClose={() => setWaiting(undefined)}
      onName={(given) => {
        setName(given)
        waiting.decide({ by: given, note })
      }}
    />
  )
  const fields = (
    <div className="signature">
      <label>
        Your name
        <input value={name} maxLength={100} placeholder={usual} onChange={(event) => setName(event.target.value)} />
      </label>
      <label>
        Reason (optional)
        <input value={note} maxLength={2000} onChange={(event) => setNote(event.target.value)} />
      </label>
      {prompt}
    </div>
  )
  return {
    fields,
    prompt,
    sign: (decide) => (by ? decide({ by, note }) : setWaiting({ decide })),
    clear: () => setNote(''),
  }
}
