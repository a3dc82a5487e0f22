import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Logger } from 'pino'
import { chooseExtractor } from '../../adapters/openai/settings.ts'
import { withoutAliases } from '../../adapters/sources/linked-sources.ts'
import { SOURCES, shortNameOf, sourceFor, uriOf } from '../../adapters/sources/sources.ts'
import { forgetBadAnswers } from '../../adapters/store/calls.ts'
import { decisionsOf } from '../../adapters/store/decisions.ts'
import { documentsOf, retryFailed, type StoredDocument } from '../../adapters/store/documents.ts'
import { latestRevision } from '../../adapters/store/read-model.ts'
import { addSources, requestScans, sourcesOf } from '../../adapters/store/sources.ts'
import { Store } from '../../adapters/store/store.ts'
import type { WorkspaceRow } from '../../adapters/store/tables.ts'
import { beginRun, configure, markChanged, workspaceOf } from '../../adapters/store/workspace.ts'
import { messageOf } from '../../src/document/document-error.ts'
import { isUntied } from '../../src/reconcile/model/decision.ts'
import { RECONCILER_VERSION } from '../../src/reconcile/model/model.ts'
import { BUILT_IN, extractorVersion } from '../../workers/analysis/toolkit.ts'
import { Engine, type PlugIns } from '../../workers/engine.ts'
import { merge } from '../../workers/jobs/merge.ts'
import { followUploads } from './moved-uploads.ts'
import type { Settings } from './settings.ts'

export const NO_SOURCES = 'this workspace has no sources yet; name one, as in: ligase ingest ./documents'

/** @throws for a source that is new and plainly wrong. One that the workspace knows may only be away for now. */
export function checkSources(uris: readonly string[], known: readonly string[], { sources = [] }: PlugIns = {}): void {
  for (const uri of uris.filter((other) => !known.includes(other))) {
    try {
      sourceFor([...sources, ...SOURCES], uri)
    } catch (error) {
      throw new Error(`${uri} ${messageOf(error)}`)
    }
    if (uri.startsWith('file:') && !existsSync(fileURLToPath(uri)))
      throw new Error(`${shortNameOf(uri)} does not exist`)
  }
}

export interface Request {
  /** As typed. */
  readonly sources: readonly string[]
  readonly plugIns?: PlugIns
  /** Which failed documents get another turn. */
  readonly retry: 'all' | 'passing'
  readonly settleMs: number
  /** Whether to begin even with no source at all. */
  readonly mayBeEmpty?: boolean
}

export interface Started {
  readonly engine: Engine
  /** The tick at which the scans were asked for. */
  readonly ticket: number
  readonly added: readonly string[]
  /** The documents, the workspace and its revision as they stood then. */
  readonly before: readonly StoredDocument[]
  readonly workspace: WorkspaceRow
  readonly revision: number
}

/** 0.1.0 knew a decision only by a name. It must be tied to its passages before any document is read again. */
async function tieOlderDecisions({ context }: Engine): Promise<void> {
  const { store } = context
  const { reconciler } = await store.read(workspaceOf)
  if (reconciler === RECONCILER_VERSION || (await store.read(decisionsOf)).every((one) => !isUntied(one))) return
  await store.write(markChanged)
  await merge(context)
}

/** Opens the workspace, gives it the settings and sources, and asks for a scan of every source. */
export async function start(settings: Settings, log: Logger, request: Request): Promise<Started> {
  const { plugIns = {}, retry, settleMs, mayBeEmpty } = request
  const named = request.sources.map(uriOf)
  const check = (known: readonly string[], extractor: string): void => {
    if (named.length + known.length === 0 && !mayBeEmpty) throw new Error(NO_SOURCES)
    checkSources(named, known, plugIns)
    extractorVersion({ ...BUILT_IN, extractors: [...(plugIns.extractors ?? []), ...BUILT_IN.extractors] }, extractor)
  }
  // A mistyped command leaves no workspace behind.
  if (!Store.exists(settings)) check([], chooseExtractor(settings))
  const engine = await Engine.open(settings, log, plugIns)
  try {
    const revision = (await engine.context.store.read(latestRevision))?.id ?? 0
    await tieOlderDecisions(engine)
    return await engine.context.store.write(async (db, ticket) => {
      for (const source of await followUploads(db, ticket, settings))
        log.info({ source }, 'the uploads have moved with the data folder')
      const known = (await sourcesOf(db)).map(({ uri }) => uri)
      const workspace = await workspaceOf(db)
      const extractor = chooseExtractor(settings, workspace.extractor)
      check(known, extractor)
      const uris = withoutAliases(named, known)
      await configure(db, ticket, {
        domain: settings.domain,
        extractor,
        reconciler: RECONCILER_VERSION,
      })
      await beginRun(db, settings.tokenBudget ?? null)
      if (retry === 'all') await forgetBadAnswers(db)
      await addSources(db, ticket, uris)
      await requestScans(db, ticket, { settleMs })
      await retryFailed(db, ticket, retry)
      return {
        engine,
        ticket,
        added: uris.filter((uri) => !known.includes(uri)),
        before: await documentsOf(db),
        workspace,
        revision,
      }
    })
  } catch (error) {
    await engine.close()
    throw error
  }
}
