import { describe, expect, test } from 'vitest'
import { modelOf as storedModel } from '../../dist/adapters/store/read-model.js'
import { logOf } from '../../dist/app/setup/log.js'
import { settingsOf } from '../../dist/app/setup/settings.js'
import { runIngest } from '../../dist/app/use-cases/run-ingest.js'
import { withAllStored } from '../../src/generate/view/stored.ts'
import { isOpenConflict } from '../../src/reconcile/model/model.ts'
import { layoutFaults, lintReports, modelled, schemaErrors } from '../support/bpmn.ts'
import { modelOf } from '../support/chunks.ts'
import { compilerErrors, drawn, markdownNodes, openapiErrors, validatorsOf } from '../support/consumers.ts'
import { DIALECTS, databaseOf, heldBack } from '../support/databases.ts'
import { exported } from '../support/exports.ts'
import { tempFolder } from '../support/folders.ts'
import { nounsIn, ROUND_TRIPS, roundTrip } from '../support/notations.ts'
import { productFaults } from '../support/product.ts'
import { readJson, referenceFolder } from '../support/reference.ts'
import { lacks } from '../support/servers.ts'

const EXAMPLES = ['education', 'healthcare', 'lending', 'manufacturing', 'marketplace', 'mass-tort']

const example = (name) =>
  modelOf({ [`${name}.json`]: readJson(referenceFolder('conformance', 'examples', `${name}.json`)) })

let documents = null
async function modelNamed(name) {
  if (name !== 'documents') return example(name)
  const request = { sources: [referenceFolder('documents')] }
  documents ??= runIngest(settingsOf({ data: tempFolder() }, {}), logOf('silent'), request, storedModel)
  return (await documents).result
}

const keysIn = ({ entries }, wanted) => entries.filter(({ collection }) => collection === wanted).map(({ key }) => key)

test('the Product layers of a legacy system are valid', { timeout: 120_000 }, async () => {
  const request = { sources: [referenceFolder('eval', 'systems', 'slims')] }
  const { result } = await runIngest(settingsOf({ data: tempFolder() }, {}), logOf('silent'), request, storedModel)
  expect(await productFaults(result)).toEqual([])
})

describe.for([...EXAMPLES, 'documents'])('%s', { timeout: 300_000 }, (name) => {
  for (const { dialect, skip } of DIALECTS) {
    test(`${dialect} runs the SQL, and comes to the same by a migration from another model`, { skip }, async () => {
      const [model, earlier] = [withAllStored(await modelNamed(name)), example(EXAMPLES.at(EXAMPLES.indexOf(name) - 1))]
      const shape = await (await databaseOf(dialect, await exported('sql', model, { dialect }))).shape()
      expect(new Set(shape.map((line) => /^\w+(?=\.)/.exec(line)?.[0]).filter(Boolean)).size).toBeGreaterThanOrEqual(
        keysIn(model, 'resources').length,
      )
      const script = await exported('migration', model, { earlier, dialect })
      const moved = await databaseOf(dialect, await exported('sql', earlier, { dialect }), script, heldBack(script))
      expect(await moved.shape()).toEqual(shape)
    })
  }

  test.for(ROUND_TRIPS)('$format $dialect, read again, gives the same nouns and attributes', async (trip) => {
    const model = await modelNamed(name)
    const { back, expected, warnings } = await roundTrip(model, trip)
    expect(nounsIn(back)).toEqual(expected)
    expect(keysIn(back, 'resources')).toEqual(keysIn(model, 'resources'))
    expect([...warnings, ...back.conflicts.filter(isOpenConflict)]).toEqual([])
  })

  test('tsc, ajv and the OpenAPI validator accept theirs', async () => {
    const model = await modelNamed(name)
    expect(compilerErrors({ 'model.ts': await exported('typescript', model) })).toBe('')
    const validators = validatorsOf(await exported('json-schema', withAllStored(model)))
    expect(keysIn(model, 'resources').filter((key) => validators[key]('no record'))).toEqual([])
    const openapi = await exported('openapi', model)
    expect(await openapiErrors(openapi)).toEqual([])
    expect(openapi.match(/"x-dna-operation"/g)).toHaveLength(keysIn(model, 'operations').length)
  })

  test('the handbook has a section for each operation, and no markup from the documents', async () => {
    const model = await modelNamed(name)
    const nodes = markdownNodes(await exported('markdown', model))
    expect(nodes.filter(({ depth }) => depth === 4)).toHaveLength(keysIn(model, 'operations').length)
    expect(nodes.filter(({ type }) => /html|code|image|delete/i.test(type))).toEqual([])
  })

  test('the Product layers are valid beside the DNA, and have the routes of the OpenAPI export', async () => {
    const model = await modelNamed(name)
    expect(await productFaults(model)).toEqual([])
    expect(await productFaults(withAllStored(model))).toEqual([])
  })

  test('the BPMN is valid and tidy, and bpmn-js draws it', { skip: lacks('chromium') }, async () => {
    const model = await modelNamed(name)
    const xml = await exported('bpmn', model)
    expect(xml.match(/<bpmn:participant /g)).toHaveLength(keysIn(model, 'processes').length)
    expect([...(await schemaErrors(xml)), ...(await layoutFaults(xml)), ...(await lintReports(xml))]).toEqual([])
    expect(await modelled(xml)).toMatchObject({ warnings: [], spilling: [] })
  })

  test('Mermaid draws every diagram', { skip: lacks('chromium') }, async () => {
    const model = await modelNamed(name)
    const diagrams = await drawn(await exported('mermaid', model))
    expect(diagrams.length).toBeGreaterThan(keysIn(model, 'processes').length)
    expect(diagrams.filter((labels) => labels.length === 0)).toEqual([])
  })
})
