// One call of a route as code, with the record that it needs.

import { literal } from '../syntax/typescript-text.ts'
import { exampleValue } from '../view/example-values.ts'
import { ADDED_KEY } from '../view/record-type.ts'
import type { RuledRoute } from '../view/route-rules.ts'
import type { Demand } from './demands.ts'
import { type Caller, isSaving, type Planner, pathEnd, roleCode, valuesCode } from './planner.ts'

export interface Call {
  /** Statements that come first. A stored record that it acts on is `record`. */
  readonly setUp: readonly string[]
  /** Code for the reply, as the planned caller or the role in this code. */
  reply(role?: string): string
}

export function successOf({ kind, record }: RuledRoute): number {
  if (!record) return 202
  return kind === 'create' ? 201 : kind === 'delete' ? 204 : 200
}

/** A call with a made-up key and an empty body. It serves where no record is needed, or the role is refused first. */
export function bareCall(route: RuledRoute, caller: Caller): Call {
  const keys = route.parameters.map(({ field }) => (route.record ? exampleValue({ ...ADDED_KEY, ...field }, 999) : 1))
  const path = route.path.replace(/\{[^}]*\}/g, () => encodeURIComponent(String(keys.shift())))
  const request = `${literal(route.method.toUpperCase())}, ${literal(path)}${isSaving(route) ? ', {}' : ''}`
  return { setUp: [], reply: (role = roleCode(caller)) => `await call(${role}, ${request})` }
}

/** Undefined if no record can be as demanded. The route's own conditions are among the demands only if given. */
export function callOf(
  planner: Planner,
  route: RuledRoute,
  caller: Caller,
  demands: readonly Demand[],
): Call | undefined {
  const { record, kind, method } = route
  if (!record || kind === 'list') return bareCall(route, caller)
  if (!isSaving(route)) {
    const code = planner.arrange(record, demands)
    const path = pathEnd(route) ? `\`\${record.path}${pathEnd(route)}\`` : 'record.path'
    const reply = (role = roleCode(caller)): string => `await call(${role}, ${literal(method.toUpperCase())}, ${path})`
    return code ? { setUp: [`const record = await ${code}`], reply } : undefined
  }
  const values = planner.saving(route, demands)
  if (!values) return undefined
  const name = literal(record.name)
  const rest = (role?: string): string =>
    role ? `, ${valuesCode(values)}, ${role}` : planner.savingCode(route, caller, values)
  return kind === 'create'
    ? { setUp: [], reply: (role) => `await post(${name}${rest(role)})` }
    : { setUp: [`const record = await create(${name})`], reply: (role) => `await put(record${rest(role)})` }
}

/** A call that meets every condition that binds its caller, and these demands. */
export const allowedCall = (
  planner: Planner,
  route: RuledRoute,
  caller: Caller,
  demands: readonly Demand[] = [],
): Call | undefined => callOf(planner, route, caller, [...demands, ...planner.conditions(route, caller)])

export const expecting = (status: number, call: Call, ...fields: readonly string[]): string[] => [
  ...call.setUp,
  `answers(${[status, call.reply(), ...fields.map(literal)].join(', ')})`,
]
