import { type Collection, NOUN_COLLECTIONS, namesOf } from '../collections.ts'
import { isObject, type JsonObject } from '../json.ts'
import { placesOf } from '../paths.ts'
import type { OperationalDNA } from '../types.ts'
import type { Conflict, Provenance } from './types.ts'

/** For each field that refers to a primitive, the collections in which it may be declared. */
type References = Record<string, Exclude<Collection, 'triggers'>[]>

const REFERENCES: [Collection, References][] = [
  ['operations', { target: [...NOUN_COLLECTIONS, 'processes'] }],
  ['memberships', { person: ['persons'], role: ['roles'], group: ['groups', 'persons', 'roles'] }],
  ['triggers', { operation: ['operations'], process: ['processes'], after: ['operations'] }],
  ['rules', { operation: ['operations'] }],
  ['tasks', { actor: ['persons', 'roles'], operation: ['operations'] }],
  ['processes', { task: ['tasks'] }],
]

export function unresolvedReferences(dna: OperationalDNA, provenance: Provenance): Conflict[] {
  const places = placesOf(dna)
  return REFERENCES.flatMap(([collection, references]) => {
    const fields = Object.entries(references).map(([field, kinds]) => ({ field, kinds, names: namesOf(dna, ...kinds) }))
    const holders = places
      .filter((place) => place.collection === collection)
      .flatMap((place): [string, object][] =>
        place.collection === 'processes' ? stepsOf(place.path, place.primitive.steps) : [[place.path, place.primitive]],
      )
    return holders.flatMap(([path, holder]) =>
      fields.flatMap(({ field, kinds, names }): Conflict[] => {
        const value = (holder as JsonObject)[field]
        if (typeof value !== 'string' || names.has(value)) return []
        const reason = `unresolved-reference: "${value}" is not among the ${kinds.join(', ')}`
        const values = (provenance[path] ?? []).map((source) => ({ value, source }))
        return [{ path: `${path}.${field}`, values, recommendation: { value, reason }, kind: 'unresolved-reference' }]
      }),
    )
  })
}

function stepsOf(path: string, steps: unknown): [string, object][] {
  return Array.isArray(steps) ? steps.filter(isObject).map((step) => [`${path}.steps.${step.id}`, step]) : []
}
