import { createHash } from 'node:crypto'
import { Halt } from '../../adapters/openai/settings.ts'
import { placeOf } from '../../adapters/sources/members.ts'
import type { Fetched } from '../../adapters/sources/source.ts'
import { sourceFor } from '../../adapters/sources/sources.ts'
import { chunkAt, saveChunk } from '../../adapters/store/chunks.ts'
import { markPending, pendingDocument, updateDocument } from '../../adapters/store/documents.ts'
import { requestScansFor } from '../../adapters/store/sources.ts'
import type { Db } from '../../adapters/store/store.ts'
import type { DocumentRow } from '../../adapters/store/tables.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import type { Analysis } from '../analysis/analyse.ts'
import { analyseInPlace } from '../analysis/analyse-in-place.ts'
import { MemberError } from '../analysis/archive-opener.ts'
import { reasonToSkip } from '../analysis/fetch-document.ts'
import { typeOf, unsupported } from '../analysis/file-type.ts'
import { recipeOf } from '../analysis/toolkit.ts'
import { backoffOf, causeOf, type JobContext, MAX_ATTEMPTS, type Outcome } from './job.ts'
import { faultInPath } from './long-paths.ts'

/** Starts that never ended. Beyond this many, the document is taken to be what kills its worker. */
const MAX_STARTS = MAX_ATTEMPTS * 2

const isOverLimit = (error: unknown): boolean => error instanceof DocumentError && error.overLimit

/** One attempt at one generation of a document. */
class Attempt {
  readonly #context: JobContext
  readonly #row: DocumentRow
  readonly #extractor: string
  readonly #name: string
  /** What has been learnt of the file itself, to be written with any outcome. */
  #seen: Partial<DocumentRow> = {}

  constructor(context: JobContext, row: DocumentRow, extractor: string) {
    this.#context = context
    this.#row = row
    this.#extractor = extractor
    this.#name = fileNameOf(row.uri)
  }

