import type { Logger } from 'pino'
import { shortNameOf } from '../../adapters/sources/sources.ts'
import { type Usage, usageBetween } from '../../adapters/store/calls.ts'
import { lapsesBetween } from '../../adapters/store/history.ts'
import { appliedDecisions } from '../../adapters/store/read-model.ts'
import { removeSource } from '../../adapters/store/sources.ts'
import type { Db, Store } from '../../adapters/store/store.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import type { Lapse } from '../../src/reconcile/model/decision.ts'
import { type CatchUpOptions, catchUp } from '../../workers/catch-up.ts'
import type { Settings } from '../setup/settings.ts'
import { type Request, start } from '../setup/start.ts'
import { countChanges, type DocumentCounts, type Overview, overviewOf, sourceStatuses } from './overview.ts'
import { writeOutput } from './write-output.ts'

export interface IngestSummary extends Overview {
  readonly documents: DocumentCounts
  /** What this run asked of the language model. */
  readonly usage: Usage
  /** The decisions that stopped applying in this run, and how many have nothing to apply to in all. */
  readonly lapsedDecisions: readonly Lapse[]
  readonly dormantDecisions: number
}

export interface IngestRequest extends Pick<Request, 'sources' | 'plugIns'>, CatchUpOptions {
  readonly out?: string
  /** False leaves the jobs to other processes. */
  readonly work?: boolean
  readonly retry?: Request['retry']
}

/** A source that gave nothing but an error on its very first scan was most likely mistyped, and is not kept. */
async function refuseMistyped(store: Store, added: readonly string[]): Promise<void> {
  const bad = (await store.read(sourceStatuses)).filter(
    ({ uri, documents, error }) => added.includes(uri) && documents === 0 && error,
  )
  for (const { uri } of bad) await store.write((db, tick) => removeSource(db, tick, uri))
  if (bad.length > 0) throw new Error(bad.map(({ uri, error }) => `${shortNameOf(uri)} ${error}`).join('; '))
}

/** Brings the model up to date with every source, says what that took, and reads `result` from the same revision. */
export async function runIngest<T>(
  settings: Settings,
  log: Logger,
  request: IngestRequest,
  readResult: (db: Db) => Promise<T>,
): Promise<{ summary: IngestSummary; result: T }> {
  const { out, work = true, retry = 'passing' } = request
  if (!work && !settings.redisUrl) throw new Error('--no-work leaves the jobs to workers, which need LIGASE_REDIS_URL')
  const {
    engine,
    ticket,
    added,
    before,
    workspace,
    revision: first,
  } = await start(settings, log, { ...request, retry, settleMs: 0 })
  const { store } = engine.context
  try {
    if (work) engine.work()
    await catchUp(engine, ticket, request)
    await refuseMistyped(store, added)
    if (out !== undefined) await writeOutput(store, out)
    return await store.read(async (db) => {
      const {
        overview: { revision, ...rest },
        documents,
      } = await overviewOf(db)
      return {
        summary: {
          revision,
          documents: countChanges(before, documents, rest.stopped !== null),
          ...rest,
          usage: usageBetween(workspace, await workspaceOf(db)),
          lapsedDecisions: await lapsesBetween(db, first, revision),
          dormantDecisions: (await appliedDecisions(db)).filter(({ state }) => state === 'dormant').length,
        },
        result: await readResult(db),
      }
    })
  } finally {
    await engine.close()
  }
}
