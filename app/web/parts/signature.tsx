import { type ReactNode, useState } from 'react'
import { useRemembered } from '../data/remembered.ts'
import { useStatus } from '../data/status.ts'

/** The name and the reason that are kept with a decision, and the fields that ask for them. */
export function useSignature(): { by: string; note: string; fields: ReactNode } {
  const { reviewer } = useStatus()
  const [by, setBy] = useRemembered('reviewer')
  const [note, setNote] = useState('')
  const fields = (
    <div className="signature">
      <label>
        Your name
        <input value={by} maxLength={100} placeholder={reviewer} onChange={(event) => setBy(event.target.value)} />
      </label>
      <label>
        Reason (optional)
        <input value={note} maxLength={2000} onChange={(event) => setNote(event.target.value)} />
      </label>
    </div>
  )
  return { by, note, fields }
}
