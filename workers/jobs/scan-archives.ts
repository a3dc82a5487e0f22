import PQueue from 'p-queue'
import { memberFingerprint, memberUri } from '../../adapters/sources/members.ts'
import type { Listed, Listing } from '../../adapters/sources/source.ts'
import type { ArchiveRow } from '../../adapters/store/tables.ts'
import { distinct } from '../../src/base/lists.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import type { ArchiveOpener } from '../analysis/archive-opener.ts'
import { faultyMember, type Member } from '../analysis/unpack.ts'
import { causeOf } from './job.ts'

/** A listing in which each archive has given way to its members. */
export interface MemberListing extends Listing {
  /** Archives that could not be opened in full. What they held before is kept. */
  readonly partial?: readonly string[]
  /** Why an archive could not be fetched, if that may pass. The archive is then among the gaps. */
  readonly passingFault?: unknown
}

export interface KnownArchives {
  /** By URI. One whose stamp still holds is not opened. */
  readonly rows: ReadonlyMap<string, Pick<ArchiveRow, 'stamp' | 'json'>>
  /** Called as the work goes on, so that a scan which is stopped need not start again. */
  save?(rows: readonly Omit<ArchiveRow, 'source'>[]): Promise<void>
}

/** What is stored of an archive. */
interface Index {
  readonly members: readonly (Pick<Member, 'path' | 'digest' | 'modified' | 'isPartial'> & { hasFault?: boolean })[]
  readonly ignored: number
}

const OPEN_AT_ONCE = 2
const SAVE_EVERY = 100

/** A date to come, from a clock that is wrong, would win every conflict. A ZIP's local time may be a day ahead. */
const isPlausible = (date: string): boolean => Date.parse(date) < Date.now() + 24 * 3600 * 1000

const entryOf = (
  { path, digest, modified, isPartial, fault }: Member,
  fallback?: string,
): Index['members'][number] => ({
  path,
  digest,
  modified: modified && isPlausible(modified) ? modified : fallback,
  ...(isPartial && { isPartial }),
  ...(fault && { hasFault: true }),
})

async function indexesOf(
  archives: readonly Listed[],
  opener: ArchiveOpener,
  known: KnownArchives,
): Promise<Map<string, Index | { error: unknown }>> {
  const indexes = new Map<string, Index | { error: unknown }>()
  const { recipe } = opener
  const unsaved: Omit<ArchiveRow, 'source'>[] = []
  async function open(uri: string, stamp: string): Promise<void> {
    try {
      const { members, ignored, modified } = await opener.open(uri)
      const index = { members: Array.from(members.values(), (member) => entryOf(member, modified)), ignored }
      indexes.set(uri, index)
      unsaved.push({ uri, stamp, json: JSON.stringify(index) })
    } catch (error) {
      // Nothing is saved, so the next scan tries again.
      const isLasting = error instanceof DocumentError
      indexes.set(uri, isLasting ? { members: [entryOf(faultyMember('', error))], ignored: 0 } : { error })
    }
    if (unsaved.length >= SAVE_EVERY) await known.save?.(unsaved.splice(0))
  }
  const tasks = archives.flatMap(({ uri, fingerprint }) => {
    const [row, stamp] = [known.rows.get(uri), JSON.stringify([fingerprint, recipe])]
    if (row?.stamp !== stamp) return () => open(uri, stamp)
    indexes.set(uri, JSON.parse(row.json))
    return []
  })
  await new PQueue({ concurrency: OPEN_AT_ONCE }).addAll(tasks)
  if (unsaved.length > 0) await known.save?.(unsaved)
  return indexes
}

/** A member's fingerprint is that of its own bytes, so a change to one leaves the others as they are. */
export async function withMembers(
  listing: Listing,
  opener: ArchiveOpener,
  known: KnownArchives,
): Promise<MemberListing> {
  const archives = distinct(
    listing.documents.filter(({ uri }) => opener.isArchive(uri)),
    ({ uri }) => uri,
  )
  const indexes = await indexesOf(archives, opener, known)
  const [gaps, partial] = [[...(listing.gaps ?? [])], [] as string[]]
  let { ignored = 0 } = listing
  let passingFault: unknown
  const documents = listing.documents.flatMap((listed) => {
    const index = indexes.get(listed.uri)
    if (!index) return listed
    if ('error' in index) {
      gaps.push({ uri: listed.uri, cause: causeOf(index.error) })
      passingFault = index.error
      return []
    }
    const members = index.members.filter(({ path }) => path === '' || !listing.ignoresMember?.(listed.uri, path))
    ignored += index.ignored + index.members.length - members.length
    return members.map(({ path, digest, modified = listed.modified, isPartial, hasFault }): Listed => {
      const uri = memberUri(listed.uri, path)
      if (isPartial) partial.push(uri)
      return path === '' && !hasFault ? listed : { uri, fingerprint: memberFingerprint(path, digest), modified }
    })
  })
  return { documents, gaps, absent: listing.absent, ignored, partial, passingFault }
}
