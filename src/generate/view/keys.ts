// The keys that a schema declared, as fields of the records that its tables became.

import { isObject } from '../../base/json.ts'
import { distinct } from '../../base/lists.ts'
import { nounName } from '../../dna/identifiers.ts'
import { snakeName } from '../../dna/names.ts'
import { valuesAt } from './entries.ts'
import { type Field, isMany, keyOf, type Link, ON_DELETE, type RecordType } from './record-type.ts'
import { isNumeric, statedTypeOf } from './value-types.ts'

const says = ({ entry }: RecordType, { path }: Field, kind: string): unknown[] => valuesAt(entry, path, kind)

export const isSameSet = <T>(some: readonly T[], others: readonly T[]): boolean =>
  some.length === others.length && some.every((one) => others.includes(one))

/** Undefined unless the record still has every one of the columns. */
export function fieldsNamed(record: RecordType, columns: unknown): Field[] | undefined {
  if (!Array.isArray(columns) || columns.length === 0) return undefined
  const own = record.fields.filter((field) => !isMany(field))
  const fields = columns.map(String).flatMap((name) => {
    const isColumn = (column: unknown): boolean => String(column).toLowerCase() === name.toLowerCase()
    return (
      own.find((field) => says(record, field, 'column').some(isColumn)) ??
      own.find(({ attribute }) => attribute.name === snakeName(name)) ??
      []
    )
  })
  return new Set(fields).size === columns.length ? fields : undefined
}

function declaredKeys(record: RecordType, kind: 'primary-key' | 'unique'): Field[][] {
  const single = record.fields.filter((field) => !isMany(field) && says(record, field, kind).includes(true))
  const several = valuesAt(record.entry, record.entry.path, kind).map((columns) => fieldsNamed(record, columns))
  return [...single.map((field) => [field]), ...several.filter((fields) => fields !== undefined)]
}

/** Where two schemas give a record two primary keys, the second is a unique key. Without one, an `id` is the key. */
export function keysOf(record: RecordType): Pick<RecordType, 'key' | 'uniques'> {
  const primary = declaredKeys(record, 'primary-key')
  const key = primary[0] ?? record.fields.filter(({ name }) => name === 'id')
  const sole = record.fields.filter(({ target, cardinality }) => target && cardinality === 'one-to-one')
  const all = [key, ...primary, ...sole.map((field) => [field]), ...declaredKeys(record, 'unique')]
  const setOf = (fields: readonly Field[]): string => JSON.stringify(fields.map(({ name }) => name).sort())
  return { key, uniques: distinct(all, setOf).slice(1) }
}

/** A foreign key must point at a key. MySQL lets it point at any index. */
function referencedIn(target: RecordType, columns: unknown): readonly Field[] | undefined {
  const fields = columns === undefined ? keyOf(target) : fieldsNamed(target, columns)
  return fields && [keyOf(target), ...target.uniques].some((key) => isSameSet(key, fields)) ? fields : undefined
}

const actionOf = (stated: unknown): Link['onDelete'] => ON_DELETE.find((action) => action === stated)

/** Finds a record by the noun that the reader made of its table, which may since have another name. */
export function recordsByTable(records: readonly RecordType[]): Map<string, RecordType> {
  const byTable = records.flatMap((record) =>
    valuesAt(record.entry, record.entry.path, 'table').map((table) => [nounName(String(table)), record] as const),
  )
  return new Map([...byTable, ...records.map((record) => [record.name, record] as const)])
}

/** Prose may call a column of words a reference to a record whose key is a number. */
function canRefer(record: RecordType, field: Field, referenced: Field): boolean {
  const own = field.column === undefined ? undefined : statedTypeOf(says(record, field, 'stated-type'))
  return !own || referenced.attribute.type === 'reference' || isNumeric(own) === isNumeric(referenced.type)
}

/** Its foreign keys: those of several columns, then one for each other reference. */
export function linksOf(record: RecordType, byTable: ReadonlyMap<string, RecordType>): Link[] {
  const declared = valuesAt(record.entry, record.entry.path, 'foreign-key')
    .filter(isObject)
    .map(({ columns, resource, references, onDelete }) => {
      const target = byTable.get(String(resource))
      const referenced = target && referencedIn(target, references)
      return { fields: fieldsNamed(record, columns), target, referenced, onDelete: actionOf(onDelete) }
    })
  const single = record.fields.flatMap((field) => {
    const { target } = field
    // The reader makes the last column of a foreign key stand for the whole.
    if (!target || isMany(field) || declared.some((one) => one.target === target && one.fields?.at(-1) === field))
      return []
    const columns = says(record, field, 'references').slice(0, 1)
    const referenced = referencedIn(target, columns.length > 0 ? columns : undefined)
    if (!referenced?.every((other) => canRefer(record, field, other))) return []
    return { fields: [field], target, referenced, onDelete: actionOf(says(record, field, 'on-delete')[0]) }
  })
  return [...declared, ...single].flatMap(({ fields, target, referenced, onDelete }) =>
    fields && target && referenced?.length === fields.length ? { fields, target, referenced, onDelete } : [],
  )
}
