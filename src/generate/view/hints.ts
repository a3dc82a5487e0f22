// A hint is a comment, `dna: {…}`, that tells Ligase's own reader what the notation around it cannot.

import { canonicalJson, type JsonObject } from '../../base/json.ts'
import type { Field, RecordType } from './record-type.ts'

/** The facts that a reader would get wrong. `null` unsays one. Undefined if it would get all of them right. */
export function corrections(facts: JsonObject, read: JsonObject): JsonObject | undefined {
  const wrong = Object.entries(facts).filter(
    ([key, value]) => canonicalJson(value ?? null) !== canonicalJson(read[key] ?? null),
  )
  return wrong.length > 0 ? Object.fromEntries(wrong.map(([key, value]) => [key, value ?? null])) : undefined
}

export function nounFacts({ collection, primitive }: RecordType['entry']): JsonObject {
  const { name, parent, description } = primitive
  return { name, kind: collection.slice(0, -1), parent, description: description || undefined }
}

/** Values that are only examples would be read back as a closed list, so they are no fact. */
export function fieldFacts({ attribute, examples, cardinality }: Field): JsonObject {
  const { name, type, required, values, resource, description } = attribute
  return {
    name,
    type: examples.length > 0 ? 'string' : type,
    required: required || undefined,
    values: examples.length > 0 ? undefined : values,
    resource,
    cardinality,
    description: description || undefined,
  }
}
