// What 0.1.0 stored and answered is in fixtures/upgrade, whose README says how it was made.
import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test } from 'vitest'
import { decisionsOf } from '../../adapters/store/decisions.ts'
import { diffOf, historyOf } from '../../adapters/store/history.ts'
import { latestRevision, modelOf } from '../../adapters/store/read-model.ts'
import { Store } from '../../adapters/store/store.ts'
import { markChanged } from '../../adapters/store/workspace.ts'
import { planImport, readDecisions } from '../../app/use-cases/decisions-file.ts'
import { ingest } from '../../dist/app/library/pipeline.js'
import { DEPOT, DEPOT_AT_LAST, OFFICE, plugInExtractor, SHOP, wikiOf } from '../../fixtures/upgrade/inputs.js'
import { annotationsOf, dnaOfModel, provenanceOf } from '../../src/reconcile/model/model.ts'
import { mergeChanges } from '../../workers/merging/merge.ts'
import { ligase } from '../support/cli.ts'
import { fixture, tempFolder } from '../support/folders.ts'
import { startModelServer } from '../support/model-server.js'
import { olderWorkspace } from '../support/older-workspace.ts'
import { lacks } from '../support/servers.ts'

const saved = (name) => fixture('upgrade', name)
const answersOf = (name) => JSON.parse(gunzipSync(readFileSync(saved(`${name}.json.gz`))))
const asJson = (value) => JSON.parse(JSON.stringify(value))

const then = answersOf('depot')
const { model: lastModel } = then.revisions.at(-1)

const ingestWiki = (settings, name, pages, options) =>
  ingest({ ...settings, sources: [`wiki://${name}`], plugIns: { sources: [wikiOf(pages)] }, ...options })

async function open(kind, database = saved('depot.db.gz')) {
  const settings = await olderWorkspace(kind, database)
  const store = await Store.open(settings)
  onTestFinished(() => store.close())
  // Every page has been touched since. An undated one keeps the date that 0.1.0 first saw it with.
  const touched = (pages) => ({ plugIns: { sources: [wikiOf(pages, '2026-06-01T00:00:00.000Z')] } })
  return {
    store,
    model: () => store.read(modelOf),
    ingest: (pages) => ingestWiki(settings, 'depot', pages, touched(pages)),
  }
}

/** The first `count` revisions. */
async function pastOf(db, count = then.revisions.length) {
  const revisions = []
  for (let revision = 1; revision <= count; revision++)
    revisions.push({ model: await modelOf(db, revision), diff: await diffOf(db, revision - 1, revision) })
  return asJson({ history: (await historyOf(db, 100)).slice(-count), revisions })
}

const statusesOf = ({ conflicts }) => Object.fromEntries(conflicts.map(({ id, status }) => [id, status]))
const quotesOf = (provenance) =>
  Object.fromEntries(
    Object.entries(provenance).map(([path, own]) => [
      path,
      own.map(({ uri, loadedAt, quote }) => `${uri} ${loadedAt} ${quote}`),
    ]),
  )

/** 0.1.0 did not say who decided a value, that values are only examples, or what a schema calls its parts. */
const LATER_KINDS = ['decided', 'example-values', 'table', 'column']

const ofEarlierKinds = (annotations) =>
  Object.fromEntries(
    Object.entries(annotations)
      .map(([path, own]) => [path, own.filter(({ kind }) => !LATER_KINDS.includes(kind))])
      .filter(([, own]) => own.length > 0),
  )

const statedAnnotations = (model) => ofEarlierKinds(annotationsOf(model))

/** 0.1.0 cited the limits that reviewers entered to passages that give other ones. */
function withCitationsCorrected(facts) {
  const corrected = structuredClone(facts)
  for (const path of ['rules.RefundCreateMaxAmount', 'rules.LoanCreateMaxAmount']) corrected.quotes[path] &&= []
  for (const note of corrected.annotations['resources.Loan.attributes.amount'] ?? [])
    if (note.kind === 'max') note.evidence = []
  return asJson(corrected)
}

const factsOf = (model) =>
  asJson({
    dna: dnaOfModel(model),
    annotations: statedAnnotations(model),
    quotes: quotesOf(provenanceOf(model)),
    conflicts: statusesOf(model),
  })

