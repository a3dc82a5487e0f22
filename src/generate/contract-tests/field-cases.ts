// A case on each side of each check of a field.

import { counted } from '../../base/counted.ts'
import { quantityWords } from '../../claims/quantities/units.ts'
import { oneLine } from '../syntax/one-line.ts'
import { literal, memberOf, objectText } from '../syntax/typescript-text.ts'
import { citeAnnotation, type FieldCheck, fieldTitle, uncheckedOf, unitOf } from '../view/field-checks.ts'
import { type Field, isAssigned, isKeyField, isMany, ownerOf, type RecordType } from '../view/record-type.ts'
import { passes } from '../view/value-tests.ts'
import { isNumeric, isText } from '../view/value-types.ts'
import { filled, oneOf } from './demands.ts'
import { chainOf, isUnique, targetsOf } from './fields.ts'
import { nearMisses } from './patterns.ts'
import type { Planner } from './planner.ts'
import {
  type Case,
  FORBIDDEN,
  type Group,
  HIDDEN,
  NO_RECORD,
  planned,
  ruleGroup,
  todo,
  unenforcedCase,
} from './suite.ts'
import { anyText, constant, MAX_TEXT_LENGTH, numbersAround, textsOfLength, usualValues, type Value } from './values.ts'

/** "8 feet", "“open”" */
export function valueWords(record: RecordType, field: Field, value: unknown): string {
  if (typeof value !== 'number') return typeof value === 'string' ? `“${oneLine(value, 60)}”` : String(value)
  const unit = unitOf(record, field)
  // The usual wording rounds, and a case may lie just past a limit.
  const words = quantityWords(value === 1 ? 1 : 2, unit)
  return words.replace(/\d/, value.toLocaleString('en', { maximumSignificantDigits: 17 }))
}

/** A time may come back in another form. */
export const expectValue = (row: string, field: Field, value: unknown): string =>
  field.type === 'datetime'
    ? `expect(new Date(String(${memberOf(row, field.name)}))).toEqual(new Date(${literal(value)}))`
    : `expect(${memberOf(row, field.name)}).toEqual(${constant(value).code})`

/** The cases of one field of one record. */
export class FieldCases {
  readonly #planner: Planner
  readonly #record: RecordType
  readonly #field: Field

  constructor(planner: Planner, record: RecordType, field: Field) {
    this.#planner = planner
    this.#record = record
    this.#field = field
  }

