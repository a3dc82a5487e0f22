import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useEffect, useId, useState } from 'react'
import type { Resolved, ValueForm } from '../../views/shapes/review.ts'

interface Props {
  readonly form: ValueForm
  readonly busy: boolean
  /** Asks the server how it would understand a value. */
  readonly tryOut: (value: string) => Promise<Resolved>
  readonly onValue: (value: string) => void
}

const PAUSE_MS = 400

/** For when no document has it right. It can be saved only once it has been shown back. */
export function OtherValue({ form: { kind, hint, options = [] }, busy, tryOut, onValue }: Props): ReactNode {
  const [typed, setTyped] = useState('')
  const [settled, setSettled] = useState('')
  const id = useId()
  const value = typed.trim()
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [value])
  const { data, error } = useQuery({
    queryKey: ['dry run', id, value],
    queryFn: () => tryOut(value),
    enabled: value !== '' && value === settled && !busy,
    gcTime: 0,
  })
  const isUnderstood = data !== undefined && !error
  const field = {
    id,
    value: typed,
    required: true,
    'aria-invalid': error !== null,
    'aria-describedby': `${id}-reading`,
    onChange: (event: { target: { value: string } }): void => setTyped(event.target.value),
  }
  return (
    <form
      className="other-value"
      onSubmit={(event) => {
        event.preventDefault()
        onValue(value)
      }}
    >
      <label htmlFor={id}>
        Or enter another value <small>{hint}</small>
      </label>
      {kind === 'list' && <textarea rows={3} {...field} />}
      {(kind === 'text' || kind === 'number') && <input autoComplete="off" {...field} />}
      {kind === 'choice' && (
        <select {...field}>
          <option value="">Choose…</option>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.words}
            </option>
          ))}
        </select>
      )}
      <p id={`${id}-reading`} className={error ? 'reading refused' : 'reading'} aria-live="polite">
        {error?.message}
        {isUnderstood && (
          <>
            Understood as <b>{data.understood}</b>
          </>
        )}
      </p>
      <button type="submit" className="button" disabled={busy || !isUnderstood}>
        Use this value
      </button>
    </form>
  )
}
