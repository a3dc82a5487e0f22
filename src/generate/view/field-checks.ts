// What a value must be to stand in a field, each demand with the passages that make it.

import { canonicalJson } from '../../base/json.ts'
import { quantityWords } from '../../claims/quantities/units.ts'
import { spaced } from '../../dna/names.ts'
import { counted, listed } from '../../reconcile/model/wording.ts'
import { capitalised } from '../syntax/identifiers.ts'
import { decidedAt, notesAt } from '../words/notes.ts'
import type { Bounds } from './bounds.ts'
import { type CitedRule, disputesIn, distinctPassages, type UnenforcedRule } from './cited-rule.ts'
import type { Commentary } from './commentary.ts'
import { valuesAt } from './entries.ts'
import { type Field, isKeyField, isMany, ownerOf, type RecordType } from './record-type.ts'
import type { ValueType } from './value-types.ts'

/** What one check asks of a value. `digits` limits those before the point. */
export type FieldTest =
  | { readonly kind: 'required' }
  | { readonly kind: 'type'; readonly type: ValueType; readonly isList: boolean }
  | { readonly kind: 'values'; readonly values: readonly string[] }
  | { readonly kind: 'min' | 'max'; readonly limit: number; readonly isStrict: boolean }
  | { readonly kind: 'min-length' | 'max-length' | 'digits'; readonly limit: number }
  | { readonly kind: 'pattern'; readonly pattern: string }

export type FieldCheck = FieldTest & CitedRule

const TYPE_WORDS: Record<ValueType, string> = {
  string: 'text',
  text: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  date: 'a date, such as 2026-03-01',
  datetime: 'a time, such as 2026-03-01T09:30:00Z',
  binary: 'data in base64',
}

/** `annual_income` gives "Annual income", and a reference `borrower_id` "Borrower". */
export const fieldTitle = ({ name, label, target }: Field): string =>
  capitalised(label ?? spaced(target ? name.replace(/(?<=.)_id$/, '') : name).replaceAll('_', ' '))

/** What its numbers count, as the documents have it. */
export function unitOf(record: RecordType, field: Field): string | undefined {
  const [unit, other] = new Set(valuesAt(ownerOf(record, field).entry, field.path, 'unit').map(String))
  return other === undefined ? unit : undefined
}

/** The least difference between two of its values, where that is known: 1, a Deepthought `precision`, or a scale. */
export function stepOf(record: RecordType, field: Field): number | undefined {
  const [stated] = valuesAt(ownerOf(record, field).entry, field.path, 'precision')
  if (field.type === 'integer') return 1
  if (typeof stated === 'number' && stated > 0) return stated
  return field.bounds.precision && Number(`1e-${field.bounds.precision.scale}`)
}

type Citation = Omit<CitedRule, 'words'>

/** The passages of a field, but for those that lost a conflict on its `aspect`. What a reviewer set cites none. */
function citeAspect({ entry }: RecordType, { path }: Field, aspect: string, commentary: Commentary): Citation {
  const conflicts = commentary.conflictsOn(`${path}.${aspect}`)
  const decided = decidedAt(entry, path).filter((words) => words.includes(`(${aspect})`))
  const holding = conflicts.flatMap(({ values, held }) =>
    values.flatMap(({ value, source }) => (!held || canonicalJson(value) === canonicalJson(held.value) ? source : [])),
  )
  const isSettled = conflicts.length > 0 || decided.length > 0
  return { evidence: isSettled ? holding : (entry.provenance[path] ?? []), decided, disputes: disputesIn(conflicts) }
}

/** The passages of the annotations of one kind, or of those among them that give `value`. */
export function citeAnnotation({ entry }: RecordType, path: string, wanted: string, value?: unknown): Citation {
  const notes = notesAt(entry, path).filter((note) => note.kind === wanted && (value ?? note.value) === note.value)
  return {
    evidence: distinctPassages(notes.flatMap(({ evidence }) => evidence)),
    decided: notes.flatMap(({ decided }) => decided),
  }
}

