import { keyFieldOf } from '../identity.ts'
import { canonicalJson, isObject, type JsonObject } from '../json.ts'
import { append, distinct } from '../lists.ts'
import { recommend } from './recommend.ts'
import type { Conflict, ConflictValue, Provenance, Source } from './types.ts'

const copy = (value: unknown): unknown => (typeof value === 'object' ? structuredClone(value) : value)

/** Merges the values that sources give for one path, and collects the conflicts and provenance on the way. */
export class Merger {
  readonly conflicts: Conflict[] = []
  readonly provenance: Provenance = {}
  /** One object for each (uri, loadedAt), so that sources are compared by identity. */
  readonly #sources = new Map<Source, Source>()

  constructor(sources: Source[]) {
    const firsts = new Map<string, Source>()
    for (const source of sources) {
      const key = JSON.stringify([source.uri, source.loadedAt])
      if (!firsts.has(key)) firsts.set(key, source)
      this.#sources.set(source, firsts.get(key) ?? source)
    }
  }

  /** Unites the fields of objects, with no provenance for the whole. */
  fields(path: string, votes: ConflictValue[]): JsonObject {
    const byField = new Map<string, ConflictValue[]>()
    for (const { value, source } of votes) {
      const object = value as JsonObject
      for (const field of Object.keys(object)) {
        if (object[field] !== undefined) append(byField, field, { value: object[field], source })
      }
    }
    return Object.fromEntries(Array.from(byField, ([field, own]) => [field, this.#value(`${path}.${field}`, own)]))
  }

  object(path: string, votes: ConflictValue[]): JsonObject {
    this.provenance[path] = [...new Set(votes.map(({ source }) => this.#sources.get(source) ?? source))]
    return this.fields(path, votes)
  }

  #value(path: string, votes: ConflictValue[]): unknown {
    if (votes.every(({ value }) => isObject(value))) return this.object(path, votes)
    if (votes.every(({ value }) => Array.isArray(value))) return this.#list(path, votes)
    const first = votes[0]?.value
    if (votes.every(({ value }) => value === first)) return first
    const recommendation = recommend(votes)
    this.conflicts.push({ path, values: votes, recommendation, kind: 'scalar' })
    return copy(recommendation.value)
  }

  #list(path: string, votes: ConflictValue[]): unknown[] {
    const first = votes.map(({ value }) => value as unknown[]).find((list) => list.length > 0)?.[0]
    const field = keyFieldOf(path, first)
    const keyed = new Map<string, ConflictValue[]>()
    const loose: unknown[] = []
    for (const { value: list, source } of votes) {
      for (const value of list as unknown[]) {
        const key = field !== undefined && isObject(value) ? value[field] : undefined
        if (typeof key === 'string') append(keyed, key, { value, source })
        else loose.push(value)
      }
    }
    const merged: unknown[] = Array.from(keyed, ([key, own]) => this.object(`${path}.${key}`, own))
    return merged.concat(distinct(loose, canonicalJson).map(copy))
  }
}
