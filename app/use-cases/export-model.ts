import { documentsOf } from '../../adapters/store/documents.ts'
import { latestRevision, modelOf } from '../../adapters/store/read-model.ts'
import { titledDocuments } from '../../adapters/store/read-titles.ts'
import type { Db, Store } from '../../adapters/store/store.ts'
import type { Export, ExportInputs } from '../../src/generate/exports.ts'
import { confirmedModel } from '../../src/generate/view/confirmed.ts'
import type { Model } from '../../src/reconcile/model/model.ts'
import { Refusal } from './review.ts'

/** @throws unless the workspace has such a revision. 0 is the empty model, and the default is the latest. */
export async function revisionIn(db: Db, given: string | number | undefined): Promise<number> {
  const latest = (await latestRevision(db))?.id ?? 0
  if (given === undefined) return latest
  if (/^\d+$/.test(String(given)) && Number(given) <= latest) return Number(given)
  throw new Refusal('missing', `there is no revision "${given}"; the latest is ${latest}`)
}

export interface ExportRequest {
  readonly revision?: string | number
  /** Where a migration starts. Default: the revision before. */
  readonly from?: string | number
  readonly dialect?: ExportInputs['dialect']
  /** Only what reviewers have confirmed. */
  readonly confirmed?: boolean
}

export async function exportModel(store: Store, format: Export, request: ExportRequest): Promise<string> {
  const inputs = await store.read(async (db): Promise<ExportInputs> => {
    const revision = await revisionIn(db, request.revision)
    const from = await revisionIn(db, request.from ?? Math.max(revision - 1, 0))
    const modelAt = async (at: number): Promise<Model> =>
      request.confirmed ? confirmedModel(await modelOf(db, at)) : modelOf(db, at)
    const model = await modelAt(revision)
    if (request.confirmed && model.entries.length === 0)
      throw new Refusal('invalid', `nothing is confirmed in revision ${revision}`)
    const isCurrent = revision === (await revisionIn(db, undefined))
    return {
      model,
      // Of an earlier revision's documents, only those that it cites are known.
      documents: isCurrent
        ? await documentsOf(db)
        : (await titledDocuments(db, revision)).map((document) => ({ ...document, error: null, warnings: [] })),
      earlier: format.takes?.includes('earlier') ? await modelAt(from) : undefined,
      dialect: request.dialect ?? 'postgres',
    }
  })
  return format.write(inputs)
}
