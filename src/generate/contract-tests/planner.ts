// Finds the requests that bring a record into the state that a test needs, and writes them as code.

import { distinct, groupBy } from '../../base/lists.ts'
import { literal, objectText } from '../syntax/typescript-text.ts'
import { type Actor, refusingRule } from '../view/access.ts'
import type { Api } from '../view/api.ts'
import {
  allFieldsOf,
  type Field,
  isAssigned,
  isKeyField,
  isMany,
  type Link,
  type RecordType,
} from '../view/record-type.ts'
import { binds, type Condition, type RuledRoute } from '../view/route-rules.ts'
import { isAbsent } from '../view/value-tests.ts'
import { isNumeric } from '../view/value-types.ts'
import { type Demand, filled, meeting } from './demands.ts'
import { chainOf, FieldChecker, isUnique, targetsOf } from './fields.ts'
import { anyOf, constant, drawnValue, EMPTY, usualValues, type Value } from './values.ts'

/** Undefined is a caller who names no role. */
export type Caller = Actor | undefined

export type Values = ReadonlyMap<Field, Value>

/** A record that breaks no rule, and who creates it. */
export interface ValidRecord {
  readonly caller: Caller
  readonly values: Values
}

/** How many operations may lead to a state. */
const MAX_STEPS = 3

/** The present time of a test that is yet to run. */
const ANY_TIME = ['2000-01-01T00:00:00Z', '2200-01-01T00:00:00Z']

export const roleCode = (caller: Caller): string => literal(caller?.name ?? null)

export const valuesCode = (values: Values): string =>
  objectText(Array.from(values, ([{ name }, { code }]) => [name, code]))

export const isSaving = ({ kind }: RuledRoute): boolean => kind === 'create' || kind === 'update'

/** What follows the key in its path: `/approve`. */
export const pathEnd = ({ path }: RuledRoute): string => path.slice(path.lastIndexOf('}') + 1)

const reference = (code: string, samples: readonly unknown[] = []): Value => ({ code, samples, kind: 'reference' })

const satisfies = ({ samples }: Value, demands: readonly Demand[]): boolean =>
  demands.every(({ holds }) => samples.every(holds))

export function firstOf<T, R>(items: Iterable<T>, attempt: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const result = attempt(item)
    if (result !== undefined) return result
  }
  return undefined
}

export class Planner {
  readonly api: Api
  readonly checker: FieldChecker
  readonly #routes: ReadonlyMap<RecordType | undefined, RuledRoute[]>
  readonly #referenced: ReadonlySet<Field>
  readonly #valid = new Map<RecordType, ValidRecord | undefined>()

  constructor(api: Api) {
    this.api = api
    this.checker = new FieldChecker(api)
    this.#routes = groupBy(api.routes, ({ record }) => record)
    this.#referenced = new Set(api.records.flatMap(({ links }) => links.flatMap(({ referenced }) => referenced)))
    for (const record of api.records) this.valid(record)
  }

  route(record: RecordType, kind: Exclude<RuledRoute['kind'], 'operation'>): RuledRoute {
    return this.#routes.get(record)?.find((route) => route.kind === kind) as RuledRoute
  }

  /** All who may call it. */
  callers({ access }: RuledRoute): Caller[] {
    return [undefined, ...this.api.actors].filter((caller) => !refusingRule(access, caller))
  }

  /** Whether its usual caller may call it on any record. */
  isOpen(route: RuledRoute): boolean {
    return this.callers(route).length > 0 && this.conditions(route, this.usualCaller(route)).length === 0
  }

  /** One of each group of callers whom the same conditions bind. */
  unlikeCallers(route: RuledRoute): Caller[] {
    return distinct(this.callers(route), (caller) => route.conditions.map((one) => binds(one, caller)).join())
  }

  /** What the conditions of a route ask of a caller. */
  conditions(route: RuledRoute, caller: Caller, among: readonly Condition[] = route.conditions): Demand[] {
    return among.flatMap((one) => (binds(one, caller) ? meeting(route.record as RecordType, one, isSaving(route)) : []))
  }

