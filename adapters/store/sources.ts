import { markRelisted } from './listings.ts'
import type { Db } from './store.ts'
import type { DocumentRow, SourceRow } from './tables.ts'
import { batchesOf, storable } from './values.ts'
import { markDocumentsChanged } from './workspace.ts'

export const sourcesOf = (db: Db): Promise<SourceRow[]> => db.selectFrom('sources').selectAll().orderBy('uri').execute()

export const sourceAt = (db: Db, uri: string): Promise<SourceRow | undefined> =>
  db.selectFrom('sources').selectAll().where('uri', '=', uri).executeTakeFirst()

export async function addSources(db: Db, tick: number, uris: readonly string[]): Promise<void> {
  const fresh = { wanted: tick, scanned: 0, verify: 0, settle_ms: 0, failures: 0, due_at: 0, ignored: 0 }
  for (const batch of batchesOf(uris)) {
    await db
      .insertInto('sources')
      .values(batch.map((uri) => ({ uri, ...fresh })))
      .onConflict((on) => on.doNothing())
      .execute()
  }
}

export interface ScanRequest {
  /** Default: every source. */
  readonly source?: string
  readonly verify?: boolean
  readonly settleMs?: number
}

export async function requestScans(
  db: Db,
  tick: number,
  { source, verify, settleMs }: ScanRequest = {},
): Promise<void> {
  await db
    .updateTable('sources')
    .set({ wanted: tick, due_at: 0, settle_ms: settleMs, ...(verify && { verify: 1 }) })
    .$if(source !== undefined, (query) => query.where('uri', '=', source ?? ''))
    .execute()
}

/** A document that has vanished is for a scan to judge: its whole source may be gone. */
export async function requestScansFor(db: Db, tick: number, document: string): Promise<void> {
  const listers = db.selectFrom('listings').select('source').where('document', '=', document)
  await db.updateTable('sources').set({ wanted: tick }).where('uri', 'in', listers).execute()
}

export function documentsListedBy(db: Db, source: string): Promise<DocumentRow[]> {
  const listed = db.selectFrom('listings').select('document').where('source', '=', source)
  return db.selectFrom('documents').selectAll().where('uri', 'in', listed).execute()
}

/** Takes documents off a source's list, and retracts those that no other source lists. */
export async function unlist(db: Db, tick: number, source: string, uris: readonly string[]): Promise<void> {
  for (const batch of batchesOf(uris)) {
    await db.deleteFrom('listings').where('source', '=', source).where('document', 'in', batch).execute()
    const listed = db.selectFrom('listings').select('document').where('document', 'in', batch)
    const retracted = db.deleteFrom('documents').where('uri', 'in', batch).where('uri', 'not in', listed)
    await markDocumentsChanged(db, tick, await retracted.returning(['uri', 'chunk_key']).execute())
  }
  await markRelisted(db, tick, uris)
}

export async function list(db: Db, tick: number, source: string, uris: readonly string[]): Promise<void> {
  await markRelisted(db, tick, uris)
  for (const batch of batchesOf(uris)) {
    await db
      .insertInto('listings')
      .values(batch.map((document) => ({ source, document })))
      .execute()
  }
}

/** Takes every document off a source's list. It stays a source, and an empty listing is then no fault. */
export async function emptySource(db: Db, tick: number, source: string): Promise<void> {
  const uris = (await documentsListedBy(db, source)).map(({ uri }) => uri)
  await unlist(db, tick, source, uris)
  await db.deleteFrom('archives').where('source', '=', source).execute()
  await db.updateTable('sources').set({ error: null }).where('uri', '=', source).execute()
}

export async function removeSource(db: Db, tick: number, source: string): Promise<void> {
  await emptySource(db, tick, source)
  await db.deleteFrom('sources').where('uri', '=', source).execute()
}

/** Records that the request `ticket` has been met, well or not. */
export async function finishScan(
  db: Db,
  uri: string,
  ticket: number,
  error: string | undefined,
  verified: boolean,
): Promise<void> {
  const outcome = {
    scanned: ticket,
    scanned_at: Date.now(),
    failures: 0,
    error: error === undefined ? null : storable(error),
  }
  await db
    .updateTable('sources')
    .set({ ...outcome, ...(verified && { verify: 0 }) })
    .where('uri', '=', uri)
    .execute()
}

export async function saveIgnoredCount(db: Db, uri: string, ignored: number): Promise<void> {
  await db.updateTable('sources').set({ ignored }).where('uri', '=', uri).execute()
}

export async function postponeScan(db: Db, { uri, failures }: SourceRow, delayMs: number): Promise<void> {
  await db
    .updateTable('sources')
    .set({ failures: failures + 1, due_at: Date.now() + delayMs })
    .where('uri', '=', uri)
    .execute()
}

export async function documentCounts(db: Db): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('listings')
    .select(({ fn }) => ['source', fn.countAll<number>().as('count')])
    .groupBy('source')
    .execute()
  return new Map(rows.map(({ source, count }) => [source, count]))
}
