import { randomBytes } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gunzipSync, gzipSync } from 'node:zlib'
import { sql } from 'kysely'
import Libsql from 'libsql'
import { describe, expect, test } from 'vitest'
import { encodeBackup, entriesIn } from '../../../dist/adapters/store/backup-file.js'
import { isEmptyWorkspace } from '../../../dist/adapters/store/backup-rows.js'
import { SCHEMA_VERSION } from '../../../dist/adapters/store/migrate.js'
import { addSources } from '../../../dist/adapters/store/sources.js'
import { SAVED_TABLES, TABLE_NAMES } from '../../../dist/adapters/store/table-roles.js'
import { insertAll } from '../../../dist/adapters/store/values.js'
import { workspaceOf } from '../../../dist/adapters/store/workspace.js'
import { backUp } from '../../../dist/app/use-cases/backup.js'
import { restore } from '../../../dist/app/use-cases/restore.js'
import { fixture, tempFolder, writeFiles } from '../../support/folders.ts'
import { openStore, pastOf, workspaceWithHistory } from '../../support/history.ts'
import { olderWorkspace } from '../../support/older-workspace.ts'
import { lacks } from '../../support/servers.ts'
import { storeSettings } from '../../support/workspace.ts'

const newFile = () => join(tempFolder(), 'backup')
const newStore = async (kind = 'sqlite') => openStore(await storeSettings(kind))
const answersOf = (count) => Array.from({ length: count }, (_, at) => ({ key: `${at}`, answer: 'yes', usable: 1 }))

async function written(schema, entries) {
  const file = newFile()
  await writeFile(file, encodeBackup({ schema, ligase: '0.2.0', createdAt: new Date().toISOString() }, entries))
  return file
}

async function restored(file, kind) {
  const settings = await storeSettings(kind)
  await restore(settings, file)
  return openStore(settings)
}

/** Every row of every saved table, in no order, but for what a restore renews. */
const rowsOf = (store) =>
  store.read(async (db) => {
    const tables = {}
    for (const table of SAVED_TABLES.keys()) {
      const rows = await db.selectFrom(table).selectAll().execute()
      const own = table === 'workspace' ? { id: 0, tick: 0, saved: 0 } : {}
      tables[table] = rows.map((row) => JSON.stringify({ ...row, ...own })).sort()
    }
    return tables
  })

test('every table is saved, or is known to be left out', async () => {
  const tables = sql`select name from sqlite_master where type = 'table'`
  const { rows } = await (await newStore()).read((db) => tables.execute(db))
  expect(rows.map(({ name }) => name).sort()).toEqual(TABLE_NAMES.toSorted())
  expect(TABLE_NAMES.filter((name) => !SAVED_TABLES.has(name))).toEqual(['schema_version', 'sessions', 'calls'])
})

test('a workspace goes from SQLite to PostgreSQL and back with every row', { skip: lacks('postgres') }, async () => {
  const { store } = (await workspaceWithHistory('sqlite')).context
  await store.write(async (db) => {
    await insertAll(db, 'answers', answersOf(250))
    await insertAll(
      db,
      'reads',
      answersOf(2500).map(({ key }) => ({ source: `${key % 7}`, reader: key })),
    )
    await insertAll(db, 'verdicts', [{ model: 'm', key: 'k', tick: 1, json: null, warning: '1e3' }])
    await insertAll(db, 'proposals', [{ id: 'p', tick: 1, dismissed: 0, json: '{}' }])
    await insertAll(db, 'archives', [{ source: 's', uri: 'u', stamp: '', json: '{}' }])
    await insertAll(db, 'changes', [{ uri: 'u', chunk_key: null }])
  })
  const [rows, past] = [await rowsOf(store), await pastOf(store)]
  expect(Object.keys(rows).filter((table) => rows[table].length === 0)).toEqual([])
  let last = store
  for (const kind of ['postgres', 'sqlite']) {
    const file = newFile()
    expect(await backUp(last, file)).toMatchObject({
      revision: 6,
      documents: 2,
      decisions: 3,
      bytes: statSync(file).size,
    })
    last = await restored(file, kind)
    expect(await rowsOf(last)).toEqual(rows)
    expect(await pastOf(last)).toEqual(past)
    expect((await last.read(workspaceOf)).id).not.toBe((await store.read(workspaceOf)).id)
  }
})

