// The register. Each document's share of it is settled and stored apart, and the shares are joined as they are read.

import { append, distinct, groupBy, sortedBy } from '../../base/lists.ts'
import type { AppliedDecision } from './decision.ts'
import { type CitingDocument, citedModel, isSlotKey } from './evidence.ts'
import type { Evidence, Model, Requirement, RequirementConflict } from './model.ts'
import type { SettledModel, StoredConflict } from './settled.ts'

/** One document's requirement, under the settled names. */
export interface SettledRequirement extends Omit<Requirement, 'primitives' | 'conflicts' | 'sources'> {
  readonly passage: number
}

/** A document with its share of the register. */
export interface RegisterDocument extends CitingDocument {
  readonly requirements: readonly SettledRequirement[]
}

const PREFIX = 'requirements.'

/** A conflict between requirements has this as its path, and a document files the passage under it. */
export const requirementPath = (id: string): string => PREFIX + id

export const requirementIdIn = (path: string): string | undefined =>
  path.startsWith(PREFIX) ? path.slice(PREFIX.length) : undefined

/** A noun that a passage only names is nothing that it gives. */
const GIVEN = /^(?:(?:operations|tasks|rules|triggers|relationships)\.|\w+\.\w+\.attributes\.\w+$)/

/** By the number of a passage, the paths of the primitives and attributes that it gives. */
export function primitivesByPassage(cites: CitingDocument['cites']): Map<number, string[]> {
  const given = new Map<number, string[]>()
  for (const key in cites) {
    if (!GIVEN.test(key) || isSlotKey(key) || /\.(?:allow|conditions|changes)\b/.test(key)) continue
    for (const number of cites[key] ?? []) append(given, number, key)
  }
  return given
}

type Quoted = { readonly keys: readonly string[]; readonly conflict: RequirementConflict }

/** What the decisions and conflicts of a model mean for its requirements. */
export class Register {
  readonly #removed: ReadonlySet<string>
  /** By URI. */
  readonly #quoted = new Map<string, Quoted[]>()

  constructor(conflicts: readonly StoredConflict[], decisions: readonly AppliedDecision[]) {
    this.#removed = new Set(decisions.flatMap((decision) => (decision.action === 'reject' ? decision.removed : [])))
    for (const stored of sortedBy(conflicts, ({ id }) => id)) {
      if (!('sides' in stored) || stored.kind === 'possible-duplicate') continue
      const { id, kind, status, held, sides } = stored
      for (const { words, citations } of sides) {
        const overruled = status === 'resolved' && held !== undefined && held.words !== words
        for (const { uri, keys } of citations)
          append(this.#quoted, uri, { keys, conflict: { id, kind, status, overruled } })
      }
    }
  }

  /** In reading order, each with its one source. */
  of({ uri, cites, evidence, requirements }: RegisterDocument): Requirement[] {
    const given = primitivesByPassage(cites)
    const conflicts = new Map<number, RequirementConflict[]>()
    for (const { keys, conflict } of this.#quoted.get(uri) ?? [])
      for (const number of cites[keys.find((key) => Object.hasOwn(cites, key)) ?? ''] ?? [])
        append(conflicts, number, conflict)
    const kept = (paths: readonly string[]): string[] => paths.filter((path) => !this.#removed.has(path))
    return requirements.map(({ passage, actors, about, modelled, ...said }) => {
      const all = given.get(passage) ?? []
      const primitives = kept(all)
      return {
        ...said,
        actors: kept(actors),
        about: kept(about),
        modelled: modelled && primitives.length === all.length,
        primitives,
        conflicts: distinct(conflicts.get(passage) ?? [], ({ id }) => id),
        sources: [evidence[passage] as Evidence],
      }
    })
  }
}

/** Makes one of the requirements that have the same id. It stands where the first does. */
export function joined(requirements: readonly Requirement[]): Requirement[] {
  return Array.from(groupBy(requirements, ({ id }) => id).values(), (own) => {
    const first = own[0] as Requirement
    if (own.length === 1) return first
    const union = (field: 'actors' | 'about' | 'primitives'): string[] => [...new Set(own.flatMap((one) => one[field]))]
    return {
      ...first,
      actors: union('actors'),
      about: union('about'),
      primitives: union('primitives'),
      conflicts: distinct(
        own.flatMap(({ conflicts }) => conflicts),
        ({ id }) => id,
      ),
      sources: own.flatMap(({ sources }) => sources),
    }
  })
}

/** The model with all its evidence and its register. */
export function wholeModel(settled: SettledModel, documents: readonly RegisterDocument[]): Model {
  const register = new Register(settled.conflicts, settled.decisions)
  const all = sortedBy(documents, ({ uri }) => uri).flatMap((document) => register.of(document))
  const coverage = { requirements: all.length, compared: settled.compared }
  return { ...citedModel(settled, documents), requirements: joined(all), coverage }
}
