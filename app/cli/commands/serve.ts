import { type Schedule, setSchedule } from '../../../adapters/store/workspace.ts'
import { messageOf } from '../../../src/document/document-error.ts'
import { runAfter } from '../../../workers/jobs/reingest.ts'
import { keepUp } from '../../../workers/keep-up.ts'
import { SourceWatcher } from '../../../workers/watch.ts'
import { addressOf, type Listener, listen } from '../../api/listen.ts'
import { siteOf } from '../../api/site.ts'
import { logOf } from '../../setup/log.ts'
import { start } from '../../setup/start.ts'
import { keepOutput } from '../../use-cases/write-output.ts'
import { type Invocation, stopSignal } from '../invocation.ts'
import { openBrowser } from '../open-browser.ts'
import { reviewerOf } from '../review-context.ts'
import { complain, EXIT, print, printJson } from '../terminal.ts'

interface Options {
  readonly port?: string
  readonly host: string
  readonly schedule?: string
  readonly timezone?: string
  readonly out?: string
  readonly open?: boolean
  readonly work: boolean
}

function scheduleFrom({ schedule: cron, timezone }: Options): Schedule | undefined {
  if (cron === undefined && timezone !== undefined) throw new Error('--timezone is that of a --schedule; give one too')
  if (cron === undefined) return undefined
  const schedule = { cron, timeZone: timezone ?? Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC' }
  try {
    Intl.DateTimeFormat('en', { timeZone: schedule.timeZone })
  } catch {
    throw new Error(`"${timezone}" is not a time zone; name one such as Europe/Berlin or UTC`)
  }
  try {
    if (runAfter(schedule, Date.now()) === undefined || cron.includes(':')) throw new Error('it would not recur')
  } catch (error) {
    throw new Error(`"${cron}" is not a cron schedule such as "0 2 * * *": ${messageOf(error)}`)
  }
  return schedule
}

export async function run({ args: sources, options, settings }: Invocation<Options>): Promise<number> {
  if (!options.work && !settings.redisUrl)
    throw new Error('--no-work leaves the jobs to workers, which need LIGASE_REDIS_URL')
  const schedule = scheduleFrom(options)
  const address = addressOf(options.host, options.port ?? '7420', settings.token)
  // On a terminal, a line for each job would bury the address.
  const isWatched = process.stderr.isTTY && !options.verbose
  const log = logOf(options.verbose ? 'debug' : isWatched ? 'warn' : 'info')
  const signal = stopSignal(isWatched ? complain : (message) => log.info(message))
  const { engine } = await start({ ...settings, waitsForRedis: true }, log, {
    sources,
    retry: 'passing',
    settleMs: Math.round(settings.settleSeconds * 1000),
    mayBeEmpty: true,
  })
  const { store } = engine.context
  let server: Listener | undefined
  try {
    // Without a token, only this machine's user can reach the server.
    const reviewer = settings.token === undefined ? reviewerOf({}).by : 'a reviewer'
    server = await listen(address, engine, signal, await siteOf(engine, settings, reviewer))
    await store.write((db) => setSchedule(db, schedule))
    if (options.work) engine.work()
    log.info({ url: server.url, schedule }, 'serving')
    if (options.json) printJson({ url: server.url }, 0)
    else print(`Ligase is at ${server.url}`)
    if (isWatched) complain('Ctrl-C stops it. --verbose logs each job.')
    if (options.open) await openBrowser(server.url, (message) => log.warn(message))
    await Promise.all([
      keepUp(engine, settings.mergeWaitSeconds, signal),
      new SourceWatcher(engine.context, settings).run(signal),
      options.out !== undefined && keepOutput(engine, options.out, signal),
    ])
  } finally {
    await engine.close()
    await server?.close()
  }
  return EXIT.done
}
