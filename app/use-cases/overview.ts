import { modelIn } from '../../adapters/openai/settings.ts'
import { documentsOf, type StoredDocument } from '../../adapters/store/documents.ts'
import { excludedDocuments } from '../../adapters/store/excluded-documents.ts'
import { coverageOf, latestRevision, partCounts } from '../../adapters/store/read-model.ts'
import { countRequirements } from '../../adapters/store/register-counts.ts'
import { documentCounts, sourcesOf } from '../../adapters/store/sources.ts'
import type { Db } from '../../adapters/store/store.ts'
import { verdictWarnings } from '../../adapters/store/verdicts.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import { sortedBy } from '../../src/base/lists.ts'
import { COLLECTIONS } from '../../src/dna/collections.ts'
import type { Warning } from '../../src/document/document.ts'
import type { Coverage } from '../../src/reconcile/model/model.ts'

export interface SourceStatus {
  readonly uri: string
  readonly documents: number
  /** Files that its `.ligaseignore` left out at the last scan. */
  readonly ignored: number
  readonly scannedAt: string | null
  /** Completes "<source> ...". */
  readonly error: string | null
}

export interface DocumentFault {
  readonly uri: string
  /** Completes "<file> ...". */
  readonly error: string
  /** Whether an earlier version of it still counts in the model. */
  readonly keptLastGood: boolean
}

/** How a workspace stands. */
export interface Overview {
  /** 0 before the first merge. */
  readonly revision: number
  readonly domain: string
  /** `rules`, or `openai:` and the model. */
  readonly extractor: string
  /** Why no document is read until the next run. */
  readonly stopped: string | null
  readonly openConflicts: number
  readonly suggestions: number
  readonly requirementCount: number
  readonly coverage: Coverage
  /** By collection. */
  readonly primitives: Readonly<Record<string, number>>
  readonly sources: readonly SourceStatus[]
  readonly failures: readonly DocumentFault[]
  /** Files of a kind that Ligase does not read. */
  readonly skipped: readonly DocumentFault[]
  /** The URIs of the documents that a decision excludes or supersedes. */
  readonly excluded: readonly string[]
  readonly warnings: readonly (Warning & { readonly uri: string })[]
}

export async function sourceStatuses(db: Db): Promise<SourceStatus[]> {
  const counts = await documentCounts(db)
  return sortedBy(await sourcesOf(db), ({ uri }) => uri).map(({ uri, ignored, scanned_at, error }) => ({
    uri,
    documents: counts.get(uri) ?? 0,
    ignored,
    scannedAt: scanned_at === null ? null : new Date(scanned_at).toISOString(),
    error,
  }))
}

const placesAbove = (uri: string): string[] =>
  Array.from(uri.matchAll(/\.\w+(?=\/)/g), (end) => uri.slice(0, end.index + end[0].length))

export async function overviewOf(db: Db): Promise<{ overview: Overview; documents: StoredDocument[] }> {
  const documents = sortedBy(await documentsOf(db), ({ uri }) => uri)
  const parts = await partCounts(db)
  const { domain, extractor, halt } = await workspaceOf(db)
  // An archive that cannot be opened has no claims of its own, but its members keep theirs.
  const holders = new Set(documents.flatMap(({ uri, chunk_key }) => (chunk_key === null ? [] : placesAbove(uri))))
  const faults = (wanted: StoredDocument['state']): DocumentFault[] =>
    documents
      .filter(({ state }) => state === wanted)
      .map(({ uri, error, chunk_key }) => ({
        uri,
        error: error ?? '',
        keptLastGood: chunk_key !== null || holders.has(uri),
      }))
  const excluded = await excludedDocuments(db)
  const overview = {
    revision: (await latestRevision(db))?.id ?? 0,
    domain,
    extractor,
    stopped: halt,
    openConflicts: parts.get('conflict') ?? 0,
    suggestions: parts.get('suggestion') ?? 0,
    requirementCount: await countRequirements(db),
    coverage: await coverageOf(db),
    primitives: Object.fromEntries(COLLECTIONS.map((name) => [name, parts.get(name) ?? 0])),
    sources: await sourceStatuses(db),
    failures: faults('failed'),
    skipped: faults('skipped'),
    excluded: [...excluded.keys()].sort(),
    warnings: [
      ...documents
        .filter(({ uri }) => !excluded.has(uri))
        .flatMap(({ uri, warnings }) => warnings.map((warning) => ({ uri, ...warning }))),
      ...(await verdictWarnings(db, modelIn(extractor) ?? '')),
    ],
  }
  return { overview, documents }
}

/** `total` is the files that the workspace now has: the sum of the others but `removed`. */
export interface DocumentCounts {
  readonly total: number
  readonly ingested: number
  readonly unchanged: number
  readonly removed: number
  readonly failed: number
  readonly skipped: number
  /** Only in a run that stopped before they were read. */
  readonly pending?: number
}

/** What a run did, judged by its result: other processes may have done the work. */
export function countChanges(
  before: readonly StoredDocument[],
  all: readonly StoredDocument[],
  stopped = false,
): DocumentCounts {
  const after = all.filter(({ pending }) => !(stopped && pending))
  const earlier = new Map(before.map((document) => [document.uri, document]))
  const count = (wanted: StoredDocument['state']): number => after.filter(({ state }) => state === wanted).length
  const same = after.filter(
    ({ uri, state, chunk_key }) =>
      state === 'ingested' && earlier.get(uri)?.state === state && earlier.get(uri)?.chunk_key === chunk_key,
  )
  return {
    total: all.length,
    ingested: count('ingested') - same.length,
    unchanged: same.length,
    removed: before.length - all.filter(({ uri }) => earlier.has(uri)).length,
    failed: count('failed'),
    skipped: count('skipped'),
    ...(stopped && { pending: all.length - after.length }),
  }
}
