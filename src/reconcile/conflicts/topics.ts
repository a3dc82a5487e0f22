// The kinds of value that documents can disagree on: what each means, how it is said, and how a reviewer enters one.

import { canonicalJson, isObject } from '../../base/json.ts'
import { enteredDuration, enteredFrequency, UnreadValue } from '../../claims/entered.ts'
import { LIMIT_SIDES, type Limit } from '../../claims/limits.ts'
import { dimensionOf, meaningOf, quantityWords } from '../../claims/quantities/units.ts'
import type { Duration, Frequency } from '../../claims/values.ts'
import { WEEKDAYS } from '../../claims/words/measures.ts'
import { american } from '../../claims/words/spelling.ts'
import { listed, OPERATOR_WORDS, operationWords, shown, spaced } from '../model/wording.ts'
import type { Topic } from './dispute.ts'

export const ALLOWED: Topic<boolean> = {
  name: 'access',
  meaning: String,
  words: (allowed) => (allowed ? 'allowed' : 'not allowed'),
  parse: (given) => (typeof given === 'boolean' ? given : undefined),
}

export const ONLY: Topic<readonly string[]> = {
  name: 'access',
  meaning: (roles) =>
    roles
      .map((role) => role.toLowerCase())
      .sort()
      .join(),
  words: (roles) => `only ${listed(roles.map(spaced), 'and')}`,
  parse: (given) =>
    Array.isArray(given) && given.length > 0 && given.every((role) => typeof role === 'string') ? given : undefined,
}

/** A decisions file may hold a value as a person wrote it. */
function readWith<V>(read: (text: string) => V, text: string): V | undefined {
  try {
    return read(text)
  } catch (error) {
    if (error instanceof UnreadValue) return undefined
    throw error
  }
}

function durationFrom(given: unknown, like: Duration): Frequency | undefined {
  const {
    amount,
    unit = like.unit,
    hour,
    minute,
    weekday,
  } = isObject(given)
    ? given
    : { amount: given, unit: like.unit, hour: undefined, minute: undefined, weekday: undefined }
  if (
    typeof amount !== 'number' ||
    !(amount >= 0) ||
    typeof unit !== 'string' ||
    dimensionOf(unit.replace(/s$/, '')) !== 's'
  )
    return undefined
  const clock = Object.entries({ hour, minute, weekday }).filter(([, part]) => Number.isInteger(part))
  return { amount, unit: unit.replace(/s$/, ''), ...Object.fromEntries(clock) }
}

export const DEADLINE: Topic<Duration> = {
  name: 'deadline',
  meaning: ({ amount, unit }) => meaningOf(amount, unit),
  words: ({ amount, unit }) => (amount === 0 ? `the same ${unit}` : quantityWords(amount, unit)),
  parse: (given, like) => (typeof given === 'string' ? readWith(enteredDuration, given) : durationFrom(given, like)),
}

export const SCHEDULE: Topic<Frequency> = {
  name: 'schedule',
  meaning: ({ amount, unit, weekday, hour, minute }) => [meaningOf(amount, unit), weekday, hour, minute].join(),
  words: ({ amount, unit, weekday, hour, minute = 0 }) =>
    `every ${WEEKDAYS[weekday ?? -1]?.replace(/./, (letter) => letter.toUpperCase()) ?? quantityWords(amount, unit).replace(/^1 /, '')}${hour === undefined ? '' : ` at ${hour}:${String(minute).padStart(2, '0')}`}`,
  parse: (given, like) => (typeof given === 'string' ? readWith(enteredFrequency, given) : durationFrom(given, like)),
}

export const THRESHOLD: Topic<Limit> = {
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
      LIMIT_SIDES[String(operator)] === LIMIT_SIDES[like.operator] &&
      typeof value === typeof like.value &&
      (unit === undefined || typeof unit === 'string')
    return fits && !(unit === 'character' && !(Number.isInteger(value) && Number(value) >= 0))
      ? ({ operator, value, ...(unit ? { unit } : {}) } as Limit)
      : undefined
  },
}

export const LENGTH: Topic<Limit> = { ...THRESHOLD, name: 'length' }

const TYPES: readonly string[] = ['string', 'text', 'number', 'boolean', 'date', 'datetime', 'enum', 'reference']

export const EXACT_TYPE: Topic<string> = {
  name: 'type',
  meaning: (type) => type,
  words: (type) => type,
  parse: (given, like) =>
    (TYPES.includes(like) ? TYPES : ['integer', 'decimal']).includes(given as string) ? (given as string) : undefined,
}

export const TYPE: Topic<string> = { ...EXACT_TYPE, meaning: (type) => (type === 'text' ? 'string' : type) }

export const REQUIRED: Topic<boolean> = {
  name: 'required',
  meaning: String,
  words: (required) => (required ? 'required' : 'optional'),
  parse: (given) =>
    typeof given === 'boolean'
      ? given
      : given === 'required' || given === 'optional'
        ? given === 'required'
        : undefined,
}

export const VALUES: Topic<readonly string[]> = {
  name: 'values',
  meaning: (values) =>
    [
      ...new Set(
        values.map((value) =>
          value
            .toLowerCase()
            .replace(/\p{L}+/gu, american)
            .replace(/(?<=[\p{L}])[\s_-]+/gu, ''),
        ),
      ),
    ]
      .sort()
      .join('\n'),
  words: (values) => values.join(', '),
  parse: (given) =>
    Array.isArray(given) && given.length > 0 && given.every((value) => typeof value === 'string') ? given : undefined,
}

export const ORDER: Topic<readonly string[]> = {
  name: 'order',
  meaning: (operations) => operations.join().toLowerCase(),
  words: (operations) => operations.map(operationWords).join(', then '),
  parse: (given, like) =>
    Array.isArray(given) &&
    given.every((name) => typeof name === 'string') &&
    new Set(given).size === given.length &&
    given.length > 1 &&
    like.length > 0
      ? given
      : undefined,
}

export const LOOP: Topic<readonly string[]> = {
  name: 'order',
  meaning: String,
  words: (ids) => ids.map((id) => id.replaceAll('-', ' ')).join(', then '),
  parse: (given, like) =>
    Array.isArray(given) &&
    given.length > 0 &&
    given.length <= 2 &&
    new Set([...given, ...like]).size === new Set(like).size
      ? given
      : undefined,
}

export function fieldTopic(field: string): Topic<unknown> {
  return {
    name: field,
    meaning: (value) =>
      field === 'description'
        ? shown(value)
            .toLowerCase()
            .replace(/[^\p{L}\p{N}]/gu, '')
        : canonicalJson(value),
    words: shown,
    parse: (given, like) => (typeof given === typeof like || field === 'set' || field === 'scope' ? given : undefined),
  }
}
