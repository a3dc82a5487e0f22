import { Piscina } from 'piscina'
import type { Document } from '../../src/document/document.ts'
import type { Span } from '../../src/document/passage.ts'
import type { Suggestion } from '../../src/extract/suggestions/suggest-findings.ts'

const IDLE_MS = 15 * 60_000
const TIMEOUT_MS = 20_000

let pool: Piscina | undefined

/**
 * Parses a passage in a thread of its own, so that a reviewer neither holds up the server nor waits behind the
 * documents that are being read. An idle thread does not keep the process alive.
 */
export function suggestInThread(document: Document, span: Span): Promise<Suggestion[]> {
  const filename = new URL('./suggestion-thread.js', import.meta.url).href
  pool ??= new Piscina({ filename, minThreads: 0, maxThreads: 1, idleTimeout: IDLE_MS, execArgv: [] }).on(
    'error',
    () => {},
  )
  return pool.run({ document, span }, { signal: AbortSignal.timeout(TIMEOUT_MS) })
}
