import { Check, Lock } from 'lucide-react'
import type { ReactNode } from 'react'
import { type FormOptions, useRecordForm } from '../state/use-record-form.ts'
import { Field } from './field.tsx'
import { WhoMay } from './operation.tsx'
import { Refused } from './refused.tsx'
import { RouteRules, Unenforced } from './rules.tsx'

/** The browser checks nothing, so that every refusal is the model's and has its quote. */
export function RecordForm({ children, ...options }: FormOptions & { children?: ReactNode }): ReactNode {
  const { record, row } = options
  const form = useRecordForm(options)
  const { route, call, isDirty } = form
  return (
    <form className="record-form" noValidate onSubmit={form.submit}>
      <div className="form-fields">
        {record.fields.map((field) => (
          <Field key={field.name} form={form} field={field} isKey={record.key.includes(field.name)} />
        ))}
      </div>
      <div className="operation">
        <Refused error={call.error} route={route} violations={form.violationsOf()} />
        <div className="actions">
          <button type="submit" className={route.refusal ? 'button' : 'button primary'} disabled={call.isPending}>
            {route.refusal && <Lock />} {row ? 'Save' : route.summary}
          </button>
          {children}
          {(route.roles || route.refusal) && <WhoMay route={route} />}
          <small role="status" className="form-state">
            {row && isDirty && 'Not saved yet'}
            {row && !isDirty && call.isSuccess && (
              <>
                <Check /> Saved
              </>
            )}
          </small>
        </div>
        <Unenforced rules={record.unenforced} />
        <RouteRules route={route} />
      </div>
    </form>
  )
}
