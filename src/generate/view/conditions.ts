// A Rule's conditions as tests on the fields of records.

import { dimensionOf, sizeOf } from '../../claims/quantities/units.ts'
import { snakeName } from '../../dna/names.ts'
import type { RuleCondition, RuleConditionOperator } from '../../dna/types.ts'
import { unitOf } from './field-checks.ts'
import { allFieldsOf, type Field, isMany, type Link, lineOf, type RecordType } from './record-type.ts'
import { isAbsent, isOfType } from './value-tests.ts'
import { isNumeric } from './value-types.ts'

export interface ConditionTest {
  /** Where the field is that of another record: the reference that leads there. */
  readonly via?: Link
  readonly field: Field
  readonly operator: RuleConditionOperator
  /** In the field's own unit. A list for `in` and `not_in`. */
  readonly value?: unknown
}

const ORDERING: readonly string[] = ['gt', 'gte', 'lt', 'lte']

export const isOrdering = ({ operator }: Pick<ConditionTest, 'operator'>): boolean => ORDERING.includes(operator)

/** `status` and `loan.status` are the record's own. `case.status` is that of the one Case that it refers to. */
export function fieldAt(record: RecordType, attribute: string): Pick<ConditionTest, 'via' | 'field'> | undefined {
  const [name, prefix, ...further] = attribute.split('.').reverse()
  const isCalled = (one: RecordType): boolean => lineOf(one).some(({ entry }) => snakeName(entry.key) === prefix)
  const links = lineOf(record)
    .flatMap((one) => one.links)
    .filter(({ fields, target }) => isCalled(target) || [prefix, `${prefix}_id`].includes(fields.at(-1)?.name))
  const isOwn = prefix === undefined || isCalled(record)
  if (further.length > 0 || (!isOwn && links.length !== 1)) return undefined
  const via = isOwn ? undefined : links[0]
  const field = allFieldsOf(via?.target ?? record).find((one) => one.name === name && !isMany(one))
  return field && { via, field }
}

export const canHold = ({ type, values }: Field, value: unknown): boolean =>
  isOfType(value, type) && (values.length === 0 || values.includes(value as string))

const isCurrencyCode = (unit: string): boolean => /^[A-Z]{3}$/.test(unit)

/** Taken as it stands where either has no unit, or one is "USD" and the other "dollars". Undefined if they differ in kind. */
function inUnit(value: unknown, from: string | undefined, to: string | undefined): unknown {
  if (typeof value !== 'number' || !from || !to || isCurrencyCode(from) !== isCurrencyCode(to)) return value
  const converted = Number((sizeOf(value, from) / sizeOf(1, to)).toPrecision(12))
  return dimensionOf(from) === dimensionOf(to) ? converted : undefined
}

/** The test, or why there can be none. */
export function conditionTestOf(record: RecordType, condition: RuleCondition): ConditionTest | string {
  const { attribute, operator, unit } = condition as RuleCondition & { unit?: string }
  const place = fieldAt(record, attribute)
  if (!place) return `no record has the field ${attribute}`
  if (operator === 'present' || operator === 'absent') return { ...place, operator }
  const { via, field } = place
  const value = inUnit(condition.value, unit, unitOf(via?.target ?? record, field))
  const values = operator === 'in' || operator === 'not_in' ? [value].flat() : undefined
  const isComparable = isNumeric(field.type)
    ? isOfType(value, 'number')
    : field.type.startsWith('date') && isOfType(value, field.type)
  const fits = isOrdering(condition) ? isComparable : (values ?? [value]).some((one) => canHold(field, one))
  return fits ? { ...place, operator, value: values ?? value } : `${attribute} cannot hold such a value`
}

/**
 * Whether the field's value meets the condition. A missing value breaks no upper bound and equals nothing. A record that
 * is being saved may leave an optional field empty whatever its bounds, as under a `CHECK` in SQL.
 */
export function meets({ field, operator, value }: ConditionTest, actual: unknown, isSaving: boolean): boolean {
  if (operator === 'present' || operator === 'absent') return isAbsent(actual) === (operator === 'absent')
  if (isAbsent(actual))
    return ['neq', 'not_in', 'lt', 'lte'].includes(operator) || (isSaving && isOrdering({ operator }))
  const rank = (one: unknown): number => (field.type.startsWith('date') ? Date.parse(String(one)) : Number(one))
  const difference = rank(actual) - rank(value)
  return {
    eq: actual === value,
    neq: actual !== value,
    in: [value].flat().includes(actual),
    not_in: ![value].flat().includes(actual),
    gt: difference > 0,
    gte: difference >= 0,
    lt: difference < 0,
    lte: difference <= 0,
  }[operator]
}
