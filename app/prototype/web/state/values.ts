// A field's value as it is stored, as it is typed and as it is read.

import { isNumeric } from '../../../../src/generate/view/value-types.ts'
import { dayWords, momentWords } from '../../../web/parts/dates.ts'
import type { FieldView, RecordView, Row } from '../../shapes.ts'
import type { Key } from './calls.ts'

/** What a control holds: text, or one text for each item of a list. */
export type Typed = string | string[]

const DECIMAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i

export const valueIn = (row: Row | undefined, name: string): unknown =>
  row && Object.hasOwn(row, name) ? (row[name] ?? undefined) : undefined

export const keyOf = ({ key }: RecordView, row: Row): Key => key.map((name) => valueIn(row, name))

/** A `datetime-local` control shows the browser's time zone. */
function localTime(iso: string): string {
  const time = new Date(iso)
  if (Number.isNaN(time.getTime())) return ''
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 19)
}

export function typedOf({ type, isList, target }: FieldView, value: unknown): Typed {
  if (isList) return Array.isArray(value) ? value.map(String) : []
  if (value === undefined) return ''
  return type === 'datetime' && !target ? localTime(String(value)) : String(value)
}

/** What is not of the field's type is sent as typed, so that the server refuses it and says why. */
export function parsed(field: FieldView, typed: Typed): unknown {
  if (typed.length === 0) return undefined
  if (Array.isArray(typed)) return typed.map((item) => parsed(field, item))
  if (isNumeric(field.type)) return DECIMAL.test(typed) && Number.isFinite(Number(typed)) ? Number(typed) : typed
  if (field.type === 'datetime') return new Date(typed).toJSON() ?? typed
  return field.type === 'boolean' ? typed === 'true' : typed
}

export function valueWords({ type }: FieldView, value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No'
  if (type === 'date') return dayWords(String(value))
  if (type === 'datetime') return momentWords(String(value))
  return type === 'binary' ? 'Binary data' : String(value)
}

/** The names of fields that people know a row by, the best first: `title`, `member_name`, `loan_number`. */
const NAMING = [/^(?:(?:full|display)_?)?(?:name|title|label|subject)$/i, /(?:name|title)$/i, /(?:number|code|_no)$/i]

export function titleField({ fields }: RecordView): FieldView | undefined {
  const own = fields.filter(({ target, isList, values }) => !target && !isList && values.length === 0)
  const texts = own.filter(({ type }) => type === 'string' || type === 'text')
  return NAMING.map((pattern) => texts.find(({ name }) => pattern.test(name))).find(Boolean)
}

export const keyWords = (key: Key): string => key.join(' / ')

/** "Ada Byron", or "Payment 3" where no field names it. */
export function titleOf(record: RecordView, row: Row): string {
  const field = titleField(record)
  const title = field && valueIn(row, field.name)
  return title ? String(title) : `${record.label} ${keyWords(keyOf(record, row))}`
}
