import { snakeName } from '../../dna/names.ts'
import { shown } from '../../reconcile/model/wording.ts'
import { fitted, hashed, Identifiers } from '../syntax/identifiers.ts'
import { valuesAt } from '../view/entries.ts'
import { type Field, isMany, keyOf, type RecordType } from '../view/record-type.ts'
import type { Check, Column } from './schema.ts'

/** PostgreSQL has these in every table. */
const TAKEN_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid']

/** A reference ends in `_id`, unless it is a schema's column that did not. */
function columnName({ name, target, column }: Field): string {
  const word = snakeName(name) || hashed('field', name)
  const isMarked = target && (column === undefined || /_id$/i.test(column))
  return fitted(isMarked && !/(?:^|_)id$/.test(word) && name !== 'id_value' ? `${word}_id` : word)
}

/** The name of each column of a record's table, in their order. A key that is not its own comes first. */
export function columnNames(record: RecordType): Map<Field, string> {
  const own = record.fields.filter((field) => !isMany(field))
  const key = keyOf(record).map((field) => own.find(({ name }) => name === field.name) ?? field)
  const taken = new Identifiers(TAKEN_COLUMNS)
  // The key has the first claim on a name, then an attribute that is spelled as its column.
  const claimants = new Set([...key, ...own.filter((field) => columnName(field) === field.name), ...own])
  const names = new Map(Array.from(claimants, (field) => [field.name, taken.take(columnName(field), field.name)]))
  const first = key.filter((field) => field.name === 'id' || !own.includes(field))
  return new Map([...first, ...own].map((field) => [field, names.get(field.name) ?? '']))
}

function checksOf(field: Field): Check[] {
  const { min, max, excludesMin, excludesMax, minLength, pattern } = field.bounds
  // Neither database can store a NUL.
  const values = field.values.filter((value) => !value.includes('\0'))
  const checks: (Check | false)[] = [
    values.length > 0 && { kind: 'values', value: values },
    min !== undefined && { kind: 'min', value: min, isStrict: excludesMin },
    max !== undefined && { kind: 'max', value: max, isStrict: excludesMax },
    minLength !== undefined && { kind: 'min_length', value: minLength },
    pattern !== undefined && { kind: 'pattern', value: pattern },
  ]
  return checks.filter((check) => check !== false)
}

/** A column that holds the key of another table. */
export const keyColumn = (name: string, { type, bounds: { precision } }: Field): Column => ({
  name,
  type: type === 'text' ? 'string' : type,
  precision,
  notNull: true,
  checks: [],
})

export function fieldColumn(name: string, field: Field, isKey: boolean): Column {
  const notNull = isKey || field.attribute.required === true
  return {
    name,
    path: field.path,
    identity: field.column?.toLowerCase(),
    aliases: field.aliases?.map((alias) => columnName({ ...field, name: alias })),
    type: field.type,
    length: field.bounds.maxLength,
    precision: field.bounds.precision,
    notNull,
    default: field.default,
    generated: field.isGenerated && notNull,
    checks: checksOf(field),
  }
}

/** What the documents say of a field and its column does not enforce. */
export function lossesOf({ entry }: RecordType, field: Field, isLinked: boolean): string[] {
  const stated = (kind: string): string[] => valuesAt(entry, field.path, kind).map(shown)
  const has = (kind: string): boolean => stated(kind).length > 0
  const { cardinality, target, attribute } = field
  const losses = [
    has('default') && !field.default && !field.isGenerated && `the default ${stated('default').join(' or ')}`,
    has('check') && 'the check',
    has('computed') && 'the formula',
    cardinality &&
      !isLinked &&
      (target
        ? `the reference to ${target.name}, since this column is no key of it`
        : `the reference to ${attribute.resource ?? 'a noun'}, which has no table`),
  ]
  return losses.filter((loss) => typeof loss === 'string')
}
