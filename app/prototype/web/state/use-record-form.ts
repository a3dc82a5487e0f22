import type { FormEventHandler } from 'react'
import { type Control, type ControllerRenderProps, useController, useForm } from 'react-hook-form'
import type { FieldView, RecordView, RouteView, Row, Violation } from '../../shapes.ts'
import { type Key, Refusal } from './calls.ts'
import { useRoute } from './model.ts'
import { type Calling, useCall } from './rows.ts'
import { keyOf, parsed, type Typed, typedOf, valueIn } from './values.ts'

type Values = Record<string, Typed>

/** The form library reads dots and brackets in a name as a path, and a field's name may hold anything. */
const controlName = (name: string): string => `f${name.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`)}`

const valuesOf = ({ fields }: RecordView, row: Row | undefined): Values =>
  Object.fromEntries(fields.map((field) => [controlName(field.name), typedOf(field, valueIn(row, field.name))]))

/** A value that was not edited is sent as it is stored, since a control may round a time or drop a line break. */
function bodyOf(record: RecordView, values: Values, row: Row | undefined): Row {
  const entries = record.fields.map((field) => {
    const [typed = '', stored] = [values[controlName(field.name)], valueIn(row, field.name)]
    const isKept = JSON.stringify(typed) === JSON.stringify(typedOf(field, stored))
    return [field.name, isKept ? stored : parsed(field, typed)]
  })
  return Object.fromEntries(entries)
}

export interface FormOptions {
  readonly record: RecordView
  /** The row to edit. Without it, the form makes one. */
  readonly row?: Row
  /** What a new row starts with. */
  readonly start?: Row
  readonly onSaved?: (key: Key) => void
}

export interface RecordForm {
  readonly route: RouteView
  readonly call: Calling
  readonly control: Control<Values>
  readonly isDirty: boolean
  readonly submit: FormEventHandler
  /** The last refusal's violations of one field, or with no field those that no field shows. */
  readonly violationsOf: (field?: FieldView) => Violation[]
}

/** It follows the record's fields and the stored row as they change, and keeps what has been typed. */
export function useRecordForm({ record, row, start, onSaved }: FormOptions): RecordForm {
  const route = useRoute(record, row ? 'update' : 'create')
  const call = useCall(route)
  const { control, formState, handleSubmit, reset, setError } = useForm<Values>({
    values: valuesOf(record, row ?? start),
    resetOptions: { keepDirtyValues: true, keepErrors: true },
  })
  // `keepDirtyValues` works only while `dirtyFields` is read.
  const isDirty = Object.keys(formState.dirtyFields).length > 0
  const fieldOf = ({ field }: Violation) => record.fields.find(({ name }) => name === field)
  const violationsIn = (error: unknown, field?: FieldView): Violation[] =>
    error instanceof Refusal ? error.violations.filter((one) => fieldOf(one) === field) : []

  async function save(values: Values): Promise<void> {
    try {
      const saved =
        (await call.mutateAsync({ key: row && keyOf(record, row), body: bodyOf(record, values, row) })) ?? {}
      if (row) reset(valuesOf(record, saved), { keepDirtyValues: false })
      onSaved?.(keyOf(record, saved))
    } catch (error) {
      const refused = record.fields.filter((field) => violationsIn(error, field).length > 0)
      for (const [index, { name }] of refused.entries())
        setError(controlName(name), { type: 'refused' }, { shouldFocus: index === 0 })
    }
  }

  const violationsOf = (field?: FieldView): Violation[] => violationsIn(call.error, field)
  return { route, call, control, isDirty, submit: handleSubmit(save), violationsOf }
}

export interface FieldState {
  readonly input: ControllerRenderProps<Values>
  /** None once the field has been edited again. */
  readonly violations: readonly Violation[]
}

export function useField({ control, violationsOf }: RecordForm, field: FieldView): FieldState {
  const name = controlName(field.name)
  const { field: input, fieldState } = useController({ control, name })
  return {
    input: { ...input, value: input.value ?? typedOf(field, undefined) },
    violations: fieldState.invalid ? violationsOf(field) : [],
  }
}
