import { address } from '../../../web/data/address.ts'
import type { Key } from './calls.ts'

export const tableAddress = (name: string): string => address('/records/table', { name })

export const newRowAddress = (name: string): string => address('/records/new', { name })

export const rowAddress = (name: string, key: Key): string =>
  address('/records/row', { name, key: JSON.stringify(key) })

export const walkAddress = (name: string): string => address('/processes/walk', { name })

/** A key as an address or the activity has it, in JSON. */
export function keyIn(json: string | undefined): Key | undefined {
  try {
    const key: unknown = JSON.parse(json ?? '')
    return Array.isArray(key) ? key : undefined
  } catch {
    return undefined
  }
}
