import { Quote } from 'lucide-react'
import { type ReactNode, useId, useState } from 'react'
import { isNumeric } from '../../../../src/generate/view/value-types.ts'
import type { FieldView } from '../../shapes.ts'
import { useRecord } from '../state/model.ts'
import { type FieldState, type RecordForm, useField } from '../state/use-record-form.ts'
import { valueWords } from '../state/values.ts'
import { ReferenceInput } from './reference.tsx'
import { Grounds, Rules, Unenforced } from './rules.tsx'

interface ControlProps extends FieldState {
  readonly field: FieldView
  readonly id: string
  readonly isFixed: boolean
  /** What an empty field comes to. */
  readonly placeholder?: string
}

function Control({ field, input, violations, id, isFixed, placeholder }: ControlProps): ReactNode {
  const target = useRecord(field.target?.record)
  const { type, values, examples } = field
  const { value, onChange, ref } = input
  const shared = { id, ref, 'aria-invalid': violations.length > 0, 'aria-describedby': `${id}-notes` }
  if (isFixed) return <input {...shared} value={value} readOnly />
  if (target && field.target)
    return <ReferenceInput {...shared} record={target} field={field.target.field} value={value} onChange={onChange} />
  if (Array.isArray(value)) {
    const setLines = (text: string): void => onChange(text ? text.split('\n') : [])
    return (
      <textarea
        {...shared}
        placeholder="One to a line"
        value={value.join('\n')}
        onChange={({ target }) => setLines(target.value)}
      />
    )
  }
  if (type === 'boolean' || values.length > 0) {
    // A stored value stays in view when a revision takes it off the list.
    const options = type === 'boolean' ? ['true', 'false'] : [...new Set([...values, value].filter(Boolean))]
    return (
      <select {...input} {...shared}>
        <option value="">{placeholder}</option>
        {options.map((option) => (
          <option key={option} value={option}>
            {type === 'boolean' ? valueWords(field, option === 'true') : option}
          </option>
        ))}
      </select>
    )
  }
  if (type === 'text' || type === 'binary')
    return <textarea {...input} {...shared} dir="auto" placeholder={type === 'binary' ? 'Base64' : placeholder} />
  if (type === 'date') return <input {...input} {...shared} type="date" />
  if (type === 'datetime') return <input {...input} {...shared} type="datetime-local" step={1} />
  return (
    <input
      {...input}
      {...shared}
      dir="auto"
      autoComplete="off"
      inputMode={isNumeric(type) ? 'decimal' : undefined}
      placeholder={placeholder ?? (examples.length > 0 ? `Such as ${examples.slice(0, 3).join(', ')}` : undefined)}
    />
  )
}

/** What the field must be, and then each passage once, since one table row often demands several things. */
function FieldSources({ field: { checks, passages } }: { field: FieldView }): ReactNode {
  const all = [...passages, ...checks.flatMap((check) => check.passages)]
  const merged = (part: 'decided' | 'disputes'): string[] => [...new Set(checks.flatMap((check) => check[part]))]
  return (
    <div className="quotes field-sources">
      <ul className="bullets">
        {checks.map(({ words }) => (
          <li key={words}>{words}</li>
        ))}
      </ul>
      <Grounds rule={{ passages: all, decided: merged('decided'), disputes: merged('disputes') }} />
      {all.length === 0 && <p className="remark">No passage names this field.</p>}
    </div>
  )
}

export function Field({ form, field, isKey }: { form: RecordForm; field: FieldView; isKey: boolean }): ReactNode {
  const id = useId()
  const state = useField(form, field)
  const [showsSources, setShowsSources] = useState(false)
  const isNew = form.route.kind === 'create'
  const isFixed = isKey && !isNew
  const isRequired = isNew ? field.isNeeded : field.checks.some(({ kind }) => kind === 'required')
  const fallback = field.default === undefined ? undefined : `${field.default}, unless given`
  const placeholder = isNew ? (fallback ?? (field.isAssigned ? 'Filled in by the system' : undefined)) : undefined
  const traits = [isFixed ? 'key' : isRequired && 'required', field.unit].filter(Boolean).join(' · ')
  return (
    <div className="form-field">
      <div className="field-head">
        <label id={`${id}-label`} htmlFor={id}>
          {field.title}
        </label>
        <small>{traits}</small>
        <button
          type="button"
          className="more"
          aria-label={`Source of ${field.title}`}
          aria-expanded={showsSources}
          onClick={() => setShowsSources(!showsSources)}
        >
          <Quote /> Source
        </button>
      </div>
      <Control {...state} {...{ field, id, isFixed, placeholder }} />
      <div id={`${id}-notes`} className="quotes">
        {state.violations.length > 0 && (
          <div className="refusal">
            <Rules rules={state.violations.map((rule) => ({ ...rule, passages: rule.passages.slice(0, 1) }))} />
          </div>
        )}
        {field.description && <small>{field.description}</small>}
      </div>
      <Unenforced rules={field.unenforced} />
      {showsSources && <FieldSources field={field} />}
    </div>
  )
}
