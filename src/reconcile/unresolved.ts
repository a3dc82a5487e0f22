import { checkOperational } from '../dna/checks/operational.ts'
import { type CrossLayerError, Report } from '../dna/checks/report.ts'
import { distinct } from '../dna/lists.ts'
import type { Placed } from '../dna/paths.ts'
import { conflictOf } from './conflict-of.ts'
import type { Merged } from './merged.ts'
import type { Conflict } from './model.ts'

/** What the validator calls a primitive in the path of an error. */
function labelOf({ collection, key, primitive }: Placed): string {
  if (collection === 'rules') return primitive.name ?? primitive.operation
  if (collection !== 'triggers') return key
  return primitive.operation ? `operation:${primitive.operation}` : `process:${primitive.process}`
}

/** Each cross-layer check that the model fails, as a conflict with the passages that hold the reference. */
export function unresolvedReferences(merged: Merged): Conflict[] {
  const errors: CrossLayerError[] = []
  checkOperational(merged.dna, new Report('operational', errors))
  const paths = new Map(merged.places.map((place) => [`${place.collection}/${labelOf(place)}`, place.path]))
  const conflicts = errors.map(({ path: steps, message }) => {
    const [collection, label, ...rest] = steps.split('/')
    const path = [paths.get(`${collection}/${label}`) ?? `${collection}.${label}`, ...rest].join('.')
    const value = merged.get(path) ?? rest.at(-1) ?? label
    const summary = `${message.split('; ')[0]}.`
    const values = merged.evidenceOf(path).map((source) => ({ value, source }))
    const recommendation = { value, reason: `unresolved-reference: ${message}` }
    return conflictOf({ path, kind: 'unresolved-reference', summary, values, recommendation })
  })
  return distinct(conflicts, ({ id }) => id)
}
