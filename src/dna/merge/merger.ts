import { canonicalJson, isObject, type JsonObject } from '../../base/json.ts'
import { distinct } from '../../base/lists.ts'
import { keyFieldOf } from '../identity.ts'
import { recommend } from './recommend.ts'
import type { Conflict, Provenance, Source } from './types.ts'

function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  const isFlat =
    Object.getPrototypeOf(value) === Object.prototype && Object.values(value).every((one) => typeof one !== 'object')
  return isFlat ? { ...value } : structuredClone(value)
}

/** The values given for one path, and the index of the chunk that gave each. There is no object for each vote. */
export interface Votes {
  readonly values: unknown[]
  readonly voters: number[]
}

export function vote(ballots: Map<string, Votes>, key: string, value: unknown, voter: number): void {
  const votes = ballots.get(key)
  if (!votes) ballots.set(key, { values: [value], voters: [voter] })
  else {
    votes.values.push(value)
    votes.voters.push(voter)
  }
}

/** Stands for a field that is not one and the same scalar everywhere. */
const UNSETTLED = Symbol('unsettled')

function put(object: JsonObject, field: string, value: unknown): void {
  if (field !== '__proto__') object[field] = value
  else Object.defineProperty(object, field, { value, enumerable: true, writable: true, configurable: true })
}

/** Merges the values that sources give for one path, and collects the conflicts and provenance on the way. */
export class Merger {
  readonly conflicts: Conflict[] = []
  readonly provenance: Provenance = {}
  readonly #sources: readonly Source[]
  /** For each chunk, the first with its (uri, loadedAt). */
  readonly #firsts: readonly number[]
  /** For each chunk, the number of the last object whose provenance names it. */
  readonly #lastNamed: Int32Array
  #objects = 0

  constructor(sources: readonly Source[]) {
    const firsts = new Map<string, number>()
    this.#sources = sources
    this.#lastNamed = new Int32Array(sources.length)
    this.#firsts = sources.map(({ uri, loadedAt }, index) => {
      const key = JSON.stringify([uri, loadedAt])
      if (!firsts.has(key)) firsts.set(key, index)
      return firsts.get(key) ?? index
    })
  }

  /** Unites the fields of objects, with no provenance for the whole. */
  fields(path: string, { values, voters }: Votes): JsonObject {
    const objects = values as JsonObject[]
    const merged: JsonObject = {}
    let isSettled = true
    for (const object of objects) {
      for (const field in object) {
        const value = object[field]
        if (value === undefined || !Object.hasOwn(object, field)) continue
        const isNew = !Object.hasOwn(merged, field)
        if (!isNew && (merged[field] === value || merged[field] === UNSETTLED)) continue
        const isPlain = isNew && (typeof value !== 'object' || value === null)
        put(merged, field, isPlain ? value : UNSETTLED)
        isSettled &&= isPlain
      }
    }
    if (isSettled) return merged
    const ballots = new Map<string, Votes>()
    objects.forEach((object, at) => {
      for (const field of Object.keys(object))
        if (merged[field] === UNSETTLED && object[field] !== undefined)
          vote(ballots, field, object[field], voters[at] as number)
    })
    for (const [field, votes] of ballots) put(merged, field, this.#value(`${path}.${field}`, votes))
    return merged
  }

  object(path: string, votes: Votes): JsonObject {
    const number = ++this.#objects
    const sources: Source[] = []
    for (const voter of votes.voters) {
      const first = this.#firsts[voter] as number
      if (this.#lastNamed[first] !== number) sources.push(this.#sources[first] as Source)
      this.#lastNamed[first] = number
    }
    // A list that has grown by pushes holds room for seventeen.
    this.provenance[path] = sources.slice()
    return this.fields(path, votes)
  }

  #value(path: string, votes: Votes): unknown {
    if (votes.values.every(isObject)) return this.object(path, votes)
    if (votes.values.every(Array.isArray)) return this.#list(path, votes)
    const values = votes.values.map((value, at) => ({ value, source: this.#sources[votes.voters[at] ?? 0] as Source }))
    const recommendation = recommend(values)
    this.conflicts.push({ path, values, recommendation, kind: 'scalar' })
    return copy(recommendation.value)
  }

  #list(path: string, { values, voters }: Votes): unknown[] {
    const lists = values as unknown[][]
    const field = keyFieldOf(path, lists.find((list) => list.length > 0)?.[0])
    const keyed = new Map<string, Votes>()
    const loose: unknown[] = []
    lists.forEach((list, at) => {
      for (const value of list) {
        const key = field !== undefined && isObject(value) ? value[field] : undefined
        if (typeof key === 'string') vote(keyed, key, value, voters[at] as number)
        else loose.push(value)
      }
    })
    const merged: unknown[] = []
    for (const [key, votes] of keyed) merged.push(this.object(`${path}.${key}`, votes))
    return merged.concat((loose.length > 1 ? distinct(loose, canonicalJson) : loose).map(copy))
  }
}
