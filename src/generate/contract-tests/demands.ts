import { type ConditionTest, meets } from '../view/conditions.ts'
import type { Field, Link, RecordType } from '../view/record-type.ts'
import { isAbsent } from '../view/value-tests.ts'
import { constant, type Value, valuesAround } from './values.ts'

/** What a test needs of one field of a record, or with `via` of the record that it refers to. */
export interface Demand {
  readonly via?: Link
  readonly field: Field
  holds(value: unknown): boolean
  /** Values to try besides the field's usual ones. */
  readonly hints?: readonly Value[]
  /** The only values to try. */
  readonly among?: readonly Value[]
}

export const filled = (field: Field, via?: Link): Demand => ({ via, field, holds: (value) => !isAbsent(value) })

export const oneOf = (field: Field, among: readonly Value[], via?: Link): Demand => ({
  via,
  field,
  among,
  holds: (value) => among.some(({ samples }) => samples.includes(value)),
})

/** The values that a condition names, and those next to them. */
export const valuesNear = (record: RecordType, { via, field, value }: ConditionTest): unknown[] =>
  [value ?? []].flat().flatMap((one) => valuesAround(via?.target ?? record, field, one))

export function meeting(record: RecordType, condition: ConditionTest, isSaving: boolean): Demand {
  const { via, field } = condition
  const hints = valuesNear(record, condition).map(constant)
  return { via, field, hints, holds: (value) => meets(condition, value, isSaving) }
}

export const negated = (demand: Demand): Demand => ({ ...demand, holds: (value) => !demand.holds(value) })
