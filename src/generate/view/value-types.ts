import type { AttributeType } from '../../dna/types.ts'

/** What a field holds, once a reference is the key that it points at and an enum is its words. */
export type ValueType = 'string' | 'text' | 'integer' | 'number' | 'boolean' | 'date' | 'datetime' | 'binary'

const WHOLE = /^(?:unsigned )?(?:(?:tiny|small|medium|big)?(?:int(?:eger)?\d?|serial\d?)|whole number)\b/i

const STATED: readonly (readonly [RegExp, ValueType])[] = [
  [WHOLE, 'integer'],
  [/^(?:numeric|number|decimal|dec|fixed|real|float|double)\b/i, 'number'],
  [/^(?:timestamp|datetime)/i, 'datetime'],
  [/^(?:(?:tiny|medium|long)?blob|bytea|(?:var)?binary|(?:long )?raw)\b/i, 'binary'],
]

/** What the types that documents spell out agree on. A manual's "Number" says nothing against a schema's `int`. */
export function statedTypeOf(stated: readonly unknown[]): ValueType | undefined {
  const exact = stated.filter((words) => !/^(?:number|numeric)$/i.test(String(words)))
  const [type, other] = new Set(
    (exact.length > 0 ? exact : stated).map(
      (words) => STATED.find(([pattern]) => pattern.test(String(words)))?.[1] ?? 'string',
    ),
  )
  return other ? undefined : type
}

export const isNumeric = (type: ValueType): boolean => type === 'integer' || type === 'number'

export const isText = (type: ValueType): boolean => type === 'string' || type === 'text'

export function valueTypeOf(type: AttributeType, stated: readonly unknown[]): ValueType {
  const spelled = statedTypeOf(stated)
  if (type === 'reference') return spelled ?? 'string'
  if (type === 'number') return spelled === 'integer' ? spelled : type
  if (type === 'string' && spelled === 'binary') return spelled
  return type === 'enum' ? 'string' : type
}
