import { modelIn } from '../adapters/openai/settings.ts'
import { type Backlog, backlogOf, dueDocuments } from '../adapters/store/backlog.ts'
import type { Store } from '../adapters/store/store.ts'
import { dueQuestions } from '../adapters/store/verdicts.ts'
import type { Job } from './jobs/job.ts'
import type { JobQueue } from './queues/job-queue.ts'

/** The queue is topped up to about a batch whenever it runs low, so it never holds a whole corpus. */
const BATCH = 500
const LOW = 100

/**
 * Queues the scans and documents that the database says are due. This is the only way that they enter a queue, so
 * a first try, a retry, and recovery from a crash or an emptied Redis are all one path.
 */
export async function dispatch(store: Store, queue: JobQueue): Promise<Backlog> {
  const backlog = await store.read(backlogOf)
  const scans = backlog.scans
    .filter(({ due_at }) => due_at <= Date.now())
    .map(({ uri }): Job => ({ kind: 'scan', source: uri }))
  const isLow = backlog.pending > 0 && backlog.workspace.halt === null && (await queue.waiting('ingest')) < LOW
  const documents = isLow ? await store.read((db) => dueDocuments(db, BATCH)) : []
  await queue.add([
    ...scans,
    ...documents.map(({ uri, generation }): Job => ({ kind: 'ingest', document: uri, generation })),
  ])
  return backlog
}

/** Queues the possible contradictions that the language model is still to judge, and says how many there are. */
export async function dispatchQuestions(store: Store, queue: JobQueue, { workspace }: Backlog): Promise<number> {
  const model = modelIn(workspace.extractor)
  const due = model && workspace.halt === null ? await store.read((db) => dueQuestions(db, model)) : []
  if (due.length > 0 && (await queue.waiting('verdict')) < LOW)
    await queue.add(due.slice(0, BATCH).map(({ key }): Job => ({ kind: 'verdict', question: key })))
  return due.length
}

export interface MergePace {
  /** How long all must be still before a merge. */
  readonly quietMs: number
  /** How long the model may stay behind while documents keep coming. */
  readonly longestWaitMs: number
}

export function isMergeDue(
  { workspace, scans, pending }: Backlog,
  { quietMs, longestWaitMs }: MergePace,
  now: number,
): boolean {
  if (workspace.merged >= workspace.changed || workspace.merge_error !== null) return false
  const isQuiet =
    (pending === 0 || workspace.halt !== null) && scans.length === 0 && now - workspace.changed_at >= quietMs
  return isQuiet || now - (workspace.behind_since ?? now) >= longestWaitMs
}
