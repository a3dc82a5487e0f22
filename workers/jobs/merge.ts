import { saveMergeError, workspaceOf } from '../../adapters/store/workspace.ts'
import { codeOf } from '../../src/document/document-error.ts'
import type { Merged } from '../merging/merge.ts'
import type { JobContext, Outcome } from './job.ts'

/** Brings the model up to date with the documents that have changed. */
export async function merge({ store, threads, log }: Pick<JobContext, 'store' | 'threads' | 'log'>): Promise<Outcome> {
  const { changed, merged, merge_error } = await store.read(workspaceOf)
  if (merged >= changed || merge_error !== null) return 'stale'
  log.info('merging')
  const result = await threads.merge(store).catch((error: unknown): Merged => {
    if (codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error
    return { outcome: 'failed', version: changed, message: 'it ran out of memory' }
  })
  if (result.outcome === 'done') log.info({ revision: result.revision }, 'the model is up to date')
  if (result.outcome === 'failed') {
    log.error({ cause: result.stack ?? result.message }, 'the merge failed; the last model stands')
    await store.write((db) => saveMergeError(db, result.version, result.message))
  }
  return result.outcome
}
