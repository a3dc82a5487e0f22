import type { Listing } from '../../adapters/sources/source.ts'
import { sourceFor } from '../../adapters/sources/sources.ts'
import { archivesOf, forgetArchives, saveArchives } from '../../adapters/store/archives.ts'
import { markPending, retryFailed } from '../../adapters/store/documents.ts'
import {
  documentsListedBy,
  finishScan,
  list,
  postponeScan,
  saveIgnoredCount,
  sourceAt,
  unlist,
} from '../../adapters/store/sources.ts'
import type { Db } from '../../adapters/store/store.ts'
import type { SourceRow } from '../../adapters/store/tables.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { expectedRecipe } from '../analysis/toolkit.ts'
import { backoffOf, causeOf, type JobContext, MAX_ATTEMPTS, type Outcome } from './job.ts'
import { isTooLong, withShortUris } from './long-paths.ts'
import { type MemberListing, withMembers } from './scan-archives.ts'
import { planScan } from './scan-plan.ts'

/** Commits in the name of `request`, unless a later scan has finished or the source has been removed meanwhile. */
function commit(
  { store }: JobContext,
  request: SourceRow,
  work: (db: Db, tick: number, current: SourceRow) => Promise<Outcome>,
): Promise<Outcome> {
  return store.write(async (db, tick) => {
    const current = await sourceAt(db, request.uri)
    return current && current.scanned < request.wanted ? work(db, tick, current) : 'stale'
  })
}

const limitsKeys = ({ store }: JobContext): boolean => store.backend.kind === 'postgres'

function apply(
  context: JobContext,
  request: SourceRow,
  listing: MemberListing,
  goneArchives: readonly string[],
): Promise<Outcome> {
  const { uri, wanted, verify, settle_ms } = request
  return commit(context, request, async (db, tick, current) => {
    const { extractor } = await workspaceOf(db)
    const known = await documentsListedBy(db, uri)
    const documents = limitsKeys(context) ? withShortUris(uri, listing.documents, known) : listing.documents
    const plan = planScan(
      uri,
      { ...listing, documents },
      known,
      (name, last) => expectedRecipe(context.toolkit, extractor, name, last),
      { isProven: current.scanned_at !== null && current.error === null },
    )
    await markPending(db, tick, [...plan.added, ...plan.changed], settle_ms)
    if (verify) await markPending(db, tick, plan.unchanged, settle_ms)
    await list(
      db,
      tick,
      uri,
      plan.added.map((sighting) => sighting.uri),
    )
    await unlist(db, tick, uri, plan.removed)
    await forgetArchives(db, uri, goneArchives)
    const { ignored = 0 } = listing
    if (ignored !== current.ignored) await saveIgnoredCount(db, uri, ignored)
    if (current.error !== null && plan.error === undefined) await retryFailed(db, tick, 'passing')
    await finishScan(db, uri, wanted, plan.error, verify === 1 && plan.error === undefined)
    if (plan.error && plan.error !== current.error)
      context.log.warn(`source ${plan.error}${known.length > 0 ? '; nothing of what is missing was retracted' : ''}`)
    const changes = plan.added.length + plan.changed.length + plan.removed.length
    return plan.error ? 'failed' : changes > 0 || verify ? 'done' : 'unchanged'
  })
}

/** One that failed last time too has had its patience; the next scan is its retry. */
const mayTryAgain = ({ failures, error }: SourceRow): boolean => failures + 1 < MAX_ATTEMPTS && error === null

function fail(context: JobContext, request: SourceRow, error: unknown): Promise<Outcome> {
  return commit(context, request, async (db, _tick, current) => {
    if (!(error instanceof DocumentError) && mayTryAgain(current)) {
      await postponeScan(db, current, backoffOf(context, current.failures + 1))
      return 'postponed'
    }
    await finishScan(db, request.uri, request.wanted, causeOf(error), false)
    if (causeOf(error) !== current.error) context.log.warn(`source ${causeOf(error)}; nothing was retracted`)
    return 'failed'
  })
}

/** Lists a source with the members of its archives, makes its new and changed documents pending, and retracts those that are gone. */
export async function scan(context: JobContext, uri: string): Promise<Outcome> {
  const request = await context.store.read((db) => sourceAt(db, uri))
  if (!request || request.scanned >= request.wanted || request.due_at > Date.now()) return 'stale'
  let listing: Listing
  try {
    listing = await sourceFor(context.sources, uri).list(uri)
  } catch (error) {
    return fail(context, request, error)
  }
  const known = await context.store.read((db) => archivesOf(db, uri))
  const members = await withMembers(listing, context.archives, {
    rows: request.verify ? new Map() : known,
    save: (rows) =>
      context.store.write(async (db) => {
        if (await sourceAt(db, uri))
          await saveArchives(
            db,
            rows.flatMap((row) => (limitsKeys(context) && isTooLong(uri, row.uri) ? [] : { source: uri, ...row })),
          )
      }),
  })
  if (members.passingFault && mayTryAgain(request)) return fail(context, request, members.passingFault)
  for (const document of listing.documents) known.delete(document.uri)
  return apply(context, request, members, [...known.keys()])
}
