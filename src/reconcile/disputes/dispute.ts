import type { Passage } from '../../document/passage.ts'
import { citing } from '../evidence.ts'
import type { Note } from '../merged.ts'
import type { Citation, Conflict, Contribution } from '../model.ts'

/** One document's word on a point. */
export interface Claim<V> {
  readonly value: V
  readonly source: Contribution
  readonly passages: readonly Passage[]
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
  /** What is disputed, and for whom. They make the conflict's id. */
  readonly subject: string
  readonly role?: string
  readonly topic: Topic<V>
  readonly claims: readonly Claim<V>[]
  /** Completes "The documents disagree on ...", or is the whole summary if it ends with a full stop. */
  readonly question: string
  /** Whether a reviewer may rule that the sides are about different cases, so that all stand. */
  readonly canCoexist?: boolean
  /** What to hold while it is open, where that may not be the recommended value. */
  cautious?(recommended: V, sides: readonly V[]): V | undefined
}

export function claimOf<V>({ evidence }: Note, value: V): Claim<V> {
  return { value, source: (evidence[0] as Citation).source, passages: evidence.map(({ passage }) => passage) }
}

export const citationsIn = (claims: readonly Claim<unknown>[]): Citation[] =>
  claims.flatMap(({ source, passages }) => citing(source, passages))

export const against = <V, C extends Claim<V>>(held: V, claims: readonly C[], topic: Topic<V>): C[] => {
  const meaning = topic.meaning(held)
  return claims.filter(({ value }) => topic.meaning(value) !== meaning)
}
