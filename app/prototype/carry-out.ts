// One call of a route, whether it came over HTTP or as a tool.

import { noteActivity } from '../../adapters/prototype/activity.ts'
import { type Values, valuesOf } from '../../adapters/prototype/record-rows.ts'
import { codeOf, messageOf } from '../../src/document/document-error.ts'
import { type Actor, refusingRule } from '../../src/generate/view/access.ts'
import { meets } from '../../src/generate/view/conditions.ts'
import { keyOf, type RecordType } from '../../src/generate/view/record-type.ts'
import { binds, type RuledRoute } from '../../src/generate/view/route-rules.ts'
import { PAGE_SIZE } from '../../src/generate/view/routes.ts'
import { isAbsent, isOfType } from '../../src/generate/view/value-tests.ts'
import { isNumeric } from '../../src/generate/view/value-types.ts'
import { listed } from '../../src/reconcile/model/wording.ts'
import type { Application } from './application.ts'
import { danglingReferences, heldReferences, labelOf, takenKeys, unfitFields } from './check-values.ts'
import { createdValues, sentValues, updatedValues, withChanges } from './new-values.ts'
import { type BrokenRule, CallRefused, ownRule, refuseAny } from './refusal.ts'
import type { Row } from './shapes.ts'

export interface Call {
  /** A role's name or label. */
  readonly role?: string
  /** One for each of the route's parameters. */
  readonly key: readonly string[]
  readonly body?: unknown
  readonly query?: Readonly<Partial<Record<'limit' | 'offset' | 'search', string>>>
}

export interface Outcome {
  readonly status: 200 | 201 | 202 | 204
  readonly body?: Row | Row[]
  /** Of a list: how many match, on all pages. */
  readonly total?: number
}

export function actorCalled({ actors }: Application, role: string | undefined): Actor | undefined {
  if (!role) return undefined
  const isCalled = ({ name, label }: Actor): boolean =>
    [name, label].some((one) => one.toLowerCase() === role.toLowerCase())
  const actor = actors.find(({ name }) => name === role) ?? actors.find(isCalled)
  if (actor) return actor
  const some = actors.slice(0, 5).map(({ name }) => name)
  const advice = some.length > 0 ? `try one such as ${listed(some, 'or')}` : 'name none'
  throw new CallRefused(403, ownRule(`The model has no role “${role}”; ${advice}`))
}

function wholeNumber(name: string, given: string | undefined, usual: number, min: number, max: number): number {
  if (given === undefined) return usual
  if (/^\d+$/.test(given) && Number(given) >= min && Number(given) <= max) return Number(given)
  throw new CallRefused(422, ownRule(`${name} must be a whole number from ${min} to ${max}`))
}

function list({ rowsOf }: Application, record: RecordType, { query = {} }: Call): Outcome {
  const limit = wholeNumber('limit', query.limit, PAGE_SIZE.default, 1, PAGE_SIZE.max)
  const offset = wholeNumber('offset', query.offset, 0, 0, Number.MAX_SAFE_INTEGER)
  const { rows, total } = rowsOf(record).page(limit, offset, query.search)
  return { status: 200, body: rows.map((row) => Object.fromEntries(row)), total }
}

function stored({ rowsOf }: Application, record: RecordType, texts: readonly string[]): Values {
  const key = keyOf(record).map(({ type }, at) => {
    const text = texts[at] ?? ''
    const value = isNumeric(type) ? Number(text.trim() || Number.NaN) : type === 'boolean' ? text === 'true' : text
    return isOfType(value, type) ? value : undefined
  })
  const values = key.includes(undefined) ? undefined : rowsOf(record).get(key)
  if (!values) throw new CallRefused(404, ownRule(`There is no ${labelOf(record)} ${texts.join(', ')}`))
  return values
}

function unmetConditions(
  { rowsOf }: Application,
  route: RuledRoute,
  actor: Actor | undefined,
  values: Values,
): BrokenRule[] {
  const isSaving = route.kind === 'create' || route.kind === 'update'
  return route.conditions.flatMap((condition) => {
    const { via, field } = condition
    const holder = via ? rowsOf(via.target).matching(via.referenced, valuesOf(values, via.fields), 1)[0] : values
    const actual = holder?.get(field.name)
    if (!binds(condition, actor) || meets(condition, actual, isSaving)) return []
    const words = `${condition.words}; it is ${isAbsent(actual) ? 'not given' : actual}`
    return { ...condition, words, field: isSaving && !via ? field.name : undefined }
  })
}

/** Returns the record as it is afterwards, or as it was if it is deleted. */
function act(app: Application, route: RuledRoute, record: RecordType, actor: Actor | undefined, call: Call): Values {
  const { kind, changes } = route
  const rows = app.rowsOf(record)
  const old = kind === 'create' ? undefined : stored(app, record, call.key)
  if (old && kind !== 'update') {
    const held = kind === 'delete' ? heldReferences(app, record, old) : []
    refuseAny(409, [...unmetConditions(app, route, actor, old), ...held])
    if (kind === 'delete') rows.delete(old)
    else if (changes.length > 0) rows.update(old, withChanges(old, changes))
    return rows.get(valuesOf(old, keyOf(record))) ?? old
  }
  const sent = sentValues(record, call.body)
  const asked = old ? updatedValues(record, old, sent) : createdValues(app, record, sent)
  const values = withChanges(asked, changes)
  refuseAny(422, unfitFields(app, record, values))
  refuseAny(422, danglingReferences(app, record, values))
  refuseAny(409, [...unmetConditions(app, route, actor, asked), ...takenKeys(app, record, values, old)])
  if (old) rows.update(old, values)
  else rows.insert(values)
  return rows.get(valuesOf(values, keyOf(record))) as Values
}

/** @throws CallRefused, having changed nothing. */
export function carryOut(app: Application, route: RuledRoute, call: Call): Outcome {
  const { kind, record, summary, target } = route
  const actor = actorCalled(app, call.role)
  const refusing = refusingRule(route.access, actor)
  if (refusing) throw new CallRefused(403, refusing, ...(actor ? [] : [ownRule('No role was named')]))
  if (record && kind === 'list') return list(app, record, call)
  try {
    return app.file.transaction((): Outcome => {
      const values = record && act(app, route, record, actor, call)
      const key = JSON.stringify(record && values ? valuesOf(values, keyOf(record)) : call.key)
      if (kind !== 'read')
        noteActivity(app.file, { at: new Date().toISOString(), role: actor?.label, summary, target, key })
      if (!values || kind === 'delete') return { status: values ? 204 : 202 }
      return { status: kind === 'create' ? 201 : 200, body: Object.fromEntries(values) }
    })
  } catch (error) {
    if (!codeOf(error).startsWith('SQLITE_CONSTRAINT')) throw error
    // What reaches beyond one record, such as a list that another record is in, is left to the tables' constraints.
    const evidence = record?.entry.provenance[record.entry.path] ?? []
    throw new CallRefused(409, {
      words: `That would break a link between records, or a bound: ${messageOf(error)}`,
      evidence,
    })
  }
}