  /** Undefined if none can be created, and while it is being worked out, so that a cycle of references ends. */
  valid(record: RecordType): ValidRecord | undefined {
    if (this.#valid.has(record)) return this.#valid.get(record)
    this.#valid.set(record, undefined)
    const route = this.route(record, 'create')
    const needed = this.#neededFields(record, route)
    const valid = firstOf(this.unlikeCallers(route), (caller) => {
      const values = this.values(record, [...needed, ...this.conditions(route, caller)])
      return values && { caller, values }
    })
    this.#valid.set(record, valid)
    return valid
  }

  /** Those that are required or referred to. One whose default could break a key or a reference is emptied. */
  #neededFields(record: RecordType, { conditions }: RuledRoute): Demand[] {
    return allFieldsOf(record).flatMap((field): Demand | [] => {
      if (isAssigned(record, field)) return this.checker.ownReferrers(record, field).length > 0 ? filled(field) : []
      if (this.checker.isRequired(record, field) || this.#referenced.has(field)) return filled(field)
      const isRisky = field.default && (isUnique(record, field) || targetsOf(record, field).length > 0)
      const isRuled = conditions.some((one) => (one.via?.fields ?? [one.field]).includes(field))
      return isRisky && !isRuled ? { field, holds: isAbsent } : []
    })
  }

  /** Whether each record that the field refers to can be created with this value, and its own references hold it. */
  canBeReferredTo(record: RecordType, field: Field, value: Value): boolean {
    if (!this.checker.ownReferrers(record, field).every((one) => this.checker.fits(record, one, value))) return false
    return targetsOf(record, field).every(({ link: { target }, referenced }) => {
      const valid = this.valid(target)
      const usual = valid?.values.get(referenced)
      if (!valid || (usual?.kind === 'reference' && usual.code !== 'related()')) return false
      const conditions = this.conditions(this.route(target, 'create'), valid.caller)
      return (
        this.checker.fits(target, referenced, value) &&
        satisfies(
          value,
          conditions.filter((one) => !one.via && one.field === referenced),
        ) &&
        this.canBeReferredTo(target, referenced, value)
      )
    })
  }

  /** A reference to a new valid record, with the values that it may then hold. */
  #related(record: RecordType, field: Field): Value | undefined {
    const targets = targetsOf(record, field)
    const [first] = targets
    if (!first || !targets.every(({ link }) => this.valid(link.target))) return undefined
    const numbered = isNumeric(field.type) ? [1, 9999] : ['1', '9999']
    return reference('related()', this.valid(first.link.target)?.values.get(first.referenced)?.samples ?? numbered)
  }

