// A decision is tied to what it is about, and not to the name that this has today.
import { describe, expect, test } from 'vitest'
import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { diffOf, historyOf } from '../../../adapters/store/history.ts'
import { modelOf } from '../../../adapters/store/read-model.ts'
import { reject, resolve, undoRejection, undoResolution } from '../../../app/use-cases/review.ts'
import { annotationsOf, dnaOfModel } from '../../../src/reconcile/model/model.ts'
import { entryAt, modelOf as freshModel } from '../../support/chunks.ts'
import { openClaimStore } from '../../support/claim-store.ts'

const reviewer = { by: 'Review team' }

async function open(documents) {
  const context = await openClaimStore()
  let files = {}
  const model = () => context.store.read(modelOf)
  const conflictOn = async (words) => (await model()).conflicts.find(({ summary }) => summary.includes(words))
  const workspace = {
    context,
    model,
    conflictOn,
    keys: async (kind) => (await model()).entries.flatMap(({ collection, key }) => (collection === kind ? key : [])),
    states: async () => (await model()).decisions.map(({ state }) => state),
    reject: (path) => reject(context, path, reviewer),
    /** Chooses the side that has these words. */
    async choose(about, words) {
      const { id, values } = await conflictOn(about)
      return resolve(context, id, { pick: 1 + values.findIndex((value) => value.words.includes(words)) }, reviewer)
    },
    /** A file whose text is undefined goes. The decisions must give the same model in a fresh workspace. */
    async write(changed) {
      files = JSON.parse(JSON.stringify({ ...files, ...changed }))
      await context.hold(files)
      expect(await model()).toEqual(freshModel(files, await context.store.read(decisionsOf)))
    },
  }
  await workspace.write(documents)
  return workspace
}

const deadlinesIn = (model) =>
  Object.entries(annotationsOf(model)).flatMap(([path, own]) =>
    own.flatMap(({ kind, value }) => (kind === 'deadline' ? `${path} ${value.amount}` : [])),
  )

test('a rejection follows an acronym that is spelled out later, and stays when the definition goes', async () => {
  const workspace = await open({ 'a.md': 'The QM approves the plan. The QM signs the form.' })
  await workspace.reject('tasks.qm-approve-plan')
  await workspace.write({ 'b.md': 'The Quality Manager (QM) files the report.' })
  expect(await workspace.keys('tasks')).toEqual(['quality-manager-file-report', 'quality-manager-sign-form'])

  await workspace.reject('tasks.quality-manager-sign-form')
  await workspace.write({ 'b.md': undefined })
  expect([await workspace.keys('tasks'), await workspace.states()]).toEqual([[], ['applied', 'applied']])

  await undoRejection(workspace.context, 'tasks.qm-sign-form', reviewer)
  expect(await workspace.keys('tasks')).toEqual(['qm-sign-form'])
})

