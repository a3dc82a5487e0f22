import type { Logger } from 'pino'
import type { Source } from '../../adapters/sources/source.ts'
import type { Store } from '../../adapters/store/store.ts'
import { DocumentError, messageOf } from '../../src/document/document-error.ts'
import type { AnalysisContext } from '../analysis/analyse-in-place.ts'
import type { ArchiveOpener } from '../analysis/archive-opener.ts'

/** A job holds only keys. What there is to do is in the database, so a job that runs twice or late does no harm. */
export type Job =
  | { readonly kind: 'scan'; readonly source: string }
  | { readonly kind: 'ingest'; readonly document: string; readonly generation: number }
  | { readonly kind: 'merge' }
  | { readonly kind: 'verdict'; readonly question: string }
  | { readonly kind: 'reingest' }

export const JOB_KINDS = ['scan', 'ingest', 'merge', 'verdict', 'reingest'] as const

/** `stale` is a job that was done already, or overtaken. */
export type Outcome = 'done' | 'unchanged' | 'skipped' | 'failed' | 'postponed' | 'stale'

export interface JobContext extends AnalysisContext {
  readonly store: Store
  readonly sources: readonly Source[]
  readonly archives: ArchiveOpener
  readonly log: Logger
  /** The wait before the first retry. It doubles each time. */
  readonly retryMs: number
}

export const MAX_ATTEMPTS = 4

export const backoffOf = ({ retryMs }: JobContext, attempts: number): number => retryMs * 2 ** (attempts - 1)

/** Completes "<name> ...". */
export const causeOf = (error: unknown): string =>
  error instanceof DocumentError ? error.message : `could not be read (${messageOf(error)})`
