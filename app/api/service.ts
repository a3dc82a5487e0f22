import type { Uploads } from '../../adapters/sources/uploads.ts'
import type { JobContext } from '../../workers/jobs/job.ts'

/** What the routes work with. */
export interface Service extends Pick<JobContext, 'store' | 'threads' | 'sources' | 'archives' | 'log'> {
  /** Absent where no place is set aside for them. */
  readonly uploads?: Uploads
  readonly maxUploadMb: number
  /** Who signs a decision that names no one. */
  readonly reviewer: string
  readonly queues: boolean
  readonly guarded: boolean
}