for (const kind of ['sqlite', 'postgres']) {
  describe.skipIf(lacks(kind))(`a workspace of 0.1.0 in ${kind}`, () => {
    test('has every revision, with its history and its diff, as 0.1.0 read them', async () => {
      const { store } = await open(kind)
      expect(await store.read(pastOf)).toMatchObject(then)
    })

    test.each([
      ['the depot', saved('depot.db.gz')],
      ['a plug-in’s findings', saved('shop.db.gz')],
      ['the sample', fixture('released', '0.1.0', 'ligase.db.gz')],
    ])('has the same facts and the same past after its first merge, from its own chunks: %s', async (_, database) => {
      const { store, model } = await open(kind, database)
      const { id } = await store.read(latestRevision)
      const state = async () => ({ facts: factsOf(await model()), past: await store.read((db) => pastOf(db, id)) })
      const before = await state()
      await store.write(markChanged)
      expect(await mergeChanges(store)).toEqual({ outcome: 'done', revision: id + 1 })
      expect(await state()).toEqual({ ...before, facts: withCitationsCorrected(before.facts) })
    })

    test('keeps its conflicts, decisions and past through an ingest, and the last good facts of files that fail', async () => {
      const { store, model, ingest } = await open(kind)
      const { failures, lapsedDecisions, dna } = await ingest({ ...DEPOT_AT_LAST, 'manual.md': '' })
      expect(failures.map(({ uri }) => uri.split('/').at(-1)).sort()).toEqual(['canteen.json', 'gate.md', 'manual.md'])
      expect(dna.processes.map(({ name }) => name)).toContain('ClosingProcess')
      // A procedure that is read again gains its flow, which 0.1.0 did not keep.
      const { annotations, ...facts } = factsOf(await model())
      const earlier = Object.entries(annotations).filter(([, own]) => own.some(({ kind }) => kind !== 'flow'))
      expect({ ...facts, annotations: Object.fromEntries(earlier) }).toEqual(withCitationsCorrected(factsOf(lastModel)))
      expect(await store.read(pastOf)).toMatchObject(then)
      expect(lapsedDecisions).toEqual([])
      expect((await model()).decisions).toMatchObject(lastModel.decisions.map((one) => ({ ...one, state: 'applied' })))

      const plan = planImport(await store.read(decisionsOf), readDecisions(saved('decisions.json')), true)
      expect(plan).toEqual({ put: [], undo: [], kept: [], unchanged: lastModel.decisions.length })
    })

    test('has decisions that follow a rewording, even one made before its first ingest', async () => {
      const { model, ingest } = await open(kind)
      const policy = DEPOT['policy.md']
        .replace('each damage claim', 'each claim')
        .replace('the audit report', 'the report')
        .replace('The QM approves', 'The Quality Manager (QM) approves')
      const { dna, annotations, lapsedDecisions } = await ingest({ ...DEPOT_AT_LAST, 'policy.md': policy })
      expect([lapsedDecisions, new Set((await model()).decisions.map(({ state }) => state))]).toEqual([
        [],
        new Set(['applied']),
      ])
      expect(annotations['operations.DamageClaim.Review']).toMatchObject([
        { kind: 'deadline', value: { amount: 3 } },
        { kind: 'decided', value: { by: 'Depot team' } },
      ])
      const tasks = dna.tasks.map(({ name }) => name)
      expect(tasks.filter((name) => /^(?:qm|quality|clerk)-/.test(name))).toEqual(['quality-manager-sign-form'])
    })

    test('reads its documents again from the replies that it has cached, and asks only about a new one', async () => {
      const server = await startModelServer()
      onTestFinished(server.close)
      const settings = await olderWorkspace(kind, saved('office.db.gz'))
      const openai = { apiKey: 'sk-good', baseUrl: server.url }
      const pages = { ...OFFICE, 'post.md': 'The courier must collect the parcel.' }
      const { documents, dna } = await ingestWiki(settings, 'office', pages, { openai })
      expect(documents).toMatchObject({ ingested: 3, failed: 0 })
      expect(server.calls.map(({ text }) => text)).toEqual([expect.stringContaining('courier')])
      expect(dna.tasks.map(({ actor }) => actor).sort()).toEqual([
        'Auditor',
        'Bookkeeper',
        'Clerk',
        'Courier',
        'Manager',
      ])
    })
  })
}

test('a file of decisions of 0.1.0, with one of each kind, gives a new workspace the model that it gave then', async () => {
  const data = tempFolder()
  const imported = await ligase(['decisions', 'import', saved('decisions.json'), '--data', data, '--json'])
  expect(imported.json).toMatchObject({ imported: lastModel.decisions.length })
  const mended = { ...DEPOT, 'manual.md': DEPOT_AT_LAST['manual.md'] }
  const { dna, dormantDecisions, ...rest } = await ingestWiki({ data }, 'depot', mended)
  expect([dna, dormantDecisions]).toEqual([dnaOfModel(lastModel), 0])
  expect(statusesOf(rest)).toEqual(statusesOf(lastModel))
})

test('a plug-in extractor of 0.1.0, with a finding of each kind, gives the model that it gave then', async () => {
  const expected = answersOf('shop')
  const { dna, annotations, provenance } = await ingestWiki({ data: tempFolder() }, 'shop', SHOP, {
    extractor: plugInExtractor,
  })
  expect(dna).toEqual(expected.dna)
  expect(asJson(ofEarlierKinds(annotations))).toEqual(expected.annotations)
  expect(quotesOf(provenance)).toEqual(quotesOf(expected.provenance))
})
