import { ingest } from './ingest.ts'
import type { Job, JobContext, Outcome } from './job.ts'
import { merge } from './merge.ts'
import { scan } from './scan.ts'

/** Throws only when the database fails. The work then stays in it, to be queued again. */
export async function runJob(job: Job, context: JobContext): Promise<Outcome> {
  switch (job.kind) {
    case 'scan':
      return scan(context, job.source)
    case 'ingest':
      return ingest(context, job.document, job.generation)
    case 'merge':
      return merge(context)
    case 'verdict':
      return (await import('./verdict.ts')).verdict(context, job.question)
    case 'reingest':
      return (await import('./reingest.ts')).reingest(context)
  }
}
