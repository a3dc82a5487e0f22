import type { Ruling } from '../inputs/decision-inputs.ts'
import type { Decided } from '../model/decided.ts'
import type { Point } from '../model/decision.ts'
import type { Conflict } from '../model/model.ts'
import type { Citation } from '../model/settled.ts'
import { type Input, type Reader, type Support, supportFor } from '../units/unit.ts'

/** What one claim says on a point. */
export interface Assertion<V> {
  readonly value: V
  /** The documents that make the claim. They are looked up only where assertions differ. */
  readonly support: (reader: Reader) => readonly Support[]
  /** What to quote of each. */
  readonly quotes: readonly Omit<Citation, 'uri'>[]
}

/** One document's word on a point. */
export interface Vote<V> extends Support {
  readonly assertion: Assertion<V>
  /** Whether its document is known to be out of date. */
  readonly isOutdated?: boolean
}

/** A kind of value that documents can disagree on. */
export interface Topic<V> {
  readonly name: string
  /** Equal for values that mean the same. */
  meaning(value: V): string
  words(value: V): string
  /** A reviewer's value, which may leave out what it shares with `like`. Undefined if it is none of this kind. */
  parse(given: unknown, like: V): V | undefined
}

export interface Dispute<V> {
  readonly kind: Conflict['kind']
  readonly path: string
  /** The path of the primitive that it is about. Default: `path`. */
  readonly owner?: string
  /** What is disputed. With the point's role, it makes the conflict's id, which is a stored format. */
  readonly name: string
  /** What a decision on it is tied to. */
  readonly point: Point
  readonly topic: Topic<V>
  readonly assertions: readonly Assertion<V>[]
  /** Completes "The documents disagree on ...", or is the whole summary if it ends with a full stop. */
  readonly question: string
  /** Whether a reviewer may rule that the sides are about different cases, so that all stand. */
  readonly canCoexist?: boolean
  /** The decisions on it, where they are not found by its point. */
  readonly rulings?: readonly Ruling[]
  /** Decisions that may be on it too, though they were made on another point. */
  readonly otherRulings?: readonly Ruling[]
  /** What to hold while it is open, where that may not be the recommended value. */
  cautious?(recommended: V, sides: readonly V[]): V | undefined
  /** Whether a side bears out a chosen value that says less than the sides now do. */
  bearsOut?(side: V, chosen: V): boolean
  /** Called if the value that holds is a reviewer's, to credit it where it stands. `field` is the topic's name. */
  onChosen?(decided: Decided, held: V): void
  /** Called if a reviewer has ruled that all sides stand. */
  onAllStand?(decided: Decided): void
}

/** By default it quotes the claim's own passages. */
export const assertionOf = <V>(
  input: Pick<Input<unknown>, 'key' | 'id'>,
  value: V,
  keys = [input.key],
): Assertion<V> => ({
  value,
  support: (reader) => supportFor(reader, input),
  quotes: [{ keys, limit: 2 }],
})

export const against = <V, A extends Assertion<V>>(held: V, assertions: readonly A[], topic: Topic<V>): A[] => {
  const meaning = topic.meaning(held)
  return assertions.filter(({ value }) => topic.meaning(value) !== meaning)
}

export const differ = <V>(assertions: readonly Assertion<V>[], topic: Topic<V>): boolean =>
  assertions.length > 1 && against((assertions[0] as Assertion<V>).value, assertions, topic).length > 0
