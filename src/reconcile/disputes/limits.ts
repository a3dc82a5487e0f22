import { canonicalJson, isObject } from '../../base/json.ts'
import { append, distinct, groupBy } from '../../base/lists.ts'
import { dimensionOf, meaningOf, quantityWords, sizeOf } from '../../claims/quantities/units.ts'
import { NOUN_COLLECTIONS } from '../../dna/collections.ts'
import type { Rule, RuleCondition } from '../../dna/types.ts'
import { pathKey } from '../decisions.ts'
import { passagesAt } from '../evidence.ts'
import type { Merged, Note } from '../merged.ts'
import type { Contribution } from '../model.ts'
import { doingWords, OPERATOR_WORDS, shown, subjectOf } from '../wording.ts'
import { against, citationsIn, claimOf, type Topic } from './dispute.ts'
import { period, place } from './facets.ts'
import type { Judge } from './judge.ts'
import { caseKey, rivalsAmong, type Scoped, scopeWords } from './scopes.ts'

interface Limit extends Pick<RuleCondition, 'operator' | 'value'> {
  readonly unit?: string
}

/** It stands in a Rule's condition, or in an annotation on an attribute. */
interface Bound extends Scoped<Limit> {
  readonly path: string
  readonly attribute: string
  readonly condition?: string
  readonly note?: Note
}

/** All that bound one thing on one side. */
interface Bounded {
  readonly about: string
  readonly words: string
  readonly bounds: Bound[]
}

const SIDES: Record<string, string> = {
  lt: 'upper limit',
  lte: 'upper limit',
  gt: 'lower limit',
  gte: 'lower limit',
  eq: 'value',
}

const NOTED = new Map<string, Omit<Limit, 'value'>>([
  ['max', { operator: 'lte' }],
  ['min', { operator: 'gte' }],
  ['max-length', { operator: 'lte', unit: 'character' }],
  ['min-length', { operator: 'gte', unit: 'character' }],
])

const THRESHOLD: Topic<Limit> = {
  name: 'threshold',
  meaning: ({ value, unit }) =>
    typeof value === 'number' ? meaningOf(value, unit) : canonicalJson(value).toLowerCase(),
  words: ({ operator, value, unit }) =>
    `${OPERATOR_WORDS[operator]} ${typeof value === 'number' ? quantityWords(value, unit) : shown(value)}`.replace(
      /^is /,
      '',
    ),
  parse(given, like) {
    const {
      operator = like.operator,
      value,
      unit = like.unit,
    } = isObject(given) ? given : { operator: undefined, value: given, unit: undefined }
    const fits =
      SIDES[String(operator)] === SIDES[like.operator] &&
      typeof value === typeof like.value &&
      (unit === undefined || typeof unit === 'string')
    return fits && !(unit === 'character' && !(Number.isInteger(value) && Number(value) >= 0))
      ? ({ operator, value, ...(unit ? { unit } : {}) } as Limit)
      : undefined
  },
}

const LENGTH: Topic<Limit> = { ...THRESHOLD, name: 'length' }

/** The `price` of a Ticket is the `amount` of a Ticket Price. */
const subjectKey = (about: string): string =>
  pathKey(about.replace(/\.(?:amount|percentage|value)$/, '')).replaceAll('.', '')

class Bounds {
  readonly all = new Map<string, Bounded>()

  add(about: string, words: string, bound: Bound): void {
    const key = `${subjectKey(about)} ${SIDES[bound.value.operator]}${bound.value.unit === 'character' ? ' length' : ''}`
    const bounded = this.all.get(key) ?? { about, words, bounds: [] }
    this.all.set(key, bounded)
    bounded.bounds.push(bound)
  }

  /** A named Rule of a DNA file may be one branch among several, and so meets only its namesakes. */
  addRule(
    { name, operation, type, allow = [], conditions = [], description }: Rule,
    source: Contribution,
    merged: Merged,
  ): void {
    const path = `rules.${name ?? `${operation}|${type ?? ''}`}`
    const { prose } = source.chunk
    const scope = {
      role: allow.map(({ role }) => role).join(' or ') || undefined,
      case: prose ? description?.replace(/^Case: /, '') : undefined,
    }
    for (const condition of merged.places.has(path) ? conditions : []) {
      const { attribute, ...value } = condition
      if (!SIDES[value.operator] || value.value === undefined) continue
      const passages = passagesAt(`${path}.conditions.${canonicalJson(condition)}`, source.chunk)
      const bound = { value, source, passages, path, attribute, condition: canonicalJson(condition), ...scope }
      const [target, action] = operation.split('.')
      const field = attribute.replace(/^\w+\./, '')
      if (name && (!prose || name.startsWith(`${target}${action}If`))) {
        if (!prose) this.add(`${name}.${field}`, `${field} for ${doingWords(operation)}`, bound)
      } else if (action === 'Create' && !scope.role) this.add(`${target}.${field}`, `${target}.${field}`, bound)
      else this.add(`${operation}.${field}`, `${field.replaceAll('_', ' ')} for ${doingWords(operation)}`, bound)
    }
  }

