import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { modelOf } from '../../dist/adapters/store/read-model.js'
import { logOf } from '../../dist/app/setup/log.js'
import { settingsOf } from '../../dist/app/setup/settings.js'
import { runIngest } from '../../dist/app/use-cases/run-ingest.js'
import { compilerErrors, openapiErrors } from '../support/consumers.ts'
import { DIALECTS, databaseOf } from '../support/databases.ts'
import { exported } from '../support/exports.ts'
import { readText, tempFolder } from '../support/folders.ts'
import { csvRows, tablesIn } from '../support/legacy-system.ts'
import { referenceFolder } from '../support/reference.ts'

/** Each table of a MySQL dump with its primary key, read without Ligase's reader. */
function keysIn(dump) {
  const keys = new Map()
  for (const statement of dump.split(/;\s*$/m)) {
    const table = /^(?:CREATE|ALTER) TABLE (?:IF NOT EXISTS )?`(\w+)`/m.exec(statement)?.[1]
    const key = /PRIMARY KEY +\((.*?`)\)/.exec(statement)?.[1].match(/(?<=`)\w+(?=`)/g)
    if (table) keys.set(table, key ?? keys.get(table))
  }
  return keys
}

/** A value of a column's type. It differs with `row` where the type allows. */
function sampleOf({ 'New type': type, Notes: notes }, row) {
  const listed = /One of: ([^,|]*)/.exec(notes)?.[1]
  if (listed !== undefined) return `'${listed.trim()}'`
  return /^bool/i.test(type) ? 'true' : /^(?:date|time)/i.test(type) ? `'2020-01-0${row}'` : `'${row}'`
}

describe.for(['slims', 'weberp'])('%s, ingested whole', { timeout: 300_000 }, (name) => {
  let ingested = null
  async function system() {
    const folder = referenceFolder('eval', 'systems', name)
    ingested ??= runIngest(settingsOf({ data: tempFolder() }, {}), logOf('silent'), { sources: [folder] }, modelOf)
    const dump = readdirSync(folder).find((file) => file.endsWith('.sql'))
    return { model: (await ingested).result, keys: keysIn(readText(folder, dump)) }
  }

  for (const { dialect, skip } of DIALECTS) {
    test(`${dialect} gets at most a fifth more tables, and refuses a duplicate of every key`, { skip }, async () => {
      const { model, keys } = await system()
      const sql = await exported('sql', model, { dialect })
      expect(tablesIn(sql).length).toBeGreaterThanOrEqual(keys.size)
      expect(tablesIn(sql).length).toBeLessThanOrEqual(keys.size * 1.2)

      const unlinked = dialect === 'sqlite' ? 'PRAGMA foreign_keys = OFF' : 'SET session_replication_role = replica'
      const db = await databaseOf(dialect, sql, unlinked)
      const rows = csvRows(await exported('mapping', model, { dialect }))
      const keyed = [...keys].filter(([, key]) => key)
      expect(keyed.length).toBeGreaterThan(keys.size / 2)
      for (const [old, key] of keyed) {
        const table = rows.find((row) => row['Old table'] === old)['New table']
        const columns = rows.filter((row) => row['New table'] === table && row.Required === 'yes')
        expect(
          columns
            .filter((one) => one.Key === 'primary')
            .map((one) => one['Old column'])
            .sort(),
          old,
        ).toEqual(key.toSorted())
        const insert = (row) => {
          const values = columns.map((one) => sampleOf(one, one.Key === 'primary' ? 1 : row))
          return db.run(`insert into "${table}" (${columns.map((one) => `"${one['New column']}"`)}) values (${values})`)
        }
        await insert(1)
        await expect(insert(2), old).rejects.toThrow(/unique/i)
      }
    })
  }

  test('tsc and the OpenAPI validator accept theirs, and no operation is lost', async () => {
    const { model } = await system()
    expect(compilerErrors({ 'model.ts': await exported('typescript', model) })).toBe('')
    const openapi = await exported('openapi', model)
    expect(await openapiErrors(openapi)).toEqual([])
    const operations = model.entries.filter(({ collection }) => collection === 'operations')
    expect(openapi.match(/"x-dna-operation"/g)).toHaveLength(operations.length)
  })
})
