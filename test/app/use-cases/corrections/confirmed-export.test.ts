import { expect, test } from 'vitest'
import { exportModel } from '../../../../dist/app/use-cases/export-model.js'
import { DnaValidator } from '../../../../dist/src/dna/index.js'
import { EXPORTS } from '../../../../dist/src/generate/exports.js'
import { confirmedModel } from '../../../../dist/src/generate/view/confirmed.js'
import { dnaOfModel } from '../../../../dist/src/reconcile/model/model.js'
import { correcting } from '../../../support/correcting.ts'
import { fixture, readText } from '../../../support/folders.ts'

const review = (days) =>
  `The assessor must review the claim within ${days} days. The clerk files the claim. The cook bakes the loaf.`

test('an export keeps to what is confirmed and not stale, with the bare names that it needs', async () => {
  const w = await correcting({ 'a.md': review(3), 'schema.sql': 'CREATE TABLE claim (id int, amount numeric);' })
  const exported = (name) =>
    exportModel(
      w.context.store,
      EXPORTS.find((one) => one.name === name),
      { confirmed: true },
    )
  await expect(exported('dna')).rejects.toThrow('nothing is confirmed')
  await w.correct(['tasks.assessor-review-claim', 'Claim.amount'].map((path) => ({ action: 'confirm', path })))
  const dna = JSON.parse(await exported('dna'))
  expect(dna.domain.resources).toEqual([
    { name: 'Claim', attributes: [{ name: 'amount', type: 'number', required: false }], actions: [{ name: 'Review' }] },
  ])
  expect([dna.domain.roles, dna.tasks.length]).toEqual([[{ name: 'Assessor' }], 1])
  for (const { name } of EXPORTS) expect(await exported(name), name).not.toMatch(/loaf|Clerk|clerk-file/)
  expect(await exported('markdown')).toMatch(/only a part of the model\. 2 documents give 1 requirement: .*3 days/s)
  await w.write({ 'a.md': review(4) })
  expect(JSON.parse(await exported('dna')).tasks).toBeUndefined()
})

test('whichever one thing of the sample is confirmed, the DNA is valid', async () => {
  const names = ['collections-procedure.md', 'lending-policy.md', 'legacy-schema.sql']
  const { model } = await correcting(Object.fromEntries(names.map((name) => [name, readText(fixture('sample', name))])))
  const validator = new DnaValidator()
  const paths = model.entries.flatMap(({ provenance }) => Object.keys(provenance))
  expect(paths.length).toBeGreaterThan(50)
  for (const path of paths) {
    const operational = dnaOfModel(
      confirmedModel({ ...model, decisions: [{ action: 'confirm', state: 'applied', paths: [path] }] }),
    )
    expect(validator.validateCrossLayer({ operational }).errors, path).toEqual([])
  }
})
