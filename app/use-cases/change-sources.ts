import { fileUriOf } from '../../adapters/sources/members.ts'
import type { Listing } from '../../adapters/sources/source.ts'
import { isUnder, relocated, shortNameOf, sourceFor } from '../../adapters/sources/sources.ts'
import { moveSource } from '../../adapters/store/move-source.ts'
import { countOf } from '../../adapters/store/paging.ts'
import { documentsListedBy, emptySource, removeSource, requestScans, sourcesOf } from '../../adapters/store/sources.ts'
import type { Db } from '../../adapters/store/store.ts'
import { counted } from '../../src/reconcile/model/wording.ts'
import { causeOf, type JobContext } from '../../workers/jobs/job.ts'
import { Refusal } from './review.ts'

export type SourcesContext = Pick<JobContext, 'store' | 'sources'>

/** @throws if the workspace has none that `matches`. */
async function sourcesLike(db: Db, uri: string, matches = (source: string) => source === uri): Promise<string[]> {
  const known = (await sourcesOf(db)).map((source) => source.uri)
  if (known.some(matches)) return known.filter(matches)
  const names = known.map(shortNameOf).join(', ') || 'none'
  throw new Refusal('missing', `${shortNameOf(uri)} is not a source of this workspace; it has ${names}`)
}

async function listingOf({ sources }: SourcesContext, uri: string): Promise<Listing> {
  try {
    return await sourceFor(sources, uri).list(uri)
  } catch (error) {
    throw new Refusal('invalid', `${shortNameOf(uri)} ${causeOf(error)}; nothing was changed`)
  }
}

/** How many documents `work` retracts. Those that another source lists stay. */
async function retractedBy(db: Db, work: () => Promise<void>): Promise<number> {
  const count = (): Promise<number> => countOf(db, db.selectFrom('documents').select('uri'))
  const before = await count()
  await work()
  return before - (await count())
}

/** Returns how many documents were retracted. */
export const forgetSource = ({ store }: SourcesContext, uri: string): Promise<number> =>
  store.writeDurably(async (db, tick) => {
    await sourcesLike(db, uri)
    return retractedBy(db, () => removeSource(db, tick, uri))
  })

/** Retracts the documents of a source that lists none, and returns how many. It is listed again first, to be sure. */
export async function confirmEmpty(context: SourcesContext, uri: string): Promise<number> {
  await context.store.read((db) => sourcesLike(db, uri))
  const { documents, gaps = [] } = await listingOf(context, uri)
  const fault = documents.length > 0 ? `is not empty: it holds ${counted(documents.length, 'document')}` : undefined
  if (fault || gaps.length > 0)
    throw new Refusal('changed', `${shortNameOf(uri)} ${fault ?? 'was only partly listed'}; nothing was changed`)
  return context.store.writeDurably(async (db, tick) => {
    // A file may have come since the listing.
    await requestScans(db, tick, { source: uri })
    return retractedBy(db, () => emptySource(db, tick, uri))
  })
}

/** A mistyped place would otherwise retract every document at the next scan. */
async function checkArrival(context: SourcesContext, source: string, relocate: (uri: string) => string): Promise<void> {
  const target = relocate(source)
  const listed = new Set((await listingOf(context, target)).documents.map(({ uri }) => uri))
  const known = await context.store.read((db) => documentsListedBy(db, source))
  if (known.length === 0 || known.some((row) => listed.has(relocate(fileUriOf(row))))) return
  const message = `${shortNameOf(target)} holds none of the documents of ${shortNameOf(source)}; nothing was changed`
  throw new Refusal('invalid', message)
}

/** Moves the source at `from`, and any under it. Returns how many documents moved. */
export async function moveSources(context: SourcesContext, from: string, to: string): Promise<number> {
  if (from === to) throw new Refusal('invalid', 'the old place and the new one are the same')
  const relocate = (uri: string): string => relocated(uri, from, to)
  const isMoved = (source: string): boolean => isUnder(source, from) && !(isUnder(to, from) && isUnder(source, to))
  const moving = (db: Db): Promise<string[]> => sourcesLike(db, from, isMoved)
  for (const source of await context.store.read(moving)) await checkArrival(context, source, relocate)
  return context.store.writeDurably(async (db, tick) => {
    let moved = 0
    for (const source of await moving(db)) moved += await moveSource(db, tick, source, relocate)
    return moved
  })
}
