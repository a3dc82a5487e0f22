import pluralize from 'pluralize'
import { pascalName, snakeName } from '../../dna/names.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { fitted, hashed, Identifiers, pluralSnake } from '../syntax/identifiers.ts'
import { Commentary } from '../view/commentary.ts'
import { annotationsAt } from '../view/operations.ts'
import { type Field, isMany, keyFieldOf, keyTypeOf, type RecordType, recordsOf, valuesOf } from '../view/records.ts'
import { columnHint, commentsOf, OMIT, tableHint } from './hints.ts'
import type { Check, Column, ColumnType, Table } from './schema.ts'

/** PostgreSQL has these in every table, and `id` is the key. */
const TAKEN_COLUMNS = ['id', 'tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid']

/** SQLite refuses a table named `sqlite_…`, and PostgreSQL finds its own `pg_…` first. */
const tableName = (wanted: string): string => fitted(wanted.replace(/^(?=sqlite_|pg_)/, 't_'))

function checksOf(field: Field): Check[] {
  const { min, max, minLength, pattern } = field.bounds
  // Neither database can store a NUL.
  const values = valuesOf(field).filter((value) => !value.includes('\0'))
  const checks: (Check | false)[] = [
    values.length > 0 && { kind: 'values', value: values },
    min !== undefined && { kind: 'min', value: min },
    max !== undefined && { kind: 'max', value: max },
    minLength !== undefined && { kind: 'min_length', value: minLength },
    pattern !== undefined && { kind: 'pattern', value: pattern },
  ]
  return checks.filter((check) => check !== false)
}

function typeOf({ attribute: { type }, bounds, target }: Field): ColumnType {
  if (target) return keyTypeOf(target)
  return bounds.whole ? 'integer' : type === 'enum' || type === 'reference' ? 'string' : type
}

function columnName({ name, target }: Field): string {
  const word = snakeName(name) || hashed('field', name)
  return fitted(target && !word.endsWith('_id') && name !== 'id_value' ? `${word}_id` : word)
}

/** A list of records that each point back at its owner needs no table of its own. */
function backReference(owner: RecordType, { target, cardinality }: Field): Field | undefined {
  const back = target?.fields.filter((field) => field.target === owner && !isMany(field)) ?? []
  return cardinality === 'one-to-many' && back.length === 1 ? back[0] : undefined
}

class Tables {
  /** Tables and indexes share their names. */
  readonly #relations = new Identifiers()
  readonly #names: ReadonlyMap<RecordType, string>

  constructor(records: readonly RecordType[]) {
    this.#names = new Map(records.map((record) => [record, this.#relation(pluralSnake(record.name), record.name)]))
  }

  #relation(wanted: string, identity: string): string {
    return this.#relations.take(tableName(wanted), identity)
  }

  #references(record: RecordType): { table: string } {
    return { table: this.#names.get(record) ?? '' }
  }

  #column(table: string, name: string, field: Field): Column {
    const { attribute, bounds, target, cardinality, remarks, path } = field
    const column: Column = {
      name,
      type: typeOf(field),
      length: bounds.maxLength,
      notNull: name === 'id' || attribute.required === true,
      unique:
        cardinality === 'one-to-one' || (field.isUnique && name !== 'id')
          ? this.#relation(`${table}_${name}_key`, path)
          : undefined,
      checks: checksOf(field),
      references: target && this.#references(target),
      comments: commentsOf(remarks),
    }
    return { ...column, hint: columnHint(column, field) }
  }

  /** A kind of another record shares that record's key, and its table holds only what it adds. */
  #key(table: string, record: RecordType): Column {
    const [field, type] = [keyFieldOf(record), keyTypeOf(record)]
    const parent = record.parent && keyTypeOf(record.parent) === type ? record.parent : undefined
    const column: Column = {
      ...(field ? this.#column(table, 'id', field) : { name: 'id', type, notNull: true, checks: [] }),
      generated: type === 'integer' && !parent,
      references: parent && this.#references(parent),
    }
    return { ...column, hint: field ? columnHint(column, field) : OMIT }
  }

  #link(owner: RecordType, field: Field, target: RecordType): Table {
    const word = snakeName(field.name) || 'links'
    const name = this.#relation(`${snakeName(owner.name)}_${word}`, field.path)
    const names = new Identifiers()
    const end = (record: RecordType, wanted: string): Column => ({
      name: names.take(fitted(`${wanted}_id`), wanted),
      type: keyTypeOf(record),
      notNull: true,
      checks: [],
      references: this.#references(record),
    })
    const near = end(owner, snakeName(owner.name))
    const far = end(target, target === owner ? pluralize.singular(word) : snakeName(target.name))
    const unique = field.cardinality === 'one-to-many' ? this.#relation(`${name}_${far.name}_key`, name) : undefined
    return {
      name,
      identities: [`${owner.name}.${field.name}`],
      key: [near.name, far.name],
      columns: [near, { ...far, unique }],
      comments: [`The list ${owner.name}.${field.name}.`, ...commentsOf(field.remarks)],
      hint: OMIT,
    }
  }

  /** The record's own table, then one for each of its lists. */
  of(record: RecordType): Table[] {
    const { table: name } = this.#references(record)
    const fields = record.fields.filter((field) => field.name !== 'id' && !isMany(field))
    const lists = record.fields.filter(isMany)
    const taken = new Identifiers(TAKEN_COLUMNS)
    // An attribute that is spelled as its column has the first claim on the name.
    const exact = fields.filter((field) => columnName(field) === field.name)
    const names = new Map(
      Array.from(new Set([...exact, ...fields]), (field) => [field, taken.take(columnName(field), field.name)]),
    )
    const aliases = annotationsAt(record.entry).filter(({ kind }) => kind === 'alias')
    const mirrored = lists.flatMap((list) => {
      const back = backReference(record, list)
      return back ? `Its ${list.name} are those whose ${list.target?.name}.${back.name} points here.` : []
    })
    const own: Table = {
      name,
      identities: [record.name, ...aliases.map(({ value }) => pascalName(String(value)))],
      key: ['id'],
      columns: [this.#key(name, record), ...fields.map((field) => this.#column(name, names.get(field) ?? '', field))],
      comments: commentsOf({ ...record.remarks, notes: [...record.remarks.notes, ...mirrored] }),
      hint: tableHint(name, record),
    }
    const links = lists.flatMap((list) =>
      list.target && !backReference(record, list) ? this.#link(record, list, list.target) : [],
    )
    return [own, ...links]
  }
}

/** The tables that store a model's records, in no dialect. */
export function tablesOf(model: Model): Table[] {
  const records = recordsOf(model, new Commentary(model))
  const tables = new Tables(records)
  return records.flatMap((record) => tables.of(record))
}
