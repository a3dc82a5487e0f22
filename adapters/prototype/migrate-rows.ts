// A prototype's rows are few, so a migration reads them all, makes the SQL export's tables anew and puts the rows back.

import { createHash } from 'node:crypto'
import { interimOf } from '../../src/generate/sql/interim.ts'
import { renamed } from '../../src/generate/sql/renames.ts'
import type { Table } from '../../src/generate/sql/schema.ts'
import { sqlite } from '../../src/generate/sql/sqlite.ts'
import { dropTable, nameList, quoted } from '../../src/generate/sql/statements.ts'
import { carryRows, cellsAt, type FilledTable } from './carry-rows.ts'
import { placeholders, type RowFile } from './row-file.ts'

/** The tables that the file has. While there are losses, they are an interim between the last model's and this one's. */
export interface Schema {
  readonly tables: readonly Table[]
  readonly losses: readonly string[]
}

export function schemaOf(file: RowFile): Schema & { wanted?: string } {
  const [row] = file.all<Record<'tables' | 'wanted' | 'losses', string>>('select * from _schema')
  return row ? { ...row, tables: JSON.parse(row.tables), losses: JSON.parse(row.losses) } : { tables: [], losses: [] }
}

/** It rises with each migration, so that a second process on the file sees that there was one. */
export const schemaVersionOf = (file: RowFile): unknown => file.all('pragma schema_version')[0]?.schema_version

/** The rows of `old`, under the names of `table`, which has the same columns in the same order. */
function load(file: RowFile, old: Table, table: Table): FilledTable {
  const notes = file.all<{ key: string; is_example: number; unstored: string }>(
    'select * from _notes where table_name = ?',
    [old.name],
  )
  const byKey = new Map(notes.map((note) => [note.key, note]))
  const rows = file.all(`select * from ${quoted(old.name)} order by _rowid_`).map((row) => {
    const note = byKey.get(JSON.stringify(old.key.map((name) => row[name])))
    const cells = new Map(table.columns.map(({ name }, at) => [name, row[old.columns[at]?.name ?? ''] ?? null]))
    return { cells, isExample: note?.is_example === 1, unstored: note?.unstored ?? '{}' }
  })
  return { table, rows }
}

function save(file: RowFile, { table, rows }: FilledTable): void {
  const names = table.columns.map(({ name }) => name)
  for (const row of rows) {
    file.run(
      `insert into ${quoted(table.name)} (${nameList(names)}) values (${placeholders(names)})`,
      cellsAt(row, names),
    )
    const key = JSON.stringify(cellsAt(row, table.key))
    file.run('insert into _notes values (?, ?, ?, ?)', [table.name, key, Number(row.isExample), row.unstored])
  }
}

/**
 * Gives the file the model's tables, unless that would lose something and is not confirmed. Returns the names of the
 * tables that are new. A row that breaks a new bound stays as it is.
 */
export function migrateRows(file: RowFile, tables: readonly Table[], { isConfirmed = false } = {}): string[] {
  const wanted = createHash('sha256').update(JSON.stringify(tables)).digest('hex')
  file.exec('pragma foreign_keys = off; pragma ignore_check_constraints = on')
  try {
    return file.transaction(() => {
      const before = schemaOf(file)
      if (before.wanted === wanted && !isConfirmed) return []
      const old = renamed(before.tables, tables).tables
      const filled = before.tables.map((table, at) => load(file, table, old[at] as Table))
      const whole = carryRows(filled, tables)
      const losses = isConfirmed ? [] : whole.losses
      const after = losses.length === 0 ? whole.tables : carryRows(filled, interimOf(old, tables)).tables
      const made = after.map(({ table }) => table)

      file.exec(
        [...before.tables.map(dropTable), ...sqlite.create(made), 'delete from _notes; delete from _schema;'].join(
          '\n',
        ),
      )
      for (const one of after) save(file, one)
      file.run('insert into _schema values (?, ?, ?)', [JSON.stringify(made), wanted, JSON.stringify(losses)])
      return tables.flatMap(({ name }) => (old.some((table) => table.name === name) ? [] : name))
    })
  } finally {
    file.exec('pragma foreign_keys = on; pragma ignore_check_constraints = off')
  }
}
