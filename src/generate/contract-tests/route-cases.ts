// A case on each side of each right, ban and condition of a route, and one for each change that it makes.

import { canonicalJson } from '../../base/json.ts'
import type { Entry } from '../../reconcile/model/model.ts'
import { literal, memberOf } from '../syntax/typescript-text.ts'
import { type Actor, refusingRule } from '../view/access.ts'
import type { CitedRule } from '../view/cited-rule.ts'
import { isOrdering, meets } from '../view/conditions.ts'
import { evidenceOf } from '../view/operations.ts'
import type { RecordType } from '../view/record-type.ts'
import { binds, type Change, type Condition, type RuledRoute } from '../view/route-rules.ts'
import { allowedCall, bareCall, type Call, callOf, expecting, successOf } from './calls.ts'
import { type Demand, meeting, negated, oneOf, valuesNear } from './demands.ts'
import { expectValue, valueWords } from './field-cases.ts'
import { type Caller, firstOf, isSaving, type Planner } from './planner.ts'
import { type Case, FORBIDDEN, type Group, HIDDEN, planned, ruleGroup, todo, unenforcedCase } from './suite.ts'
import { constant } from './values.ts'

const UNMET = 'no record can be set up that meets its conditions'

/** The server's clock and time zone may differ from the test's. */
const NOW_TOLERANCE = '2 * 86_400_000'

const anyAllowedCall = (planner: Planner, route: RuledRoute, demands?: readonly Demand[]): Call | undefined =>
  firstOf(planner.unlikeCallers(route), (caller) => allowedCall(planner, route, caller, demands))

function allows(planner: Planner, route: RuledRoute, actor: Actor): Case {
  const call = allowedCall(planner, route, actor)
  return planned(`allows ${actor.label}`, call && expecting(successOf(route), call), UNMET)
}

/** A call that would succeed but for who makes it. */
const refusedCall = (planner: Planner, route: RuledRoute, caller: Caller): Call =>
  allowedCall(planner, route, caller) ?? bareCall(route, caller)

function refusesAllBut(planner: Planner, route: RuledRoute, name: string, others: readonly Actor[]): Case {
  const { setUp, reply } = refusedCall(planner, route, undefined)
  const roles = `rolesBut(${others.map((actor) => literal(actor.name)).join(', ')})`
  return { name, statements: [...setUp, `for (const role of ${roles}) answers(403, ${reply('role')})`] }
}

function accessGroups(planner: Planner, route: RuledRoute): Group[] {
  const { actors, commentary } = planner.api
  const { grant, bans } = route.access
  const allowed = planner.callers(route).filter((caller) => caller !== undefined)
  const banGroups = bans.map((ban) => {
    const { role } = ban
    if (!role) return ruleGroup(ban, commentary, [refusesAllBut(planner, route, 'refuses every role', [])])
    const refused = actors
      .filter(({ kinds }) => kinds.includes(role))
      .map((actor): Case => {
        const { setUp, reply } = refusedCall(planner, route, actor)
        return { name: `refuses ${actor.label}`, statements: [...setUp, `answers(403, ${reply(literal(actor.name))})`] }
      })
    const cases = refused.length > 0 ? refused : [todo(`refuses ${role}`, 'nobody can act as it')]
    return ruleGroup(ban, commentary, [...cases, ...allowed.slice(0, 1).map((actor) => allows(planner, route, actor))])
  })
  if (!grant) return banGroups
  const unknown = grant.roles.filter((role) => !actors.some(({ kinds }) => kinds.includes(role)))
  const others = actors.filter((actor) => refusingRule(route.access, actor) !== grant)
  const cases = [
    ...allowed.map((actor) => allows(planner, route, actor)),
    ...unknown.map((role) => todo(`allows ${role}`, 'nobody can act as it')),
    refusesAllBut(planner, route, 'refuses every other role, and a caller with none', others),
  ]
  return [ruleGroup(grant, commentary, cases), ...banGroups]
}

/** Two passages may state one condition, and then neither hides the other. */
const isSameTest = (a: Condition, b: Condition): boolean =>
  a.via === b.via &&
  a.field === b.field &&
  canonicalJson([a.operator, a.value ?? null]) === canonicalJson([b.operator, b.value ?? null])

/** The states to try on one side of a condition: at its limit, or each value that it or the field lists. */
function statesOf(route: RuledRoute, condition: Condition, isMet: boolean): { words: string; demand: Demand }[] {
  const { via, field, operator, value } = condition
  const record = route.record as RecordType
  const listed = isOrdering(condition)
    ? valuesNear(record, condition)
    : [...field.values, ...field.examples, value ?? []].flat()
  const isPresence = operator === 'present' || operator === 'absent'
  const onSide = [...new Set(isPresence ? [] : listed)].filter((one) => meets(condition, one, true) === isMet)
  const states = (isOrdering(condition) ? onSide.slice(0, 1) : onSide).map((one) => ({
    words: valueWords(via?.target ?? record, field, one),
    demand: oneOf(field, [constant(one)], via),
  }))
  if (states.length > 0) return states
  const demand = meeting(record, condition, isSaving(route))
  const presence = (operator === 'present') === isMet ? 'a record with it' : 'a record without it'
  return [{ words: isPresence ? presence : 'another value', demand: isMet ? demand : negated(demand) }]
}

