import { describe, expect, test } from 'vitest'
import { openPage, seriousViolations } from '../../support/browser.ts'
import { eventually, ligase } from '../../support/cli.ts'
import { PROCEDURE, reviewApp } from '../../support/review-app.ts'
import { lacks } from '../../support/servers.ts'

const POLICY = `# Claims policy

Effective date: 1 March 2026

## Review

The assessor must review each claim within 3 days. Only managers may approve claims.

The auditor must review each claim. The branch manager signs the W2 form. The 4QA agent records the claim.

## Claim fields

| Field | Type | Required |
|---|---|---|
| Amount | Decimal | No |
`
const DOCUMENTS = {
  'policy.md': POLICY,
  'procedure.md': PROCEDURE,
  'memo.md': '# Memo\n\nThe R&D lead may approve claims.',
}

const titlesOf = ({ items }) => items.flatMap(({ title, disputed }) => (disputed ? title : []))

async function conflictOn(api, topic) {
  return (await api('/inbox')).items.find((one) => one.topic === topic).id
}

test('the tasks, roles and fields that a conflict binds say so, and no others', async () => {
  const { api, cwd } = await reviewApp(DOCUMENTS)
  expect(titlesOf(await api('/primitives', { kind: 'tasks' }))).toEqual(['Assessor: review Claim'])
  expect(titlesOf(await api('/primitives', { kind: 'roles' }))).toEqual(['Assessor', 'R&D Lead'])
  expect(titlesOf(await api('/links', { path: 'operations.Claim.Review', kind: 'tasks' }))).toEqual([
    'Assessor: review Claim',
  ])
  const { facts } = await api('/primitive', { path: 'resources.Claim' })
  expect(facts.items.flatMap(({ name, conflicts }) => (conflicts.length > 0 ? name : []))).toEqual(['Amount'])
  expect((await ligase(['why', 'assessor-review-claim'], { cwd })).stdout).toContain('! Open conflict')
  expect(titlesOf(await api('/primitives', { q: 'R&D lead' }))).toEqual(['R&D Lead'])
  expect((await api('/primitives', { q: '4qa record' })).items.map(({ title }) => title)).toEqual([
    '4QA Agent: record Claim',
  ])
})

test('history and the rejected list spell what is no longer in the model', async () => {
  const { api, post } = await reviewApp(DOCUMENTS)
  await post('/rejections', { path: 'tasks.four-qa-agent-record-claim' })
  await post('/rejections', { path: 'resources.WTwoForm' })
  expect((await api('/rejections')).items.map(({ title }) => title).sort()).toEqual([
    'The resource “W2 Form”',
    'The task “4QA Agent record claim”',
  ])
  expect((await api('/revisions')).items[0].causes).toEqual([{ words: 'Ana rejected the resource “W2 Form”' }])
})

test('a task that a later document adds joins the conflict on its operation', async () => {
  const { api, send, settled } = await reviewApp({
    'a.md': 'Each claim must be reviewed within 3 days.',
    'b.md': 'Each claim must be reviewed within 5 days.',
  })
  await send('PUT', '/uploads', { query: { name: 'c.md' }, body: 'The clerk reviews the claim.' })
  await settled()
  await eventually(async () =>
    expect(titlesOf(await api('/primitives', { kind: 'tasks' }))).toEqual(['Clerk: review Claim']),
  )
})

test.each(lacks('postgres') ? ['sqlite'] : ['sqlite', 'postgres'])(
  'who may do what tells the disputed right and those shut out, and filters by role, on %s',
  async (store) => {
    const { api, send } = await reviewApp(DOCUMENTS, { store })
    const row = (await api('/access')).items.find(({ operation }) => operation.title === 'Approve Claim')
    expect(row.disputes).toEqual([{ role: 'R&D Lead', conflict: await conflictOn(api, 'access') }])
    expect(row.shutOut.map(({ role }) => role).sort()).toEqual([
      '4QA Agent',
      'Assessor',
      'Auditor',
      'Clerk',
      'R&D Lead',
    ])
    const operationsOf = async (query) => (await api('/access', query)).items.map(({ operation }) => operation.title)
    expect(await operationsOf({ role: 'roles.RDLead' })).toEqual(['Approve Claim'])
    expect(await operationsOf({ role: 'roles.BranchManager' })).toEqual(['Sign W2 Form'])
    expect(await operationsOf({ role: 'roles.BranchManager', q: 'claim' })).toEqual([])
    expect((await send('GET', '/access', { query: { role: 'roles.Nobody' } })).status).toBe(404)
  },
)

