// Whether a value passes a field's test. The generated client holds the same tests in its own text.

import type { FieldTest } from './field-checks.ts'
import type { ValueType } from './value-types.ts'

export const DATE = /^\d{4}-\d\d-\d\d$/
export const TIME = /^T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i
export const BASE64 = /^[A-Za-z\d+/]*={0,2}$/

const isDate = (text: string): boolean => DATE.test(text) && (new Date(text).toJSON()?.startsWith(text) ?? false)

export const isAbsent = (value: unknown): value is null | undefined => value === undefined || value === null

/** No database stores a NUL in text. */
export function isOfType(value: unknown, type: ValueType): boolean {
  if (type === 'integer') return Number.isSafeInteger(value)
  if (type === 'number') return Number.isFinite(value)
  if (type === 'boolean') return typeof value === 'boolean'
  if (typeof value !== 'string' || value.includes('\0')) return false
  if (type === 'date') return isDate(value)
  if (type === 'datetime') return isDate(value.slice(0, 10)) && TIME.test(value.slice(10))
  return type !== 'binary' || (value.length % 4 === 0 && BASE64.test(value))
}

/**
 * An absent value passes all but `required`, and the later tests take for granted that `type` has passed. A user's
 * pattern may take for ever, so the caller says how one is run.
 */
export function passes(test: FieldTest, value: unknown, matches: (pattern: string, text: string) => boolean): boolean {
  if (isAbsent(value)) return test.kind !== 'required'
  switch (test.kind) {
    case 'required':
      return true
    case 'type':
      if (!test.isList) return isOfType(value, test.type)
      return (
        Array.isArray(value) && new Set(value).size === value.length && value.every((one) => isOfType(one, test.type))
      )
    case 'values':
      return test.values.includes(value as string)
    case 'min':
      return test.isStrict ? Number(value) > test.limit : Number(value) >= test.limit
    case 'max':
      return test.isStrict ? Number(value) < test.limit : Number(value) <= test.limit
    case 'digits':
      return Math.abs(Number(value)) < 10 ** test.limit
    case 'min-length':
      return [...String(value)].length >= test.limit
    case 'max-length':
      return [...String(value)].length <= test.limit
    case 'pattern':
      return matches(test.pattern, String(value))
  }
}
