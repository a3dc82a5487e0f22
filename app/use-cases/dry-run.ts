import { chooseExtractor, modelIn } from '../../adapters/openai/settings.ts'
import { withoutAliases } from '../../adapters/sources/linked-sources.ts'
import { placeOf } from '../../adapters/sources/members.ts'
import { SOURCES, sourceFor, uriOf } from '../../adapters/sources/sources.ts'
import { archivesOf } from '../../adapters/store/archives.ts'
import { documentsListedBy, sourcesOf } from '../../adapters/store/sources.ts'
import { Store } from '../../adapters/store/store.ts'
import type { DocumentRow } from '../../adapters/store/tables.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import { ArchiveOpener } from '../../workers/analysis/archive-opener.ts'
import { reasonToSkip } from '../../workers/analysis/fetch-document.ts'
import { extensionOf } from '../../workers/analysis/file-type.ts'
import { Threads } from '../../workers/analysis/threads.ts'
import { BUILT_IN, expectedRecipe } from '../../workers/analysis/toolkit.ts'
import { causeOf } from '../../workers/jobs/job.ts'
import { type KnownArchives, type MemberListing, withMembers } from '../../workers/jobs/scan-archives.ts'
import { planScan } from '../../workers/jobs/scan-plan.ts'
import type { Settings } from '../setup/settings.ts'
import { checkSources, NO_SOURCES } from '../setup/start.ts'
import type { Estimate } from './estimate.ts'

/** What `ingest` would do, by the URIs of the documents. */
export interface DryRun {
  readonly dryRun: true
  readonly extractor: string
  readonly read: readonly string[]
  readonly remove: readonly string[]
  readonly skip: readonly string[]
  readonly unchanged: number
  /** Files that a `.ligaseignore` leaves out. */
  readonly ignored: number
  readonly estimate: Estimate
  readonly sourceErrors: readonly { readonly uri: string; readonly error: string }[]
}

interface Known {
  readonly extractor: string
  /** Both by source. */
  readonly listed: Map<string, DocumentRow[]>
  readonly archives: Map<string, KnownArchives['rows']>
}

async function knownOf(settings: Settings): Promise<Known> {
  const known: Known = { extractor: 'rules', listed: new Map(), archives: new Map() }
  if (!Store.exists(settings)) return known
  const store = await Store.open(settings)
  return store
    .read(async (db) => {
      for (const { uri } of await sourcesOf(db)) {
        known.listed.set(uri, await documentsListedBy(db, uri))
        known.archives.set(uri, await archivesOf(db, uri))
      }
      return { ...known, extractor: (await workspaceOf(db)).extractor }
    })
    .finally(() => store.close())
}

/** A member is judged by its name. */
const isSkipped = async (uri: string, fingerprint: string): Promise<boolean> =>
  placeOf(uri, fingerprint)
    ? extensionOf(fileNameOf(uri)) !== ''
    : reasonToSkip(sourceFor(SOURCES, uri), BUILT_IN.formats, uri).then(Boolean, () => true)

async function listingOf(
  source: string,
  settings: Settings,
  rows: KnownArchives['rows'] = new Map(),
): Promise<MemberListing> {
  const listing = await sourceFor(SOURCES, source).list(source)
  const threads = new Threads(settings)
  return withMembers(listing, new ArchiveOpener(SOURCES, BUILT_IN.formats, threads), { rows }).finally(() =>
    threads.close(),
  )
}

/** Lists the sources and changes nothing. */
export async function dryRun(settings: Settings, typed: readonly string[]): Promise<DryRun> {
  const { listed, archives, ...last } = await knownOf(settings)
  const extractor = chooseExtractor(settings, last.extractor)
  const uris = new Set([...listed.keys(), ...withoutAliases(typed.map(uriOf), [...listed.keys()])])
  if (uris.size === 0) throw new Error(NO_SOURCES)
  checkSources([...uris], [...listed.keys()])
  const rows = new Map([...listed.values()].flat().map((row) => [row.uri, row]))
  const [read, skip, kept] = [new Set<string>(), new Set<string>(), new Set<string>()]
  const sourceErrors: { uri: string; error: string }[] = []
  let ignored = 0
  for (const uri of uris) {
    const known = listed.get(uri) ?? []
    const listing = await listingOf(uri, settings, archives.get(uri)).catch(
      (error) => void sourceErrors.push({ uri, error: causeOf(error) }),
    )
    const plan =
      listing &&
      planScan(uri, listing, known, (name, last) => expectedRecipe(BUILT_IN, extractor, name, last), {
        isProven: listed.has(uri),
      })
    ignored += listing?.ignored ?? 0
    if (plan?.error) sourceErrors.push({ uri, error: plan.error })
    const removed = new Set(plan?.removed)
    for (const row of known) if (!removed.has(row.uri)) kept.add(row.uri)
    for (const { uri: document, fingerprint, recipe } of plan
      ? [...plan.added, ...plan.changed, ...plan.unchanged]
      : []) {
      const row = rows.get(document)
      const isDone = row?.fingerprint === fingerprint && row.recipe === recipe && !row.pending && row.tried_key !== null
      if (recipe === '' && (isDone || (await isSkipped(document, fingerprint)))) skip.add(document)
      else if (!isDone) read.add(document)
      kept.add(document)
    }
  }
  const model = modelIn(extractor)
  const remove = [...rows.keys()].filter((uri) => !kept.has(uri))
  return {
    dryRun: true,
    extractor,
    read: [...read],
    remove,
    skip: [...skip],
    unchanged: kept.size - read.size - skip.size,
    ignored,
    estimate: model
      ? await (await import('./estimate.ts')).estimate([...read], model, settings)
      : { calls: 0, cached: 0, inputTokens: 0, outputTokens: 0 },
    sourceErrors,
  }
}
