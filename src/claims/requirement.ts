/** `is` states a value or an entitlement. */
export const FORCES = ['must', 'should', 'may', 'must-not', 'should-not', 'need-not', 'is'] as const

export type Force = (typeof FORCES)[number]

export const VALUE_KINDS = ['money', 'duration', 'percent', 'count', 'frequency', 'date', 'time'] as const

/** A sum, a time or a number in a requirement. A range is two: its lower end `at-least`, and its upper `at-most`. */
export interface Value {
  readonly kind: (typeof VALUE_KINDS)[number]
  /** As written. */
  readonly text: string
  /** Of a frequency: how many units lie between one time and the next. */
  readonly amount?: number
  /** A currency's code; minute, hour, day, business day, week, month or year; or what is counted, in the singular. */
  readonly unit?: string
  readonly bound?: 'at-most' | 'at-least' | 'exactly'
  readonly relation?: 'before' | 'after'
  /** What the time counts from, as written. */
  readonly event?: string
  /** What a rate is for each of: "month", "night", "person". */
  readonly per?: string
  /**
   * In one form for each meaning. A date is `2021-12-08`, `--09-30`, `2021-12` or `friday`, a time is `17:00`, and the
   * days that a frequency falls on are `monday,thursday`, `3rd monday` or `15th`.
   */
  readonly at?: string
}

/** What a rule says, apart from whom and what it is about. */
export interface Provision {
  readonly force: Force
  readonly values: readonly Value[]
  /** The words that confine it, as the document has them. */
  readonly when?: string
  readonly unless?: string
}

/** A sentence, list item or table row that obliges, advises, permits, forbids, exempts or sets a value. */
export interface RequirementClaim extends Provision {
  /** Its number among the document's passages. No two requirements have the same. */
  readonly passage: number
  /** The words that it cannot be read without: a list's lead-in, a table's header row, the question that it answers. */
  readonly leadIn?: string
  /** Entity keys: who is bound or entitled, and the things that it is about. */
  readonly actors: readonly string[]
  readonly about: readonly string[]
  /** Whether the other claims on its passage hold all that it says. */
  readonly modelled: boolean
}
