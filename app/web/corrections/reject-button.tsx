import { Ban } from 'lucide-react'
import type { ReactNode } from 'react'
import { CorrectionDialog } from './correction-dialog.tsx'
import { openDialog } from './dialog-host.tsx'
import type { CorrectionOptions } from './use-correction.ts'

interface DialogProps extends CorrectionOptions {
  readonly paths: readonly string[]
  /** What is rejected, as a phrase. */
  readonly what: string
  readonly onClose: () => void
}

export function RejectDialog({ paths, what, ...rest }: DialogProps): ReactNode {
  return (
    <CorrectionDialog
      {...rest}
      danger
      title={`Reject ${what}?`}
      saveLabel="Reject"
      edit={{ corrections: paths.map((path) => ({ action: 'reject', path })) }}
    >
      <p className="soft">
        What is rejected stays out of the model, whatever the documents say, until you undo it under Decisions. All that
        depends on it will go with it.
      </p>
    </CorrectionDialog>
  )
}

interface Props extends CorrectionOptions {
  readonly path: string
  readonly title: string
  /** An icon, for a row. */
  readonly small?: boolean
  /** Whether the button must say what it rejects. `title` is then a phrase, with its own quotation marks. */
  readonly named?: boolean
}

export function RejectButton({ path, title, small, named, ...options }: Props): ReactNode {
  const label = `Reject ${title}`
  const what = named ? title : `“${title}”`
  return (
    <button
      type="button"
      className={small ? 'icon-button' : 'button'}
      aria-label={label}
      title={label}
      onClick={() =>
        openDialog((onClose) => <RejectDialog {...options} paths={[path]} what={what} onClose={onClose} />)
      }
    >
      <Ban /> {named ? <span>{label}…</span> : !small && 'Reject…'}
    </button>
  )
}
