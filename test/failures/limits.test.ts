import { expect, test } from 'vitest'
import { ligase } from '../support/cli.ts'
import { tempFolder } from '../support/folders.ts'

const DNA = JSON.stringify({ domain: { name: 'x', roles: [{ name: 'Clerk' }] } })
const huge = '- The clerk *must* check **the** [claim](x).\n'.repeat(300_000)

test.each([
  ['hangs', { LIGASE_TIMEOUT_SECONDS: '4' }, 'took over 4 seconds'],
  ['exhausts memory', { LIGASE_MEMORY_MB: '128' }, 'took over 128 MB'],
])('a document that %s costs only its own job', async (_, env, cause) => {
  const cwd = tempFolder({ 'docs/a.json': DNA, 'docs/huge.md': huge, 'docs/z.json': DNA })
  const { code, json } = await ligase(['ingest', 'docs', '--json'], { cwd, env })
  expect(code).toBe(2)
  expect(json).toMatchObject({
    documents: { ingested: 2, failed: 1 },
    failures: [{ error: expect.stringContaining(cause) }],
  })
})
