import type { RuleCondition } from '../dna/types.ts'

/** A bound on an amount, or the one value that it may have. */
export interface Limit extends Pick<RuleCondition, 'operator' | 'value'> {
  readonly unit?: string
}

/** The operators that make a limit, and what each limits. */
export const LIMIT_SIDES: Readonly<Record<string, string>> = {
  lt: 'upper limit',
  lte: 'upper limit',
  gt: 'lower limit',
  gte: 'lower limit',
  eq: 'value',
}

/** The annotations that bound an attribute. */
export const BOUND_ANNOTATIONS: ReadonlyMap<string, Omit<Limit, 'value'>> = new Map([
  ['max', { operator: 'lte' }],
  ['min', { operator: 'gte' }],
  ['max-length', { operator: 'lte', unit: 'character' }],
  ['min-length', { operator: 'gte', unit: 'character' }],
])
