import { Check, CircleCheck, History } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Confirmed } from '../../views/shapes/corrections.ts'
import { dayWords, momentWords } from '../parts/dates.ts'
import { Problem } from '../parts/loaded.tsx'
import { useCorrection } from './use-correction.ts'

/** Who confirmed it and when, for a line of small print. */
export const confirmedWords = ({ by, at, stale }: Confirmed): string =>
  `${stale ? 'Changed since it was confirmed' : 'Confirmed'} by ${by} on ${dayWords(at)}`

export function ConfirmedBadge({ confirmed }: { confirmed: Confirmed | undefined }): ReactNode {
  if (!confirmed) return null
  return (
    <span className={`badge ${confirmed.stale ? 'warn' : 'good'}`} title={confirmedWords(confirmed)}>
      {confirmed.stale ? 'Stale' : 'Confirmed'}
    </span>
  )
}

export function ConfirmedNote({ confirmed }: { confirmed: Confirmed | undefined }): ReactNode {
  if (!confirmed) return null
  const { by, at, stale } = confirmed
  return (
    <p className="decided">
      {stale ? <History /> : <CircleCheck />}
      <span dir="auto">
        Confirmed by {by}, {momentWords(at)}.{stale && ' It, or a passage behind it, has changed since.'}
      </span>
    </p>
  )
}

interface Props {
  readonly path: string
  readonly title: string
  readonly confirmed: Confirmed | undefined
  /** An icon, for a row. */
  readonly small?: boolean
}

/** It takes nothing away, so it saves at once. What stands confirmed has none. */
export function ConfirmButton({ path, title, confirmed, small }: Props): ReactNode {
  const { save, isSaving, error, prompt } = useCorrection()
  if (confirmed && !confirmed.stale) return null
  const words = confirmed ? 'Confirm again' : 'Confirm'
  return (
    <>
      <button
        type="button"
        className={small ? 'icon-button' : 'button'}
        aria-label={`${words} ${title}`}
        title={`${title} is right as it stands`}
        disabled={isSaving}
        onClick={() => save({ corrections: [{ action: 'confirm', path }] })}
      >
        <Check /> {!small && words}
      </button>
      <Problem error={error} />
      {prompt}
    </>
  )
}
