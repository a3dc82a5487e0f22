import type { Table } from '../../src/generate/sql/schema.ts'
import { nameList, quoted } from '../../src/generate/sql/statements.ts'
import { allFieldsOf, type Field, keyOf, type RecordType } from '../../src/generate/view/record-type.ts'
import { isAbsent } from '../../src/generate/view/value-tests.ts'
import { type Layout, type List, layoutOf, type Part } from './layout.ts'
import { type Cell, type Cells, placeholders, type RowFile } from './row-file.ts'

/** A record's values by the names of its fields. */
export type Values = ReadonlyMap<string, unknown>

export const valuesOf = (values: Values, fields: readonly Field[]): unknown[] =>
  fields.map(({ name }) => values.get(name))

const cellOf = (value: unknown): Cell => (typeof value === 'boolean' ? Number(value) : ((value ?? null) as Cell))

const where = (columns: readonly string[]): string => columns.map((name) => `${quoted(name)} = ?`).join(' and ')

const NOTE = 'table_name = ? and key = ?'

/** The rows of one record, in the tables of the SQL export. It checks nothing. */
export class RecordRows {
  readonly #file: RowFile
  readonly #record: RecordType
  readonly #layout: Layout
  readonly #own: Part

  constructor(file: RowFile, record: RecordType, tables: readonly Table[]) {
    this.#file = file
    this.#record = record
    this.#layout = layoutOf(record, tables)
    this.#own = this.#layout.parts[0]
  }

  /** Its own table, then those of the records that it is a kind of. */
  get tables(): Table[] {
    return this.#layout.parts.map(({ table }) => table)
  }

  #keyOf(values: Values): Cell[] {
    return valuesOf(values, keyOf(this.#record)).map(cellOf)
  }

  #noteKey(key: readonly Cell[]): Cell[] {
    return [this.#own.table.name, JSON.stringify(key)]
  }

  #items({ table, owner, item }: List, key: readonly Cell[]): Cell[] {
    const sql = `select ${quoted(item)} as item from ${quoted(table)} where ${where(owner)} order by _rowid_`
    return this.#file.all(sql, key).map((row) => row.item ?? null)
  }

  #unstored(key: readonly Cell[]): [string, unknown][] {
    if (this.#layout.unstored.length === 0) return []
    const [note] = this.#file.all(`select unstored from _notes where ${NOTE}`, this.#noteKey(key))
    return Object.entries(JSON.parse(String(note?.unstored ?? '{}')))
  }

  #valuesIn(own: Cells): Values {
    const key = this.#own.table.key.map((name) => own[name] ?? null)
    const found = new Map(this.#unstored(key))
    for (const { table, columns } of this.#layout.parts.toReversed()) {
      const sql = `select * from ${quoted(table.name)} where ${where(table.key)}`
      const row = table === this.#own.table ? own : this.#file.all(sql, key)[0]
      for (const [name, column] of columns) found.set(name, row?.[column])
    }
    for (const list of this.#layout.lists) found.set(list.field.name, this.#items(list, key))
    return new Map(
      allFieldsOf(this.#record).flatMap(({ name, type }) => {
        const value = found.get(name)
        return isAbsent(value) ? [] : [[name, type === 'boolean' && typeof value === 'number' ? value === 1 : value]]
      }),
    )
  }

