import { Plus } from 'lucide-react'
import { type ReactNode, useId, useState } from 'react'
import type { RecordView, Row } from '../../shapes.ts'
import type { Key } from '../state/calls.ts'
import { useRow } from '../state/rows.ts'
import { keyOf, keyWords, titleOf } from '../state/values.ts'
import { RecordForm } from './record-form.tsx'
import { RowPicker } from './row-picker.tsx'

interface Props {
  readonly record: RecordView
  readonly rowKey: Key | undefined
  /** What a new row starts with. */
  readonly start?: Row
  readonly onChange: (key: Key | undefined) => void
}

/** The row to act on: one that is stored, or one made on the spot. */
export function RowChoice({ record, rowKey, start, onChange }: Props): ReactNode {
  const id = useId()
  const [isAdding, setAdding] = useState(false)
  const { data: row, isPlaceholderData } = useRow(record, rowKey)
  function choose(key: Key | undefined): void {
    onChange(key)
    setAdding(false)
  }
  if (isAdding)
    return (
      <RecordForm record={record} start={start} onSaved={choose}>
        <button type="button" className="button" onClick={() => setAdding(false)}>
          Cancel
        </button>
      </RecordForm>
    )
  return (
    <div className="row-choice">
      <label id={`${id}-label`} htmlFor={id}>
        Which {record.label}?
      </label>
      <RowPicker
        {...{ record, id }}
        chosen={rowKey ? (row && !isPlaceholderData ? titleOf(record, row) : keyWords(rowKey)) : ''}
        onPick={(picked) => choose(typeof picked === 'string' ? [picked] : picked && keyOf(record, picked))}
      />
      <button type="button" className="button" onClick={() => setAdding(true)}>
        <Plus /> <span>New {record.label}</span>
      </button>
    </div>
  )
}