  async run(): Promise<Outcome> {
    const { sources, toolkit, archives } = this.#context
    const { uri, fingerprint, attempts } = this.#row
    if (attempts > MAX_STARTS)
      return this.#fail(new DocumentError(`was being read each of the ${MAX_STARTS} times that a worker died`), '')
    const fault = faultInPath(uri)
    if (fault) return this.#fail(fault, '')
    let fetched: Fetched
    try {
      const refusal = !placeOf(uri, fingerprint) && (await reasonToSkip(sourceFor(sources, uri), toolkit.formats, uri))
      if (refusal) return this.#fail(refusal, null)
      fetched = await archives.fetch(this.#row)
    } catch (error) {
      if (error instanceof MemberError) return this.#fail(error, error.fingerprint)
      return this.#fail(error, null, !isOverLimit(error))
    }
    this.#context.log.debug({ bytes: fetched.bytes.length }, 'fetched')
    return this.#ingest(fetched)
  }

  async #ingest({
    bytes,
    fingerprint = this.#row.fingerprint,
    modified = this.#row.modified,
  }: Fetched): Promise<Outcome> {
    const row = this.#row
    const { toolkit } = this.#context
    const type = typeOf(toolkit.formats, this.#name, bytes)
    const recipe = recipeOf(toolkit, this.#extractor, this.#name, type)
    // A file that nothing reads keeps the recipe of its name, which is what the next scan will expect.
    this.#seen = { fingerprint, modified, recipe: recipe || recipeOf(toolkit, this.#extractor, this.#name) }
    if (row.settle_ms > 0 && fingerprint !== row.fingerprint) {
      return this.#commit('postponed', (db, tick) => markPending(db, tick, [{ ...row, ...this.#seen }], row.settle_ms))
    }
    const key = this.#keyOf(recipe, bytes)
    if (recipe === '') return this.#fail(unsupported(toolkit.formats, this.#name, type), key)
    if (key === row.tried_key && row.state !== 'ingested') return this.#finish('unchanged', {})
    let analysis: Analysis | undefined
    if (!(await this.#context.store.peek((db) => chunkAt(db, key)))) {
      try {
        analysis = await analyseInPlace(this.#context, { name: this.#name, bytes }, this.#extractor)
      } catch (error) {
        if (error instanceof Halt) return this.#putBack()
        // With no key it is tried again in the next run, whose limits may be higher.
        return this.#fail(error, isOverLimit(error) ? null : key)
      }
    }
    return this.#commit(key === row.chunk_key ? 'unchanged' : 'done', async (db, tick, current) => {
      if (analysis) await saveChunk(db, key, recipe, analysis)
      const chunk = analysis ?? (await chunkAt(db, key))
      // A merge may have dropped the chunk as unused since it was seen. The document then stays pending.
      if (!chunk) return
      const good = {
        state: 'ingested',
        error: null,
        tried_key: key,
        chunk_key: key,
        loaded_at: chunk.date ?? (await this.#firstSeen(db, current, bytes)) ?? modified,
      } as const
      await updateDocument(db, tick, current, { ...this.#seen, ...good, pending: 0 })
    })
  }

  /** The name is part of the key because a document without a title takes it as one. */
  #keyOf(recipe: string, bytes: Uint8Array): string {
    return createHash('sha256')
      .update(JSON.stringify([recipe, this.#name]))
      .update(bytes)
      .digest('hex')
  }

  /** An undated file keeps the date that it was first seen with while its bytes stay the same, whatever reads them. */
  async #firstSeen(db: Db, { chunk_key, loaded_at }: DocumentRow, bytes: Uint8Array): Promise<string | null> {
    const last = chunk_key === null ? undefined : await chunkAt(db, chunk_key)
    return last?.date === null && this.#keyOf(last.recipe, bytes) === chunk_key ? loaded_at : null
  }

  /** The document is not at fault: it stays pending, with a clean record. */
  #putBack(): Promise<Outcome> {
    return this.#commit('postponed', (db, tick, current) => updateDocument(db, tick, current, { attempts: 0 }))
  }

  /** The last good chunk stays. `key` is that of the content at fault, if the content is. */
  async #fail(error: unknown, key: string | null, wantsScan = false): Promise<Outcome> {
    const { log, store } = this.#context
    const { uri, attempts } = this.#row
    const lasting = error instanceof DocumentError
    const state = lasting && error.unsupported ? 'skipped' : 'failed'
    log.debug({ err: error }, 'cause')
    if (!lasting && attempts < MAX_ATTEMPTS) {
      log.warn(`document ${causeOf(error)}; it will be tried again`)
      const due_at = Date.now() + backoffOf(this.#context, attempts)
      return this.#commit('postponed', (db, tick, current) => updateDocument(db, tick, current, { due_at }))
    }
    if (state === 'failed') log.warn(`document ${causeOf(error)}`)
    if (wantsScan && lasting) await store.write((db, tick) => requestScansFor(db, tick, uri))
    return this.#finish(state, { state, error: causeOf(error), tried_key: lasting ? key : null })
  }

  #finish(outcome: Outcome, change: Partial<DocumentRow>): Promise<Outcome> {
    return this.#commit(outcome, (db, tick, current) =>
      updateDocument(db, tick, current, { ...this.#seen, ...change, pending: 0 }),
    )
  }

  /** Writes only if the document is still pending in this generation. A worker that was overtaken loses here. */
  #commit(outcome: Outcome, work: (db: Db, tick: number, current: DocumentRow) => Promise<void>): Promise<Outcome> {
    return this.#context.store.write(async (db, tick) => {
      const current = await pendingDocument(db, this.#row)
      if (current) await work(db, tick, current)
      return current ? outcome : 'stale'
    })
  }
}

/** Turns a pending document into its chunk. The attempt is counted first, so that one which kills the worker counts. */
export async function ingest(context: JobContext, uri: string, generation: number): Promise<Outcome> {
  const attempt = await context.store.write(async (db, tick, { extractor, halt }) => {
    const row = await pendingDocument(db, { uri, generation })
    if (!row || row.due_at > Date.now() || halt !== null) return undefined
    const attempts = row.attempts + 1
    await updateDocument(db, tick, row, { attempts })
    return new Attempt(context, { ...row, attempts }, extractor)
  })
  return attempt?.run() ?? 'stale'
}