  #candidates(record: RecordType, field: Field, demands: readonly Demand[]): Value[] {
    const among = demands.find((demand) => demand.among)?.among
    if (among) return [...among]
    if (isMany(field)) return [constant([]), EMPTY]
    const chain = [...chainOf(record, field), ...this.checker.ownReferrers(record, field)]
    const isShared = isUnique(record, field) || chain.length > 1
    return [
      this.#related(record, field) ?? [],
      (isShared && drawnValue(chain)) || [],
      usualValues(record, chain, this.checker.patterns),
      demands.flatMap(({ hints = [] }) => hints),
      EMPTY,
    ].flat()
  }

  /** Where other rows must not have the same, one that is drawn from all that would do. */
  #value(record: RecordType, field: Field, demands: readonly Demand[]): Value | undefined {
    const isFit = (value: Value): boolean =>
      satisfies(value, demands) &&
      this.checker.fits(record, field, value) &&
      (value === EMPTY || value.kind === 'reference' || this.canBeReferredTo(record, field, value))
    const candidates = this.#candidates(record, field, demands)
    const first = candidates.find(isFit)
    if (!first) return this.#lastResort(record, field, demands)
    if (first.kind !== 'constant' || first === EMPTY || !isUnique(record, field)) return first
    return anyOf(candidates.filter((value) => value.kind === 'constant' && value !== EMPTY && isFit(value)))
  }

  /** A required reference to a record that cannot be created first. Nothing is known of its value. */
  #lastResort(record: RecordType, field: Field, demands: readonly Demand[]): Value | undefined {
    const targets = targetsOf(record, field).map(({ link }) => link.target)
    const target = targets.find((one) => !this.valid(one)) ?? targets[0]
    if (!target || demands.some(({ among, hints, holds }) => among || hints?.length || !holds(1))) return undefined
    return reference(target === record ? 'itself()' : `existing(${literal(target.name)})`)
  }

  /** A reference to a record in the state that is demanded, whose key the referring fields can hold. */
  #relatedWith(
    record: RecordType,
    { fields, target, referenced }: Link,
    demands: readonly Demand[],
  ): Value | undefined {
    const narrowed = fields.flatMap((field, at): Demand[] => {
      const usual = this.#related(record, field)
      if (usual && this.checker.fits(record, field, usual)) return []
      const hints = this.#candidates(record, field, []).filter(({ kind }) => kind !== 'reference')
      return [
        { field: referenced[at] as Field, hints, holds: (value) => this.checker.fits(record, field, constant(value)) },
      ]
    })
    const code = this.arrange(target, [...narrowed, ...demands.map((demand) => ({ ...demand, via: undefined }))])
    return code === undefined ? undefined : reference(`related(() => ${code})`, [1])
  }

  /** A value for each field of which something is demanded. */
  values(record: RecordType, demands: readonly Demand[]): Values | undefined {
    const values = new Map<Field, Value>()
    const own = groupBy(
      demands.filter(({ via }) => !via),
      ({ field }) => field,
    )
    for (const [via, those] of groupBy(demands, (demand) => demand.via)) {
      if (!via) continue
      const field = via.fields.at(-1) as Field
      const isFree = via.fields.every(
        (one) => own.get(one)?.every(({ among, hints }) => !among && !hints?.length) ?? true,
      )
      const related = isFree ? this.#relatedWith(record, via, those) : undefined
      const isOptional = this.checker.fits(record, field, EMPTY) && satisfies(EMPTY, those)
      const value = [related, isOptional ? EMPTY : undefined].find((one) => one && satisfies(one, own.get(field) ?? []))
      if (!value) return undefined
      values.set(field, value)
    }
    for (const [field, those] of own) {
      const value = values.get(field) ?? this.#value(record, field, those)
      if (!value) return undefined
      values.set(field, value)
    }
    return values
  }

  /** What a request to save a record as demanded gives, besides the values of a valid one. */
  saving(route: RuledRoute, demands: readonly Demand[]): Values | undefined {
    const record = route.record as RecordType
    const valid = this.valid(record)
    if (!valid) return undefined
    const isKey = ({ via, field }: Demand): boolean => (via?.fields ?? [field]).some((one) => isKeyField(record, one))
    if (route.kind === 'update' && demands.some(isKey)) return undefined
    // The system fills such a field, and need not take a value for it.
    const isMet = (demand: Demand): boolean =>
      !demand.via && isAssigned(record, demand.field) && !demand.among && !demand.hints?.length && demand.holds(1)
    const values = this.values(
      record,
      demands.filter((demand) => !isMet(demand)),
    )
    const sets = this.route(record, 'create').changes.map(({ field }) => field)
    const isUsual = (field: Field, { code }: Value): boolean =>
      valid.values.get(field)?.code === code && (route.kind === 'create' || !sets.includes(field))
    return values && new Map([...values].filter(([field, value]) => !isUsual(field, value)))
  }

  /** What must hold before a route is called for the demands to hold after it. Undefined if it breaks one. */
  #before({ changes }: RuledRoute, demands: readonly Demand[]): Demand[] | undefined {
    const changeOf = ({ via, field }: Demand): (typeof changes)[number] | undefined =>
      via ? undefined : changes.find((change) => change.field === field)
    const isBroken = demands.some((demand) => {
      const change = changeOf(demand)
      return change && !(change.value === undefined ? ANY_TIME : [change.value]).every(demand.holds)
    })
    return isBroken ? undefined : demands.filter((demand) => !changeOf(demand))
  }

  /** `{ amount: 5 }, "Clerk"`, without what the test file takes for granted. */
  savingCode(route: RuledRoute, caller: Caller, values: Values): string {
    const role = caller === this.usualCaller(route) ? '' : `, ${roleCode(caller)}`
    return values.size > 0 || role || route.kind === 'update' ? `, ${valuesCode(values)}${role}` : ''
  }

  usualCaller(route: RuledRoute): Caller {
    const valid = route.kind === 'create' && route.record && this.valid(route.record)
    return valid ? valid.caller : this.callers(route)[0]
  }

  /** Code for the promise of a stored record as demanded: by creating it, else by replacing it, else by operations. */
  arrange(record: RecordType, demands: readonly Demand[], steps = MAX_STEPS): string | undefined {
    if (!this.valid(record)) return undefined
    const name = literal(record.name)
    const operations = steps > 0 ? (this.#routes.get(record) ?? []).filter(({ kind }) => kind === 'operation') : []
    return firstOf([this.route(record, 'create'), this.route(record, 'update'), ...operations], (route) => {
      const rest = this.#before(route, demands)
      if (!rest || (!isSaving(route) && rest.length === demands.length)) return undefined
      return firstOf(this.unlikeCallers(route), (caller) => {
        const all = [...rest, ...this.conditions(route, caller)]
        if (!isSaving(route)) {
          const earlier = this.arrange(record, all, steps - 1)
          return (
            earlier &&
            `after(${earlier}, ${roleCode(caller)}, ${literal(route.method.toUpperCase())}, ${literal(pathEnd(route))})`
          )
        }
        const values = this.saving(route, all)
        if (!values) return undefined
        const code = this.savingCode(route, caller, values)
        return route.kind === 'create' ? `create(${name}${code})` : `update(create(${name})${code})`
      })
    })
  }
}
