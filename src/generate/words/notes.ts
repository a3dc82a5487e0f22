// An entry's annotations as people read them. One that credits a reviewer is no fact: it stands beside the one that it is about.

import { isObject } from '../../base/json.ts'
import type { Noun } from '../../dna/types.ts'
import { DECIDED, type Decided } from '../../reconcile/model/decided.ts'
import { labelIn, nameLabel } from '../../reconcile/model/labels.ts'
import type { Annotation, Entry } from '../../reconcile/model/model.ts'
import { decidedFieldWords, decidedWords, withDecided } from './decided-words.ts'
import { annotationWords } from './describe.ts'

export interface Note<E> extends Annotation<E> {
  readonly words: string
  /** Who decided it, in words. */
  readonly decided: readonly string[]
}

const isDecided = (value: unknown): value is Decided =>
  isObject(value) && [value.field, value.by, value.at].every((text) => typeof text === 'string')

const decisionsAt = ({ annotations }: Entry<unknown>, path: string): Decided[] =>
  (annotations[path] ?? []).flatMap(({ kind, value }) => (kind === DECIDED && isDecided(value) ? value : []))

const roleOf = ({ value }: Annotation<unknown>): unknown => (isObject(value) ? value.role : undefined)

/** The annotations that a decision is about. A `description` is the object's own field; its annotations only add to that. */
function decidedBy<E>({ field, role }: Decided, annotations: readonly Annotation<E>[]): Annotation<E>[] {
  const kinds = field === 'access' ? ['prohibited', 'exclusive'] : field === 'description' ? [] : [field]
  const ofKind = annotations.filter(({ kind }) => kinds.includes(kind))
  const ofRole = ofKind.filter((one) => roleOf(one) === role)
  if (ofRole.length > 0) return ofRole
  return ofKind.filter((one) => role === undefined || (field !== 'access' && roleOf(one) === undefined))
}

const ROUTINES = new Set(['view', 'trigger', 'procedure', 'function', 'package'])

/** Whether it lists a view or routine of a schema against a table. Its passages are then that routine's text. */
export const isRoutine = ({ kind }: Annotation<unknown>): boolean => ROUTINES.has(kind)

/** An alias that only repeats the label or the table's name is left out, and so is a column that is spelled as its attribute. */
export function notesAt<E>(entry: Entry<E>, path: string = entry.path): Note<E>[] {
  const { annotations, labels, key } = entry
  const label = path === entry.path ? labelIn(labels, key)?.toLowerCase() : undefined
  const all = annotations[path] ?? []
  const tables = all.flatMap(({ kind, value }) => (kind === 'table' ? [value] : []))
  const repeats = ({ kind, value }: Annotation<E>): boolean =>
    kind === 'column'
      ? path.endsWith(`.attributes.${value}`)
      : kind === 'alias' && (String(value).toLowerCase() === label || tables.includes(value))
  const facts = all.filter(
    (annotation) => ![DECIDED, 'default-is-expression'].includes(annotation.kind) && !repeats(annotation),
  )
  const decisions = decisionsAt(entry, path)
  return facts.map((annotation) => ({
    ...annotation,
    words: annotationWords(annotation, labels),
    decided: decisions.filter((one) => decidedBy(one, facts).includes(annotation)).map((one) => decidedWords(one)),
  }))
}

/** Who decided the object at `path`, or a field of it, in words. With `role`, nothing that is only for another role. */
export const decidedAt = (entry: Entry<unknown>, path: string = entry.path, role?: string): string[] =>
  decisionsAt(entry, path)
    .filter((one) => decidedBy(one, entry.annotations[path] ?? []).length === 0)
    .filter((one) => role === undefined || (one.role ?? role) === role)
    .map((one) => decidedFieldWords(one, entry.labels))

export const noteWords = ({ words, decided }: Note<unknown>): string => withDecided(words, decided)

/** All that is noted of the object at `path`, a sentence each. */
export const noteLines = (entry: Entry<unknown>, path: string = entry.path): string[] => [
  ...decidedAt(entry, path),
  ...notesAt(entry, path).map(noteWords),
]

/** What is known of a primitive besides its title and its parts. */
export function notesOf(entry: Entry<unknown>): string[] {
  const { primitive, labels } = entry
  const { description, parent } = primitive as Noun
  const own = [
    description,
    parent && `A kind of ${nameLabel(parent, labels)}`,
    'system' in primitive && primitive.system && 'Software, not a person',
  ]
  return [...own.filter((note) => typeof note === 'string'), ...noteLines(entry)]
}