  all(): (Case | Group)[] {
    const { checker, api } = this.#planner
    return [
      ...checker.checks(this.#record, this.#field).map((check) => ruleGroup(check, api.commentary, this.#sides(check))),
      ...this.#default(),
      ...uncheckedOf(this.#record, this.#field).map((rule) => unenforcedCase(rule, api.commentary)),
    ]
  }

  /** Whether a route sets it, whatever is sent. */
  #isSetBy(kind: 'create' | 'update'): boolean {
    return this.#planner.route(this.#record, kind).changes.some(({ field }) => field === this.#field)
  }

  /** Expects 422 for each piece of code, from those of the two routes that would check it. */
  refusal(name: string, codes: readonly string[], { isEmpty = false } = {}): Case {
    const [planner, record, field] = [this.#planner, this.#record, this.#field]
    const onCreate = !this.#isSetBy('create') && !(isEmpty && (field.default || isAssigned(record, field)))
    const canUpdate = planner.callers(planner.route(record, 'update')).length > 0 && !isKeyField(record, field)
    const onUpdate = canUpdate && !this.#isSetBy('update') && !(isEmpty && field.isGenerated)
    if (!planner.valid(record)) return todo(name, NO_RECORD)
    if (!onCreate && !onUpdate) return todo(name, 'the system fills the field')
    const only = onCreate && onUpdate ? '' : `, ${literal(onCreate ? 'create' : 'update')}`
    return {
      name,
      statements: [`await refuses(${literal(record.name)}, ${literal(field.name)}, [${codes.join(', ')}]${only})`],
    }
  }

  /** With the first value that breaks this check alone. As a reference it must lead to a record. */
  #refuses(words: string | undefined, check: FieldCheck, values: readonly Value[]): Case {
    const [planner, record, field] = [this.#planner, this.#record, this.#field]
    const value = values.find(
      (one) => planner.checker.fits(record, field, one, check) && planner.canBeReferredTo(record, field, one),
    )
    const name = `refuses ${words ?? (value ? valueWords(record, field, value.samples[0]) : 'any other')}`
    return value
      ? this.refusal(name, [value.code])
      : todo(name, words ? HIDDEN : 'none was found that breaks no other rule')
  }

  /** Without `values`, any that fits. */
  #accepts(words: string, values?: readonly Value[]): Case {
    const [planner, record, field] = [this.#planner, this.#record, this.#field]
    const code = planner.arrange(record, [values ? oneOf(field, values) : filled(field)])
    const [only, other] = values ?? []
    const kept =
      only?.kind === 'constant' && !other
        ? expectValue('row', field, only.samples[0])
        : `expect(${memberOf('row', field.name)}).toBeDefined()`
    const reason = planner.valid(record) ? FORBIDDEN : NO_RECORD
    return planned(`accepts ${words}`, code ? [`const { row } = await ${code}`, kept] : undefined, reason)
  }

  #numberSides(check: FieldCheck, limit: number): Case[] {
    const [record, field] = [this.#record, this.#field]
    const near = numbersAround(record, field, limit)
    const [inside, outside] = [true, false].map((wanted) =>
      near.find((one) => passes(check, one, () => true) === wanted),
    )
    if (
      inside === undefined ||
      outside === undefined ||
      (field.type === 'integer' && !near.every(Number.isSafeInteger))
    )
      return [todo('has a case on each side', 'JSON holds no such numbers exactly')]
    return [
      this.#accepts(valueWords(record, field, inside), [constant(inside)]),
      this.#refuses(valueWords(record, field, outside), check, [constant(outside)]),
    ]
  }

  #lengthSides(check: FieldCheck, inside: number, outside: number): Case[] {
    if (Math.max(inside, outside) > MAX_TEXT_LENGTH)
      return [todo('has a case on each side', 'the text would be too long')]
    const chain = chainOf(this.#record, this.#field)
    const isDrawn =
      (isUnique(this.#record, this.#field) || chain.length > 1) && !chain.some(({ bounds }) => bounds.pattern)
    const texts = (length: number): Value[] =>
      isDrawn ? [anyText(length)] : textsOfLength(chain, length, this.#planner.checker.patterns)
    return [
      this.#accepts(counted(inside, 'character'), texts(inside)),
      this.#refuses(counted(outside, 'character'), check, texts(outside)),
    ]
  }

  /** A wrong value that a careless system would take for a right one. */
  #wrongType(): unknown {
    const { type } = this.#field
    const [usual] = this.#usual().flatMap(({ samples }) => samples)
    if (isText(type)) return Number('1'.repeat(Math.min(this.#field.bounds.minLength ?? 1, 15)))
    if (type === 'integer') return Number(usual ?? 1) + (usual === this.#field.bounds.max ? -0.5 : 0.5)
    if (isNumeric(type)) return String(usual ?? 1)
    return { boolean: 'yes', date: '2026-02-30', datetime: '2026-03-01T25:00:00Z' }[type as string] ?? 'not base64!'
  }

  #usual(): Value[] {
    const { checker } = this.#planner
    const all = usualValues(this.#record, [this.#field], checker.patterns)
    return all.filter((value) => checker.fits(this.#record, this.#field, value))
  }

  /** The type of a reference or of a listed value is tested with its link or its list. */
  #typeSides(): Case[] {
    const [record, field] = [this.#record, this.#field]
    if (isMany(field)) return [this.refusal('refuses what is no list', ['"none"'])]
    if (field.values.length > 0 || targetsOf(record, field).length > 0) return []
    const wrong = this.#wrongType()
    const words =
      typeof wrong === 'number' && isText(field.type) ? 'a number' : literal(wrong).replace(/"(.*)"/, '“$1”')
    const refusal = this.refusal(`refuses ${words}`, [literal(wrong)])
    return isAssigned(record, field) ? [refusal] : [this.#accepts('such a value'), refusal]
  }

  #requiredSides(): Case[] {
    const [record, field] = [this.#record, this.#field]
    if (isAssigned(record, field)) return [{ ...this.#accepts('none'), name: 'is assigned if it is left out' }]
    const accepts = isMany(field) ? this.#acceptsList() : this.#accepts('a record with it')
    return [accepts, this.refusal('refuses a record without it', ['undefined', 'null'], { isEmpty: true })]
  }

  /** An empty list comes back as none. */
  #acceptsList(): Case {
    const code = this.#planner.arrange(this.#record, [filled(this.#field)])
    return planned('accepts a record with it', code ? [`await ${code}`] : undefined, NO_RECORD)
  }

  #sides(check: FieldCheck): Case[] {
    const [record, field] = [this.#record, this.#field]
    switch (check.kind) {
      case 'required':
        return this.#requiredSides()
      case 'type':
        return this.#typeSides()
      case 'values': {
        // No longer than the longest, or its column's length could refuse it.
        const longest = Math.max(...check.values.map(({ length }) => length))
        const others = [...['other', 'x', 'y', '?'].filter(({ length }) => length <= longest), `${check.values}x`].map(
          constant,
        )
        const accepted = check.values.map((value) => this.#accepts(valueWords(record, field, value), [constant(value)]))
        return [...accepted, this.#refuses(undefined, check, others)]
      }
      case 'min':
      case 'max':
        return this.#numberSides(check, check.limit)
      case 'digits':
        return this.#numberSides(check, 10 ** check.limit)
      case 'min-length':
        return this.#lengthSides(check, check.limit, check.limit - 1)
      case 'max-length':
        return this.#lengthSides(check, check.limit, check.limit + 1)
      case 'pattern': {
        const matching = this.#usual().slice(0, 3)
        const misses = [...matching.map(({ samples }) => String(samples[0])), 'x'].flatMap(nearMisses).map(constant)
        const name = 'text that matches'
        const accepts = matching.length > 0 ? this.#accepts(name) : todo(`accepts ${name}`, 'none was found')
        return [accepts, this.#refuses(undefined, check, misses)]
      }
    }
  }

  #default(): Group[] {
    const [planner, record, field] = [this.#planner, this.#record, this.#field]
    if (!field.default) return []
    const value = field.default.kind === 'constant' ? field.default.value : undefined
    const words = `${fieldTitle(field)} is ${value === undefined ? 'the present time' : valueWords(record, field, value)} unless given`
    const isBound =
      planner.route(record, 'create').conditions.some((one) => one.field === field) || this.#isSetBy('create')
    const isFree =
      planner.valid(record) && !isBound && !isUnique(record, field) && targetsOf(record, field).length === 0
    const statements = [
      `const { row } = await create(${literal(record.name)}, ${objectText([[field.name, 'undefined']])})`,
      value === undefined || field.type === 'datetime'
        ? `expect(${memberOf('row', field.name)}).toBeDefined()`
        : expectValue('row', field, value),
    ]
    const rule = { words, ...citeAnnotation(ownerOf(record, field), field.path, 'default') }
    const own = planned('is filled in', isFree ? statements : undefined, 'another rule may refuse the default')
    return [ruleGroup(rule, planner.api.commentary, [own])]
  }
}
