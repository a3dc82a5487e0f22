// Ranks sort alike by code unit in JavaScript and by byte in either database, because they are ASCII.

import type { Input } from './unit.ts'

const hex = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0')

/** A URI as ranks have it, in the same order. */
export const sortableUri = (uri: string): string =>
  uri.replace(/[^#-}]/g, (character) => (character < '#' ? '"' : '~') + hex(character))

export const uriOfSortable = (sortable: string): string =>
  sortable.replace(/["~](.{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

export const sortablePosition = (position: number): string => position.toString(36).padStart(4, '0')

export const rankOf = (sortable: string, position: string): string => `${sortable} ${position}`

/** An input as a runner holds it. `json` is what `inputJson` gives. */
export interface InputRow extends Pick<Input<unknown>, 'id' | 'rank' | 'documents'> {
  readonly json: string
}

export const inputJson = (key: string, valueJson: string): string => `[${JSON.stringify(key)},${valueJson}]`

/** In their fixed order. What other units worked out has no rank and no id, and comes first in the order of its text. */
export function inputsOf<T>(rows: InputRow[]): Input<T>[] {
  return rows.sort(inInputOrder).map(({ id, rank, documents, json }) => {
    const [key, value] = JSON.parse(json)
    return { value, key, id: rank === '' ? '' : id, documents, rank }
  })
}

const inInputOrder = (a: InputRow, b: InputRow): number =>
  a.rank === b.rank ? (a.json < b.json ? -1 : Number(a.json > b.json)) : a.rank < b.rank ? -1 : 1
