import type { ModelParts } from '../../adapters/store/model-parts.ts'
import { mergeInputsOf, saveMergeError, saveModel } from '../../adapters/store/save-model.ts'
import { messageOf } from '../../src/document/document-error.ts'
import type { JobContext, Outcome } from './job.ts'

/** Makes the model of the chunks as they are now. What changes meanwhile leaves it behind, and so brings another. */
export async function merge({ store, threads, log }: Pick<JobContext, 'store' | 'threads' | 'log'>): Promise<Outcome> {
  const inputs = await store.read(mergeInputsOf)
  if (!inputs) return 'stale'
  log.info({ documents: inputs.contributions.length }, 'merging')
  let parts: ModelParts
  try {
    parts = await threads.merge(inputs)
  } catch (error) {
    log.error({ err: error }, 'the merge failed; the last model stands')
    await store.write((db) => saveMergeError(db, inputs.version, messageOf(error)))
    return 'failed'
  }
  const revision = await store.write((db) => saveModel(db, inputs.version, parts))
  if (revision === undefined) return 'stale'
  log.info({ revision }, 'the model is up to date')
  return 'done'
}
