import Libsql from 'libsql'
import pg from 'pg'
import { inject, onTestFinished } from 'vitest'
import { createDatabase, lacks } from './servers.ts'

const POSTGRES_SHAPE = `
  select c.relname || '.' || a.attname || ' ' || format_type(a.atttypid, a.atttypmod) || ' ' || a.attnotnull || a.attidentity::text
    || coalesce(' ' || (select pg_get_expr(adbin, adrelid) from pg_attrdef where adrelid = c.oid and adnum = a.attnum), '')
       as line from pg_attribute a join pg_class c on c.oid = a.attrelid
    where c.relnamespace = 'public'::regnamespace and c.relkind = 'r' and a.attnum > 0 and not a.attisdropped
  union all select conrelid::regclass || ' ' || pg_get_constraintdef(oid)
    from pg_constraint where connamespace = 'public'::regnamespace`

const SQLITE_SHAPE = `
  select t.name || '.' || c.name || ' ' || c.type || ' ' || c."notnull" || c.pk || coalesce(' ' || c.dflt_value, '') as line
    from sqlite_master t, pragma_table_info(t.name) c where t.type = 'table'
  union all select t.name || '.' || k."from" || ' -> ' || k."table" || '.' || k."to" || ' ' || k.on_delete
    from sqlite_master t, pragma_foreign_key_list(t.name) k where t.type = 'table'
  union all select t.name || ' unique ' || c.name
    from sqlite_master t, pragma_index_list(t.name) i, pragma_index_info(i.name) c where i.origin = 'u'`

async function openPostgres() {
  const client = new pg.Client(await createDatabase(inject('postgres')))
  await client.connect()
  onTestFinished(() => client.end())
  const rows = async (sql) => (await client.query(sql)).rows
  return { run: rows, rows, shapeQuery: POSTGRES_SHAPE }
}

function openSqlite() {
  const database = new Libsql(':memory:')
  onTestFinished(() => database.close())
  return {
    run: async (sql) => database.exec(sql),
    rows: async (sql) => database.prepare(sql).all(),
    shapeQuery: SQLITE_SHAPE,
  }
}

export const DIALECTS = [
  { dialect: 'postgres', skip: lacks('postgres') },
  { dialect: 'sqlite', skip: false },
]

/** An empty database in which the scripts have run. Its `shape` is its columns and constraints, in no order. */
export async function databaseOf(dialect, ...scripts) {
  const { run, rows, shapeQuery } = await (dialect === 'postgres' ? openPostgres() : openSqlite())
  for (const script of scripts) await run(script)
  return { run, rows, shape: async () => (await rows(shapeQuery)).map(({ line }) => line).sort() }
}

/** What a migration leaves commented out, as its reader is told to run it. */
export const heldBack = (migration) => (migration.split(/^-- To finish.*\n/m)[1] ?? '').replace(/^-- ?/gm, '')
