import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { linkFiles } from '../../../adapters/notations/openapi/link-files.ts'
import { dnaOfModel, provenanceOf } from '../../../src/reconcile/model/model.ts'
import { reconcile } from '../../../src/reconcile/reconcile.ts'
import { ligase } from '../../support/cli.ts'
import { readText, tempFolder, writeFiles } from '../../support/folders.ts'
import { expectGrounded } from '../../support/grounding.ts'
import { analysedFile } from '../../support/notations.ts'

const API = {
  'api/openapi.yaml': `openapi: 3.1.0
paths:
  /ferries: { $ref: paths/ferries.yaml }
components:
  schemas:
    Ferry: { $ref: './schemas/boat%20v2.yaml' }`,
  'api/paths/ferries.yaml': 'post: { $ref: add.json }\ndescription: { $ref: about.md }',
  'api/paths/add.json': JSON.stringify({
    requestBody: { content: { 'application/json': { schema: { $ref: '../openapi.yaml#/components/schemas/Ferry' } } } },
    responses: { 201: { description: 'Made' } },
  }),
  'api/schemas/boat v2.yaml': `type: object
properties:
  state: { $ref: State.yaml }
  home: { $ref: 'common.yaml#/Port' }
  owner: { $ref: ../../shared/Owner.yaml }`,
  'api/schemas/State.yaml': 'type: string\nenum: [afloat, laid up]',
  'api/schemas/common.yaml': `Port:\n  properties:\n    flagship: { $ref: 'boat v2.yaml' }\nUnused:\n  properties:\n    id: { type: string }`,
  'shared/Owner.yaml': 'properties:\n  name: { type: string }',
}

async function linkedModel(files) {
  const documents = []
  for (const [path, text] of Object.entries(files)) documents.push(await analysedFile(path, text))
  const { linked, faults } = linkFiles(documents)
  const model = reconcile(
    documents.map((one) => linked.find(({ uri }) => uri === one.uri) ?? one),
    'test',
  )
  return { model, faults, dna: dnaOfModel(model) }
}

test('an API is read with its parts, and each fact cites the file that states it', async () => {
  const { model, dna, faults } = await linkedModel(API)
  expect(dna.domain.resources.map(({ name }) => name)).toEqual(['Ferry', 'Owner', 'Port'])
  expect(dna.domain.resources[0].attributes).toEqual(
    expect.arrayContaining([expect.objectContaining({ name: 'state', type: 'enum', values: ['afloat', 'laid up'] })]),
  )
  expect(dna.relationships.map(({ name, to }) => `${name} ${to}`)).toEqual([
    'Ferry.home Port',
    'Ferry.owner Owner',
    'Port.flagship Ferry',
  ])
  expect(provenanceOf(model)['operations.Ferry.Create'].map(({ uri }) => uri)).toEqual(['file:///api/paths/add.json'])
  expect([faults, model.conflicts]).toEqual([[], []])
})

test('JSON Schemas refer to each other without an API', async () => {
  const { dna } = await linkedModel({
    'crew.json': JSON.stringify({ properties: { mates: { type: 'array', items: { $ref: 'mate.json' } } } }),
    'mate.json': JSON.stringify({ title: 'Sailor', properties: { name: { type: 'string' } } }),
  })
  expect(dna.relationships).toMatchObject([{ from: 'Crew', to: 'Sailor', cardinality: 'one-to-many' }])
})

test('a file of settings is no part of an API', async () => {
  const workflow = 'on:\n  push: {}\n  dispatch:\n    inputs:\n      tag: { type: string }\njobs:\n  a: { steps: [] }'
  await expect(analysedFile('ci.yml', workflow)).rejects.toThrow(/is YAML, but not/)
})

test('an edit of a part reaches the model, and a $ref stays within its source', async () => {
  const cwd = tempFolder()
  const files = tempFolder(API)
  const ferry = async (...sources) => {
    const run = await ligase(['ingest', ...sources.map((name) => join(files, name)), '--out', 'out'], { cwd })
    expect(run).toMatchObject({ code: 0 })
    await expectGrounded(join(cwd, 'out'))
    const { resources } = JSON.parse(readText(cwd, 'out', 'dna.json')).domain
    const { attributes = [] } = resources.find(({ name }) => name === 'Ferry') ?? {}
    return Object.fromEntries(attributes.map(({ name, type, values, resource }) => [name, values ?? resource ?? type]))
  }
  expect(await ferry('api', 'shared')).toEqual({ state: ['afloat', 'laid up'], home: 'Port', owner: 'string' })
  expect(readText(cwd, 'out', 'annotations.json')).toContain('not among the files that were read from its source')
  writeFiles(files, { 'api/schemas/State.yaml': 'enum: [sunk]' })
  expect(await ferry('api')).toMatchObject({ state: ['sunk'] })
  expect(await ferry('.')).toMatchObject({ owner: 'Owner' })

  const main = join(files, 'api', 'openapi.yaml')
  const outside = /boat v2.yaml, whose line 5 refers to "..\/..\/shared\/Owner.yaml"/
  const extracted = await ligase(['extract', main], { cwd })
  expect(extracted).toMatchObject({
    stdout: expect.stringContaining('Ferry has one Port'),
    stderr: expect.stringMatching(outside),
  })
  expect(await ligase(['validate', main], { cwd })).toMatchObject({ code: 3, stdout: expect.stringMatching(outside) })

  rmSync(main)
  expect(await ferry('.')).toEqual({})
})
