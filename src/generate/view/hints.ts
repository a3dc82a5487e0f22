// A hint is a comment, `dna: {…}`, that tells Ligase's own reader what the notation around it cannot.

import { canonicalJson, type JsonObject } from '../../base/json.ts'
import type { Field, RecordType } from './records.ts'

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

export function fieldFacts({ attribute, target, cardinality }: Field): JsonObject {
  const { name, type, required, values, resource, description } = attribute
  return {
    name,
    type,
    required: required || undefined,
    values,
    resource,
    cardinality: target && cardinality,
    description: description || undefined,
  }
}
