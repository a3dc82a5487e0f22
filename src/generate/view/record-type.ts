import { distinct } from '../../base/lists.ts'
import type { NounCollection } from '../../dna/collections.ts'
import type { Attribute, RelationshipCardinality } from '../../dna/types.ts'
import type { Bounds } from './bounds.ts'
import type { Remarks } from './commentary.ts'
import type { EntryOf } from './entries.ts'
import type { ValueType } from './value-types.ts'

export type Default =
  { readonly kind: 'now' } | { readonly kind: 'constant'; readonly value: string | number | boolean }

export interface Field {
  /** The attribute's name, unless that is `id` and it is no key. */
  readonly name: string
  /** As the documents spell it, where the name loses some of that. */
  readonly label?: string
  /** What a schema that was read calls it. */
  readonly column?: string
  /** Its other names, such as the one that it had before a correction. */
  readonly aliases?: readonly string[]
  readonly attribute: Attribute
  readonly path: string
  /** For a list, that of its items. */
  readonly type: ValueType
  /** The only values that it may have, each once. None unless it is a closed list. */
  readonly values: readonly string[]
  /** Some values that prose names, where no document lists them all. */
  readonly examples: readonly string[]
  readonly bounds: Bounds
  readonly default?: Default
  /** Whether the system numbers it. */
  readonly isGenerated: boolean
  readonly remarks: Remarks
  /** What a reference points at, where that is a record. */
  readonly target?: RecordType
  /** Only a reference to a noun of the model has one. */
  readonly cardinality?: RelationshipCardinality
}

export const ON_DELETE = ['cascade', 'set null', 'set default', 'restrict'] as const

/** A foreign key. */
export interface Link {
  readonly fields: readonly Field[]
  readonly target: RecordType
  /** A key of the target, in the order of `fields`. */
  readonly referenced: readonly Field[]
  readonly onDelete?: (typeof ON_DELETE)[number]
}

/** A noun as a system would store it. */
export interface RecordType {
  /** The noun's name, with a suffix where a noun of another kind has it too. */
  readonly name: string
  readonly entry: EntryOf<NounCollection>
  readonly remarks: Remarks
  readonly parent?: RecordType
  /** Its own attributes, without its parent's. */
  readonly fields: readonly Field[]
  /** Its own primary key, if it has one. `keyOf` gives the one that it is known by. */
  readonly key: readonly Field[]
  /** The other sets of fields in which no two records are alike. */
  readonly uniques: readonly (readonly Field[])[]
  readonly links: readonly Link[]
}

/** The key of a record for which the documents name none. */
export const ADDED_KEY: Field = {
  name: 'id',
  attribute: { name: 'id', type: 'number' },
  path: '',
  type: 'integer',
  values: [],
  examples: [],
  bounds: {},
  isGenerated: true,
  remarks: { notes: [], sources: [] },
}

export const isMany = ({ cardinality }: Field): boolean => cardinality?.endsWith('many') ?? false

/** A record without a key of its own takes its parent's, else a generated number. */
export function keyOf(record: RecordType): readonly Field[] {
  for (let at: RecordType | undefined = record; at; at = at.parent) if (at.key.length > 0) return at.key
  return [ADDED_KEY]
}

/** The one field that a reference holds, or each item of a list. Undefined where no one field identifies its target. */
export function referencedBy({ links }: RecordType, field: Field): Field | undefined {
  if (isMany(field)) return field.target && keyOf(field.target).length === 1 ? keyOf(field.target)[0] : undefined
  const link = links.find(({ fields, target }) => target === field.target && fields.includes(field))
  return link?.referenced[link.fields.indexOf(field)]
}

/** A record extends its parent, unless it has its own key or restates an inherited attribute: then it lists them all. */
export function membersOf(record: RecordType): { base?: RecordType; fields: readonly Field[]; addsKey: boolean } {
  const own = new Set(record.fields.map(({ name }) => name))
  const inherited = lineOf(record)
    .slice(1)
    .flatMap(({ fields }) => fields)
  if (record.parent && record.key.length === 0 && !inherited.some(({ name }) => own.has(name)))
    return { base: record.parent, fields: record.fields, addsKey: false }
  const fields = distinct([...record.fields, ...inherited], ({ name }) => name)
  return { fields, addsKey: keyOf(record).includes(ADDED_KEY) }
}

/** The record, then each record that it is a kind of. */
export function lineOf(record: RecordType): RecordType[] {
  const line: RecordType[] = []
  for (let at: RecordType | undefined = record; at; at = at.parent) line.push(at)
  return line
}

/** Every field of one of its rows: a key that was added, those that it inherits, then its own. */
export function allFieldsOf(record: RecordType): Field[] {
  const nearest = distinct(
    lineOf(record).flatMap(({ fields }) => fields),
    ({ name }) => name,
  )
  const ordered = lineOf(record)
    .reverse()
    .flatMap(({ fields }) => fields.filter((field) => nearest.includes(field)))
  return keyOf(record).includes(ADDED_KEY) ? [ADDED_KEY, ...ordered] : ordered
}

/** The record that declares a field which this one may only inherit. */
export const ownerOf = (record: RecordType, field: Field): RecordType =>
  lineOf(record).find(({ fields }) => fields.includes(field)) ?? record

export const isKeyField = (record: RecordType, { name }: Field): boolean =>
  keyOf(record).some((field) => field.name === name)

/** Whether the system gives it a value when a new record has none: it is numbered, or an `id` that no schema has. */
export const isAssigned = (record: RecordType, field: Field): boolean =>
  field.isGenerated || (field.name === 'id' && field.column === undefined && !field.target && isKeyField(record, field))

/** Whether a new record must be given it. */
export const isNeeded = (record: RecordType, field: Field): boolean =>
  (field.attribute.required === true || isKeyField(record, field)) && !isAssigned(record, field) && !field.default
