import type { Model } from '../../reconcile/model/model.ts'
import { DIALECTS, type DialectName } from '../sql/dialects.ts'
import type { Column, Table } from '../sql/schema.ts'
import { defaultSql, plainLiteral } from '../sql/statements.ts'
import { tablesOf } from '../sql/tables.ts'
import { Commentary } from '../view/commentary.ts'
import type { ExportedModel } from '../view/stored.ts'
import { type OldColumn, type OldTable, oldTablesOf } from './old-tables.ts'
import { spreadsheet } from './spreadsheet.ts'

interface Old {
  readonly table: OldTable
  readonly column: OldColumn
}

interface New {
  readonly table: Table
  readonly column: Column
}

const HEAD = [
  ...['Old table', 'Old column', 'Old type', 'New table', 'New column', 'New type'],
  ...['Change', 'Required', 'Key', 'Default', 'Refers to', 'Notes', 'Source'],
]

function changeOf(old: Old | undefined, now: New | undefined): string {
  if (!old || !now) return old ? 'dropped' : 'new'
  return old.column.name.toLowerCase() === now.column.name ? 'kept' : 'renamed'
}

/** What the rows must be checked for before they move. */
function notesOf(old: OldColumn | undefined, { notNull, generated, checks, default: value }: Column): string[] {
  const values = checks.find((check) => check.kind === 'values')?.value
  const notes = [
    generated && 'Numbered by the database',
    !old && notNull && !generated && !value && 'Needs a value for each row',
    old && notNull && !old.attribute.required && 'Was optional',
    old?.default !== undefined && !value && !generated && `The old default is not carried over: ${old.default}`,
    values && `One of: ${values.join(', ')}`,
  ]
  return notes.filter((note) => typeof note === 'string')
}

function newCells(old: Old | undefined, { table, column }: New): string[] {
  const { name } = column
  const links = table.foreignKeys.filter(({ columns }) => columns.includes(name))
  return [
    column.notNull ? 'yes' : 'no',
    table.key.includes(name) ? 'primary' : table.uniques.some(({ columns }) => columns.includes(name)) ? 'unique' : '',
    defaultSql(column, plainLiteral) ?? '',
    links.map((link) => `${link.table}.${link.referenced[link.columns.indexOf(name)]}`).join(' | '),
    notesOf(old?.column, column).join(' | '),
  ]
}

/**
 * A row for each column of the schemas that were read, then one for each column of `export sql` that none becomes.
 * `schemas` is the model of those files alone, which still has what reviewers have rejected.
 */
export function mapping(model: ExportedModel, schemas: Model | undefined, dialect: DialectName): Iterable<string> {
  const all = tablesOf(model).flatMap((table) => table.columns.map((column): New => ({ table, column })))
  const byPath = new Map(all.map((one) => [one.column.path, one]))
  const kept = oldTablesOf(model)
  const successors = new Map(kept.flatMap(({ columns }) => columns.map(({ id, path }) => [id, byPath.get(path)])))
  const keptIds = new Set(kept.map(({ id }) => id))
  const tables = (schemas ? oldTablesOf(schemas) : kept).filter(({ id }) => !model.isPart || keptIds.has(id))
  const commentary = new Commentary(schemas ?? model)
  const row = (old: Old | undefined, now: New | undefined): string[] => [
    ...(old ? [old.table.name, old.column.name, old.column.type] : ['', '', '']),
    ...(now ? [now.table.name, now.column.name, DIALECTS[dialect].typeOf(now.column)] : ['', '', '']),
    changeOf(old, now),
    ...(now ? newCells(old, now) : ['', '', '', '', '']),
    old ? commentary.place(old.column.source) : '',
  ]
  const moved = new Set(successors.values())
  return spreadsheet(HEAD, [
    ...tables.flatMap((table) => table.columns.map((column) => row({ table, column }, successors.get(column.id)))),
    ...all.filter((one) => !moved.has(one)).map((one) => row(undefined, one)),
  ])
}
