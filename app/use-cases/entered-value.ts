// A reviewer's own value for a conflict, in words or as JSON, is understood whole or refused.

import { z } from 'zod'
import type { Db } from '../../adapters/store/store.ts'
import { canonicalJson, isObject } from '../../src/base/json.ts'
import { enteredAmount, enteredDuration, enteredFrequency, enteredList, UnreadValue } from '../../src/claims/entered.ts'
import { LIMIT_SIDES, type Limit } from '../../src/claims/limits.ts'
import { dimensionOf } from '../../src/claims/quantities/units.ts'
import type { Duration, Frequency } from '../../src/claims/values.ts'
import { WEEKDAYS } from '../../src/claims/words/measures.ts'
import { stemOf } from '../../src/claims/words/stems.ts'
import { NOUN_FIELDS } from '../../src/reconcile/documents/respell.ts'
import type { Conflict } from '../../src/reconcile/model/model.ts'
import { requirementIdIn } from '../../src/reconcile/model/requirements.ts'
import { OPERATOR_WORDS, shown } from '../../src/reconcile/model/wording.ts'
import { enteredRoles, enteredSteps, nounCalled } from './entered-names.ts'

function shaped<T>(shape: z.ZodType<T>, given: unknown): T {
  const { success, data } = shape.safeParse(given)
  if (!success) throw new UnreadValue(`${shown(given)} is not a value that this can take`)
  return data
}

const TIME = { amount: z.number(), unit: z.string().optional() }
const CLOCK = { hour: z.int().optional(), minute: z.int().optional(), weekday: z.int().min(0).max(6).optional() }
const LIMIT = { operator: z.string().optional(), value: z.number(), unit: z.string().optional() }
const ITEMS = z.union([z.string(), z.number().transform(String), z.array(z.string().trim().min(1)).min(1)])

/** JSON is put into words, so that both forms meet the same checks. A bare number takes the unit of `like`. */
function timeWords(given: unknown, like: Duration): string {
  if (typeof given === 'number' || typeof given === 'string')
    return /^\s*-?[\d.]+\s*$/.test(String(given)) ? `${given} ${like.unit}` : String(given)
  const { amount, unit = like.unit, hour, minute, weekday } = shaped(z.strictObject({ ...TIME, ...CLOCK }), given)
  const day = weekday === undefined ? '' : ` on ${WEEKDAYS[weekday]}`
  const time = (hour ?? minute) === undefined ? '' : ` at ${hour ?? ''}:${String(minute ?? 0).padStart(2, '0')}`
  return `${amount} ${unit}${day}${time}`
}

function unitFor(typed: string | undefined, { unit }: Limit): string | undefined {
  if (typed === undefined || (unit && stemOf(typed.toLowerCase()) === stemOf(unit.toLowerCase()))) return unit
  if (unit ? dimensionOf(typed) === dimensionOf(unit) : /^(?:[A-Z]{3}|%)$/.test(typed)) return typed
  throw new UnreadValue(
    unit
      ? `the documents give this in ${unit}, not in ${typed}`
      : 'the documents give this without a unit; leave it out',
  )
}

function typedLimit(given: unknown, { unit }: Limit): z.infer<z.ZodObject<typeof LIMIT>> {
  if (typeof given !== 'string') return shaped(z.strictObject(LIMIT), isObject(given) ? given : { value: given })
  // A bare "$" is the documents' own dollar.
  const text = unit === 'CAD' || unit === 'AUD' ? given.replace(/(?<![a-z])\$/i, '') : given
  const { amount, ...rest } = enteredAmount(text, { signed: true })
  return { value: amount, ...rest }
}

function limitFrom(given: unknown, { path, values }: Conflict, like: Limit): Limit {
  const sides = values.map(({ value }) => value as Limit)
  const { operator = like.operator, value, unit: typedUnit } = typedLimit(given, like)
  const unit = unitFor(typedUnit, like)
  const isSigned = /^(?:degree|°)/.test(unit ?? '') || sides.some((side) => Number(side.value) < 0)
  if (value < 0 && !isSigned) throw new UnreadValue('this limit cannot be negative')
  if (unit === 'character' && !Number.isInteger(value)) throw new UnreadValue('a length is a whole number')
  // An attribute's range includes its ends. Only a Rule can say "under".
  const fits = path.startsWith('rules.')
    ? LIMIT_SIDES[operator] === LIMIT_SIDES[like.operator]
    : operator === like.operator
  if (!fits) throw new UnreadValue(`this limit says what it “${OPERATOR_WORDS[like.operator]}”; give the amount alone`)
  return { operator, value, ...(unit && { unit }) } as Limit
}

function listFrom(given: unknown): string[] {
  const items = shaped(ITEMS, given)
  return typeof items === 'string' ? enteredList(items) : items
}

const ANSWERS = new Map([
  ...['yes', 'true'].map((word) => [word, true] as const),
  ...['no', 'false'].map((word) => [word, false] as const),
])

/** A value of the same kind as `like`. */
function plainValue(given: unknown, like: unknown): unknown {
  if (typeof like === 'string' && typeof given === 'number') return String(given)
  if (typeof given !== 'string') return given
  if (typeof like === 'boolean') return ANSWERS.get(given.toLowerCase()) ?? given
  if (typeof like !== 'number') return given
  const { amount, unit, operator } = enteredAmount(given, { signed: true })
  if (unit ?? operator) throw new UnreadValue('this takes a bare number')
  return amount
}

/** @throws UnreadValue. What is not read here is left for the conflict's topic to accept or refuse. */
export async function enteredValue(db: Db, conflict: Conflict, entered: unknown): Promise<unknown> {
  const given = typeof entered === 'string' ? entered.trim() : entered
  const { path, topic, values, recommendation } = conflict
  if (given === '') throw new UnreadValue('the value is empty')
  if (requirementIdIn(path)) return given
  const side = values.find(({ value, words }) => words === given || canonicalJson(value) === canonicalJson(given))
  if (side) return side.value
  const like = recommendation.value
  const named = (): string[] => [...new Set(values.flatMap(({ value }) => value as string[]))]
  switch (topic) {
    case 'deadline':
      return enteredDuration(timeWords(given, like as Duration))
    case 'schedule':
      return isObject(like) ? enteredFrequency(timeWords(given, like as unknown as Frequency)) : given
    case 'threshold':
    case 'length': {
      const limit = like as Limit
      return typeof limit.value === 'number' ? limitFrom(given, conflict, limit) : plainValue(given, limit.value)
    }
    case 'values':
      return listFrom(given)
    case 'order':
      return enteredSteps(db, shaped(ITEMS, given), path, named())
    case 'type':
      return typeof given === 'string' ? given.toLowerCase() : given
  }
  if (topic === 'access' && Array.isArray(like)) return enteredRoles(db, shaped(ITEMS, given), named())
  if (NOUN_FIELDS.has(topic) && typeof given === 'string') return (await nounCalled(db, given)) ?? given
  return plainValue(given, like)
}
