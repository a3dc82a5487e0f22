import { sql } from 'kysely'
import type { Db } from './store.ts'
import type { Tables, WorkspaceRow } from './tables.ts'
import { insertAll, storable } from './values.ts'

export const workspaceOf = (db: Db): Promise<WorkspaceRow> =>
  db.selectFrom('workspace').selectAll().executeTakeFirstOrThrow()

/** Notes that the model is now behind its inputs. */
export async function markChanged(db: Db, tick: number): Promise<void> {
  const now = Date.now()
  await db
    .updateTable('workspace')
    .set({ changed: tick, changed_at: now, behind_since: sql`coalesce(behind_since, ${now})`, merge_error: null })
    .execute()
}

/** Notes documents whose claims or date have changed, each with the chunk that it had. */
export async function markDocumentsChanged(db: Db, tick: number, changes: readonly Tables['changes'][]): Promise<void> {
  await insertAll(db, 'changes', changes)
  await markChanged(db, tick)
}

/** Notes that the model reflects all its inputs. */
export async function markMerged(db: Db, tick: number, reconciler: string): Promise<void> {
  await db
    .updateTable('workspace')
    .set({ merged: sql`changed`, saved: tick, reconciler, behind_since: null, merge_error: null })
    .execute()
}

/** These inputs are not merged again until one changes, or until someone asks. */
export async function saveMergeError(db: Db, version: number, error: string): Promise<void> {
  await db
    .updateTable('workspace')
    .set({ merge_error: storable(error) })
    .where('changed', '=', version)
    .where('merged', '<', version)
    .execute()
}

export interface Configuration {
  readonly domain?: string
  readonly extractor?: string
  readonly reconciler: string
}

/** What is left unset stays as the workspace last had it. */
export async function configure(db: Db, tick: number, wanted: Configuration): Promise<void> {
  const current = await workspaceOf(db)
  const { domain = current.domain, extractor = current.extractor, reconciler } = wanted
  await db.updateTable('workspace').set({ domain, extractor }).execute()
  // The extractor says whose verdicts count.
  if (
    domain !== current.domain ||
    extractor !== current.extractor ||
    reconciler !== current.reconciler ||
    current.merge_error
  )
    await markChanged(db, tick)
}

export interface Schedule {
  readonly cron: string
  readonly timeZone: string
}

export const scheduleOf = ({ schedule, time_zone }: WorkspaceRow): Schedule | undefined =>
  schedule && time_zone ? { cron: schedule, timeZone: time_zone } : undefined

/** An unchanged schedule keeps the time of its last run, so that one missed since is made up. */
export async function setSchedule(db: Db, schedule: Schedule | undefined): Promise<void> {
  const current = scheduleOf(await workspaceOf(db))
  if (current?.cron === schedule?.cron && current?.timeZone === schedule?.timeZone) return
  const row = { schedule: schedule?.cron ?? null, time_zone: schedule?.timeZone ?? null, scheduled_at: Date.now() }
  await db.updateTable('workspace').set(row).execute()
}

export async function markScheduledRun(db: Db, time: number): Promise<void> {
  await db.updateTable('workspace').set({ scheduled_at: time }).execute()
}

/** Stops all reading until the next run. The first cause stands, and this says whether it is the first. */
export async function halt(db: Db, forBudget: boolean, cause: string): Promise<boolean> {
  if ((await workspaceOf(db)).halt !== null) return false
  await db
    .updateTable('workspace')
    .set({ halt: storable(cause), halted_for_budget: Number(forBudget) })
    .execute()
  return true
}

/** Lifts any halt, has failed verdicts asked for again, and counts the budget afresh. Without `budget`, the last stands. */
export async function beginRun(db: Db, budget?: number | null): Promise<void> {
  await db.deleteFrom('verdicts').where('json', 'is', null).execute()
  await db
    .updateTable('workspace')
    .set({ halt: null, token_budget: budget, budget_from: sql`used_input + used_output` })
    .execute()
}
