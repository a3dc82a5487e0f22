// One pass through the stages, over the dirty units alone. A first merge is the case in which every unit is dirty.

import { setImmediate } from 'node:timers/promises'
import { documentId, documentPart, type Part, partOf } from '../../adapters/store/model-parts.ts'
import type { LoadedDocument } from '../../adapters/store/read-claims.ts'
import { registerId, registerPart } from '../../adapters/store/register-part.ts'
import type { RevisionWriter } from '../../adapters/store/revision-writer.ts'
import type { Db } from '../../adapters/store/store.ts'
import { UnitChanges } from '../../adapters/store/unit-changes.ts'
import { documentsWithDigests, inputsAt, recordsAt, unitsWithMore } from '../../adapters/store/units.ts'
import { batchesOf } from '../../adapters/store/values.ts'
import { fileClaims } from '../../src/reconcile/documents/file-claims.ts'
import { fileNames } from '../../src/reconcile/documents/file-names.ts'
import { MODEL_STAGES, NAME_STAGES } from '../../src/reconcile/stages.ts'
import { type Delivery, delivery } from '../../src/reconcile/units/filing.ts'
import { inputsOf, sortableUri } from '../../src/reconcile/units/rank.ts'
import type { Output, Stage, UnitContext } from '../../src/reconcile/units/unit.ts'
import { DirtyUnits, DOCUMENT } from './dirty-units.ts'
import type { DocumentLoader } from './document-loader.ts'
import { addressOf, ENTRY, RecordingContext, UnitReader } from './unit-reader.ts'
import { Differences, missingFrom, parsedRecord, type UnitRecord } from './unit-record.ts'

// What a batch allocates should be gone before V8 moves it to the old generation.
const UNIT_BATCH = 250
const DOCUMENT_BATCH = 25

export interface PassContext {
  readonly db: Db
  readonly writer: RevisionWriter
  readonly loader: DocumentLoader
  /** Whether the tables of units are empty, so that nothing need be looked up in them. */
  readonly isFirst: boolean
  /** Hears of the work ahead, in units, and may throw to stop it. */
  readonly spend: (units: number) => void
  /** Hears the ids of parts before they are put or removed, and each output that has changed after. */
  readonly beforeWrite?: (replaced: readonly string[]) => Promise<void>
  readonly onChanged: (output: Output) => void
}

/** A document costs about as much as this many units. */
export const DOCUMENT_COST = 40

export type Seed = (context: Pick<UnitContext, 'emit'>) => void

export class MergePass {
  /** The ids of the parts that it has put, changed or not. */
  readonly produced = new Set<string>()
  readonly #context: PassContext
  readonly #dirty: DirtyUnits
  readonly #changes = new UnitChanges()

  constructor(context: PassContext) {
    this.#context = context
    this.#dirty = new DirtyUnits(!context.isFirst)
  }

  #recordsAt(ids: readonly string[]): Promise<Map<string, string>> {
    return recordsAt(this.#context.db, this.#context.isFirst ? [] : ids)
  }

  async #inBatch(work: (differences: Differences, changes: UnitChanges) => Promise<void> | void): Promise<void> {
    await work(new Differences(this.#changes, this.#dirty), this.#changes)
    await this.#changes.endBatch(this.#context.db)
    // SQLite never waits on the event loop, so a server that merges in place would answer nothing until the end.
    await setImmediate()
  }

  async #endStage(): Promise<void> {
    const { db, writer } = this.#context
    await this.#changes.endStage(db)
    await writer.flush()
    await this.#dirty.markReaders(db)
  }

