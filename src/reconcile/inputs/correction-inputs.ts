// How a correction reaches the name table, the documents whose claims it moves, or the unit whose value it sets.

import type { Subject } from '../../claims/subject.ts'
import type { NounCollection } from '../../dna/collections.ts'
import type { SubjectCorrection } from '../model/correction.ts'
import type { Decided } from '../model/decided.ts'
import { type Signature, targetOf } from '../model/decision.ts'
import { channel } from '../units/unit.ts'

/** A correction's id, and how the model names its reviewer. */
export interface Credit {
  readonly target: string
  readonly decided: Decided
}

export const decidedBy = ({ by, at, note }: Signature, field: string, role?: string): Decided => ({
  field,
  ...(role && { role }),
  by,
  at,
  ...(note && { note }),
})

export const creditOf = (correction: SubjectCorrection, field: string): Credit => ({
  target: targetOf(correction),
  decided: decidedBy(correction, field),
})

/** Corrections take effect in the order in which they were made. */
export const turnOf = ({ target, decided }: Credit): string => `${decided.at} ${target}`

/** `moves` says only that some `Move` names the noun, so that the documents with other nouns need not look for any. */
export type Naming =
  | (Credit & { readonly kind: 'name'; readonly name: string; readonly label?: string })
  | (Credit & { readonly kind: 'collection'; readonly collection: NounCollection })
  | (Credit & { readonly kind: 'join'; readonly other: string })
  | { readonly kind: 'moves' }

/** By `nounKey`. */
export const NAMING = channel<Naming>('naming')

/** The claims about `from` are about `to`. Both have the fields of an operation, attribute, task or process. */
export interface Move extends Credit {
  readonly action: 'rename' | 'join' | 'actor'
  readonly from: Subject
  readonly to: Subject
}

/** By `moveKey` of either end. */
export const MOVE = channel<Move>('move')

export const moveKey = ({ noun, process, collection, label }: Subject): string =>
  process === undefined ? (noun ?? `${collection}.${label}`) : `processes.${process}`
