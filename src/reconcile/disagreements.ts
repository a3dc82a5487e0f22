import { canonicalJson } from '../dna/json.ts'
import { distinct } from '../dna/lists.ts'
import { recommend } from '../dna/merge/recommend.ts'
import type { ConflictValue } from '../dna/merge/types.ts'
import { conflictOf } from './conflict-of.ts'
import { evidenceAt } from './evidence.ts'
import type { Merged } from './merged.ts'
import type { Conflict, Contribution } from './model.ts'
import { listed, shown, spaced, subjectOf } from './wording.ts'

const MOST_LISTED = 4

function summaryOf(subject: string, field: string, values: readonly unknown[]): string {
  if (field === 'description') return `${subject} is described in ${values.length} ways.`
  if (field === 'required') return `The documents disagree on whether ${subject} is required.`
  const others = values.length > MOST_LISTED ? ['others'] : []
  const choice = listed([...values.slice(0, MOST_LISTED).map(shown), ...others], 'or')
  return `The documents disagree on the ${spaced(field).toLowerCase()} of ${subject}: ${choice}.`
}

function settle(path: string, votes: readonly ConflictValue[], merged: Merged): Conflict[] {
  const stated = votes.filter(({ source }) => !(source as Contribution).chunk.guessed.includes(path))
  if (stated.length === 0) return []
  const recommendation = recommend(stated)
  merged.set(path, recommendation.value)
  const sides = distinct(
    stated.map(({ value }) => value),
    canonicalJson,
  )
  if (sides.length < 2) return []
  const owner = merged.objectAround(path)
  const field = path.slice(owner.length + 1)
  const values = stated.flatMap(({ value, source }) =>
    evidenceAt(path, source as Contribution)
      .slice(0, 1)
      .map((evidence) => ({ value, source: evidence })),
  )
  const kind = field === 'description' ? 'wording' : 'scalar'
  return [conflictOf({ path, kind, summary: summaryOf(subjectOf(owner), field, sides), values, recommendation })]
}

/** The fields to which documents give different values. A guess gives way to what is stated, and disputes nothing. */
export function settleDisagreements(merged: Merged): Conflict[] {
  return merged.conflicts.flatMap(({ kind, path, values }) => (kind === 'scalar' ? settle(path, values, merged) : []))
}
