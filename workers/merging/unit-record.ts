// What a unit or a document did when it was last settled, and how what it does now differs from that.

import type { UnitChanges } from '../../adapters/store/unit-changes.ts'
import { type Delivery, type Filing, idOf } from '../../src/reconcile/units/filing.ts'
import { inputJson, rankOf, sortablePosition } from '../../src/reconcile/units/rank.ts'
import type { DirtyUnits } from './dirty-units.ts'
import { addressOf, EVIDENCE } from './unit-reader.ts'

/** What a document has under one key: the key's id, the claim's, its position, its passages, and the units it goes to. */
type FiledKey = [key: string, claim: string, position: number, passages: number, ...units: string[]]

export interface UnitRecord {
  readonly reads?: readonly string[]
  /** Each is the address of a unit and the id of an input that this one gave it, with a space between. */
  readonly emitted?: readonly string[]
  readonly parts?: readonly string[]
  /** A document's. */
  readonly uri?: string
  readonly filed?: readonly FiledKey[]
  readonly voter?: { readonly digest: string; readonly date: string; readonly statesDate: boolean }
}

/** Above every rank that a document's claim can have. */
const NO_RANK = '~~'

export const parsedRecord = (json: string | undefined): UnitRecord => (json ? JSON.parse(json) : {})

/** Those of `these` that are not among `those`. */
export function missingFrom(those: readonly string[] = [], these: readonly string[] = []): readonly string[] {
  if (those.length === 0) return these
  const known = new Set(those)
  return these.filter((one) => !known.has(one))
}

/** Collects the writes of one stage, and marks what they leave dirty. */
export class Differences {
  readonly #changes: UnitChanges
  readonly #dirty: DirtyUnits

  constructor(changes: UnitChanges, dirty: DirtyUnits) {
    this.#changes = changes
    this.#dirty = dirty
  }

  record(id: string, was: string | undefined, record: UnitRecord): void {
    const isEmpty = !record.reads?.length && !record.emitted?.length && !record.parts?.length && !record.filed?.length
    const json = isEmpty ? undefined : JSON.stringify(record)
    if (json === was) return
    if (json) this.#changes.records.put.push({ id, json })
    else this.#changes.records.removed.push({ id })
  }

  reads(reader: string, was: readonly string[] | undefined, now: ReadonlySet<string>): string[] {
    const reads = [...now]
    for (const source of missingFrom(was, reads)) this.#changes.reads.added.add({ source, reader })
    for (const source of missingFrom(reads, was)) this.#changes.reads.removed.push({ source, reader })
    return reads
  }

  /** Work stops here where a unit gives the same as it gave before. */
  emitted(emitter: string, was: readonly string[] = [], deliveries: readonly Delivery[]): string[] {
    const now = new Map<string, Delivery>()
    for (const delivery of deliveries) {
      let name = `${addressOf(delivery.channel, delivery.key)} ${idOf(emitter + delivery.json)}`
      while (now.has(name)) name += '+'
      now.set(name, delivery)
    }
    const emitted = [...now.keys()]
    const keyOf = (name: string): { unit: string; id: string } => {
      const [unit = '', id = ''] = name.split(' ')
      this.#dirty.touch(unit)
      return { unit, id }
    }
    for (const name of missingFrom(emitted, was)) this.#changes.claims.removed.push(keyOf(name))
    for (const name of missingFrom(was, emitted))
      this.#changes.claims.added.add({
        ...keyOf(name),
        evidence: '',
        rank: '',
        documents: 0,
        json: inputJson('', now.get(name)?.json ?? ''),
      })
    return emitted
  }

  #count(unit: string, [evidence, id]: FiledKey, documents: number, rank: string, json: () => string): void {
    const row = this.#changes.counts.get(id)?.find((one) => one.unit === unit)
    if (row) {
      row.documents += documents
      if (rank < row.rank) row.rank = rank
      return
    }
    this.#dirty.touch(unit)
    this.#changes.startCount({ unit, id, evidence, rank, documents, json: json() })
  }

  /** A claim that the document still makes, in the same place, costs nothing. `document` is its sortable URI. */
  filed(document: string, was: readonly FiledKey[] = [], filing: Filing | undefined): FiledKey[] {
    const { evidence, weakened } = this.#changes
    const earlier = new Map(was.map((one) => [one[0], one]))
    const retract = (old: FiledKey): void => {
      const [, id, , , ...units] = old
      for (const unit of units) {
        this.#count(unit, old, -1, NO_RANK, () => '')
        weakened.push({ unit, id })
      }
    }
    const filed = Array.from(filing?.byKey ?? [], ([text, { id, position, passages, deliveries }]): FiledKey => {
      const key = idOf(text)
      const old = earlier.get(key)
      earlier.delete(key)
      const isSame = old?.[1] === id && old[2] === position
      if (isSame && old[3] === passages.size) return old
      const units = deliveries.map(({ channel, key: unit }) => addressOf(channel, unit))
      const now: FiledKey = [key, id, position, passages.size, ...units]
      if (old) evidence.removed.push({ key, document })
      evidence.added.add({ key, document, claim: id, position: sortablePosition(position), passages: passages.size })
      if (isSame) return now
      this.#dirty.touch(`${EVIDENCE}:${key}`)
      if (old) retract(old)
      const rank = rankOf(document, sortablePosition(position))
      for (const [at, unit] of units.entries())
        this.#count(unit, now, 1, rank, () => inputJson(text, deliveries[at]?.json ?? ''))
      return now
    })
    for (const [key, old] of earlier) {
      evidence.removed.push({ key, document })
      this.#dirty.touch(`${EVIDENCE}:${key}`)
      retract(old)
    }
    return filed
  }

  /** The document's vote now weighs otherwise, in every dispute that it has a part in. */
  reweigh(filed: readonly FiledKey[]): void {
    for (const [key] of filed) this.#dirty.touch(`${EVIDENCE}:${key}`)
  }
}
