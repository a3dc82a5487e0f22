// Thresholds in Rules, and the ranges and lengths of attributes.

import { distinct, groupBy, sortedBy } from '../../base/lists.ts'
import { LIMIT_SIDES, type Limit } from '../../claims/limits.ts'
import { dimensionOf, sizeOf } from '../../claims/quantities/units.ts'
import { caseId, caseKey } from '../../claims/scope.ts'
import { BOUND, type Bound, boundKey, sideOf } from '../inputs/dispute-inputs.ts'
import { pathIn } from '../inputs/primitive-inputs.ts'
import { Rejections } from '../inputs/rejections.ts'
import type { Decided } from '../model/decided.ts'
import { stage, type UnitContext } from '../units/unit.ts'
import { amend, credit } from './amend.ts'
import { against, assertionOf } from './dispute.ts'
import { Judge } from './judge.ts'
import { period, place, rivalsAmong, type Scoped, scopeWords } from './scopes.ts'
import { LENGTH, THRESHOLD } from './topics.ts'

interface Bounding extends Scoped<Limit> {
  readonly bound: Bound
  readonly key: string
}

/** Dollars are not euros. A bare number, as a schema gives it, is in the unit of the others if they have but one. */
function byDimension(all: readonly Bounding[]): Map<string, readonly Bounding[]> {
  const units = distinct(
    all.flatMap(({ value }) => value.unit ?? []),
    dimensionOf,
  )
  if (units.length > 1) return groupBy(all, ({ value }) => (value.unit ? dimensionOf(value.unit) : ''))
  return new Map([
    ['', all.map((one) => (units[0] && !one.value.unit ? { ...one, value: { ...one.value, unit: units[0] } } : one))],
  ])
}

/** A role's limit may be tighter than everyone's, but not looser. */
function isExceededBy({ value: { operator, value, unit } }: Bounding, own: readonly Bounding[]): boolean {
  const sign = operator.startsWith('l') ? 1 : -1
  return own.some((one) => sign * (sizeOf(Number(one.value.value), one.value.unit) - sizeOf(Number(value), unit)) > 0)
}

/**
 * Wherever a limit lost, the one that holds takes its place, and cites the passages that give it. With
 * `keepConditions`, it is added to a Rule's other conditions.
 */
function hold(held: Limit, all: readonly Bounding[], context: UnitContext, { keepConditions = false } = {}): void {
  const lost = against(held, all, THRESHOLD)
  const winners = all.filter((one) => !lost.includes(one))
  const backed = new Set(winners.map(({ bound }) => pathIn(bound)))
  for (const [path, own] of groupBy(lost, ({ bound }) => pathIn(bound))) {
    const [{ bound, value: loser }] = own as [Bounding]
    const { owner, member, condition, annotation: name = '' } = bound
    const keys = [...new Set(winners.map(({ key }) => key))]
    if (condition) {
      const conditions = keepConditions ? [] : own.map((one) => one.bound.condition?.json ?? '')
      const replacement = { value: { attribute: condition.attribute, ...held }, keys }
      amend(context, owner, { conditions, ...(!backed.has(path) && { condition: replacement }) })
      continue
    }
    const inOwnUnit = Number((sizeOf(Number(held.value), held.unit) / sizeOf(1, loser.unit)).toPrecision(12))
    const claim = {
      kind: 'annotation',
      owner,
      member,
      name,
      value: held.unit === loser.unit ? held.value : inOwnUnit,
    } as const
    amend(context, owner, { overruled: own.map(({ key }) => key), added: backed.has(path) ? [] : [{ claim, keys }] })
  }
}

function creditAll(decided: Decided, all: readonly Bounding[], context: UnitContext): void {
  for (const { bound } of distinct(all, (one) => pathIn(one.bound)))
    credit(context, bound.owner, { ...decided, field: 'limit' }, bound.member)
}

/** Every condition of a Rule must be met, so the strictest binds. The attribute's range must say the same. */
function holdStrictest(decided: Decided, all: readonly Bounding[], context: UnitContext): void {
  if (all.every(({ bound }) => bound.condition) || all.every(({ bound }) => bound.annotation)) return
  const strictest = all.find((one) => !all.some((other) => isExceededBy(other, [one])))
  if (!strictest) return
  hold(strictest.value, all, context, { keepConditions: true })
  creditAll(decided, all, context)
}

export const settleLimit = stage(BOUND, (inputs, context) => {
  if (inputs.length < 2) return
  const [rejections, judge] = [new Rejections(context), new Judge(context)]
  const standing = inputs.filter(
    ({ value }) => value.annotation || !rejections.rule(value.owner, value.operation, value.roles),
  )
  // Rules come first, so that a conflict is about the Rule where there is one.
  const all = sortedBy(standing, ({ value, rank }) => (value.source ? `1${value.source.rank}` : `0${rank}`)).map(
    (input): Bounding => {
      const { value: bound } = input
      const source = bound.source ?? input
      return {
        ...assertionOf(source, bound.limit),
        key: source.key,
        bound,
        role: bound.roles?.join(' or ') || undefined,
        scope: bound.scope,
      }
    },
  )
  const first = all[0]?.bound
  if (!first) return
  for (const [dimension, comparable] of byDimension(all)) {
    for (const { assertions, ...scope } of rivalsAmong(comparable, THRESHOLD, [period, place], isExceededBy)) {
      const [{ bound, value }] = assertions as readonly [Bounding]
      const topic = value.unit === 'character' ? LENGTH : THRESHOLD
      const side =
        topic === LENGTH
          ? `${value.operator.startsWith('l') ? 'greatest' : 'least'} length of`
          : `${LIMIT_SIDES[value.operator]} ${value.operator === 'eq' ? 'of' : 'on'}`
      const held = judge.settle({
        kind: 'contradiction',
        path: pathIn(bound),
        owner: bound.owner,
        name: `${boundKey(first)} ${dimension} ${caseId(scope.case)}`,
        point: {
          subject: bound.subject,
          topic: topic.name,
          role: scope.role,
          case: [sideOf(bound.limit), dimension, caseKey(scope.case)].filter(Boolean).join(', '),
        },
        topic,
        assertions,
        question: `the ${side} ${first.words.replace(/\.length$/, '')}${scopeWords(scope)}`,
        canCoexist: true,
        onChosen: (decided) => creditAll(decided, assertions, context),
        onAllStand: (decided) => holdStrictest(decided, assertions, context),
      })
      if (held) hold(held, assertions, context)
    }
  }
})
