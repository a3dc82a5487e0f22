import { Cron } from 'croner'
import { retryFailed } from '../../adapters/store/documents.ts'
import { requestScans } from '../../adapters/store/sources.ts'
import type { WorkspaceRow } from '../../adapters/store/tables.ts'
import { beginRun, markScheduledRun, type Schedule, scheduleOf, workspaceOf } from '../../adapters/store/workspace.ts'
import type { JobContext, Outcome } from './job.ts'

/** @throws if the pattern or the time zone is not valid. */
export function runAfter({ cron, timeZone }: Schedule, time: number): number | undefined {
  return new Cron(cron, { timezone: timeZone }).nextRun(new Date(time))?.getTime()
}

/** The first run since the last one. It lies in the past if it was missed. */
export function nextRunOf(workspace: WorkspaceRow): number | undefined {
  const schedule = scheduleOf(workspace)
  return schedule && runAfter(schedule, workspace.scheduled_at)
}

/** The scheduled run: has every document's content checked. Whoever asks, and however often, it happens once. */
export function reingest({ store }: JobContext): Promise<Outcome> {
  return store.write(async (db, tick) => {
    const now = Date.now()
    if ((nextRunOf(await workspaceOf(db)) ?? Number.POSITIVE_INFINITY) > now) return 'stale'
    await markScheduledRun(db, now)
    await beginRun(db)
    await requestScans(db, tick, { verify: true })
    await retryFailed(db, tick, 'passing')
    return 'done'
  })
}
