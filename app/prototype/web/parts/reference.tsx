import { X } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'
import { Link } from 'wouter'
import type { RecordView, Row } from '../../shapes.ts'
import { rowAddress } from '../state/addresses.ts'
import { useReferred } from '../state/rows.ts'
import { keyOf, type Typed, titleOf, valueIn } from '../state/values.ts'
import { RowPicker } from './row-picker.tsx'

interface Target {
  readonly record: RecordView
  /** The field of that record whose value the reference holds. */
  readonly field: string
}

/** The title of the row that a value refers to, or the value where that row cannot be read. */
export function ReferenceLink({ record, field, value }: Target & { value: string }): ReactNode {
  const row = useReferred(record, field, value)
  return row ? <Link href={rowAddress(record.name, keyOf(record, row))}>{titleOf(record, row)}</Link> : value
}

interface Props extends Target, Omit<ComponentProps<typeof RowPicker>, 'chosen' | 'onPick'> {
  readonly value: Typed
  readonly onChange: (value: Typed) => void
}

export function ReferenceInput({ record, field, value, onChange, ...picker }: Props): ReactNode {
  const single = Array.isArray(value) ? '' : value
  const row = useReferred(record, field, single)
  function pick(picked: Row | string | undefined): void {
    const next = typeof picked === 'object' ? String(valueIn(picked, field) ?? '') : (picked ?? '')
    if (!Array.isArray(value)) onChange(next)
    else if (next && !value.includes(next)) onChange([...value, next])
  }
  return (
    <>
      <RowPicker {...picker} record={record} chosen={row ? titleOf(record, row) : single} onPick={pick} />
      {Array.isArray(value) && value.length > 0 && (
        <ul className="chips">
          {value.map((item) => (
            <li key={item}>
              <ReferenceLink record={record} field={field} value={item} />
              <button
                type="button"
                className="icon-button"
                aria-label={`Remove ${record.label} ${item}`}
                onClick={() => onChange(value.filter((other) => other !== item))}
              >
                <X />
              </button>
            </li>
          ))}
        </ul>
      )}
    </>
  )
}
