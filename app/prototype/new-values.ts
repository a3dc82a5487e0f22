// From what a caller sends to the values that a record is to have.

import type { Values } from '../../adapters/prototype/record-rows.ts'
import { isObject } from '../../src/base/json.ts'
import { fieldTitle } from '../../src/generate/view/field-checks.ts'
import {
  allFieldsOf,
  type Field,
  isAssigned,
  isKeyField,
  type RecordType,
} from '../../src/generate/view/record-type.ts'
import type { Change } from '../../src/generate/view/route-rules.ts'
import { isAbsent } from '../../src/generate/view/value-tests.ts'
import { isNumeric } from '../../src/generate/view/value-types.ts'
import type { Application } from './application.ts'
import { labelOf } from './check-values.ts'
import { CallRefused, ownRule, refuseAny } from './refusal.ts'

const now = ({ type }: Field): string => new Date().toISOString().slice(0, type === 'date' ? 10 : undefined)

/** SQL writes a time with a space and no zone. */
export function defaultValue(field: Field): string | number | boolean | undefined {
  if (field.default?.kind !== 'constant') return field.default && now(field)
  const { value } = field.default
  if (field.type !== 'datetime') return value
  const [day, time = '00:00'] = String(value).replace(/Z$/, '').split(/[ T]/)
  return `${day}T${time.padEnd(8, ':00')}Z`
}

export function sentValues(record: RecordType, body: unknown): Map<string, unknown> {
  if (!isObject(body)) throw new CallRefused(422, ownRule(`Send the ${labelOf(record)} as a JSON object`))
  const known = new Set(allFieldsOf(record).map(({ name }) => name))
  const unknown = Object.keys(body).filter((name) => !known.has(name))
  refuseAny(
    422,
    unknown.slice(0, 20).map((name) => ownRule(`The documents give ${labelOf(record)} no field “${name}”`, name)),
  )
  return new Map(Object.entries(body))
}

/** A field that is left out gets its default, but one that is sent as null does not. */
export function createdValues({ rowsOf }: Application, record: RecordType, sent: Values): Values {
  const values = new Map(sent)
  for (const field of allFieldsOf(record)) {
    if (isAssigned(record, field) && isAbsent(sent.get(field.name))) {
      const number = rowsOf(record).nextNumber(field)
      values.set(field.name, isNumeric(field.type) ? number : String(number))
    } else if (!sent.has(field.name)) values.set(field.name, defaultValue(field))
  }
  return values
}

/** What is sent replaces all but the key and what the system numbered. */
export function updatedValues(record: RecordType, old: Values, sent: Values): Values {
  const values = new Map(sent)
  for (const field of allFieldsOf(record)) {
    const { name } = field
    const isKey = isKeyField(record, field)
    if ((isKey || field.isGenerated) && isAbsent(sent.get(name))) values.set(name, old.get(name))
    else if (isKey && sent.get(name) !== old.get(name))
      throw new CallRefused(422, ownRule(`${fieldTitle(field)} is the key, and cannot change`, name))
  }
  return values
}

export const withChanges = (values: Values, changes: readonly Change[]): Values =>
  new Map([...values, ...changes.map(({ field, value }) => [field.name, value ?? now(field)] as const)])