function boundChecks(owner: RecordType, field: Field, title: string, commentary: Commentary): FieldCheck[] {
  const { min, max, excludesMin = false, excludesMax = false, minLength, maxLength, precision, pattern } = field.bounds
  const amount = (limit: number): string => {
    const unit = unitOf(owner, field)
    return Number.isInteger(limit) ? quantityWords(limit, unit) : [limit, unit].filter(Boolean).join(' ')
  }
  const disputes = disputesIn(commentary.conflictsOn(field.path))
  const check = (test: FieldTest, words: string, kind: string, value?: unknown): FieldCheck => ({
    ...test,
    words: `${title} must ${words}`,
    ...citeAnnotation(owner, field.path, kind, value),
    disputes,
  })
  const checks: FieldCheck[] = []
  if (min !== undefined) {
    const words = `be ${excludesMin ? 'over' : 'at least'} ${amount(min)}`
    checks.push(check({ kind: 'min', limit: min, isStrict: excludesMin }, words, 'min', min))
  }
  if (max !== undefined) {
    const words = `be ${excludesMax ? 'under' : 'at most'} ${amount(max)}`
    checks.push(check({ kind: 'max', limit: max, isStrict: excludesMax }, words, 'max', max))
  }
  if (precision) {
    const limit = precision.digits - precision.scale
    checks.push(
      check({ kind: 'digits', limit }, `have at most ${counted(limit, 'digit')} before the point`, 'stated-type'),
    )
  }
  for (const [kind, limit, side] of [
    ['min-length', minLength, 'least'],
    ['max-length', maxLength, 'most'],
  ] as const)
    if (limit !== undefined)
      checks.push(check({ kind, limit }, `have at ${side} ${counted(limit, 'character')}`, kind, limit))
  if (pattern !== undefined) checks.push(check({ kind: 'pattern', pattern }, `match ${pattern}`, 'pattern', pattern))
  return checks
}

/** In the order in which to try them. `required` is among them even where a default or the system fills the field. */
export function checksOf(record: RecordType, field: Field, commentary: Commentary): FieldCheck[] {
  const [owner, title] = [ownerOf(record, field), fieldTitle(field)]
  const { type, values, attribute } = field
  const cite = (aspect: string): Citation => citeAspect(owner, field, aspect, commentary)
  const isList = isMany(field)
  const checks: FieldCheck[] = []
  if (attribute.required || isKeyField(record, field))
    checks.push({ kind: 'required', words: `${title} is required`, ...cite('required') })
  const words = `${title} must be ${isList ? `a list of ids, each ${TYPE_WORDS[type]}` : TYPE_WORDS[type]}`
  checks.push({ kind: 'type', type, isList, words, ...cite('type') })
  if (values.length > 0)
    checks.push({ kind: 'values', values, words: `${title} must be ${listed(values, 'or')}`, ...cite('values') })
  return isList ? checks : [...checks, ...boundChecks(owner, field, title, commentary)]
}

const UNCHECKED: ReadonlyMap<string, string> = new Map([
  ['check', 'no expression of a schema is run'],
  ['computed', 'no expression of a schema is run'],
  ['required-when', 'its case is given only in words'],
  ['precision', 'values are not rounded'],
  ['multiple-of', 'values are not rounded'],
])

/** Why a bound has no check: it is on a date or a list, or the documents give several patterns or a faulty one. */
function uncheckedBound(kind: string, field: Field | undefined): string | undefined {
  if (!field || field.values.length > 0) return undefined
  const { min, max, minLength, maxLength, pattern } = isMany(field) ? ({} as Bounds) : field.bounds
  const held = new Map(Object.entries({ min, max, 'min-length': minLength, 'max-length': maxLength, pattern }))
  const isLost = held.has(kind) ? held.get(kind) === undefined : /^(?:exclusive-)?m(?:in|ax)imum$/.test(kind)
  return isLost ? 'no check can be made of it' : undefined
}

/** What the documents demand of a field, or with no field of the whole record, and no check tests. */
export function uncheckedOf(record: RecordType, field?: Field): UnenforcedRule[] {
  const { entry } = field ? ownerOf(record, field) : record
  return notesAt(entry, field?.path).flatMap(({ kind, words, evidence, decided }) => {
    const reason = UNCHECKED.get(kind) ?? uncheckedBound(kind, field)
    return reason ? { words: field ? `${fieldTitle(field)}: ${words}` : words, evidence, decided, reason } : []
  })
}
