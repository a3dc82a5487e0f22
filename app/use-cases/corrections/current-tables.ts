import { partCounts } from '../../../adapters/store/read-model.ts'
import type { StoredTable } from '../../../src/reconcile/gaps/stored-tables.ts'
import { type TaskContext, taskResult } from '../child-task.ts'
import { tablesIn } from '../gaps.ts'

/** The model of so many documents loads sooner than a process starts. */
const MAX_DOCUMENTS_IN_PLACE = 100

/** The current model's tables. A large model is not loaded in this process. */
export async function currentTables(context: TaskContext): Promise<StoredTable[]> {
  const documents = (await context.store.read(partCounts)).get('document') ?? 0
  return documents > MAX_DOCUMENTS_IN_PLACE ? taskResult(context, { kind: 'tables' }) : context.store.read(tablesIn)
}
