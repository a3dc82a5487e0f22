import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import Libsql from 'libsql'
import { fileFault } from '../../src/document/file-fault.ts'

export type Cell = string | number | null
export type Cells = Record<string, Cell>

/** No name in the SQL export starts with an underscore, so these stand beside any model's tables. */
const OWN_TABLES = `
create table if not exists _schema (tables text not null, wanted text not null, losses text not null);
create table if not exists _notes (
  table_name text not null, key text not null, is_example integer not null, unstored text not null,
  primary key (table_name, key)
);
create table if not exists _counters (name text primary key, value integer not null);
create table if not exists _activity (
  id integer primary key, at text not null, role text, summary text not null, target text not null, key text not null
);`

/** The prototype's own SQLite file. It is apart from the workspace, and deleting it starts the prototype afresh. */
export class RowFile {
  readonly #database: Libsql.Database

  constructor(file: string) {
    try {
      mkdirSync(dirname(file), { recursive: true })
      this.#database = new Libsql(file)
      this.#database.exec(`pragma busy_timeout = 5000; pragma foreign_keys = on; ${OWN_TABLES}`)
    } catch (cause) {
      throw new Error(`could not open the prototype’s rows at ${file}: ${fileFault(cause)}`, { cause })
    }
  }

  exec(script: string): void {
    this.#database.exec(script)
  }

  all<T = Cells>(sql: string, values: readonly Cell[] = []): T[] {
    return this.#database.prepare(sql).all(values) as T[]
  }

  run(sql: string, values: readonly Cell[] = []): void {
    this.#database.prepare(sql).run(values)
  }

  /** Foreign keys are checked as it commits. */
  transaction<T>(work: () => T): T {
    this.exec('begin immediate')
    try {
      const result = work()
      this.exec('commit')
      return result
    } catch (error) {
      if (this.#database.inTransaction) this.exec('rollback')
      throw error
    }
  }

  close(): void {
    this.#database.close()
  }
}

export const placeholders = ({ length }: readonly unknown[]): string => Array(length).fill('?').join(', ')
