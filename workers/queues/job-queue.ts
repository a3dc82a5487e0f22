import { createHash } from 'node:crypto'
import type { Schedule } from '../../adapters/store/workspace.ts'
import type { Job } from '../jobs/job.ts'

export type Concurrency = Record<Job['kind'], number>

/** Hands jobs to workers, with a lane for each kind so that none waits behind another. It may lose or repeat them. */
export interface JobQueue {
  /** A job that is waiting or running already is not added again. */
  add(jobs: readonly Job[]): Promise<void>
  /** Throws unless a job could be added now. */
  ping(): Promise<void>
  waiting(kind: Job['kind']): Promise<number>
  /** Starts taking jobs. `handle` never throws. */
  work(handle: (job: Job) => Promise<void>, concurrency: Concurrency): void
  /** Changes how many jobs of a kind this process runs at once. */
  widen(kind: Job['kind'], concurrency: number): void
  /** Adds a `reingest` job at each of these times. Absent where the queue has no clock. */
  schedule?(schedule: Schedule | undefined): Promise<void>
  /** Lets running jobs finish, and takes no more. */
  close(): Promise<void>
}

function keysOf(job: Job): unknown[] {
  if (job.kind === 'ingest') return [job.document, job.generation]
  return job.kind === 'scan' ? [job.source] : job.kind === 'verdict' ? [job.question] : []
}

export const idOf = (job: Job): string =>
  `${job.kind}-${createHash('sha256')
    .update(JSON.stringify(keysOf(job)))
    .digest('hex')
    .slice(0, 24)}`
