// A default is parsed as a value of its field's type, or is left out. None is ever passed on as it was written.

import type { Annotation } from '../../reconcile/model/model.ts'
import type { Default, Field } from './record-type.ts'
import { isNumeric, isText } from './value-types.ts'

/** How the dialects ask for the present time or day. */
const NOW =
  /^\(*(?:current[_ ](?:timestamp|date)|localtimestamp|now|curdate|get(?:utc)?date|sys(?:date|timestamp|(?:utc)?datetime)|date(?:time)?\('now'\))(?:\(\d?\))?\)*$/i

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)$/
const TIME = /^(?!0000)(\d{4}-\d\d-\d\d)(?:[ T](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,6})?)?Z?)?$/

function numberOf(text: string, { type, bounds }: Field): number | undefined {
  const { min, max, excludesMin, excludesMax, precision } = bounds
  const value = NUMBER.test(text) ? Number(text) : Number.NaN
  const isExact = type === 'integer' ? Number.isSafeInteger(value) : text.replace(/^[-+0.]+|[0.]+$|\./g, '').length < 16
  const ceiling = precision ? 10 ** (precision.digits - precision.scale) : Number.POSITIVE_INFINITY
  if ((excludesMin && value === min) || (excludesMax && value === max)) return undefined
  return isExact && value >= (min ?? value) && value <= (max ?? value) && Math.abs(value) < ceiling ? value : undefined
}

/** MySQL's `0000-00-00` is no day. */
function timeOf(text: string, { type }: Field): string | undefined {
  const day = TIME.exec(text)?.[1]
  const isReal = day !== undefined && new Date(day).toJSON()?.startsWith(day)
  return isReal ? (type === 'date' ? day : text) : undefined
}

/** A user's pattern is never run here, so a default beside one is not known to fit. */
function fitsText(text: string, { values, bounds: { minLength = 0, maxLength, pattern } }: Field): boolean {
  const { length } = [...text]
  const isListed = values.length === 0 || values.includes(text)
  return isListed && !text.includes('\0') && length >= minLength && length <= (maxLength ?? length) && !pattern
}

function constantOf(text: string, field: Field): string | number | boolean | undefined {
  const { type } = field
  if (isNumeric(type)) return numberOf(text, field)
  if (isText(type)) return fitsText(text, field) ? text : undefined
  if (type === 'binary') return undefined
  if (type !== 'boolean') return timeOf(text, field)
  return /^(?:1|t|true|b'1')$/i.test(text) ? true : /^(?:0|f|false|b'0')$/i.test(text) ? false : undefined
}

/** Undefined too where documents give several, or the field's own checks would refuse it. */
export function defaultOf(field: Field, annotations: readonly Annotation[] = []): Default | undefined {
  const stated = annotations.filter(({ kind }) => kind === 'default').map(({ value }) => value)
  const [text, other] = new Set(stated.map(String))
  if (text === undefined || other !== undefined || stated.some((value) => typeof value === 'object')) return undefined
  if (field.type.startsWith('date') && NOW.test(text)) return { kind: 'now' }
  if (field.type !== 'boolean' && annotations.some(({ kind }) => kind === 'default-is-expression')) return undefined
  const value = constantOf(text, field)
  return value === undefined ? undefined : { kind: 'constant', value }
}
