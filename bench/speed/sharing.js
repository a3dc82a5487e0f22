import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { createDatabase, lacks, startPostgres, startRedis } from '../../test/support/local-servers.js'
import { CLI, ingest, start } from './timing.js'

/** Seconds from the start of the first document to the end of the last. The merge that follows is one worker's. */
async function readingTime(count, folder, redis, postgres) {
  const env = {
    LIGASE_REDIS_URL: redis.url,
    LIGASE_DATABASE_URL: await createDatabase(postgres.url),
    LIGASE_THREADS: '1',
    LIGASE_MERGE_WAIT_SECONDS: '3600',
  }
  const jobs = []
  const workers = Array.from({ length: count }, () => start([CLI, 'worker'], env))
  const ended = Promise.all(workers.map((worker) => once(worker, 'close')))
  try {
    const logs = workers.map(({ stderr }) => createInterface({ input: stderr }))
    for (const log of logs) log.on('line', (line) => line.includes('"job":"ingest"') && jobs.push(JSON.parse(line)))
    await Promise.all(logs.map((log) => once(log, 'line')))
    await ingest([folder, '--no-work'], env)
  } finally {
    for (const worker of workers) worker.kill()
    await ended
  }
  const done = jobs.filter(({ outcome }) => outcome === 'done')
  const ends = done.map(({ time }) => Date.parse(time) / 1000)
  return Math.max(...ends) - Math.min(...done.map(({ seconds }, at) => ends[at] - seconds))
}

export async function sharing(folder) {
  const measure = 'Throughput of two one-thread workers, against one'
  if (lacks('redis', 'postgres')) return { measure, skipped: 'needs redis-server and PostgreSQL installed' }
  const [redis, postgres] = [await startRedis(), await startPostgres()]
  try {
    const of = [await readingTime(1, folder, redis, postgres), await readingTime(2, folder, redis, postgres)]
    return { measure, of, least: 1.6 }
  } finally {
    await Promise.all([redis.stop(), postgres.stop()])
  }
}