function conditionCases(planner: Planner, route: RuledRoute, condition: Condition): Case[] {
  const others = route.conditions.filter((one) => !isSameTest(one, condition))
  const callers = planner.unlikeCallers(route)
  // A caller who names no role is bound by the conditions of every role.
  const bound = callers.filter((caller) => binds(condition, caller))
  if (condition.roles.length > 0) bound.sort((a, b) => Number(!a) - Number(!b))
  if (bound.length === 0) return [todo('has a case on each side', 'nobody whom it binds may call the route')]
  const named = isSaving(route) && !condition.via ? [condition.field.name] : []

  /** Its field may have the same bound, and a field's checks come first. */
  function refusalByField({ among: [value] = [] }: Demand): string[] | undefined {
    const { field, via } = condition
    const record = route.record as RecordType
    const same = planner.checker.checks(record, field).find((one) => 'limit' in one && one.limit === condition.value)
    if (via || !value || !same || !isSaving(route) || !planner.valid(record)) return undefined
    const isAlone = planner.checker.fits(record, field, value, same) && planner.canBeReferredTo(record, field, value)
    const refusal = [record.name, field.name].map(literal).join(', ')
    return isAlone ? [`await refuses(${refusal}, [${value.code}], ${literal(route.kind)})`] : undefined
  }

  function side(isMet: boolean): Case[] {
    return statesOf(route, condition, isMet).map(({ words, demand }) => {
      const call = firstOf(bound, (caller) =>
        callOf(planner, route, caller, [demand, ...planner.conditions(route, caller, others)]),
      )
      if (isMet) return planned(`accepts ${words}`, call && expecting(successOf(route), call), FORBIDDEN)
      return planned(`refuses ${words}`, call ? expecting(409, call, ...named) : refusalByField(demand), HIDDEN)
    })
  }

  const free = callers.filter(
    (caller) => !route.conditions.some((one) => isSameTest(one, condition) && binds(one, caller)),
  )
  const exempt = free.slice(0, 1).flatMap((caller) => {
    const call = firstOf(statesOf(route, condition, false), ({ demand }) =>
      allowedCall(planner, route, caller, [demand]),
    )
    return call ? { name: `does not bind ${caller?.label}`, statements: expecting(successOf(route), call) } : []
  })
  return [...side(true), ...side(false), ...exempt]
}

/** From a record that has another value, or none. */
function changeCase(planner: Planner, route: RuledRoute, { field, value }: Change): Case {
  const call = anyAllowedCall(planner, route, [{ field, holds: (old) => old !== value }])
  const expectation = (row: string): string =>
    value === undefined
      ? `expect(Math.abs(Date.parse(String(${memberOf(row, field.name)})) - Date.now())).toBeLessThan(${NOW_TOLERANCE})`
      : expectValue(row, field, value)
  const canRead = planner.isOpen(planner.route(route.record as RecordType, 'read'))
  const stored = route.kind === 'create' ? 'reply.stored as Stored' : 'record'
  const statements = call && [
    ...call.setUp,
    `const reply = answers(${successOf(route)}, ${call.reply()})`,
    expectation('reply.body'),
    ...(canRead ? [expectation(`(await read(${stored}))`)] : []),
  ]
  return planned('changes the record', statements, 'no record with another value meets its conditions')
}

/** The cases of all that the documents say of a route. */
export function routeCases(planner: Planner, route: RuledRoute): (Case | Group)[] {
  const { commentary } = planner.api
  const { operation, access, conditions, changes, unenforced } = route
  const group = (rule: CitedRule, cases: readonly Case[]): Group => ruleGroup(rule, commentary, cases)
  function unrestricted(entry: Entry): Group {
    const call = anyAllowedCall(planner, route)
    const own = planned('needs no particular role', call && expecting(successOf(route), call), UNMET)
    return group({ words: route.summary, evidence: evidenceOf(entry) }, [own])
  }
  const isRestricted = access.grant !== undefined || access.bans.length > 0
  return [
    ...(operation && !isRestricted ? [unrestricted(operation.entry)] : accessGroups(planner, route)),
    ...conditions.map((condition) => group(condition, conditionCases(planner, route, condition))),
    ...changes.map((change) => group(change, [changeCase(planner, route, change)])),
    ...unenforced.map((rule) => unenforcedCase(rule, commentary)),
  ]
}
