// A field's value as it is stored, as it is typed and as it is read.

import { isNumeric, isText } from '../../../../src/generate/view/value-types.ts'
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

const NAME = /^(?:(?:full|display|last|user)_?)?(?:name|title|label|subject)$/
const OWN_NAME = /^(?:(.+?)_?)?(?:name|title|number|code|no)$/

/** The field that people know a row by: `title`, or a Loan Application's `application_number` but not its `branch_code`. */
export function titleField({ name: record, fields }: RecordView): FieldView | undefined {
  const texts = fields.filter(
    ({ type, target, isList, values }) => isText(type) && !target && !isList && !values.length,
  )
  function isOwnName({ name }: FieldView): boolean {
    const [match, owner = ''] = OWN_NAME.exec(name.toLowerCase()) ?? []
    return match !== undefined && record.toLowerCase().includes(owner.replaceAll('_', ''))
  }
  const own = texts.filter(isOwnName)
  return texts.find(({ name }) => NAME.test(name)) ?? own.find(({ name }) => /name|title/i.test(name)) ?? own[0]
}

export const keyWords = (key: Key): string => key.join(' / ')

/** "Ada Byron", or "Payment 3" where no field names it. */
export function titleOf(record: RecordView, row: Row): string {
  const field = titleField(record)
  const title = field && valueIn(row, field.name)
  return title ? String(title) : `${record.label} ${keyWords(keyOf(record, row))}`
}
