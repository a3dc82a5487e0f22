// Prints how near `ingest` comes to the most calls that a concurrency allows. Run it with `npm run bench:model`.
// The LIGASE_REDIS_URL and LIGASE_DATABASE_URL of the caller are not used.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { startModelServer } from '../test/support/model-server.js'

const [REPLY_MS, CONCURRENCY] = [200, 16]
const CLI = join(import.meta.dirname, '../dist/app/cli/main.js')

async function measure(label, documents, paragraphs) {
  const cwd = mkdtempSync(join(tmpdir(), 'ligase-bench-'))
  const server = await startModelServer({ delayMs: REPLY_MS })
  mkdirSync(join(cwd, 'docs'))
  for (let file = 0; file < documents; file++) {
    const text = Array.from(
      { length: paragraphs },
      (_, n) =>
        `The clerk must file the claim in drawer ${n} of cabinet ${file}, beside the papers that came with it in the morning post.`,
    )
    writeFileSync(join(cwd, 'docs', `${file}.md`), text.join('\n\n'))
  }
  const env = { ...server.env, LIGASE_MODEL_CONCURRENCY: String(CONCURRENCY) }
  const start = performance.now()
  await promisify(execFile)(process.execPath, [CLI, 'ingest', 'docs'], { cwd, env })
  const { mostAtOnce } = server
  // Verdicts are asked for after the merge, and are no part of the reading.
  const calls = server.calls.filter(({ text }) => text !== undefined)
  const share = (ms) => `${Math.round((100 * calls.length * REPLY_MS) / CONCURRENCY / ms)}%`
  const calling = Math.max(...calls.map(({ endedAt }) => endedAt)) - calls[0].startedAt
  console.log(
    `${label}: ${calls.length} calls, ${mostAtOnce} at once; ${share(calling)} of the bound from first call to last, ${share(performance.now() - start)} for the whole command`,
  )
  server.close()
  rmSync(cwd, { recursive: true })
}

await measure('2,000 short documents', 2000, 5)
await measure('100 long documents', 100, 330)
