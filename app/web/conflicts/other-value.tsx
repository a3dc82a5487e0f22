import { type ReactNode, useId, useState } from 'react'
import type { ValueForm } from '../../views/shapes/review.ts'

interface Props {
  readonly form: ValueForm
  readonly busy: boolean
  readonly onValue: (value: unknown) => void
}

function valueIn(typed: string, kind: ValueForm['kind']): unknown {
  if (kind === 'number') return Number(typed)
  return kind === 'list' ? typed.split('\n').flatMap((line) => line.trim() || []) : typed.trim()
}

/** For when no document has it right. */
export function OtherValue({ form: { kind, hint, options = [] }, busy, onValue }: Props): ReactNode {
  const [typed, setTyped] = useState('')
  const id = useId()
  const field = {
    id,
    value: typed,
    required: true,
    onChange: (event: { target: { value: string } }): void => setTyped(event.target.value),
  }
  return (
    <form className="other-value" action={() => onValue(valueIn(typed, kind))}>
      <label htmlFor={id}>
        Or enter another value <small>{hint}</small>
      </label>
      {kind === 'list' && <textarea rows={3} {...field} />}
      {kind === 'text' && <input {...field} />}
      {kind === 'number' && <input type="number" step="any" {...field} />}
      {kind === 'choice' && (
        <select {...field}>
          <option value="">Choose…</option>
          {options.map(({ value, words }) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
        </select>
      )}
      <button type="submit" className="button" disabled={busy}>
        Use this value
      </button>
    </form>
  )
}