describe('two names that are joined', () => {
  const fields = (noun, ...rows) =>
    `## ${noun} fields\n\n| Field | Type | Required |\n|-|-|-|\n${rows.map((row) => `| ${row} |`).join('\n')}`
  const documents = {
    'a.md': `${fields('Supplier', 'Code | Integer | Yes', 'Fax | Text | No')}\n\nThe buyer must audit each supplier within 10 days.`,
    'b.md': `${fields('Supplier', 'Code | Text | Yes', 'Phone | Text | No')}\n\nThe buyer must audit each supplier within 30 days.`,
    'c.md': fields('Vendor', 'Name | Text | Yes', 'Region | Text | No'),
  }
  const fieldsOf = async ({ model }, noun) =>
    (await model()).entries
      .find(({ key }) => key === noun)
      .primitive.attributes.map(({ name, type }) => `${name} ${type}`)

  test('keep what was decided before', async () => {
    const workspace = await open(documents)
    await workspace.choose('type of Supplier.code', 'number')
    await workspace.choose('deadline', '10')
    await workspace.reject('Supplier.fax')
    await workspace.choose('two names', 'Vendor')

    expect(await fieldsOf(workspace, 'Vendor')).toEqual(['code number', 'phone string', 'name string', 'region string'])
    expect(deadlinesIn(await workspace.model())).toEqual(['operations.Vendor.Audit 10'])
    expect(await workspace.states()).toEqual(['applied', 'applied', 'applied', 'applied'])
  })

  test('keep what was decided meanwhile when they part again', async () => {
    const workspace = await open(documents)
    const { conflict } = await workspace.choose('two names', 'Vendor')
    await workspace.choose('type of Vendor.code', 'number')
    await workspace.choose('deadline', '10')
    await workspace.reject('Vendor.fax')
    await workspace.reject('Vendor.region')
    await undoResolution(workspace.context, conflict.id, reviewer)

    expect([await fieldsOf(workspace, 'Supplier'), await fieldsOf(workspace, 'Vendor')]).toEqual([
      ['code number', 'phone string'],
      ['name string'],
    ])
    expect(deadlinesIn(await workspace.model())).toEqual(['operations.Supplier.Audit 10'])
    expect(await workspace.states()).toEqual(['applied', 'applied', 'applied', 'applied'])
  })

  test('a new decision replaces the one that was made under the other name', async () => {
    const workspace = await open(documents)
    await workspace.choose('deadline', '10')
    await workspace.choose('two names', 'Vendor')
    await workspace.choose('deadline', '30')
    expect([deadlinesIn(await workspace.model()), await workspace.states()]).toEqual([
      ['operations.Vendor.Audit 30'],
      ['applied', 'applied'],
    ])
  })
})

describe('a reworded passage', () => {
  const review = (thing, days) =>
    `# Reviews ${days}\n\nThe underwriter must review each ${thing} within ${days} business days.`
  const [policy, procedure] = [
    (thing) => ({ 'policy.md': review(thing, 3) }),
    (thing) => ({ 'sop.md': review(thing, 5) }),
  ]

  async function decided() {
    const workspace = await open({ ...policy('loan application'), ...procedure('loan application') })
    await workspace.choose('deadline', '3')
    return workspace
  }

  test.each([
    ['the chosen one', policy('application')],
    ['the refused one', procedure('application')],
    ['both', { ...policy('application'), ...procedure('application') }],
    ['one whose file is renamed too', { 'policy.md': undefined, 'rules.md': review('application', 3) }],
  ])('keeps its decision: %s', async (_, change) => {
    const workspace = await decided()
    await workspace.write(change)
    expect(deadlinesIn(await workspace.model())).toEqual(['operations.LoanApplication.Review 3'])
    expect(await workspace.conflictOn('deadline')).toMatchObject({ status: 'resolved', values: { length: 2 } })
  })

  test('that is now about something else lets the decision go, and history says so', async () => {
    const workspace = await decided()
    await workspace.write(policy('complaint'))
    expect(deadlinesIn(await workspace.model())).toEqual([
      'operations.Complaint.Review 3',
      'operations.LoanApplication.Review 5',
    ])
    const lapsed = [{ state: 'dormant', decision: { words: '3 business days' } }]
    expect(await workspace.context.store.read((db) => historyOf(db, 1))).toMatchObject([{ revision: 3, lapsed }])
    expect(await workspace.context.store.read((db) => diffOf(db, 2, 3))).toMatchObject({ lapsed })

    await workspace.write(policy('loan application'))
    expect(await workspace.states()).toEqual(['applied'])
  })

  test('is not mistaken for a like sentence that was there all along', async () => {
    const other = 'The underwriter must review each application within 9 business days.'
    const workspace = await open({
      'policy.md': `${review('loan application', 3)} ${other}`,
      ...procedure('loan application'),
    })
    await workspace.choose('3 business days or 5', '3')
    await workspace.write({ 'policy.md': `# Reviews 3\n\n${other}` })
    expect(deadlinesIn(await workspace.model())).toEqual([
      'operations.Application.Review 9',
      'operations.LoanApplication.Review 5',
    ])
  })

  test.each([
    [
      'a task',
      'tasks.clerk-file-audit-report',
      'The clerk files the audit report.',
      'The clerk files the report.',
      'tasks',
    ],
    ['a noun', 'resources.Report', 'The clerk files the report.', 'The clerk files the audit report.', 'resources'],
    [
      'a limit',
      'rules.GiftCardCreateMaxAmount',
      'Gift cards must not exceed $50.',
      'Cards must not exceed $50.',
      'rules',
    ],
  ])('stays rejected: %s', async (_, path, before, after, kind) => {
    const workspace = await open({ 'a.md': before })
    await workspace.reject(path)
    await workspace.write({ 'a.md': after })
    expect([await workspace.keys(kind), await workspace.states()]).toEqual([[], ['applied']])
  })
})

