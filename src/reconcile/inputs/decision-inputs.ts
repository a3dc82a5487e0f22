// How a decision reaches the unit that it is about, and how that unit reports back.

import type { Subject } from '../../claims/subject.ts'
import { type Anchor, type Decision, type Point, pathKey, type Resolution } from '../model/decision.ts'
import type { Citation } from '../model/settled.ts'
import { pathOf } from '../project/paths.ts'
import { channel } from '../units/unit.ts'
import { boundedKey } from './dispute-inputs.ts'

/** By `rejectionKey`: the target of a decision that rejects what is there. */
export const REJECTION = channel<string>('rejection')

/** An action and its Operation stand and fall together. */
export const rejectionKey = (path: string): string =>
  pathKey(path).replace(/^nouns\.([^.]+)\.actions\./, 'operations.$1.')

/** By the path of a Rule or a Process that went with something else: the target of that rejection. */
export const REMOVED = channel<string>('removed')

/** A decision on a conflict, with its values under today's names. */
export interface Ruling {
  readonly decision: Resolution
  readonly value: unknown
  readonly seen: readonly unknown[]
  /** For whom, as the end of a conflict's id has it. */
  readonly role?: string
  readonly operations?: readonly string[]
  /** The names of the files that were on the table. */
  readonly files: readonly string[]
}

/** By `rulingKeys`, or for a decision that is known only by its conflict's id, by the start of that. */
export const RULING = channel<Ruling>('ruling')

/** By the id of a document that was on the table, and the topic: a decision on requirements with these terms. */
export const REQUIREMENT_RULING = channel<{ readonly ruling: Ruling; readonly terms: readonly string[] }>(
  'requirement-ruling',
)

export function rulingKeys({ subject, topic, case: words = '', activities }: Point): string[] {
  if (activities) return activities.map(({ noun, verb }) => pathKey(`order ${noun}.${verb}`))
  const about = topic === 'threshold' || topic === 'length' ? boundedKey(subject) : pathKey(pathOf(subject))
  return [`${about} ${topic} ${words}`]
}

/** What came of a decision in one unit. `point` and `citations` are what it was applied to. */
export type Outcome =
  | { readonly kind: 'decision'; readonly decision: Decision }
  | {
      readonly kind: 'settled'
      readonly isReopened: boolean
      readonly point?: Point
      readonly citations?: readonly Citation[]
    }
  | { readonly kind: 'removed'; readonly path: string; readonly point?: Point; readonly keys?: readonly string[] }
  /** Where a correction holds, and a sign that what it was made on has changed. */
  | { readonly kind: 'corrected'; readonly path: string }
  | { readonly kind: 'stale' }

/** By the decision's target. */
export const OUTCOME = channel<Outcome>('outcome')

export type DocumentIdentity = Omit<Anchor, 'passages' | 'confirmed'>

/** By `identityKeys`. */
export const DOCUMENT = channel<DocumentIdentity & { readonly uri: string }>('document')

/** A document is known by any two of its file's name, its folder's and its title, so that any one may change. */
export const identityKeys = ({ file, folder, title }: DocumentIdentity): string[] =>
  [
    [file, folder, null],
    [file, null, title],
    [null, folder, title],
  ].map((marks) => JSON.stringify(marks))

/** The passages that a decision was made on, for a document that has changed since. */
export interface Watch {
  readonly target: string
  readonly isRejection: boolean
  /** Whether it is a correction that moves claims. Its subjects are then as they are before that. */
  readonly isMove?: boolean
  /** Whether it overrules whichever one actor the passage is now read to have for its work. */
  readonly isAnyActor?: boolean
  /** Under today's names, the fullest first. There are several where names that were one have parted. */
  readonly subjects: readonly Subject[]
  readonly passages: Anchor['passages']
}

/** By the document's URI. */
export const WATCH = channel<Watch>('watch')

/** By the URI of a document that has changed since: the digests of its passages that were confirmed. */
export const CONFIRMED = channel<{ readonly target: string; readonly digests: readonly string[] }>('confirmed')
