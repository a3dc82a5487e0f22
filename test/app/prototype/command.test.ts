import { request } from 'node:http'
import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { ToolListChangedNotificationSchema } from '@modelcontextprotocol/sdk/types.js'
import { expect, onTestFinished, test } from 'vitest'
import { eventually, launch, ligase } from '../../support/cli.ts'
import { root, tempFolder } from '../../support/folders.ts'

const POLICY = `Only assessors may settle claims. The clerk files the claim.

## Claim fields

| Field | Type | Required |
|-|-|-|
| Policy number | varchar(12) | Yes |
`

async function workspace() {
  const cwd = tempFolder({ 'docs/claims.md': POLICY })
  await ligase(['ingest', 'docs'], { cwd })
  return cwd
}

async function started(cwd, env) {
  const run = launch(['prototype', '--port', '0', '--json'], { cwd, env })
  return Object.assign(run, await eventually(() => run.json))
}

const statusForHost = (url, host) =>
  new Promise((resolve) =>
    request(url, { headers: { host } }, (response) => resolve(response.resume().statusCode)).end(),
  )

test('it has the review app’s guards, and keeps its rows when it stops', async () => {
  const cwd = await workspace()
  const open = await started(cwd)
  const create = (headers) =>
    fetch(`${open.url}/api/claims`, { method: 'POST', headers, body: '{"policy_number":"P-1"}' })
  expect((await create({ 'Sec-Fetch-Site': 'cross-site' })).status).toBe(403)
  expect((await create({})).status).toBe(201)
  expect(await statusForHost(`${open.url}/api/claims`, 'claims.example')).toBe(403)
  open.child.kill('SIGTERM')
  expect(await open.ended).toMatchObject({ code: 0, stderr: expect.stringContaining('not authentication') })

  const guarded = await started(cwd, { LIGASE_TOKEN: 'a-long-enough-test-token' })
  expect((await fetch(`${guarded.url}/api/claims`)).status).toBe(401)
  const own = await fetch(`${guarded.url}/api/claims?search=P-1`, {
    headers: { Authorization: 'Bearer a-long-enough-test-token' },
  })
  expect(await own.json()).toEqual([{ id: 4, policy_number: 'P-1' }])
})

test('it needs a workspace, and a token for any host but loopback', async () => {
  const cwd = tempFolder()
  expect(await ligase(['prototype'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('there is no workspace'),
  })
  expect((await ligase(['prototype', '--host', '0.0.0.0'], { cwd })).stderr).toContain('set LIGASE_TOKEN first')
})

test('with --mcp, an agent has the same records, operations and refusals, and hears of a new revision', async () => {
  const cwd = await workspace()
  const client = new Client({ name: 'test', version: '1' })
  const changed = new Promise((resolve) => client.setNotificationHandler(ToolListChangedNotificationSchema, resolve))
  const args = [join(root, 'dist/app/cli/main.js'), 'prototype', '--mcp']
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd, stderr: 'ignore' }))
  onTestFinished(() => client.close())
  const call = (name, given) => client.callTool({ name, arguments: given })

  const { tools } = await client.listTools()
  expect(tools.map(({ name }) => name)).toEqual([
    'listClaims',
    'createClaim',
    'readClaim',
    'updateClaim',
    'deleteClaim',
    'fileClaim',
    'settleClaim',
  ])
  expect(tools[1].inputSchema.properties.record).toMatchObject({
    required: ['policy_number'],
    properties: { policy_number: { maxLength: 12 } },
  })
  const { id } = (await call('createClaim', { record: { policy_number: 'P-1' } })).structuredContent
  expect(await call('settleClaim', { id, role: 'Clerk' })).toMatchObject({
    isError: true,
    structuredContent: { detail: expect.stringContaining('“Only assessors may settle claims.”') },
  })
  expect((await call('settleClaim', { id, role: 'Assessor' })).isError).toBeUndefined()

  await ligase(['correct', 'rename', 'resources.Claim.attributes.policy_number', 'contract'], { cwd })
  await changed
  expect((await call('listClaims', { search: 'p-1' })).structuredContent).toEqual({
    records: [{ id, contract: 'P-1' }],
    total: 1,
  })
})

test('with --mcp, it answers what it was asked and ends with its input', async () => {
  const run = launch(['prototype', '--mcp'], { cwd: await workspace() })
  run.child.stdin.end(
    `${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'readClaim', arguments: { id: 1 } } })}\n`,
  )
  await run.ended
  expect([run.code, run.json.result.structuredContent.id]).toEqual([0, 1])
})
