import pluralize from 'pluralize'
import { nounName } from '../../dna/identifiers.ts'
import { pascalName, snakeName } from '../../dna/names.ts'
import { fitted, Identifiers, pluralSnake } from '../syntax/identifiers.ts'
import { Commentary, type Remarks } from '../view/commentary.ts'
import { valuesAt } from '../view/entries.ts'
import { ADDED_KEY, type Field, isMany, keyOf, type RecordType } from '../view/record-type.ts'
import { recordsOf } from '../view/records.ts'
import type { ExportedModel } from '../view/stored.ts'
import { columnNames, fieldColumn, keyColumn, lossesOf } from './columns.ts'
import { columnHint, commentsOf, OMIT, tableHint } from './hints.ts'
import { type Column, canLink, type ForeignKey, isSameLink, type Table, tablesByName, type Unique } from './schema.ts'

/** SQLite refuses a table named `sqlite_…`, and PostgreSQL finds its own `pg_…` first. */
const tableName = (wanted: string): string => fitted(wanted.replace(/^(?=sqlite_|pg_)/, 't_'))

const noted = (remarks: Remarks, notes: readonly string[]): string[] =>
  commentsOf({ ...remarks, notes: [...remarks.notes, ...notes] })

/** A list of records that each point back at its owner needs no table of its own. */
export function backReference(owner: RecordType, { target, cardinality }: Field): Field | undefined {
  const back = target?.fields.filter((field) => field.target === owner && !isMany(field)) ?? []
  return cardinality === 'one-to-many' && back.length === 1 ? back[0] : undefined
}

function listNote(owner: RecordType, list: Field): string | [] {
  const back = backReference(owner, list)
  if (back) return `Its ${list.name} are those whose ${list.target?.name}.${back.name} points here.`
  return list.target ? [] : `Its ${list.name} are not stored, since they have no table.`
}

/** The constraints on several columns that the documents give and the table lacks. */
function tableLosses({ entry, key, uniques }: RecordType, foreignKeys: readonly ForeignKey[]): string[] {
  const stated = (...kinds: string[]): number => kinds.flatMap((kind) => valuesAt(entry, entry.path, kind)).length
  const several = (keys: readonly (readonly unknown[])[]): number => keys.filter(({ length }) => length > 1).length
  const sets = ['primary-key', 'unique'].flatMap((kind) => valuesAt(entry, entry.path, kind).filter(Array.isArray))
  const losses = [
    stated('check') > 0 && 'the checks on several columns',
    new Set(sets.map((columns) => columns.toSorted().join())).size > several([key, ...uniques]) &&
      'a key, one of whose columns is gone',
    stated('foreign-key') > several(foreignKeys.map(({ columns }) => columns)) &&
      'a foreign key of several columns, which match no key of a table here',
  ]
  return losses.filter((loss) => typeof loss === 'string')
}

class Tables {
  /** Tables and indexes share their names. */
  readonly #relations = new Identifiers()
  readonly #names: ReadonlyMap<RecordType, string>
  readonly #columns: ReadonlyMap<RecordType, ReadonlyMap<Field, string>>

  constructor(records: readonly RecordType[]) {
    this.#names = new Map(records.map((record) => [record, this.#relation(pluralSnake(record.name), record.name)]))
    this.#columns = new Map(records.map((record) => [record, columnNames(record)]))
  }

