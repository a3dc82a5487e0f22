import { type ReactNode, useState } from 'react'
import type { CorrectionRequest } from '../../use-cases/corrections/requests.ts'
import { CorrectionDialog } from '../corrections/correction-dialog.tsx'

interface Props {
  readonly verb: string
  /** What it decides on, for the dialog's title and for those who cannot see its row. */
  readonly subject: string
  readonly corrections: readonly CorrectionRequest[]
  readonly danger?: boolean
}

export function DecideButton({ verb, subject, corrections, danger }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const title = `${verb} ${subject}`
  return (
    <>
      <button type="button" className="button" aria-label={title} onClick={() => setOpen(true)}>
        {verb}
      </button>
      {isOpen && (
        <CorrectionDialog
          title={title}
          edit={{ corrections }}
          saveLabel={verb}
          danger={danger}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  )
}
