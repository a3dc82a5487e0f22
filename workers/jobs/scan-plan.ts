import type { Listing } from '../../adapters/sources/source.ts'
import type { Sighting } from '../../adapters/store/documents.ts'
import type { DocumentRow } from '../../adapters/store/tables.ts'
import { distinct } from '../../src/base/lists.ts'
import { counted, fileNameOf } from '../../src/reconcile/model/wording.ts'
import type { MemberListing } from './scan-archives.ts'

export interface ScanPlan {
  /** New to this source. */
  readonly added: readonly Sighting[]
  readonly changed: readonly Sighting[]
  readonly unchanged: readonly Sighting[]
  readonly removed: readonly string[]
  /** Completes "<source> ...". */
  readonly error?: string
}

const SUDDENLY_EMPTY = 'is suddenly empty'

/** Of a source that is `absent`, until it has a document or a person confirms that it is empty. */
export const HOLDS_NOTHING = 'holds nothing; check its spelling and case'

/** Whether a source's error is one that a person can settle, by confirming that it really is empty. */
export const isSuddenlyEmpty = (error: string | null): boolean => error?.startsWith(SUDDENLY_EMPTY) ?? false

const isSame = (row: DocumentRow | undefined, { fingerprint, recipe }: Sighting): boolean =>
  row?.fingerprint === fingerprint && row.recipe === recipe

function gapsError(source: string, gaps: NonNullable<Listing['gaps']>): string | undefined {
  const segmentsOf = (uri: string): string[] => uri.slice(source.length).split('/').filter(Boolean)
  const named = gaps.slice(0, 10).map(({ uri, cause }) => `${segmentsOf(uri).map(fileNameOf).join('/')} ${cause}`)
  const more = gaps.length > named.length ? `; and ${gaps.length - named.length} more` : ''
  return gaps.length > 0 ? `was only partly listed: ${named.join('; ')}${more}` : undefined
}

/**
 * What a listing changes. Absence is a deletion only where the listing could have shown the document.
 * A source `isProven` if its last scan went well, or a person has since confirmed that it is empty.
 */
export function planScan(
  source: string,
  listing: MemberListing,
  known: readonly DocumentRow[],
  recipeFor: (name: string, last?: string) => string,
  { isProven = true } = {},
): ScanPlan {
  const { documents, gaps = [], ignored = 0, partial = [] } = listing
  if (documents.length + ignored === 0 && known.length > 0 && gaps.length === 0) {
    const error = `${SUDDENLY_EMPTY}, though it held ${counted(known.length, 'document')}`
    return { added: [], changed: [], unchanged: [], removed: [], error }
  }
  if (listing.absent && !isProven) return { added: [], changed: [], unchanged: [], removed: [], error: HOLDS_NOTHING }
  const rows = new Map(known.map((row) => [row.uri, row]))
  const sightings = distinct(documents, ({ uri }) => uri).map((listed) => ({
    ...listed,
    recipe: recipeFor(fileNameOf(listed.uri), rows.get(listed.uri)?.recipe),
  }))
  const seen = new Set(documents.map(({ uri }) => uri))
  const unseen = [...gaps.map(({ uri }) => uri), ...partial]
  const isHidden = (uri: string): boolean => unseen.some((place) => uri === place || uri.startsWith(`${place}/`))
  return {
    added: sightings.filter(({ uri }) => !rows.has(uri)),
    changed: sightings.filter((sighting) => rows.has(sighting.uri) && !isSame(rows.get(sighting.uri), sighting)),
    unchanged: sightings.filter((sighting) => isSame(rows.get(sighting.uri), sighting)),
    removed: known.map(({ uri }) => uri).filter((uri) => !seen.has(uri) && !isHidden(uri)),
    error: gapsError(source, gaps),
  }
}
