import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { modelOf } from '../../../adapters/store/read-model.ts'
import { correct } from '../../../app/use-cases/corrections/correct.ts'
import { Refusal } from '../../../app/use-cases/review.ts'
import { reconcile } from '../../../src/reconcile/reconcile.ts'
import { openClaimStore } from '../../support/claim-store.ts'
import { decide } from '../../support/edits.ts'
import { HIRE_FIRM } from '../../support/hire-firm.ts'
import { analysedFile } from '../../support/notations.ts'

const EDITS = [
  (text) => text,
  (text) => text,
  () => undefined,
  (text) => text.replaceAll('mst_equip_cat', 'mst_grade').replace(/\| (?:Date of birth|Description) .*\n/, ''),
  (text) => text.replaceAll('mst_cust', 'customers').replaceAll('Hire agreement', 'Contract'),
]

const ON_SCHEMA = [
  { action: 'part', table: 'mst_equip', name: 'Equipment' },
  { action: 'part', table: 'mst_cust', column: 'dob', name: 'date of birth' },
  { action: 'key', table: 'mst_equip', column: 'equip_cat_id', references: 'mst_equip_cat', accepted: true },
  { action: 'key', table: 'trn_ha_hdr', column: 'depot_id', references: 'mst_depot', accepted: true },
  { action: 'key', table: 'trn_hireline', column: 'equip_id', references: 'mst_equip', accepted: false },
]

const step = fc.record({
  name: fc.constantFrom(...Object.keys(HIRE_FIRM)),
  edit: fc.constantFrom(...EDITS),
  request: fc.constantFrom(...ON_SCHEMA),
  other: fc.record({ kind: fc.constantFrom('correct', 'undo', 'resolve', 'reject'), pick: fc.noBias(fc.nat(999)) }),
})

test('as links come and go, the stored model is the one that settling every unit afresh gives', {
  timeout: 600_000,
}, async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 6 }), async (steps) => {
    const [context, files] = [await openClaimStore(), { ...HIRE_FIRM }]
    for (const { name, edit, request, other } of steps) {
      files[name] = edit(HIRE_FIRM[name])
      const present = Object.entries(files).filter(([, text]) => text)
      const documents = await Promise.all(present.map(([name, text]) => analysedFile(name, text)))
      await context.hold(documents)
      await correct(context, [request], { by: 'Test' }).catch((error) => expect(error).toBeInstanceOf(Refusal))
      await decide(context, other)
      const decisions = await context.store.read(decisionsOf)
      expect(JSON.stringify(await context.store.read(modelOf), null, 1)).toBe(
        JSON.stringify(reconcile(documents, 'test', decisions), null, 1),
      )
    }
  })
  await fc.assert(property, { numRuns: Math.ceil(Number(process.env.LIGASE_TEST_RUNS ?? 25) / 5), endOnFailure: true })
})

test('without a schema, nothing is filed for linking', async () => {
  const { store, hold } = await openClaimStore()
  const filed = async () =>
    JSON.stringify(await store.read((db) => db.selectFrom('claims').selectAll().execute())).includes('linkable')
  const documents = await Promise.all(['customers.md', 'schema.sql'].map((name) => analysedFile(name, HIRE_FIRM[name])))
  await hold(documents)
  expect(await filed()).toBe(true)
  await hold(documents.slice(0, 1))
  expect(await filed()).toBe(false)
})
