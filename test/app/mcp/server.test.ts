import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { expect, onTestFinished, test } from 'vitest'
import { launch, ligase } from '../../support/cli.ts'
import { root, tempFolder, writeFiles } from '../../support/folders.ts'

const review = (days) => `The assessor must review the claim within ${days} days.`
const FIELDS = '## Claim fields\n\n| Field | Type | Required |\n|-|-|-|\n| Policy number | varchar(12) | Yes |\n'

async function workspace() {
  const cwd = tempFolder({ 'docs/a.md': `${review(3)}\n\n${FIELDS}`, 'docs/b.md': review(5) })
  await ligase(['ingest', 'docs'], { cwd })
  return cwd
}

async function connect() {
  const cwd = await workspace()
  const client = new Client({ name: 'test', version: '1' })
  const args = [join(root, 'dist/app/cli/main.js'), 'mcp']
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd }))
  onTestFinished(() => client.close())
  const call = (name, given = {}) => client.callTool({ name, arguments: given })
  return { cwd, client, call, ask: async (...request) => (await call(...request)).structuredContent }
}

test('an agent searches, reads a primitive with its evidence, and lists the conflicts', async () => {
  const { client, ask } = await connect()
  const { tools } = await client.listTools()
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual([
    ['search_model', true],
    ['get_primitive', true],
    ['list_conflicts', true],
    ['list_requirements', true],
    ['get_duties', true],
    ['list_requirement_changes', true],
  ])
  expect(await ask('search_model', { query: 'claims', kind: 'resources' })).toEqual({
    items: [{ path: 'resources.Claim', title: 'Claim', documents: 2 }],
    total: 1,
    next: null,
  })
  expect(await ask('search_model', { limit: 1 })).toMatchObject({ total: 4, next: 1 })

  const [claim] = (await ask('get_primitive', { path: 'claim' })).matches
  expect(claim.value.attributes).toMatchObject([{ name: 'policy_number', type: 'string', required: true }])
  expect(claim.annotationsOfParts['resources.Claim.attributes.policy_number']).toContainEqual({
    kind: 'max-length',
    value: 12,
  })
  expect(claim.usedBy.operations).toEqual({ total: 1, paths: ['operations.Claim.Review'] })

  const [operation] = (await ask('get_primitive', { path: 'Claim.Review', limit: 1, offset: 1 })).matches
  expect(operation).toMatchObject({ documents: 2, evidence: [{ quote: review(5), location: { line: 1 } }] })
  const [conflict] = (await ask('list_conflicts')).items
  expect(operation.openConflicts).toMatchObject([{ id: conflict.id }])
  expect(conflict.sides.map(({ evidence }) => evidence[0].quote)).toEqual([review(3), review(5)])
})

test('it follows the workspace, and a bad call is an error that the agent can read', async () => {
  const { cwd, call, ask } = await connect()
  expect(await call('get_primitive', { path: 'claimant' })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('nothing called "claimant"; the nearest are resources.Claim') }],
  })
  expect((await call('get_primitive', { path: 'urgent claim' })).content[0].text).toContain('are resources.Claim')
  expect((await call('search_model', { limit: 0 })).isError).toBe(true)
  expect((await ask('search_model', { query: "%'; drop table heads --" })).total).toBe(0)

  writeFiles(cwd, { 'docs/b.md': review(3) })
  await ligase(['ingest'], { cwd })
  expect((await ask('list_conflicts')).total).toBe(0)
})

test('an agent reads the register, a role’s duties and what changed', async () => {
  const { cwd, call, ask } = await connect()
  const { items } = await ask('list_requirements', { search: '5 days', name: 'assessor' })
  expect(items).toMatchObject([{ force: 'must', sources: [{ quote: review(5) }] }])
  const path = `requirements.${items[0].id}`
  expect((await ask('get_primitive', { path })).matches).toMatchObject([{ path, evidence: [{ quote: review(5) }] }])
  expect(await ask('get_duties', { role: 'assessors', limit: 1 })).toMatchObject({
    path: 'roles.Assessor',
    items: [{ what: review(3), times: ['within 3 days'], conflicts: [{ status: 'open' }] }],
    total: 2,
  })
  expect((await call('get_duties', { role: 'nobody' })).content[0].text).toContain('try "Assessor"')
  expect((await ask('list_conflicts')).coverage.words).toContain('on the same subject')

  writeFiles(cwd, { 'docs/b.md': review(4) })
  await ligase(['ingest'], { cwd })
  expect((await ask('list_requirement_changes')).items).toMatchObject([{ now: review('{+4+}') }])
})

test('it answers what came before the end of input, then exits; with no workspace it says so', async () => {
  const run = launch(['mcp'], { cwd: await workspace() })
  const params = { name: 'list_conflicts', arguments: {} }
  run.child.stdin.end(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params })}\n`)
  expect([(await run.ended).code, run.json.result.structuredContent.total]).toEqual([0, 1])
  expect(await ligase(['mcp'], { cwd: tempFolder() })).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('there is no workspace'),
  })
})