describe('steps', () => {
  const steps = (heading, ...verbs) =>
    `## ${heading}\n\n${verbs.map((verb, at) => `${at + 1}. The packer ${verb}s the parcel.`).join('\n')}`
  const orderIn = async ({ model }) =>
    dnaOfModel(await model()).processes.map((one) => one.steps.map(({ id }) => id.split('-')[1]).join())

  test('a rejected process stays out when its heading is reworded', async () => {
    const workspace = await open({ 'a.md': steps('Packing Process', 'weigh', 'label', 'seal') })
    await workspace.reject('processes.PackingProcess')
    await workspace.write({ 'a.md': steps('How Parcels Are Sent', 'weigh', 'label', 'seal', 'stamp') })
    expect([await workspace.keys('processes'), await workspace.states()]).toEqual([[], ['applied']])

    await workspace.write({ 'a.md': '## Returns\n\n1. The clerk opens the box.\n2. The clerk refunds the fee.' })
    expect([await workspace.keys('processes'), await workspace.states()]).toEqual([['ReturnsProcess'], ['dormant']])
  })

  test('so does a rejected step, and the process takes its new name', async () => {
    const workspace = await open({ 'a.md': steps('Packing Process', 'weigh', 'label', 'seal') })
    await workspace.reject('processes.PackingProcess.steps.packer-label-parcel')
    await workspace.write({ 'a.md': steps('Shipping Process', 'weigh', 'label', 'seal') })
    expect([await workspace.keys('processes'), await orderIn(workspace)]).toEqual([['ShippingProcess'], ['weigh,seal']])
  })

  test.each([
    ['label', 'weigh', 'seal'],
    ['weigh', 'label', 'seal'],
  ])('a third order reopens the decision for %s, %s, %s, which holds meanwhile', async (...chosen) => {
    const workspace = await open({
      'b.md': steps('Packing Process', 'weigh', 'label', 'seal'),
      'c.md': steps('Packing Process', 'label', 'weigh', 'seal'),
    })
    await workspace.choose('order of steps', `${chosen[0]} Parcel, then`)
    await workspace.write({ 'a.md': steps('Packing Process', 'seal', 'weigh', 'label') })
    expect((await workspace.model()).conflicts).toMatchObject([
      { status: 'open', reopened: expect.stringContaining('a.md now says') },
    ])
    expect([await orderIn(workspace), await workspace.states()]).toEqual([[chosen.join()], ['reopened']])
  })

  test('a third document with one of the two orders changes nothing', async () => {
    const [one, other] = [
      steps('Packing Process', 'weigh', 'label', 'seal'),
      steps('Packing Process', 'label', 'weigh', 'seal'),
    ]
    const workspace = await open({ 'b.md': one, 'c.md': other })
    await workspace.choose('order of steps', 'weigh Parcel, then')
    await workspace.write({ 'a.md': `${other}\n\nThe porter locks the gate.` })
    expect([await orderIn(workspace), await workspace.states()]).toEqual([['weigh,label,seal'], ['applied']])
    expect(entryAt(await workspace.model(), 'roles.Porter')).toBeDefined()
  })
})