  addAttribute(path: string, attribute: string, merged: Merged): void {
    for (const note of merged.notes.get(path) ?? []) {
      const side = NOTED.get(note.kind)
      // A notation gives its bounds in the unit of their field.
      const source = note.evidence[0]?.source
      const units = side && !source?.chunk.prose ? merged.notesOn(path, 'unit') : []
      const unit = units.find(({ evidence }) => evidence[0]?.source === source)?.value
      if (side && typeof note.value === 'number')
        this.add(subjectOf(path), subjectOf(path), {
          ...claimOf(note, { ...(typeof unit === 'string' && { unit }), ...side, value: note.value }),
          path,
          attribute,
          note,
        })
    }
  }
}

/** Dollars are not euros. A bare number, as a schema gives it, is in the unit of the others if they have but one. */
function byDimension(bounds: readonly Bound[]): Map<string, readonly Bound[]> {
  const units = distinct(
    bounds.flatMap(({ value }) => value.unit ?? []),
    dimensionOf,
  )
  if (units.length > 1) return groupBy(bounds, ({ value }) => (value.unit ? dimensionOf(value.unit) : ''))
  return new Map([
    [
      '',
      bounds.map((bound) =>
        units[0] && !bound.value.unit ? { ...bound, value: { ...bound.value, unit: units[0] } } : bound,
      ),
    ],
  ])
}

/** A role's limit may be tighter than everyone's, but not looser. */
function isExceededBy({ value: { operator, value, unit } }: Bound, own: readonly Bound[]): boolean {
  const sign = operator.startsWith('l') ? 1 : -1
  return own.some(
    (bound) => sign * (sizeOf(Number(bound.value.value), bound.value.unit) - sizeOf(Number(value), unit)) > 0,
  )
}

function hold(held: Limit, claims: readonly Bound[], merged: Merged): void {
  const lost = against(held, claims, THRESHOLD)
  const losers = new Set(lost)
  const winners = claims.filter((claim) => !losers.has(claim))
  const backed = new Set(winners.map(({ path }) => path))
  for (const [path, own] of groupBy(lost, (claim) => claim.path)) {
    const [{ attribute, note, value: loser }] = own as [Bound]
    const beaten = new Set(own.map((claim) => claim.note ?? claim.condition))
    const evidence = citationsIn(winners.length > 0 ? winners : own)
    const rule = merged.objectAt(path) as unknown as Rule
    if (note) {
      merged.dropNotes(path, (other) => beaten.has(other))
      const inOwnUnit = Number((sizeOf(Number(held.value), held.unit) / sizeOf(1, loser.unit)).toPrecision(12))
      const value = held.unit === loser.unit ? held.value : inOwnUnit
      if (!backed.has(path)) append(merged.notes, path, { kind: note.kind, value, evidence })
      continue
    }
    const kept = rule.conditions?.filter((condition) => !beaten.has(canonicalJson(condition))) ?? []
    rule.conditions = backed.has(path) && kept.length > 0 ? kept : [...kept, { attribute, ...held }]
    if (!backed.has(path)) merged.cite(path, [...merged.citationsOf(path), ...evidence])
    merged.discredit(path, citationsIn(own))
  }
}

/** Thresholds in Rules, and the ranges and lengths of attributes. */
export function settleLimits(merged: Merged, judge: Judge): void {
  const found = new Bounds()
  for (const source of merged.contributions)
    for (const rule of source.chunk.dna.rules ?? []) if (rule.conditions) found.addRule(rule, source, merged)
  for (const { path, primitive } of merged.all(...NOUN_COLLECTIONS))
    for (const { name } of primitive.attributes ?? []) found.addAttribute(`${path}.attributes.${name}`, name, merged)
  for (const [key, { about, words, bounds }] of found.all) {
    for (const [dimension, comparable] of bounds.length > 1 ? byDimension(bounds) : []) {
      for (const { claims, ...scope } of rivalsAmong(comparable, THRESHOLD, about, [period, place], isExceededBy)) {
        const [{ path, value }] = claims as readonly [Bound]
        const topic = value.unit === 'character' ? LENGTH : THRESHOLD
        const side =
          topic === LENGTH
            ? `${value.operator.startsWith('l') ? 'greatest' : 'least'} length of`
            : `${SIDES[value.operator]} ${value.operator === 'eq' ? 'of' : 'on'}`
        const question = `the ${side} ${words.replace(/\.length$/, '')}${scopeWords(scope)}`
        const held = judge.settle({
          kind: 'contradiction',
          path,
          subject: `${key} ${dimension} ${caseKey(scope.case)}`,
          role: scope.role,
          topic,
          claims,
          question,
          canCoexist: true,
        })
        if (held) hold(held, claims, merged)
      }
    }
  }
}
