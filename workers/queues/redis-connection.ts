import { Redis } from 'ioredis'
import { messageOf } from '../../src/document/document-error.ts'

/** A server or an account that cannot be used, however long one waits. */
export class UnusableRedis extends Error {}

const ANSWER_MS = 5000
const REFUSED = /^(?:WRONGPASS|NOAUTH|NOPERM|ERR (?:AUTH|invalid password|DB index|The user executing))/
const SHARDED = 'is a cluster, and Ligase needs a single primary; give it a Redis without cluster mode'

/** If Redis goes away while a lane is starting, BullMQ waits for it without end. */
export function promptly<T>(request: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('Redis does not answer')), ANSWER_MS)
    request.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Connects, and goes on trying for as long as Redis is away. */
export const connectionTo = (url: string): Redis =>
  new Redis(url, {
    // Adding a job fails soon when Redis is away. The job stays in the database, and is added later.
    maxRetriesPerRequest: 1,
    commandTimeout: 10_000,
    retryStrategy: (attempt) => Math.min(attempt * 250, 2000),
    // That check needs INFO, which an account may lack.
    enableReadyCheck: false,
    // After a failover, an open connection leads to a replica, and only a new one finds the new primary.
    reconnectOnError: ({ message }) => message.includes('READONLY'),
  })

/** Writes through a script, as BullMQ does. A replica would answer a read. */
export async function probe(connection: Redis, prefix: string): Promise<void> {
  await promptly(connection.eval("return redis.call('SET', KEYS[1], 1, 'PX', 1000)", 1, `${prefix}:probe`))
}

/** One shard with all the slots works as a single server does. A server that will not say is taken to be one. */
async function isSharded(connection: Redis): Promise<boolean> {
  const ranges = await promptly(connection.cluster('SLOTS')).catch(() => undefined)
  return ranges !== undefined && ranges.length !== 1
}

/** @throws `UnusableRedis` if waiting would not help, and another error if it may. */
export async function checkServer(connection: Redis, prefix: string): Promise<void> {
  const server = `Redis at ${connection.options.host}:${connection.options.port}`
  // A command that fails for want of a connection does not say why there is none.
  let fault: unknown
  const note = (error: unknown): void => {
    fault = error
  }
  connection.on('error', note)
  try {
    await probe(connection, prefix)
  } catch (error) {
    const cause = messageOf(fault ?? error)
    if (/^(?:MOVED|CLUSTERDOWN)/.test(cause)) throw new UnusableRedis(`${server} ${SHARDED}`)
    if (REFUSED.test(cause)) throw new UnusableRedis(`${server} refuses what LIGASE_REDIS_URL names: ${cause}`)
    throw new Error(
      cause.includes('READONLY') ? `${server} is a read-only replica` : `could not reach ${server}: ${cause}`,
    )
  } finally {
    connection.off('error', note)
  }
  if (await isSharded(connection)) throw new UnusableRedis(`${server} ${SHARDED}`)
}

/** Its `maxmemory-policy`, if that lets it drop keys and the account may ask. */
export async function evictionPolicyOf(connection: Redis): Promise<string | undefined> {
  const info = await promptly(connection.info('memory')).catch(() => '')
  return /^maxmemory_policy:(?!noeviction)(\S+)/m.exec(info)?.[1]
}
