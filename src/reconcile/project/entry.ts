import type { JsonObject } from '../../base/json.ts'
import { dnaOf, primitivesOf } from '../../dna/collections.ts'
import { merge } from '../../dna/merge/merge.ts'
import { byPath, objectsAt } from '../../dna/paths.ts'
import { DECIDED } from '../model/decided.ts'
import { slotOf } from '../model/evidence.ts'
import type { Annotation } from '../model/model.ts'
import type { SettledEntry } from '../model/settled.ts'
import type { Place } from './paths.ts'

/** Unites the parts of one primitive. They no longer disagree, so `merge()` has nothing to choose. */
export function mergedPrimitive({ collection }: Place, parts: readonly JsonObject[]): JsonObject {
  if (parts.length === 1) return parts[0] as JsonObject
  const { dna } = merge([dnaOf({ name: '' }, (name) => (name === collection ? parts : []))])
  return primitivesOf(dna, collection)[0] as unknown as JsonObject
}

export interface PlacedAnnotation {
  readonly path: string
  readonly name: string
  readonly value: unknown
}

/** By path, each once. Who decided comes after what the documents say. */
export function unitedAnnotations(all: readonly PlacedAnnotation[]): Map<string, Annotation<never>[]> {
  const [united, slots] = [new Map<string, Annotation<never>[]>(), new Set<string>()]
  const inOrder = all.toSorted((a, b) => Number(a.name === DECIDED) - Number(b.name === DECIDED))
  for (const { path, name: kind, value } of inOrder) {
    if (slots.size === slots.add(slotOf(path, { kind, value })).size) continue
    const own = united.get(path) ?? []
    united.set(path, own)
    own.push({ kind, value, evidence: [] })
  }
  return united
}

/** Documents cite a primitive and its members. An object deeper in, such as an example, has its owner's passages. */
const MEMBER_PATH = /^(?:$|\.(?:attributes|actions|steps|changes)\.)/

export function entryOf(
  { collection, key }: Place,
  primitive: JsonObject,
  all: readonly PlacedAnnotation[],
  overrides: ReadonlyMap<string, readonly string[]>,
): SettledEntry {
  const path = `${collection}.${key}`
  const [provenance, annotations, cites] = [
    byPath<never[]>(),
    byPath<Annotation<never>[]>(),
    byPath<readonly string[]>(),
  ]
  const united = unitedAnnotations(all)
  for (const [inner, object] of objectsAt(path, primitive)) {
    provenance[inner] = []
    const isCited = MEMBER_PATH.test(inner.slice(path.length)) && (inner === path || !isWithinChange(inner, object))
    const own = united.get(inner)
    if (own) annotations[inner] = own
    if (!isCited) cites[inner] = [path]
    for (const slot of [inner, ...(own ?? []).map((annotation) => slotOf(inner, annotation))]) {
      const keys = overrides.get(slot)
      if (keys) cites[slot] = keys
    }
  }
  const entry = { collection, key, path, primitive, provenance, annotations }
  return (Object.keys(cites).length > 0 ? { ...entry, cites } : entry) as unknown as SettledEntry
}

/** The object that a change sets its attribute to. */
const isWithinChange = (path: string, object: JsonObject): boolean =>
  path.startsWith('operations.') && !path.endsWith(`.changes.${object.attribute}`)
