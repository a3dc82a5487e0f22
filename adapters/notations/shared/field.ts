import type { AttributeType, RelationshipCardinality } from '../../../src/dna/types.ts'
import type { Span } from '../../../src/document/passage.ts'

/** A value, and where the file says so. */
export interface Stated<T> {
  readonly value: T
  readonly span: Span
}

/** An annotation. */
export interface Note extends Stated<unknown> {
  readonly kind: string
}

/** What a column, a property or a field says, whatever its notation. */
export interface Field {
  /** As the file spells it. */
  readonly label: string
  readonly span: Span
  /** The attribute's name, where it is not the label in snake case. */
  name?: string
  type?: Stated<AttributeType>
  /** Stands in for a type that is not stated, and gives way to any that is. */
  guess?: AttributeType
  required?: Stated<boolean>
  description?: Stated<string>
  values?: Stated<string[]>
  /** The noun that it refers to. */
  resource?: Stated<string>
  /** With it, a reference is a Relationship too. */
  cardinality?: RelationshipCardinality
  notes: Note[]
}

/** An exclusive bound is compared with other documents as any bound is, and is marked by a note of its own. */
export function boundNotes(kind: 'min' | 'max', value: unknown, isExclusive: boolean, span: Span): Note[] {
  return (isExclusive ? [kind, `exclusive-${kind}`] : [kind]).map((one) => ({ kind: one, value, span }))
}

export function closeList(field: Field, values: Stated<string[]>): void {
  field.type = { value: 'enum', span: values.span }
  field.values = values
}

export function refer(field: Field, noun: Stated<string>, cardinality: RelationshipCardinality): void {
  field.type = { value: 'reference', span: noun.span }
  field.resource = noun
  field.cardinality = cardinality
  field.values = undefined
}
