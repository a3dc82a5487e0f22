import type { Annotation } from '../../reconcile/model/model.ts'
import { isNumeric, isText, type ValueType } from './value-types.ts'

/** As in `decimal(12, 2)`. */
export interface Precision {
  readonly digits: number
  readonly scale: number
}

/** What an attribute's annotations say of its values, as far as a schema can check it. */
export interface Bounds {
  readonly min?: number
  readonly max?: number
  /** Whether the bound itself is not allowed. */
  readonly excludesMin?: boolean
  readonly excludesMax?: boolean
  readonly precision?: Precision
  readonly minLength?: number
  readonly maxLength?: number
  readonly pattern?: string
}

/** `float(24)` counts bits, and MySQL's `double(16, 4)` digits. */
const PRECISION =
  /^(?:(?:numeric|number|decimal|dec|fixed)|(?:float|double|real)(?=.*,)) ?\( ?(\d+) ?(?:, ?(\d+) ?)?\)/i

/** PostgreSQL takes no more. */
const MAX_DIGITS = 1000

function isPattern(source: unknown): source is string {
  try {
    return typeof source === 'string' && Boolean(new RegExp(source, 'u'))
  } catch {
    return false
  }
}

function precisionOf(types: readonly unknown[]): Precision | undefined {
  const all = types.flatMap((words) => {
    const [, digits, scale = 0] = PRECISION.exec(String(words)) ?? []
    return Number(digits) >= Math.max(Number(scale), 1) ? { digits: Number(digits), scale: Number(scale) } : []
  })
  const scale = Math.max(...all.map((one) => one.scale))
  const digits = scale + Math.max(...all.map((one) => one.digits - one.scale))
  return all.length > 0 && digits <= MAX_DIGITS ? { digits, scale } : undefined
}

/** Where documents give several bounds, the loosest: a schema should not refuse what one of them allows. */
export function boundsOf(type: ValueType, annotations: readonly Annotation[] = []): Bounds {
  const stated = (wanted: string): unknown[] =>
    annotations.filter(({ kind }) => kind === wanted).map(({ value }) => value)
  const numbers = (kind: string): number[] =>
    stated(kind)
      .filter((value): value is number => Number.isFinite(value))
      .sort((a, b) => a - b)
  const lengths = (kind: string): number[] =>
    numbers(kind).filter((length) => Number.isSafeInteger(length) && length > 0)

  if (isNumeric(type)) {
    const precision = type === 'number' ? precisionOf(stated('stated-type')) : undefined
    const [min, max] = [numbers('min').at(0), numbers('max').at(-1)]
    const [excludesMin, excludesMax] = [stated('exclusive-min').includes(min), stated('exclusive-max').includes(max)]
    return { min, max, excludesMin, excludesMax, precision }
  }
  if (!isText(type)) return {}
  const [pattern, other] = stated('pattern')
  return {
    minLength: lengths('min-length').at(0),
    maxLength: lengths('max-length').at(-1),
    pattern: other === undefined && isPattern(pattern) ? pattern : undefined,
  }
}
