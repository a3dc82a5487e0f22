import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ligase } from '../support/cli.ts'
import { outputIn, tempFolder } from '../support/folders.ts'
import { expectGrounded } from '../support/grounding.ts'
import { referenceFolder } from '../support/reference.ts'

test('the real documents give a valid, grounded model, and the same bytes a second time', async () => {
  const cwd = tempFolder()
  const run = () =>
    ligase(['ingest', referenceFolder('documents'), '--out', 'out', '--json', '--threads', '2'], { cwd })
  expect(await run()).toMatchObject({ code: 0, json: { documents: { total: 26, ingested: 26 } } })
  expect((await ligase(['validate', 'out/dna.json'], { cwd })).code).toBe(0)
  await expectGrounded(join(cwd, 'out'))
  const written = outputIn(cwd, 'out')
  expect((await run()).json.documents).toMatchObject({ ingested: 0, unchanged: 26 })
  expect(outputIn(cwd, 'out')).toEqual(written)
})
