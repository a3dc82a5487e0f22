import { documentsOf } from '../../adapters/store/documents.ts'
import { prunedCount } from '../../adapters/store/prune.ts'
import { loadDocuments } from '../../adapters/store/read-claims.ts'
import { latestRevision, modelOf } from '../../adapters/store/read-model.ts'
import { titledDocuments } from '../../adapters/store/read-titles.ts'
import type { Db, Store } from '../../adapters/store/store.ts'
import { oldTablesOf } from '../../src/generate/csv/old-tables.ts'
import { ExportError } from '../../src/generate/export-error.ts'
import type { Export, ExportInputs } from '../../src/generate/exports.ts'
import { gathered, jsonPieces } from '../../src/generate/syntax/pieces.ts'
import { confirmedModel } from '../../src/generate/view/confirmed.ts'
import { type NounEntry, nounsCalled, onlyModel, sameNouns } from '../../src/generate/view/only.ts'
import { type ExportedModel, withAllStored } from '../../src/generate/view/stored.ts'
import type { Model } from '../../src/reconcile/model/model.ts'
import { gapReview } from './gaps.ts'
import { Refusal } from './review.ts'

/**
 * @throws unless the workspace has such a revision. 0 is the empty model, and the default is the latest. The last
 * revision that was pruned can still be the `start` of a diff or a migration.
 */
export async function revisionIn(db: Db, given: string | number | undefined, as?: 'start'): Promise<number> {
  const latest = (await latestRevision(db))?.id ?? 0
  if (given === undefined) return latest
  const revision = Number(given)
  if (!/^\d+$/.test(String(given)) || revision > latest)
    throw new Refusal('missing', `there is no revision "${given}"; the latest is ${latest}`)
  const pruned = await prunedCount(db)
  if (revision === 0 || revision > pruned || (revision === pruned && as === 'start')) return revision
  throw new Refusal('missing', `revision ${revision} was pruned; the oldest that is kept is ${pruned + 1}`)
}

export interface ExportRequest {
  readonly revision?: string | number
  /** Where a migration starts. Default: the revision before. */
  readonly from?: string | number
  readonly dialect?: ExportInputs['dialect']
  /** Only what reviewers have confirmed. */
  readonly confirmed?: boolean
  /** The names of the records to narrow it to. One item may hold several, with commas between. */
  readonly only?: string | readonly string[]
  /** Also the nouns of which nothing is known to be stored. */
  readonly all?: boolean
}

function nounsMeant(model: Model, only: string | readonly string[], revision: number): NounEntry[] {
  const names = [only].flat().flatMap((item) => item.split(',').flatMap((name) => name.trim() || []))
  if (names.length === 0) throw new Refusal('invalid', 'name at least one record to export')
  return names.flatMap((name) => {
    const nouns = nounsCalled(model, name)
    if (nouns.length === 0) throw new Refusal('missing', `revision ${revision} has no record called "${name}"`)
    return nouns
  })
}

function narrowed(whole: Model, { all, confirmed }: ExportRequest, nouns?: readonly NounEntry[]): ExportedModel {
  const model = all ? withAllStored(whole) : whole
  const part = nouns ? onlyModel(model, sameNouns(model, nouns)) : model
  return confirmed ? confirmedModel(part) : part
}

/** The SQL files behind a model, as they were before anything was joined or rejected. */
async function schemasOf(db: Db, model: Model): Promise<Model> {
  const uris = new Set(oldTablesOf(model).map(({ source }) => source.uri))
  const { reconcile } = await import('../../src/reconcile/reconcile.ts')
  return reconcile(await loadDocuments(db, [...uris]), model.domain.name)
}

/** The pieces are made as they are taken, and need the store no longer. */
export async function exportPieces(store: Store, format: Export, request: ExportRequest): Promise<Iterable<string>> {
  const inputs = await store.read(async (db): Promise<ExportInputs> => {
    const revision = await revisionIn(db, request.revision)
    const from = await revisionIn(db, request.from ?? Math.max(revision - 1, 0), 'start')
    const whole = await modelOf(db, revision)
    const nouns = request.only === undefined ? undefined : nounsMeant(whole, request.only, revision)
    const model = narrowed(whole, request, nouns)
    if (request.confirmed && model.entries.length === 0)
      throw new Refusal('invalid', `nothing ${nouns ? 'of those records ' : ''}is confirmed in revision ${revision}`)
    const isCurrent = revision === (await revisionIn(db, undefined))
    return {
      model,
      // Of an earlier revision's documents, only those that it cites are known.
      documents: isCurrent
        ? await documentsOf(db)
        : (await titledDocuments(db, revision)).map((document) => ({ ...document, error: null, warnings: [] })),
      earlier: format.takes?.includes('earlier') ? narrowed(await modelOf(db, from), request, nouns) : undefined,
      schemas: isCurrent && format.takes?.includes('schemas') ? await schemasOf(db, whole) : undefined,
      gaps: isCurrent && model === whole && format.takes?.includes('gaps') ? await gapReview(db, whole) : undefined,
      dialect: request.dialect ?? 'postgres',
    }
  })
  const written = await format.write(inputs).catch((error) => {
    throw error instanceof ExportError ? new Refusal('invalid', error.message) : error
  })
  const texts = typeof written === 'string' ? [written] : written
  return format.mediaType.endsWith('json') ? jsonPieces(texts) : gathered(texts)
}

/** As one string. */
export async function exportModel(store: Store, format: Export, request: ExportRequest): Promise<string> {
  return [...(await exportPieces(store, format, request))].join('')
}