  /** Files inputs that come from no document: the domain's name, and decisions. One that emits nothing is taken back. */
  async seed(seeds: ReadonlyMap<string, Seed>): Promise<void> {
    const ids = Array.from(seeds.keys(), (name) => addressOf('seed', name))
    const records = await this.#recordsAt(ids)
    await this.#inBatch((differences) => {
      for (const [at, file] of [...seeds.values()].entries()) {
        const [id, deliveries] = [ids[at] as string, [] as Delivery[]]
        file({ emit: (channel, key, value) => void deliveries.push(delivery(channel, key, value)) })
        differences.record(id, records.get(id), {
          emitted: differences.emitted(id, parsedRecord(records.get(id)).emitted, deliveries),
        })
      }
    })
    await this.#endStage()
  }

  /** `changed` are the documents that were added, edited, redated or removed. */
  async run(changed: readonly string[]): Promise<void> {
    const { loader, spend } = this.#context
    const uris = await loader.withDependants(changed)
    const reweighed = new Set<string>()
    spend(uris.length * DOCUMENT_COST)
    for (const batch of batchesOf(uris, DOCUMENT_BATCH)) await this.#fileNames(batch, reweighed)
    await this.#endStage()
    for (const stage of NAME_STAGES) await this.#settleAll(stage)
    const readers = missingFrom(
      uris.map((uri) => addressOf(DOCUMENT, uri)),
      this.#dirty.take(DOCUMENT),
    )
    spend(readers.length * DOCUMENT_COST)
    const reader = new UnitReader(this.#context.db, uris.length + readers.length)
    for (const batch of batchesOf(uris, DOCUMENT_BATCH)) await this.#fileClaims(batch, reader, reweighed)
    for (const ids of batchesOf(readers, DOCUMENT_BATCH)) {
      const records = [...(await this.#recordsAt(ids)).values()]
      await this.#fileClaims(
        records.flatMap((json) => parsedRecord(json).uri ?? []),
        reader,
        reweighed,
      )
    }
    await this.#endStage()
    for (const stage of MODEL_STAGES) await this.#settleAll(stage)
  }

  /** Adds to `reweighed` the documents that have a new date, or have become or ceased to be a copy of another. */
  async #fileNames(uris: readonly string[], reweighed: Set<string>): Promise<void> {
    const { db, loader, isFirst } = this.#context
    const documents = await loader.load(uris)
    const ids = uris.map((uri) => addressOf('document-names', uri))
    const records = await this.#recordsAt(ids)
    const earlier = ids.map((id) => parsedRecord(records.get(id)))
    const digests = [
      ...earlier.flatMap(({ voter }) => voter?.digest ?? []),
      ...Array.from(documents.values(), ({ digest }) => digest),
    ]
    const before = await documentsWithDigests(db, isFirst ? [] : digests)
    await this.#inBatch((differences, { voters }) => {
      for (const [at, uri] of uris.entries()) {
        const [id, was, loaded, document] = [
          ids[at] as string,
          earlier[at] as UnitRecord,
          documents.get(uri),
          sortableUri(uri),
        ]
        const voter = loaded && { digest: loaded.digest, date: loaded.loadedAt, statesDate: loaded.statesDate }
        const filed = differences.filed(document, was.filed, loaded && fileNames(loaded))
        differences.record(id, records.get(id), { filed, voter })
        if (voter)
          voters.put.push({ document, digest: voter.digest, date: voter.date, states_date: Number(voter.statesDate) })
        else voters.removed.push({ document })
        const isShared = (digest = ''): boolean =>
          before.get(digest)?.some((other) => other !== document) ||
          digests.indexOf(digest) !== digests.lastIndexOf(digest)
        const isSame = was.voter?.date === voter?.date && was.voter?.statesDate === voter?.statesDate
        const isRecopied =
          was.voter?.digest !== voter?.digest && (isShared(was.voter?.digest) || isShared(voter?.digest))
        if (!was.voter || (isSame && !isRecopied)) continue
        reweighed.add(uri)
        differences.reweigh(filed)
      }
    })
  }

  async #fileClaims(uris: readonly string[], reader: UnitReader, reweighed: ReadonlySet<string>): Promise<void> {
    const documents = await this.#context.loader.load(uris, { withRegister: true })
    const ids = uris.map((uri) => addressOf(DOCUMENT, uri))
    const records = await this.#recordsAt(ids)
    const earlier = ids.map((id) => parsedRecord(records.get(id)))
    const fileOf = (document: LoadedDocument | undefined) => () => document && fileClaims(document, reader)
    const results = await reader.runAll(
      uris.map((uri) => fileOf(documents.get(uri))),
      earlier.flatMap(({ reads = [] }) => reads),
    )
    const [parts, gone] = [[] as Part[], [] as string[]]
    await this.#inBatch((differences) => {
      for (const [at, { value, reads }] of results.entries()) {
        const [uri, id, was] = [uris[at] as string, ids[at] as string, earlier[at] as UnitRecord]
        const filed = differences.filed(sortableUri(uri), was.filed, value?.filing)
        differences.record(id, records.get(id), { uri, filed, reads: differences.reads(id, was.reads, reads) })
        if (reweighed.has(uri)) differences.reweigh(filed)
        const document = documents.get(uri)
        if (document && value && Object.keys(value.cites).length > 0)
          parts.push(
            documentPart(document.cited, value.cites),
            registerPart(document.cited, value.requirements, document.passages, value.given),
          )
        else gone.push(documentId(uri), registerId(uri))
      }
    })
    await this.#write(parts, gone)
  }

  async #settleAll(stage: Stage): Promise<void> {
    const dirty = this.#dirty.take(stage.channel.name)
    const reader = new UnitReader(this.#context.db, dirty.length)
    this.#context.spend(dirty.length)
    for (const ids of batchesOf(dirty, UNIT_BATCH)) await this.#settle(stage, ids, reader)
    await this.#endStage()
  }

  async #settle({ settle, maxInputs }: Stage, ids: readonly string[], reader: UnitReader): Promise<void> {
    const { db } = this.#context
    const wanted = maxInputs === undefined ? ids : missingFrom(await unitsWithMore(db, ids, maxInputs), ids)
    const [rows, records] = [await inputsAt(db, wanted), await this.#recordsAt(ids)]
    const earlier = ids.map((id) => parsedRecord(records.get(id)))
    const tasks = ids.map((id) => {
      const inputs = inputsOf<never>(rows.get(id) ?? [])
      return () => {
        const unit = new RecordingContext(reader)
        if (inputs.length > 0) settle(inputs, unit)
        return unit
      }
    })
    const results = await reader.runAll(
      tasks,
      earlier.flatMap(({ reads = [] }) => reads),
    )
    const [outputs, gone] = [new Map<Part, Output>(), [] as string[]]
    await this.#inBatch(async (differences) => {
      for (const [at, { value: unit, reads }] of results.entries()) {
        const [id, was] = [ids[at] as string, earlier[at] as UnitRecord]
        const parts = unit.outputs.map((output) => {
          const part = partOf(output)
          outputs.set(part, output)
          return part.id
        })
        gone.push(...missingFrom(parts, was.parts))
        const emitted = differences.emitted(id, was.emitted, unit.deliveries)
        differences.record(id, records.get(id), { reads: differences.reads(id, was.reads, reads), emitted, parts })
      }
      for (const part of await this.#write([...outputs.keys()], gone))
        this.#context.onChanged(outputs.get(part) as Output)
    })
  }

  /** A conflict may move from one unit to another, so one that has been put already stays. */
  async #write(parts: readonly Part[], gone: readonly string[]): Promise<Part[]> {
    const { writer, isFirst, beforeWrite } = this.#context
    const areNew = isFirst && writer.isFirst && !parts.some(({ id }) => this.produced.has(id))
    for (const { id } of parts) this.produced.add(id)
    const removed = gone.filter((id) => !this.produced.has(id))
    await beforeWrite?.([...removed, ...parts.map(({ id }) => id)])
    await writer.remove(removed)
    const changed = await writer.put(parts, areNew)
    for (const id of [...removed, ...changed.map((part) => part.id)]) this.#dirty.touch(`${ENTRY}:${id}`)
    return changed
  }
}
