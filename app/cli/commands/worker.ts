import { sourcesOf } from '../../../adapters/store/sources.ts'
import { Store } from '../../../adapters/store/store.ts'
import { Engine } from '../../../workers/engine.ts'
import { keepUp } from '../../../workers/keep-up.ts'
import { addressOf, type Listener, listen } from '../../api/listen.ts'
import { logOf } from '../../setup/log.ts'
import { type Invocation, stopSignal } from '../invocation.ts'
import { EXIT } from '../terminal.ts'

export async function run({ options, settings }: Invocation<{ port?: string; host: string }>): Promise<number> {
  if (!settings.redisUrl)
    throw new Error('a worker takes its jobs from Redis, so set LIGASE_REDIS_URL; "ingest" and "serve" need no worker')
  if (!Store.exists(settings))
    throw new Error(
      `there is no workspace in ${settings.data} to work on; set LIGASE_DATABASE_URL as for "serve", or name its data folder with --data`,
    )
  const address = options.port === undefined ? undefined : addressOf(options.host, options.port, settings.token)
  const log = logOf(options.verbose ? 'debug' : 'info')
  const signal = stopSignal((message) => log.info(message))
  const engine = await Engine.open({ ...settings, waitsForRedis: true }, log)
  let server: Listener | undefined
  try {
    if (!settings.databaseUrl && (await engine.context.store.read(sourcesOf)).length === 0)
      log.warn(`the workspace in ${settings.data} has no sources; if "serve" uses PostgreSQL, set LIGASE_DATABASE_URL`)
    server = address && (await listen(address, engine, signal))
    engine.work()
    log.info({ threads: settings.threads, url: server?.url }, 'working')
    await keepUp(engine, settings.mergeWaitSeconds, signal)
  } finally {
    await engine.close()
    await server?.close()
  }
  return EXIT.done
}