for (const kind of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(kind))(kind, () => {
    test('what is written during a backup is not held up, and is not in it', async () => {
      const store = await newStore(kind)
      const writer = await openStore(store.settings)
      const { rowsOf: read } = store.backend
      const limits = new Set()
      store.backend.rowsOf = async function* (db, table, size) {
        await writer.write((other) => insertAll(other, 'answers', [{ key: table, answer: '', usable: 1 }]))
        if (kind === 'postgres')
          limits.add(Object.values((await sql`show idle_in_transaction_session_timeout`.execute(db)).rows[0])[0])
        yield* read(db, table, size)
      }
      const file = newFile()
      await backUp(store, file)
      expect((await rowsOf(writer)).answers).toHaveLength(SAVED_TABLES.size)
      expect((await rowsOf(await restored(file, kind))).answers).toEqual([])
      expect([...limits]).toEqual(kind === 'postgres' ? ['1h'] : [])
    })

    test('a backup of older tables goes through the migrations, as its workspace would', async () => {
      const saved = fixture('released', '0.1.0', 'ligase.db.gz')
      const old = await olderWorkspace('sqlite', saved)
      const database = new Libsql(join(old.data, 'ligase.db'))
      const all = (text) => database.prepare(text).all()
      const batches = all(`select name from sqlite_master where type = 'table' and name <> 'schema_version'`)
        .map(({ name }) => [name, all(`select * from ${name}`)])
        .flatMap(([table, rows]) =>
          rows[0] ? { table, columns: Object.keys(rows[0]), rows: rows.map(Object.values) } : [],
        )
      database.close()
      expect(await rowsOf(await restored(await written(1, batches), kind))).toEqual(await rowsOf(await openStore(old)))
    })

    test('a restore that fails midway leaves the workspace empty, and one that is not empty is refused', async () => {
      const [source, target, file] = [await newStore(), await newStore(kind), newFile()]
      await source.write((db) => insertAll(db, 'answers', answersOf(3)))
      await backUp(source, file)
      const entries = []
      for await (const entry of entriesIn(file)) entries.push(entry)
      const upload = (name) => ({ upload: name, modified: 0, bytes: 'YQ==' })
      const bad = await written(SCHEMA_VERSION, [...entries, upload('a.md'), upload('../b.md')])
      await expect(restore(target.settings, bad)).rejects.toThrow('outside the uploads folder; nothing was restored')
      expect(await target.read(isEmptyWorkspace)).toBe(true)
      expect(readdirSync(join(target.settings.data, 'uploads'))).toEqual([])
      await restore(target.settings, file)
      await expect(restore(target.settings, file)).rejects.toThrow('is not empty')
      expect((await rowsOf(target)).answers).toHaveLength(3)
    })
  })
}

test('a file that is not a whole backup of a known version is refused, and leaves no workspace', async () => {
  const [store, file] = [await newStore(), newFile()]
  await store.write((db) => insertAll(db, 'answers', answersOf(300)))
  await backUp(store, file)
  const whole = readFileSync(file)
  const edited = (from, to) => gzipSync(gunzipSync(whole).toString().replace(from, to))
  const data = join(tempFolder(), 'new')
  for (const [bytes, fault] of [
    [Buffer.alloc(0), 'is cut short'],
    [whole.subarray(0, whole.length >> 1), 'is cut short'],
    [whole.subarray(0, -1), 'is cut short'],
    [edited(/\{"sha256.*\n/, ''), 'is cut short'],
    [whole.map((byte, at) => (at === whole.length - 6 ? ~byte : byte)), 'is damaged'],
    [edited('"yes"', '"no"'), 'is damaged'],
    [Buffer.from('# Policy'), 'is not a Ligase backup'],
    [gzipSync('# Policy\n'), 'is not a Ligase backup'],
    [edited('"version":1', '"version":2'), 'was written by a newer Ligase'],
    [readFileSync(await written(SCHEMA_VERSION + 1, [])), 'was written by a newer Ligase'],
  ]) {
    writeFileSync(file, bytes)
    await expect(restore({ data }, file)).rejects.toThrow(`${file} ${fault}`)
  }
  await expect(restore({ data }, `${file}2`)).rejects.toThrow('could not be read: it does not exist')
  expect(existsSync(data)).toBe(false)
})

test('a backup replaces only a backup, and one that is stopped leaves the last as it was', async () => {
  const [store, file] = [await newStore(), newFile()]
  await expect(backUp(store, join(store.settings.data, 'ligase.db'))).rejects.toThrow('is not a Ligase backup')
  await expect(backUp(store, join(file, 'x'))).rejects.toThrow('could not write')
  await backUp(store, file)
  await backUp(store, file)
  const last = readFileSync(file)
  await expect(backUp(store, file, AbortSignal.abort(new Error('stopped')))).rejects.toThrow('stopped')
  expect([readdirSync(join(file, '..')), readFileSync(file)]).toEqual([['backup'], last])
})

test('uploads come back with their dates, and replace no file', async () => {
  const [store, file] = [await newStore(), newFile()]
  const folder = join(store.settings.data, 'uploads')
  const large = randomBytes(2_500_000)
  writeFiles(folder, { 'large.pdf': large, 'empty.md': '', 'hr/leave.md': 'old' })
  utimesSync(join(folder, 'large.pdf'), 1e9, 1e9)
  await store.write((db, tick) => addSources(db, tick, [pathToFileURL(folder).href]))
  expect(await backUp(store, file)).toMatchObject({ uploads: 3 })
  const data = tempFolder({ 'uploads/hr/leave.md': 'new' })
  expect(await restore({ data }, file)).toMatchObject({ uploads: 2, keptUploads: ['hr/leave.md'] })
  const at = (name) => join(data, 'uploads', name)
  expect(readFileSync(at('large.pdf')).equals(large)).toBe(true)
  expect([statSync(at('large.pdf')).mtimeMs, statSync(at('empty.md')).size]).toEqual([1e12, 0])
  expect(readFileSync(at('hr/leave.md'), 'utf8')).toBe('new')
})