  #relation(wanted: string, identity: string): string {
    return this.#relations.take(tableName(wanted), identity)
  }

  #namesOf(record: RecordType, fields: readonly Field[]): string[] {
    const columns = [...(this.#columns.get(record) ?? [])]
    return fields.map(({ name }) => columns.find(([field]) => field.name === name)?.[1] ?? '')
  }

  #unique(table: string, columns: readonly string[], identity: string): Unique {
    return { name: this.#relation(`${table}_${columns.join('_')}_key`, identity), columns }
  }

  #foreignKey(columns: readonly string[], target: RecordType, referenced = keyOf(target)): ForeignKey {
    const [name, table] = [fitted(`${columns.join('_')}_fkey`), this.#names.get(target) ?? '']
    return { name, columns, table, referenced: this.#namesOf(target, referenced) }
  }

  /** A kind of another record shares that record's key, and its table holds only what it adds. */
  #foreignKeys(record: RecordType): ForeignKey[] {
    const { parent, links } = record
    const shape = (fields: readonly Field[]): string => fields.map(({ name }) => name).join()
    const all = [
      ...(parent && shape(keyOf(parent)) === shape(keyOf(record))
        ? [this.#foreignKey(this.#namesOf(record, keyOf(record)), parent)]
        : []),
      ...links.map(({ fields, target, referenced, onDelete }) => ({
        ...this.#foreignKey(this.#namesOf(record, fields), target, referenced),
        onDelete,
      })),
    ]
    const names = new Identifiers()
    return all
      .filter((one, at) => !all.slice(at + 1).some((other) => isSameLink(one, other)))
      .map((one) => ({ ...one, name: names.take(one.name, one.table) }))
  }

  /** Without its comments, and with foreign keys that may not hold. */
  own(record: RecordType): Table {
    const { entry } = record
    const name = this.#names.get(record) ?? ''
    const key = this.#namesOf(record, keyOf(record))
    const columns = Array.from(this.#columns.get(record) ?? [], ([field, column]): Column => {
      if (record.fields.includes(field)) return fieldColumn(column, field, key.includes(column))
      return { ...keyColumn(column, field), generated: field === ADDED_KEY, hint: OMIT }
    })
    return {
      name,
      path: entry.path,
      identities: [
        record.name,
        ...valuesAt(entry, entry.path, 'alias').map((alias) => pascalName(String(alias))),
        ...valuesAt(entry, entry.path, 'table').map((table) => nounName(String(table))),
      ],
      key,
      uniques: record.uniques.map((fields) => this.#unique(name, this.#namesOf(record, fields), fields[0]?.path ?? '')),
      foreignKeys: this.#foreignKeys(record),
      columns,
    }
  }

  #link(owner: RecordType, field: Field, target: RecordType): Table {
    const word = snakeName(field.name) || 'links'
    const name = this.#relation(`${snakeName(owner.name)}_${word}`, field.path)
    const taken = new Identifiers()
    const end = (record: RecordType, wanted: string): Column[] =>
      keyOf(record).map((part, _, { length }) => {
        const suffix = length > 1 ? this.#namesOf(record, [part])[0] : 'id'
        return keyColumn(taken.take(fitted(`${wanted}_${suffix}`), wanted), part)
      })
    const near = end(owner, snakeName(owner.name))
    const far = end(target, target === owner ? pluralize.singular(word) : snakeName(target.name))
    const names = (columns: readonly Column[]): string[] => columns.map((column) => column.name)
    return {
      name,
      identities: [`${owner.name}.${field.name}`],
      key: names([...near, ...far]),
      uniques: field.cardinality === 'one-to-many' ? [this.#unique(name, names(far), name)] : [],
      foreignKeys: [this.#foreignKey(names(near), owner), this.#foreignKey(names(far), target)],
      columns: [...near, ...far],
      comments: [`The list ${owner.name}.${field.name}.`, ...commentsOf(field.remarks)],
      hint: OMIT,
    }
  }

  /** A table for each of the record's lists. */
  lists(record: RecordType): Table[] {
    return record.fields
      .filter(isMany)
      .flatMap((list) => (list.target && !backReference(record, list) ? this.#link(record, list, list.target) : []))
  }
}

function commented(table: Table, record: RecordType, nounOf: (table: string) => string | undefined): Table {
  const fields = new Map(record.fields.map((field) => [field.path, field]))
  const unenforced = (losses: readonly string[]): string[] => losses.map((loss) => `Not enforced: ${loss}.`)
  const columns = table.columns.map((bare) => {
    const own = table.foreignKeys.filter(({ columns }) => columns.includes(bare.name))
    const column = own.length > 0 ? { ...bare, generated: false } : bare
    const field = fields.get(column.path ?? '')
    if (!field) return column
    const comments = noted(field.remarks, unenforced(lossesOf(record, field, own.length > 0)))
    return { ...column, comments, hint: columnHint(table, column, field, nounOf) }
  })
  const lists = record.fields.filter(isMany).flatMap((list) => listNote(record, list))
  const comments = noted(record.remarks, [...lists, ...unenforced(tableLosses(record, table.foreignKeys))])
  return { ...table, columns, comments, hint: tableHint(table.name, record) }
}

/** The tables that store a model's records, in no dialect: each record's own, then one for each of its lists. */
export function tablesOf(model: ExportedModel): Table[] {
  const records = recordsOf(model, new Commentary(model))
  const tables = new Tables(records)
  const drafts = records.map((record) => ({ record, own: tables.own(record), lists: tables.lists(record) }))
  const byName = tablesByName(drafts.map(({ own }) => own))
  const nouns = new Map(drafts.map(({ record, own }) => [own.name, record.entry.key]))
  const linked = (table: Table): Table => ({
    ...table,
    foreignKeys: table.foreignKeys.filter((one) => canLink(table, one, byName.get(one.table))),
  })
  return drafts.flatMap(({ record, own, lists }) => [
    commented(linked(own), record, (table) => nouns.get(table)),
    ...lists.map(linked),
  ])
}
