import { join } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { expect, onTestFinished, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { root, tempFolder } from '../../support/folders.ts'

const RULE = 'Visitors should be aware of the forklifts.'

test('an agent finds a rule that gave no primitive and proposes it; a person accepts one and dismisses another', async () => {
  const cwd = tempFolder({ 'docs/a.md': `The assessor must review the claim within 3 days.\n\n${RULE}` })
  const run = async (...args) => (await ligase(args, { cwd })).stdout
  await run('ingest', 'docs')
  const client = new Client({ name: 'an-agent', version: '1' })
  const args = [join(root, 'dist/app/cli/main.js'), 'mcp', '--write']
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd }))
  onTestFinished(() => client.close())
  const call = (name, given = {}) => client.callTool({ name, arguments: given })
  const ask = async (...request) => (await call(...request)).structuredContent
  const { tools } = await client.listTools()
  expect(tools.filter(({ annotations }) => !annotations.readOnlyHint).map(({ name }) => name)).toEqual([
    'propose_correction',
  ])

  const { items } = await ask('list_unmodelled_rules')
  expect(items).toMatchObject([{ quote: RULE, primitives: [] }])
  const { document, quote } = items[0]
  const correction = { action: 'add', actor: 'visitor', verb: 'watch', object: 'forklift' }
  expect(await call('propose_correction', { correction, document, quote: 'Visitors must watch' })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('a.md does not have the words') }],
  })
  expect((await call('propose_correction', { correction: { action: 'reject', path: 'Claim' } })).isError).toBe(true)
  const added = await ask('propose_correction', { correction, document, quote, reason: 'A duty\nof visitors' })
  expect(added).toMatchObject({ words: 'Add “visitor is to watch forklift” from a.md', duplicate: false })
  expect(added.ifAccepted.added.items).toContain('Task: Visitor: watch Forklift')
  expect(await ask('propose_correction', { correction, document, quote })).toMatchObject({
    id: added.id,
    duplicate: true,
  })
  const junk = await ask('propose_correction', { correction: { action: 'reject', path: 'Claim' }, document, quote })
  expect((await ask('search_model', { query: 'watch' })).total).toBe(0)

  const listing = await run('proposals')
  expect(listing).toContain(`${junk.id}  Reject resources.Claim\n  “${RULE}” (a.md)`)
  expect(listing).toContain(': A duty of visitors')
  expect(await run('proposals', 'accept', added.id, '--by', 'Ana')).toContain(
    'Ana added “visitor is to watch forklift”',
  )
  expect(await run('proposals', 'dismiss', junk.id, '--by', 'Ben', '--note', 'No')).toContain('Dismissed 1 proposal')
  expect((await ask('search_model', { query: 'watch', kind: 'tasks' })).total).toBe(1)
  expect((await ask('list_proposals')).total).toBe(0)
  expect((await ask('list_proposals', { state: 'dismissed' })).items).toMatchObject([
    { dismissed: { by: 'Ben', note: 'No' } },
  ])
})
