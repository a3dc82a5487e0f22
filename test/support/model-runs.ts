import { inject, onTestFinished } from 'vitest'
import { launch } from './cli.ts'
import { readText, tempFolder } from './folders.ts'
import { startModelServer } from './model-server.js'
import { createDatabase } from './servers.ts'

/** The real CLI against a loopback model: `embedded`, or as two workers on `bullmq` and PostgreSQL. */
export async function setUp(mode, files, { env: own, ...options } = {}) {
  const server = await startModelServer(options)
  onTestFinished(server.close)
  const cwd = tempFolder(files)
  const shared = mode === 'bullmq' && {
    LIGASE_REDIS_URL: inject('redis'),
    LIGASE_DATABASE_URL: await createDatabase(inject('postgres')),
  }
  const env = { ...server.env, ...shared, ...own }
  const workers = shared ? [1, 2].map(() => launch(['worker'], { cwd, env })) : []
  for (const worker of workers) await worker.logged(({ msg }) => msg === 'working')
  const start = (command, ...args) =>
    launch([command, '--json', '--out', 'out', ...(shared ? ['--no-work'] : []), ...args], { cwd, env })
  return {
    server,
    cwd,
    env,
    start,
    ingest: (...args) => start('ingest', 'docs', ...args).ended,
    tasks: () => (JSON.parse(readText(cwd, 'out', 'dna.json')).tasks ?? []).map(({ name }) => name),
  }
}
