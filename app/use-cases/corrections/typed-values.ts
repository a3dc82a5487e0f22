// Reads the values in a correction as a person has typed them: whole, or not at all.

import pluralize from 'pluralize'
import {
  enteredAmount,
  enteredDuration,
  enteredFrequency,
  enteredList,
  UnreadValue,
} from '../../../src/claims/entered.ts'
import type { Fact, WorkFact } from '../../../src/claims/fact.ts'
import type { Condition } from '../../../src/claims/values.ts'
import { pascalName } from '../../../src/dna/names.ts'
import type { AttributeType } from '../../../src/dna/types.ts'
import { DEADLINE, SCHEDULE } from '../../../src/reconcile/conflicts/topics.ts'
import type { Setting } from '../../../src/reconcile/model/correction.ts'
import { listed } from '../../../src/reconcile/model/wording.ts'
import type { FactForm } from './requests.ts'

const TYPES: ReadonlyMap<string, AttributeType> = new Map([
  ...(['string', 'text', 'number', 'boolean', 'date', 'datetime', 'enum'] as const).map(
    (type) => [type, type] as const,
  ),
  ['long text', 'text'],
  ['integer', 'number'],
  ['yes/no', 'boolean'],
  ['date and time', 'datetime'],
])

function enteredType(text: string): AttributeType {
  const type = TYPES.get(text.trim().toLowerCase())
  if (type) return type
  throw new UnreadValue(`“${text}” is not a type; give ${listed([...new Set(TYPES.values())], 'or')}`)
}

function enteredFlag(text: string): boolean {
  const word = text.trim().toLowerCase()
  if (!/^(?:true|yes|required|false|no|optional)$/.test(word)) throw new UnreadValue(`“${text}” is neither yes nor no`)
  return /^[tyr]/.test(word)
}

/** "a, b" or, as a script would give it, `["a", "b"]`. */
function enteredValues(text: string): string[] {
  if (!text.trimStart().startsWith('[')) return enteredList(text)
  try {
    const values: unknown[] = JSON.parse(text)
    if (values.length > 0 && values.every((value) => typeof value === 'string' && value.trim()))
      return [...new Set(values as string[])]
  } catch {}
  throw new UnreadValue(`${text} is not a list of words`)
}

export function enteredSetting(field: Setting['field'], text: string): Pick<Setting, 'value' | 'words'> {
  const isNone = /^\s*(?:none)?\s*$/i.test(text)
  const worded = <V>(value: V, words: (value: V) => string): Pick<Setting, 'value' | 'words'> => ({
    value,
    words: words(value),
  })
  if (isNone && (field === 'description' || (field === 'deadline' && text.trim())))
    return { value: null, words: 'none' }
  switch (field) {
    case 'description':
      return worded(text.trim(), String)
    case 'type':
      return worded(enteredType(text), String)
    case 'required':
      return worded(enteredFlag(text), (flag) => (flag ? 'yes' : 'no'))
    case 'values':
      return worded(enteredValues(text), (values) => values.join(', '))
    case 'deadline':
      return worded(enteredDuration(text), DEADLINE.words)
    case 'schedule':
      return worded(enteredFrequency(text), SCHEDULE.words)
  }
}

/** Without its article. @throws if DNA can make no name of it. */
export function enteredName(text: string): string {
  const words = text.trim().replace(/\s+/g, ' ')
  if (!pascalName(words)) throw new UnreadValue(`“${text}” has no letter or digit to make a name of`)
  return words.replace(/^(?:the|an?) (?=\S)/, '')
}

const enteredNoun = (text: string): string => enteredName(text).replace(/\b[A-Za-z][a-z]+[^s]s$/, pluralize.singular)

/** "at most $5,000" bounds the amount, and "term at most 60 months" the term. */
function enteredLimit(text: string): Condition {
  const [, field, bound = text] =
    /^(.+?) ((?:at (?:most|least)|over|under|up to|(?:no )?(?:more|less) than) .*)$/i.exec(text) ?? []
  const { amount: value, unit, operator = 'lte' } = enteredAmount(field === 'no' ? text : bound)
  return { attribute: field && field !== 'no' ? enteredName(field) : 'amount', operator, value, ...(unit && { unit }) }
}

const PARTS = {
  verb: ['actor', 'force', 'deadline', 'schedule', 'limit', 'when'],
  field: ['type', 'required', 'values'],
  has: ['many'],
} as const

function enteredWork({
  object,
  actor,
  verb = '',
  force = 'does',
  deadline,
  schedule,
  limit,
  when,
}: FactForm): WorkFact {
  if (!actor && (force === 'may' || force === 'only')) throw new UnreadValue('a permission needs an actor')
  if (force === 'must-not' && (deadline ?? schedule ?? limit))
    throw new UnreadValue('a ban has no time or limit; put the case that it is confined to under “when”')
  if (force === 'only' && limit) throw new UnreadValue('“only” cannot have a limit; put its case under “when”')
  return {
    ...(actor && { actor: enteredName(actor) }),
    verb: enteredName(verb)
      .toLowerCase()
      .replace(/^to (?=\S)/, ''),
    object: enteredNoun(object),
    force,
    ...(deadline && { deadline: enteredDuration(deadline) }),
    ...(schedule && { frequency: enteredFrequency(schedule) }),
    ...(limit && { limit: enteredLimit(limit) }),
    ...(when && { when }),
  }
}

export function enteredFact(form: FactForm): Fact {
  const kinds = (['verb', 'field', 'has'] as const).filter((kind) => form[kind] !== undefined)
  const [kind] = kinds
  if (!kind || kinds.length > 1) throw new UnreadValue('a fact has one of a verb, a field and “has”')
  const stray = Object.entries(PARTS).flatMap(([other, parts]) =>
    other === kind ? [] : parts.filter((part) => form[part] !== undefined),
  )
  if (stray[0]) throw new UnreadValue(`“${stray[0]}” does not go with “${kind}”`)
  const { object, field, type, required, values, has, many = false } = form
  if (has !== undefined) return { object: enteredNoun(object), has: enteredNoun(has), many }
  if (field === undefined) return enteredWork(form)
  const stated = type === undefined ? undefined : enteredType(type)
  if (values === undefined ? stated === 'enum' : (stated ?? 'enum') !== 'enum')
    throw new UnreadValue('a field has values if its type is enum, and only then')
  return {
    object: enteredNoun(object),
    field: enteredName(field),
    ...(stated && { type: stated }),
    ...(required !== undefined && { required }),
    ...(values !== undefined && { type: 'enum', values: enteredValues(values) }),
  }
}
