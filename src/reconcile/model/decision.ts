import { createHash } from 'node:crypto'
import type { Activity, Subject } from '../../claims/subject.ts'

export interface Signature {
  readonly by: string
  /** ISO 8601. */
  readonly at: string
  readonly note?: string
}

/** What a conflict is on, or what a rejection removes. */
export interface Point {
  readonly subject: Subject
  /** A conflict's. The case or side tells it from others on the same subject and topic. */
  readonly topic?: string
  readonly case?: string
  /** For whom, where the same point may be disputed for several roles. */
  readonly role?: string
  /** Those whose order is disputed. */
  readonly activities?: readonly Activity[]
}

/** The passages of one document that were on the table, and what the document is known by. */
export interface Anchor {
  readonly file: string
  readonly folder: string
  readonly title: string
  readonly digest: string
  /** `likeness` is how near the document's other passages came to each, which a rewording of it must beat. */
  readonly passages: readonly { readonly quote: string; readonly likeness: number }[]
}

/** What ties a decision to its subject, whatever that comes to be called. */
export interface About extends Point {
  /** For a noun that the documents had under other names too, all of those. */
  readonly names?: Readonly<Record<string, readonly string[]>>
  readonly documents: readonly Anchor[]
}

interface DecisionBase extends Signature {
  /** Where its subject was when it was made. */
  readonly path: string
  /** Until it first applies, a decision is known only by its path or its conflict's id. */
  readonly about?: About
}

/** Settles a conflict: one value holds, two names are the `same`, or the sides are `distinct` and all stand. */
export interface Resolution extends DecisionBase {
  readonly action: 'choose' | 'same' | 'distinct'
  /** Its id at the time. */
  readonly conflict: string
  /** What the conflict said, for whoever reads the decision. */
  readonly summary: string
  /** The value that holds, or the name that stays. */
  readonly value?: unknown
  /** The value in plain words. */
  readonly words?: string
  /** The values that were on the table. Any other reopens the conflict. */
  readonly seen: readonly unknown[]
}

export interface Rejection extends DecisionBase {
  readonly action: 'reject'
}

export type Decision = Resolution | Rejection

/** `dormant` is a decision whose conflict or primitive the documents do not give now. */
export type DecisionState = 'applied' | 'reopened' | 'dormant'

/** A decision as the model has it. A rejection lists the paths that it removed: its own, then its dependants'. */
export type AppliedDecision = (Resolution | (Rejection & { readonly removed: readonly string[] })) & {
  readonly state: DecisionState
}

/** A decision that no longer settles its conflict, or has nothing left to apply to. */
export interface Lapse {
  readonly decision: Decision
  readonly state: Exclude<DecisionState, 'applied'>
}

/** A decision as people are shown it. */
export function withoutAbout<D extends Decision>({ about: _about, ...decision }: D): D {
  return decision as D
}

/** A path apart from the spelling and the kind of its nouns, which other documents can change. */
export const pathKey = (path: string): string =>
  path
    .replace(/^(?:resources|persons|roles|groups)\./, 'nouns.')
    .toLowerCase()
    .replace(/[-_]/g, '')

export const digestOf = (text: string, length: number): string =>
  createHash('sha256').update(text).digest('hex').slice(0, length)

/** It depends on what is disputed and for whom, and not on values, words or files, so it outlasts changes to those. */
export const conflictId = (subject: string, role?: string): string =>
  digestOf(pathKey(subject), 12) + (role ? `-${digestOf(pathKey(role), 4)}` : '')

/** What a decision is filed under. A later one under the same replaces it. */
export const targetOf = (decision: Decision): string =>
  decision.action === 'reject' ? `reject-${digestOf(pathKey(decision.path), 16)}` : decision.conflict