test('the report names no folder of the server, and an earlier revision keeps its titles', async () => {
  const { cwd, send, settled, api } = await reviewApp({ 'uk/leave.md': POLICY, 'us/leave.md': PROCEDURE })
  const put = async (body) => {
    const before = (await api('/status')).revision
    await send('PUT', '/uploads', { body, query: { name: 'memo.md', replace: 'true' } })
    await settled()
    await eventually(async () => expect((await api('/status')).revision).toBeGreaterThan(before))
    return (await api('/status')).revision
  }
  const first = await put('# First memo\n\nThe clerk files the claim.')
  await put('# Second memo\n\nThe clerk pays the claim.')
  const report = async (...more) => (await ligase(['export', 'report', ...more], { cwd })).stdout
  const [now, then] = [await report(), await report('--revision', String(first))]
  for (const text of [now, then]) {
    expect(text).toContain('<th scope="row">uk/leave.md</th><td>Claims policy')
    expect(text).not.toMatch(new RegExp(`file:|${cwd}`))
  }
  expect(then).toContain('<td>First memo')
})

describe.skipIf(lacks('chromium'))('in a browser', () => {
  const seen = (page, text) => page.getByText(text).first().waitFor()

  test('a disputed task says so, and once decided its overruled passage is marked', async () => {
    const { url, cwd, api } = await reviewApp(DOCUMENTS)
    const page = await openPage(url)
    await page.goto('/primitive?path=tasks.assessor-review-claim')
    await seen(page, 'In an open conflict')
    expect(await page.locator('.traits .badge.good').count()).toBe(0)
    expect(await page.locator('.marked-quote.warn').count()).toBe(2)
    expect(await seriousViolations(page)).toEqual([])

    await ligase(['resolve', await conflictOn(api, 'deadline'), '--value', '3 days', '--by', 'Ana'], { cwd })
    await page.reload()
    await seen(page, 'overruled')
    expect(await page.locator('.marked-quote.bad q').allTextContents()).toEqual([
      'The assessor reviews the claim within 5 days.',
    ])
    expect(await page.getByText('In an open conflict').count()).toBe(0)
    expect(await seriousViolations(page)).toEqual([])
  })

  test('an entered value names its reviewer, in the app and on the command line', async () => {
    const { url, cwd, api } = await reviewApp(DOCUMENTS)
    const id = await conflictOn(api, 'deadline')
    await ligase(['resolve', id, '--value', '4 days', '--by', 'Ben', '--note', 'agreed <b>today</b>'], { cwd })
    const decided = /Decided by Ben on \d{4}-\d\d-\d\d: agreed <b>today<\/b>/
    expect((await ligase(['why', 'Claim.Review'], { cwd })).stdout).toMatch(
      new RegExp(`Within 4 days \\(Assessor\\):\\s+${decided.source}`),
    )
    expect((await ligase(['why', 'assessor-review-claim'], { cwd })).stdout.match(/! overruled/g)).toHaveLength(2)
    expect((await ligase(['duties', 'assessor'], { cwd })).stdout).toContain('Decided by Ben')
    const page = await openPage(url)
    await page.goto('/primitive?path=operations.Claim.Review')
    await seen(page, decided)
    const fact = page.locator('.fact', { hasText: decided })
    expect(await fact.allInnerTexts()).toEqual([expect.stringMatching(/^Within 4 days \(Assessor\)\s+Decided by Ben/)])
    expect(await seriousViolations(page)).toEqual([])
    await page.goto('/primitive?path=roles.Assessor')
    await page.locator('.duties').getByText(decided).first().waitFor()
  })

  test('who may do what marks a dispute, filters by role, and keeps its header in view', async () => {
    const verbs = 'check sign file pay scan print send copy archive reject close open cancel renew submit'.split(' ')
    const many = verbs.map((verb) => `The clerk must ${verb} the invoice.`).join('\n\n')
    const { url } = await reviewApp({ ...DOCUMENTS, 'invoices.md': many })
    const page = await openPage(url, { viewport: { width: 1100, height: 600 } })
    await page.goto('/access')
    await page.getByRole('link', { name: 'Clerk, Approve Claim: Reserved for others' }).waitFor()
    expect(await seriousViolations(page)).toEqual([])
    await page.locator('.matrix tbody tr').last().scrollIntoViewIfNeeded()
    const header = await page.getByRole('columnheader', { name: 'Clerk' }).boundingBox()
    expect(header.y).toBeGreaterThanOrEqual(0)
    expect(await page.locator('.wide').evaluate((region) => region.scrollTop)).toBeGreaterThan(0)

    await page.getByRole('combobox', { name: 'Role' }).selectOption({ label: 'R&D Lead' })
    await eventually(async () => expect(await page.locator('.matrix tbody tr').count()).toBe(1))
    await page.getByRole('link', { name: 'R&D Lead, Approve Claim: Disputed' }).click()
    await seen(page, 'whether R&D Lead may approve Claim')
  })
})
