import { describe, expect, test } from 'vitest'
import { modelOf } from '../../dist/adapters/store/read-model.js'
import { logOf } from '../../dist/app/setup/log.js'
import { settingsOf } from '../../dist/app/setup/settings.js'
import { runIngest } from '../../dist/app/use-cases/run-ingest.js'
import { compilerErrors } from '../support/consumers.ts'
import { outcomeOf, servedPrototype } from '../support/contract.ts'
import { exported } from '../support/exports.ts'
import { fixture, tempFolder } from '../support/folders.ts'
import { referenceFolder } from '../support/reference.ts'

const EXAMPLES = ['education', 'healthcare', 'lending', 'manufacturing', 'marketplace', 'mass-tort']

const SOURCES = {
  sample: fixture('sample'),
  ...Object.fromEntries(EXAMPLES.map((name) => [name, referenceFolder('conformance', 'examples', `${name}.json`)])),
  slims: referenceFolder('eval', 'systems', 'slims'),
}

describe.for(Object.keys(SOURCES))('%s', { timeout: 600_000 }, (name) => {
  test('its client compiles, and its tests pass against its prototype and leave no row behind', async () => {
    const settings = settingsOf({ data: tempFolder() }, {})
    const { result: model } = await runIngest(settings, logOf('silent'), { sources: [SOURCES[name]] }, modelOf)
    expect(compilerErrors({ 'client.ts': await exported('client', model) })).toBe('')
    const { url, rows } = await servedPrototype(model)
    const before = rows()
    const { passed, skipped, todo, faults } = await outcomeOf(await exported('tests', model), url)
    expect(faults).toEqual([])
    expect(passed.length).toBeGreaterThan(5 * (todo.length + skipped.length))
    expect(rows()).toEqual(before)
  })
})
