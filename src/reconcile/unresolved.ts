import { distinct } from '../base/lists.ts'
import { checkOperational } from '../dna/checks/operational.ts'
import { type CrossLayerError, Report } from '../dna/checks/report.ts'
import type { Placed } from '../dna/paths.ts'
import { conflictId } from './decisions.ts'
import { cited } from './evidence.ts'
import type { Merged } from './merged.ts'
import type { Conflict } from './model.ts'
import { shown } from './wording.ts'

const MAX_PASSAGES = 10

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
  if (errors.length === 0) return []
  const paths = new Map(
    Array.from(merged.places.values(), (place) => [`${place.collection}/${labelOf(place)}`, place.path]),
  )
  const conflicts = errors.map(({ path: steps, message }): Conflict => {
    const [collection, label, ...rest] = steps.split('/')
    const path = [paths.get(`${collection}/${label}`) ?? `${collection}.${label}`, ...rest].join('.')
    const value = merged.get(path) ?? rest.at(-1) ?? label
    const summary = `${message.split('; ')[0]}.`
    const values = merged
      .citationsOf(path)
      .slice(0, MAX_PASSAGES)
      .map((citation) => ({ value, words: shown(value), source: cited(citation) }))
    const recommendation = { value, reason: `unresolved-reference: ${message}` }
    return {
      id: conflictId(`${path} reference`),
      path,
      kind: 'unresolved-reference',
      topic: 'reference',
      status: 'open',
      summary,
      values,
      recommendation,
      actions: [],
    }
  })
  return distinct(conflicts, ({ id }) => id)
}
