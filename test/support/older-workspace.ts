import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import Libsql from 'libsql'
import pg from 'pg'
import { createWorkspace } from '../../adapters/store/migrations/001-workspace.ts'
import { writeFiles } from './folders.ts'
import { storeSettings } from './workspace.ts'

/** 0.1.0 made the same tables, with the same statements, in both databases. */
async function copyToPostgres(file, url) {
  const [from, to] = [new Libsql(file), new pg.Client(url)]
  await to.connect()
  try {
    await to.query(['begin', ...createWorkspace, 'create table schema_version (version integer not null)'].join(';'))
    for (const { name } of from.prepare(`select name from sqlite_master where type = 'table'`).all())
      for (const row of from.prepare(`select * from ${name}`).all()) {
        const places = Object.keys(row).map((_, at) => `$${at + 1}`)
        await to.query(`insert into ${name} (${Object.keys(row)}) values (${places})`, Object.values(row))
      }
    await to.query('commit')
  } finally {
    from.close()
    await to.end()
  }
}

/** The settings of a copy of a workspace that 0.1.0 saved, which nothing has opened since. */
export async function olderWorkspace(kind, gzippedDatabase) {
  const settings = await storeSettings(kind)
  writeFiles(settings.data, { 'ligase.db': gunzipSync(readFileSync(gzippedDatabase)) })
  if (kind === 'postgres') await copyToPostgres(join(settings.data, 'ligase.db'), settings.databaseUrl)
  return settings
}
