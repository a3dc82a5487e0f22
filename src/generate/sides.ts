import { canonicalJson } from '../dna/json.ts'
import { groupBy } from '../dna/lists.ts'
import type { Conflict, Evidence } from '../reconcile/model.ts'
import { shown } from '../reconcile/wording.ts'

export interface Side {
  /** Where its first passage stands in the conflict's `values`, counting from 1. */
  readonly number: number
  readonly words: string
  readonly evidence: readonly Evidence[]
  /** Whether the model holds this value against the others. */
  readonly held: boolean
}

/** A conflict's passages, by the value that they give. */
export function sidesOf({ path, values, recommendation }: Conflict): Side[] {
  const groups = groupBy(values.entries(), ([, { value }]) => canonicalJson(value))
  return Array.from(groups, ([key, own]) => {
    const value = own[0]?.[1].value
    return {
      number: (own[0]?.[0] ?? 0) + 1,
      words: path.endsWith('.required') ? (value ? 'required' : 'optional') : shown(value),
      evidence: own.map(([, { source }]) => source),
      held: groups.size > 1 && key === canonicalJson(recommendation.value),
    }
  })
}
