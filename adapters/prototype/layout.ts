// Where the SQL export keeps each field of a record.

import type { Table } from '../../src/generate/sql/schema.ts'
import { backReference } from '../../src/generate/sql/tables.ts'
import { allFieldsOf, type Field, isMany, keyOf, lineOf, type RecordType } from '../../src/generate/view/record-type.ts'

/** One table's share of a record. */
export interface Part {
  readonly table: Table
  /** The column of each field, by the field's name. */
  readonly columns: ReadonlyMap<string, string>
}

/** A list is the `item` column of the rows whose `owner` columns hold the record's key. */
export interface List {
  readonly field: Field
  readonly table: string
  readonly owner: readonly string[]
  readonly item: string
  /** If not, the rows are records that point back at their owner. */
  readonly isLinkTable: boolean
}

export interface Layout {
  /** Its own table, then that of each record that it is a kind of and shares its key with. */
  readonly parts: readonly [Part, ...Part[]]
  readonly lists: readonly List[]
  /** The fields that the export gives no place, such as a list of nouns that have no table. */
  readonly unstored: readonly Field[]
}

const keyNames = (record: RecordType): string[] => keyOf(record).map(({ name }) => name)

function partOf(record: RecordType, tables: readonly Table[]): Part {
  const table = tables.find(({ path }) => path === record.entry.path) as Table
  const own = record.fields.flatMap(({ name, path }) => {
    const column = table.columns.find((one) => one.path === path)
    return column ? [[name, column.name] as const] : []
  })
  const key = keyNames(record).map((name, at) => [name, table.key[at] as string] as const)
  return { table, columns: new Map([...own, ...key]) }
}

function listOf(owner: RecordType, field: Field, tables: readonly Table[]): List | [] {
  const { target } = field
  if (!target || keyOf(target).length > 1) return []
  const back = backReference(owner, field)
  if (back) {
    const { table, columns } = partOf(target, tables)
    const link = target.links.find(({ fields }) => fields.includes(back))
    if (link?.referenced.map(({ name }) => name).join() !== keyNames(owner).join()) return []
    const names = link.fields.map(({ name }) => columns.get(name) as string)
    return { field, table: table.name, owner: names, item: table.key[0] as string, isLinkTable: false }
  }
  const { name, key } = tables.find(({ identities }) => identities[0] === `${owner.name}.${field.name}`) as Table
  return { field, table: name, owner: key.slice(0, -1), item: key.at(-1) as string, isLinkTable: true }
}

/** The record, and those that it is a kind of for as long as they share its key. */
export function storedLineOf(record: RecordType): RecordType[] {
  const line = lineOf(record)
  const end = line.findIndex((one) => keyNames(one).join() !== keyNames(record).join())
  return end < 0 ? line : line.slice(0, end)
}

export function layoutOf(record: RecordType, tables: readonly Table[]): Layout {
  const [line, fields] = [storedLineOf(record), allFieldsOf(record)]
  const parts = line.map((one) => partOf(one, tables)) as [Part, ...Part[]]
  const lists = line.flatMap((owner) =>
    owner.fields.filter((one) => isMany(one) && fields.includes(one)).flatMap((one) => listOf(owner, one, tables)),
  )
  const isStored = (field: Field): boolean =>
    isMany(field) ? lists.some((list) => list.field === field) : parts.some(({ columns }) => columns.has(field.name))
  return { parts, lists, unstored: fields.filter((field) => !isStored(field)) }
}
