import type { Db } from './store.ts'
import type { DocumentRow, SourceRow, WorkspaceRow } from './tables.ts'
import { workspaceOf } from './workspace.ts'

/** All the work that is still to do. Queues only ever hold a copy of it. */
export interface Backlog {
  readonly workspace: WorkspaceRow
  readonly scans: readonly SourceRow[]
  readonly pending: number
  /** The oldest generation that is pending. */
  readonly oldest: number | null
}

export async function backlogOf(db: Db): Promise<Backlog> {
  const workspace = await workspaceOf(db)
  const scans = await db.selectFrom('sources').selectAll().whereRef('wanted', '>', 'scanned').execute()
  const documents = await db
    .selectFrom('documents')
    .select(({ fn }) => [fn.countAll<number>().as('pending'), fn.min<number | null>('generation').as('oldest')])
    .where('pending', '=', 1)
    .executeTakeFirstOrThrow()
  return { workspace, scans, ...documents }
}

export function dueDocuments(db: Db, limit: number): Promise<Pick<DocumentRow, 'uri' | 'generation'>[]> {
  return db
    .selectFrom('documents')
    .select(['uri', 'generation'])
    .where('pending', '=', 1)
    .where('due_at', '<=', Date.now())
    .orderBy('generation')
    .limit(limit)
    .execute()
}
