import type { AttributeType } from '../../dna/types.ts'
import type { Annotation } from '../../reconcile/model/model.ts'

/** What an attribute's annotations say of its values, as far as a schema can check it. */
export interface Bounds {
  readonly whole?: boolean
  readonly min?: number
  readonly max?: number
  readonly minLength?: number
  readonly maxLength?: number
  readonly pattern?: string
}

const WHOLE = /^(?:(?:tiny|small|medium|big)?(?:int(?:eger)?\d?|serial)|whole number)\b/i

function isPattern(source: unknown): source is string {
  try {
    return typeof source === 'string' && Boolean(new RegExp(source, 'u'))
  } catch {
    return false
  }
}

/** Where documents give several bounds, the loosest: a schema should not refuse what one of them allows. */
export function boundsOf(type: AttributeType, annotations: readonly Annotation[] = []): Bounds {
  const stated = (wanted: string): unknown[] =>
    annotations.filter(({ kind }) => kind === wanted).map(({ value }) => value)
  const numbers = (kind: string): number[] =>
    stated(kind)
      .filter((value): value is number => Number.isFinite(value))
      .sort((a, b) => a - b)
  const lengths = (kind: string): number[] =>
    numbers(kind).filter((length) => Number.isSafeInteger(length) && length > 0)

  if (type === 'number') {
    const types = stated('stated-type')
    const whole = types.length > 0 && types.every((words) => WHOLE.test(String(words)))
    return { whole, min: numbers('min').at(0), max: numbers('max').at(-1) }
  }
  if (type !== 'string' && type !== 'text') return {}
  const [pattern, other] = stated('pattern')
  return {
    minLength: lengths('min-length').at(0),
    maxLength: lengths('max-length').at(-1),
    pattern: other === undefined && isPattern(pattern) ? pattern : undefined,
  }
}
