import { isObject, type JsonObject } from '../../base/json.ts'
import { type Collection, NOUN_COLLECTIONS, namesOf, primitivesOf } from '../collections.ts'
import { keysOf } from '../identity.ts'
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
  const conflicts: Conflict[] = []
  for (const [collection, references] of REFERENCES) {
    const primitives = primitivesOf(dna, collection) as unknown as JsonObject[]
    if (primitives.length === 0) continue
    const fields = Object.entries(references).map(([field, kinds]) => ({ field, kinds, names: namesOf(dna, ...kinds) }))
    const check = (holder: JsonObject, key: string | undefined, step?: JsonObject): void => {
      for (const { field, kinds, names } of fields) {
        const value = holder[field]
        if (typeof value !== 'string' || names.has(value)) continue
        const path = `${collection}.${key}${step ? `.steps.${step.id}` : ''}`
        const reason = `unresolved-reference: "${value}" is not among the ${kinds.join(', ')}`
        const values = (provenance[path] ?? []).map((source) => ({ value, source }))
        conflicts.push({
          path: `${path}.${field}`,
          values,
          recommendation: { value, reason },
          kind: 'unresolved-reference',
        })
      }
    }
    const keys = keysOf(collection, primitives)
    primitives.forEach((primitive, at) => {
      if (collection !== 'processes') check(primitive, keys[at])
      else if (Array.isArray(primitive.steps))
        for (const step of primitive.steps.filter(isObject)) check(step, keys[at], step)
    })
  }
  return conflicts
}
