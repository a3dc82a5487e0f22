// A unit is all that is filed under one key of one channel. Its stage settles it by a pure function of those inputs and
// of what it reads, and may file more for later stages. A runner notes what each unit read, misses too, and so knows
// which units a change leaves dirty.

import type { AppliedDecision } from '../model/decision.ts'
import type { Model } from '../model/model.ts'
import type { SettledConflict, SettledEntry } from '../model/settled.ts'

/** A kind of input. One that no stage settles is only there to be read. */
export interface Channel<T> {
  readonly name: string
  /** Never set: it carries the type. */
  readonly value?: T
}

export const channel = <T>(name: string): Channel<T> => ({ name })

/** One distinct claim, however many documents make it, or one thing that another unit has worked out. */
export interface Input<T> {
  readonly value: T
  /** The key under which its documents file its passages, and its id among the claims under that key. */
  readonly key: string
  readonly id: string
  /** How many documents make it. What a unit worked out has none, no key and no rank. */
  readonly documents: number
  /** Inputs come in this order: by their first document, then by their place in it. */
  readonly rank: string
}

/** One document's claim under some key. */
export interface Support {
  readonly uri: string
  readonly id: string
  readonly rank: string
  /** The same for copies of one document. */
  readonly digest: string
  readonly date: string
  readonly statesDate: boolean
}

/** A part of the model. `owner` is the path of the primitive that a conflict is about. */
export type Output =
  | { readonly kind: 'domain'; readonly domain: Model<never>['domain'] }
  | { readonly kind: 'entry'; readonly entry: SettledEntry; readonly documents: number }
  | {
      readonly kind: 'conflict'
      readonly conflict: SettledConflict
      readonly owner: string
      readonly otherOwners?: readonly string[]
    }
  | { readonly kind: 'decision'; readonly decision: AppliedDecision }
  | { readonly kind: 'comparison'; readonly section: string; readonly compared: number }

/** All that a unit may read is filed by earlier stages. None of it may be changed. */
export interface Reader {
  read<T>(channel: Channel<T>, key: string): readonly Input<T>[]
  /** In the order of their documents. Its cost grows with their number, so ask only where claims disagree. */
  supportOf(key: string): readonly Support[]
  entryAt(path: string): SettledEntry | undefined
}

export interface UnitContext extends Reader {
  emit<T>(channel: Channel<T>, key: string, value: T): void
  put(output: Output): void
}

export interface Stage<T = never> {
  readonly channel: Channel<unknown>
  /** It is never given no inputs: such a unit has no outputs. */
  readonly settle: (inputs: readonly Input<T>[], context: UnitContext) => void
  /** A unit with more inputs than this has no outputs either, and its inputs are never read. */
  readonly maxInputs?: number
}

export const stage = <T>(channel: Channel<T>, settle: Stage<T>['settle'], maxInputs?: number): Stage => ({
  channel,
  settle,
  maxInputs,
})

export const valuesIn = <T>(inputs: readonly Input<T>[]): T[] => inputs.map(({ value }) => value)

export const firstIn = <T>(reader: Reader, channel: Channel<T>, key: string): T | undefined =>
  reader.read(channel, key)[0]?.value

/** The documents that make one claim. */
export const supportFor = (reader: Reader, { key, id }: Pick<Input<unknown>, 'key' | 'id'>): Support[] =>
  reader.supportOf(key).filter((support) => support.id === id)

/** The keys that can be reached from one, or undefined if `isBefore` says of any that its unit has the say. */
export function componentOf(
  start: string,
  neighboursOf: (key: string) => readonly string[],
  isBefore: (key: string) => boolean = () => false,
): Set<string> | undefined {
  const reached = new Set([start])
  for (const key of reached) {
    if (isBefore(key)) return undefined
    for (const other of neighboursOf(key)) reached.add(other)
  }
  return reached
}
