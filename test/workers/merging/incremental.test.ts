import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { linkFolders } from '../../../adapters/notations/deepthought/link.ts'
import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { modelOf } from '../../../adapters/store/read-model.ts'
import { reject, resolve } from '../../../app/use-cases/review.ts'
import { DnaValidator } from '../../../src/dna/index.ts'
import { annotationsOf, dnaOfModel, provenanceOf } from '../../../src/reconcile/model/model.ts'
import { reconcile } from '../../../src/reconcile/reconcile.ts'
import { amend, mergeChanges } from '../../../workers/merging/merge.ts'
import { DOCUMENT_COST } from '../../../workers/merging/merge-pass.ts'
import { openClaimStore } from '../../support/claim-store.ts'
import { decide, edited, rounds } from '../../support/edits.ts'
import { analysedFile } from '../../support/notations.ts'
import { lacks } from '../../support/servers.ts'

const UNIT_TABLES = ['claims', 'evidence', 'voters', 'units', 'reads']

const rowsIn = (store, table) => store.read((db) => db.selectFrom(table).selectAll().execute())

for (const [kind, numRuns] of Object.entries({ sqlite: Number(process.env.LIGASE_TEST_RUNS ?? 50), postgres: 4 })) {
  describe.skipIf(lacks(kind))(kind, () => {
    test('after every edit and decision, the stored model is the one that settling every unit afresh gives', {
      timeout: numRuns * 20_000,
    }, async () => {
      const context = await openClaimStore(kind)
      const { store } = context
      const [validator, met] = [new DnaValidator(), new Set()]
      async function check(documents) {
        const [model, decisions] = [await store.read(modelOf), await store.read(decisionsOf)]
        expect(JSON.stringify(model, null, 1)).toBe(
          JSON.stringify(reconcile(linkFolders(documents), 'test', decisions), null, 1),
        )
        const isDecided = (path) => annotationsOf(model)[path]?.some(({ kind }) => kind === 'decided')
        const uncited = Object.entries(provenanceOf(model)).filter(([, evidence]) => evidence.length === 0)
        expect(uncited.filter(([path]) => !isDecided(path))).toEqual([])
        expect(model.conflicts.filter(({ values }) => values.length === 0)).toEqual([])
        const faults = validator
          .validateCrossLayer({ operational: dnaOfModel(model) })
          .errors.map(({ message }) => `${message.split('; ')[0]}.`)
        const unresolved = model.conflicts.filter((conflict) => conflict.kind === 'unresolved-reference')
        expect(new Set(unresolved.map(({ summary }) => summary))).toEqual(new Set(faults))
        for (const one of [
          ...model.conflicts.map(({ topic }) => topic),
          ...model.decisions.map(({ action, state }) => `${action} ${state}`),
        ])
          met.add(one)
      }
      const property = fc.asyncProperty(rounds(4, 8), async (all) => {
        // Each run starts where the last ended, by taking everything away.
        await amend(store, { by: 'Test', undo: (await rowsIn(store, 'decisions')).map(({ target }) => target) })
        await context.hold([])
        const left = await Promise.all(UNIT_TABLES.map(async (table) => (await rowsIn(store, table)).length))
        // The domain's name is one input, of one unit, from one seed.
        expect(left).toEqual([1, 0, 0, 2, 0])
        let files = {}
        for (const { edits, decisions } of all) {
          files = edits.reduce(edited, files)
          const documents = await Promise.all(Object.entries(files).map(([name, text]) => analysedFile(name, text)))
          await context.hold(documents)
          await check(documents)
          for (const decision of decisions) {
            await decide(context, decision)
            await check(documents)
          }
        }
      })
      await fc.assert(property, { numRuns, endOnFailure: true })
      const expected = [
        'order',
        'access',
        'threshold',
        'deadline',
        'name',
        'reference',
        'choose applied',
        'choose dormant',
        'same applied',
        'reject applied',
        ...['rename', 'join', 'actor', 'kind', 'set', 'confirm'].map((action) => `${action} applied`),
      ]
      expect([...met]).toEqual(expect.arrayContaining(numRuns > 20 ? expected : ['reject applied']))
    })
  })
}

describe('a change costs what it changes', () => {
  const policy = (number, days = 3) =>
    `The clerk must check the claim within ${days} days. The clerk must sign the ${'bcdfg'[number % 5]}a${'klmnp'[Math.floor(number / 5) % 5]}o${'rstvz'[Math.floor(number / 25)]} form.`
  const policies = (count) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, number) => [`${number}.md`, policy(number, number === 1 ? 5 : 3)]),
    )
  // Far less than the 100 documents would take, which all name the clerk and the claim.
  const BUDGET = 2 * DOCUMENT_COST + 40

  test('one more document that names what all the others do', async () => {
    const { store, put, hold } = await openClaimStore()
    await hold(policies(100))
    await put(policies(101))
    expect(await mergeChanges(store, BUDGET)).toEqual({ outcome: 'done', revision: 2 })
    const [{ documents }] = await store.read((db) =>
      db.selectFrom('heads').select('documents').where('sort', '=', 'clerk').execute(),
    )
    expect(documents).toBe(101)
  })

  test('a decision, and the rejection of a task that all of them give', async () => {
    const { store, hold } = await openClaimStore()
    await hold(policies(100))
    const context = { store, threads: { amend: (_, amendment) => amend(store, amendment, BUDGET) } }
    const [{ id }] = (await store.read(modelOf)).conflicts
    expect((await resolve(context, id, { value: 4 }, { by: 'Test' })).conflict.status).toBe('resolved')
    expect(await reject(context, 'tasks.clerk-check-claim', { by: 'Test' })).toMatchObject({ revision: 3 })
  })

  test('an acronym reaches only the documents that use it', async () => {
    const { store, put, hold } = await openClaimStore()
    const before = { ...policies(100), 'plan.md': 'The QM approves the plan.' }
    await hold(before)
    await put({ ...before, 'roles.md': 'QM stands for Quality Manager.' })
    expect(await mergeChanges(store, BUDGET)).toMatchObject({ outcome: 'done' })
    expect(provenanceOf(await store.read(modelOf))['tasks.quality-manager-approve-plan']).toHaveLength(1)
  })
})
