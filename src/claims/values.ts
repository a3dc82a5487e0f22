import type { RuleConditionOperator } from '../dna/types.ts'

export interface Duration {
  readonly amount: number
  /** Singular: "hour", "business day". */
  readonly unit: string
}

/** How often: the time from one to the next, and the hour and weekday (0 is Sunday) where they are stated. */
export interface Frequency extends Duration {
  readonly hour?: number
  readonly minute?: number
  readonly weekday?: number
}

export interface Condition {
  readonly attribute: string
  readonly operator: RuleConditionOperator
  readonly value?: string | number | boolean
  /** A currency's code, "%", or a singular noun. */
  readonly unit?: string
}
