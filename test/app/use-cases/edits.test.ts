// Invariant 1 from end to end: real files, the rules extractor in its threads, and every file that `ingest` writes.
import { readdirSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { decisionsFile, readDecisions } from '../../../app/use-cases/decisions-file.ts'
import { amend } from '../../../app/use-cases/review.ts'
import { Store } from '../../../dist/adapters/store/store.js'
import { ingest } from '../../../dist/app/library/pipeline.js'
import { writeOutput } from '../../../dist/app/use-cases/write-output.js'
import { amend as amendStore } from '../../../dist/workers/merging/merge.js'
import { TANK } from '../../support/deepthought.ts'
import { decide, edit, edited, prose, proseName, rounds, write } from '../../support/edits.ts'
import { OUTPUT_FILES, readText, tempFolder, writeFiles } from '../../support/folders.ts'
import { lacks } from '../../support/servers.ts'
import { openWorkspace, storeSettings } from '../../support/workspace.ts'

const schemaOf = ([title, type, isRequired, stage]) =>
  JSON.stringify({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title,
    type: 'object',
    properties: { reference: { type }, status: { enum: ['Open', 'Paid', `Stage${stage + 2}`] } },
    required: isRequired ? ['reference'] : [],
  })

const jsonSchema = fc
  .tuple(fc.constantFrom('Claim', 'Bill'), fc.constantFrom('string', 'integer'), fc.boolean(), fc.nat(2))
  .map(schemaOf)

const undated = prose.map((text) => text.replace(/^Effective date.*/, '# Desk notes'))

const deadline = fc
  .tuple(fc.constantFrom('', 'Effective date: 2023-01-01'), fc.constantFrom('claim', 'insurance claim'), fc.nat(2))
  .map(([date, noun, days]) => `${date}\n\nThe QM must check the ${noun} within ${days + 2} days.`)

const anyEdit = fc.oneof(
  { weight: 12, arbitrary: edit },
  { weight: 3, arbitrary: write(proseName, undated) },
  { weight: 4, arbitrary: write(fc.constantFrom('c.md', 'd.md', 'e.md'), deadline) },
  { weight: 2, arbitrary: write(fc.constant('record.schema.json'), jsonSchema) },
)

const steps = (...verbs) => verbs.map((verb, at) => `${at + 1}. The QM must ${verb} the claim.`).join('\n')

/** Each run begins with every notation and much to decide, so that even a few runs meet them all. */
const START = {
  ...TANK,
  'a.md': `The Quality Manager (QM) signs the form. The client pays the bill.\n\n## Claim Process\n\n${steps('check', 'approve')}`,
  'b.md': `The customer pays the invoice.\n\n## Claim Process\n\n${steps('approve', 'check')}`,
  'd.md': 'The QM must check the claim within 2 days. The clerk may approve the claim.',
  'e.md': 'The Quality Manager must check the claim within 3 days. The clerk must not approve the claim.',
  'schema.sql': 'create table claims (reference integer not null);',
  'one.json': JSON.stringify({ domain: { name: 'claims', roles: [{ name: 'Clerk' }] } }),
  'record.schema.json': schemaOf(['Claim', 'string', false, 0]),
}

/** A folder in which every save gives every file a later modification time, changed or not. */
function touchedFolder() {
  // A folder that becomes quite empty retracts nothing, by design.
  const path = tempFolder({ 'keep.txt': 'Effective date: 2020-01-01' })
  const firstSeen = {}
  let [held, now] = [{}, Date.parse('2022-01-01')]
  const setTime = (name, time) => utimesSync(join(path, name), new Date(time), new Date(time))
  return {
    path,
    hold(files) {
      now += 86_400_000
      for (const name of Object.keys(held)) if (!(name in files)) rmSync(join(path, name))
      writeFiles(path, files)
      for (const name of Object.keys(files)) {
        if (files[name] !== held[name]) firstSeen[name] = now
        setTime(name, now)
      }
      held = files
    },
    /** The invariant's exception: only a workspace that was there knows when it first saw an undated file's bytes. */
    restoreFirstSeen() {
      for (const name of Object.keys(held)) setTime(name, firstSeen[name])
    },
  }
}

const filesIn = (folder) => Object.fromEntries(readdirSync(folder).map((name) => [name, readText(folder, name)]))

/** What a new checkout does: imports the file of decisions, and then ingests. */
async function freshOutput(kind, source, decisions) {
  const [settings, out] = [await storeSettings(kind), tempFolder()]
  const put = readDecisions(join(tempFolder({ 'decisions.json': decisionsFile(decisions) }), 'decisions.json'))
  const store = await Store.open(settings)
  await amend({ store, threads: { amend: amendStore } }, { by: 'Test', put }).finally(() => store.close())
  expect((await ingest({ ...settings, sources: [source], out })).failures).toEqual([])
  return filesIn(out)
}

const RUNS = Number(process.env.LIGASE_TEST_RUNS ?? 2)

// The fresh workspace is of the other kind where there is one, so the two are compared with each other as well.
for (const [kind, other, seed] of [
  ['sqlite', lacks('postgres') ? 'sqlite' : 'postgres', 1],
  ['postgres', 'sqlite', 2],
]) {
  describe.skipIf(lacks(kind))(kind, () => {
    test('any run of edits and decisions ends with the bytes of a fresh ingest, in every output file', {
      timeout: RUNS * 60_000,
    }, async () => {
      const folder = touchedFolder()
      const workspace = await openWorkspace({ store: kind, sources: [folder.path], extractor: { name: 'rules' } })
      const { store, engine } = workspace
      const met = new Set()
      const property = fc.asyncProperty(rounds(4, 7, anyEdit), async (all) => {
        // Each run starts where the last ended, with its decisions undone and its files replaced.
        const targets = await store.read((db) => db.selectFrom('decisions').select('target').execute())
        await amend(engine.context, { by: 'Test', undo: targets.map(({ target }) => target) })
        let files = START
        for (const { edits, decisions } of all) {
          files = edits.reduce(edited, files)
          folder.hold(files)
          await workspace.sync()
          for (const decision of decisions) if (await decide(engine.context, decision)) met.add(decision.kind)
        }
        const out = tempFolder()
        await writeOutput(store, out)
        folder.restoreFirstSeen()
        const [kept, fresh] = [filesIn(out), await freshOutput(other, folder.path, await store.read(decisionsOf))]
        expect(Object.keys(fresh).sort()).toEqual(OUTPUT_FILES.toSorted())
        for (const name of OUTPUT_FILES) expect(kept[name], name).toBe(fresh[name])

        const { entries, conflicts, decisions } = await workspace.model()
        for (const one of [
          ...entries.map(({ collection }) => collection),
          ...conflicts.map(({ topic }) => topic),
          ...decisions.map(({ action, state }) => `${action} ${state}`),
        ])
          met.add(one)
      })
      await fc.assert(property, { numRuns: RUNS, seed, endOnFailure: true })
      const expected = ['resolve', 'distinct', 'undo', 'same applied', 'reject applied', 'deadline', 'processes']
      expect([...met]).toEqual(expect.arrayContaining(expected))
    })
  })
}
