import { expect, test } from 'vitest'
import { docx, p } from '../adapters/formats/files.ts'
import { startBucket } from '../support/bucket.ts'
import { ligase } from '../support/cli.ts'
import { tempFolder } from '../support/folders.ts'

const DNA = JSON.stringify({ domain: { name: 'x', roles: [{ name: 'Clerk' }] } })
const huge = '- The clerk *must* check **the** [claim](x).\n'.repeat(1_200_000)

// Markdown is slow to read, and plain text quick to fill the heap.
test.each([
  ['hangs', 'huge.md', { LIGASE_TIMEOUT_SECONDS: '4' }, 'took over 4 seconds'],
  ['exhausts memory', 'huge.txt', { LIGASE_MEMORY_MB: '128' }, 'took over 128 MB'],
])('a document that %s costs only its own job', async (_, name, env, cause) => {
  const cwd = tempFolder({ 'docs/a.json': DNA, [`docs/${name}`]: huge, 'docs/z.json': DNA })
  const { code, json } = await ligase(['ingest', 'docs', '--json'], { cwd, env })
  expect(code).toBe(2)
  expect(json).toMatchObject({
    documents: { ingested: 2, failed: 1 },
    failures: [{ error: expect.stringContaining(cause) }],
  })
})

test.each(['folder', 's3'])('files in a %s are refused for their size until the limits are raised', async (place) => {
  const text = 'The clerk must check the claim. '
  const files = {
    'big.md': text.repeat(400),
    minutes: docx(p(text + ' '.repeat(50_000))),
    'film.mp4': '\0'.repeat(50_000),
  }
  const bucket = place === 's3' ? await startBucket() : undefined
  for (const [name, content] of Object.entries(files)) await bucket?.put(name, content)
  const cwd = tempFolder(files)
  const ingest = async (env) =>
    (await ligase(['ingest', bucket?.uri ?? '.', '--json'], { cwd, env: { ...bucket?.env, ...env } })).json
  expect(await ingest({ LIGASE_MAX_FILE_MB: '0.01', LIGASE_MAX_UNZIPPED_MB: '0.01' })).toMatchObject({
    failures: [
      { error: expect.stringContaining('LIGASE_MAX_FILE_MB') },
      { error: expect.stringContaining('LIGASE_MAX_UNZIPPED_MB') },
    ],
    skipped: [{ error: expect.stringContaining('(.mp4)') }],
  })
  expect((await ingest()).documents).toMatchObject({ ingested: 2, failed: 0, skipped: 1 })
  expect((await ingest()).documents).toMatchObject({ ingested: 0, unchanged: 2 })
})