  /** Those that have these values in these fields of its own table. */
  matching(fields: readonly Field[], values: readonly unknown[], limit: number): Values[] {
    const columns = fields.map(({ name }) => this.#own.columns.get(name) as string)
    const sql = `select * from ${quoted(this.#own.table.name)} where ${where(columns)} limit ${limit}`
    return this.#file.all(sql, values.map(cellOf)).map((row) => this.#valuesIn(row))
  }

  get(key: readonly unknown[]): Values | undefined {
    return this.matching(keyOf(this.#record), key, 1)[0]
  }

  /** Oldest first. Each word of `search` must be in some value; SQLite folds only ASCII's case, so that is done here. */
  page(limit: number, offset: number, search = ''): { rows: Values[]; total: number } {
    const from = `from ${quoted(this.#own.table.name)}`
    const words = search.toLowerCase().match(/\S+/g) ?? []
    const select = (clause: string): Values[] =>
      this.#file.all(`select * ${from} order by _rowid_ ${clause}`).map((row) => this.#valuesIn(row))
    if (words.length === 0) {
      const total = Number(this.#file.all(`select count(*) as total ${from}`)[0]?.total)
      return { rows: select(`limit ${limit} offset ${offset}`), total }
    }
    const found = select('').filter((row) => {
      const text = [...row.values()].join('\n').toLowerCase()
      return words.every((word) => text.includes(word))
    })
    return { rows: found.slice(offset, offset + limit), total: found.length }
  }

  /** A number that the field has never had, not even in a row that was deleted. */
  nextNumber({ name }: Field): number {
    const { table, columns } = this.#layout.parts.findLast((part) => part.columns.has(name)) ?? this.#own
    const column = columns.get(name)
    const highest = column ? `(select max(cast(${quoted(column)} as integer)) from ${quoted(table.name)})` : '0'
    const sql = `insert into _counters values (?, coalesce(${highest}, 0) + 1)
      on conflict do update set value = max(value + 1, excluded.value) returning value`
    return Number(this.#file.all(sql, [`${table.name}.${name}`])[0]?.value)
  }

  #setItems(list: List, key: readonly Cell[], items: readonly Cell[]): void {
    const [table, item, had] = [quoted(list.table), quoted(list.item), this.#items(list, key)]
    const point = `update ${table} set ${list.owner.map((name) => `${quoted(name)} = ?`).join(', ')} where ${item} = ?`
    for (const gone of had.filter((one) => !items.includes(one))) {
      if (list.isLinkTable)
        this.#file.run(`delete from ${table} where ${where([...list.owner, list.item])}`, [...key, gone])
      else this.#file.run(point, [...key.map(() => null), gone])
    }
    const link = `insert into ${table} (${nameList([...list.owner, list.item])}) values (${placeholders(key)}, ?)`
    for (const added of items.filter((one) => !had.includes(one)))
      this.#file.run(list.isLinkTable ? link : point, [...key, added])
  }

  /** Writes what is in no column. Records that point back at this one are left alone unless their list is given. */
  #saveRest(values: Values, isExample: boolean): void {
    const key = this.#keyOf(values)
    for (const list of this.#layout.lists) {
      const items = values.get(list.field.name) as unknown[] | undefined
      if (items || list.isLinkTable) this.#setItems(list, key, (items ?? []).map(cellOf))
    }
    const unstored = JSON.stringify(
      Object.fromEntries(this.#layout.unstored.map(({ name }) => [name, values.get(name)])),
    )
    for (const { table } of this.#layout.parts.slice(1))
      this.#file.run(
        'insert into _notes values (?, ?, ?, ?) on conflict do update set is_example = excluded.is_example',
        [table.name, JSON.stringify(key), Number(isExample), '{}'],
      )
    this.#file.run('replace into _notes values (?, ?, ?, ?)', [...this.#noteKey(key), Number(isExample), unstored])
  }

  insert(values: Values, { isExample = false } = {}): void {
    for (const { table, columns } of this.#layout.parts.toReversed()) {
      const names = [...columns.values()]
      this.#file.run(
        `insert into ${quoted(table.name)} (${nameList(names)}) values (${placeholders(names)})`,
        Array.from(columns.keys(), (name) => cellOf(values.get(name))),
      )
    }
    this.#saveRest(values, isExample)
  }

  /** Only the columns that change are written, so a row from before a new bound can still change in others. */
  update(old: Values, values: Values): void {
    for (const { table, columns } of this.#layout.parts) {
      const changed = [...columns].filter(([name]) => cellOf(old.get(name)) !== cellOf(values.get(name)))
      if (changed.length === 0) continue
      this.#file.run(
        `update ${quoted(table.name)} set ${changed.map(([, column]) => `${quoted(column)} = ?`).join(', ')} where ${where(table.key)}`,
        [...changed.map(([name]) => cellOf(values.get(name))), ...this.#keyOf(old)],
      )
    }
    this.#saveRest(values, false)
  }

  delete(values: Values): void {
    const key = this.#keyOf(values)
    for (const list of this.#layout.lists) if (list.isLinkTable) this.#setItems(list, key, [])
    for (const { table } of this.#layout.parts) {
      this.#file.run(`delete from ${quoted(table.name)} where ${where(table.key)}`, key)
      this.#file.run(`delete from _notes where ${NOTE}`, [table.name, JSON.stringify(key)])
    }
  }

  /** The keys, as JSON, of the example rows that nobody has changed. */
  exampleKeys(): string[] {
    const sql = 'select key from _notes where table_name = ? and is_example = 1'
    return this.#file.all(sql, [this.#own.table.name]).map(({ key }) => String(key))
  }
}
