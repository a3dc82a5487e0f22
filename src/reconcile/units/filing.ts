import { hash } from 'node:crypto'
import { inReadingOrder, type Passage } from '../../document/passage.ts'
import { keyWithin } from '../model/evidence.ts'
import type { Channel } from './unit.ts'

export const ID_LENGTH = 12

export const idOf = (text: string): string => hash('sha256', text, 'base64url').slice(0, ID_LENGTH)

/** A value for one unit, as JSON text. */
export interface Delivery {
  readonly channel: string
  readonly key: string
  readonly json: string
}

export const delivery = <T>({ name }: Channel<T>, key: string, value: T): Delivery => ({
  channel: name,
  key,
  json: JSON.stringify(value),
})

/** What one document has under one key: its passages, and at most one claim, which may go to several units. */
export interface Filed {
  readonly passages: Set<number>
  /** Empty where it only cites. */
  id: string
  deliveries: readonly Delivery[]
  position: number
}

/** A document's claims, sorted into the units that they are inputs of. */
export class Filing {
  readonly byKey = new Map<string, Filed>()
  readonly #positions = new Map<string, number>()

  /** A number below 0 is no passage. */
  cite(key: string, passage: number): Filed {
    let filed = this.byKey.get(key)
    if (!filed) {
      filed = { passages: new Set(), id: '', deliveries: [], position: 0 }
      this.byKey.set(key, filed)
    }
    if (passage >= 0) filed.passages.add(passage)
    return filed
  }

  /** Claims are numbered within their `group`, so that one more elsewhere in the document moves none of them. */
  #set(filed: Filed, group: string, id: string, deliveries: readonly Delivery[]): void {
    const position = this.#positions.get(group) ?? 0
    this.#positions.set(group, position + 1)
    filed.id = id
    filed.deliveries = deliveries
    filed.position = position
  }

  /** A second claim under one key, such as the same deadline from another event, is filed under a key of its own too. */
  file(group: string, key: string, passage: number, deliveries: readonly Delivery[]): void {
    const id = claimId(key, deliveries)
    const first = this.cite(key, passage)
    const filed = first.id === '' || first.id === id ? first : this.cite(keyWithin(key, id), passage)
    if (filed.id === '') this.#set(filed, group, filed === first ? id : idOf(id), deliveries)
  }

  /** For a claim that is the same wherever the document makes it. */
  fileOnce(group: string, key: string, passage: number, make: () => readonly Delivery[]): void {
    const filed = this.cite(key, passage)
    if (filed.id !== '') return
    const deliveries = make()
    this.#set(filed, group, claimId(key, deliveries), deliveries)
  }

  /** The numbers of the passages under each key, in reading order. */
  cites(passages: readonly Passage[]): Record<string, number[]> {
    const inOrder = (a: number, b: number): number => inReadingOrder(passages[a] as Passage, passages[b] as Passage)
    const cites: Record<string, number[]> = Object.create(null)
    for (const [key, filed] of this.byKey) if (filed.passages.size > 0) cites[key] = [...filed.passages].sort(inOrder)
    return cites
  }
}

function claimId(key: string, deliveries: readonly Delivery[]): string {
  let text = key
  for (const { channel, key: unit, json } of deliveries) text += `\n${channel} ${unit} ${json}`
  return idOf(text)
}
