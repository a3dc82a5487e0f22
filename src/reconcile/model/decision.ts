import { createHash } from 'node:crypto'
import { canonicalJson } from '../../base/json.ts'
import type { About, Signature } from './about.ts'
import { type Correction, DOCUMENT_ACTIONS, type DocumentCorrection } from './correction.ts'

export type { About, Anchor, Point, Signature } from './about.ts'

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

export type Decision = Resolution | Rejection | Correction

export const isResolution = (decision: Decision): decision is Resolution => 'conflict' in decision

export const isOnDocuments = (decision: Decision): decision is DocumentCorrection =>
  DOCUMENT_ACTIONS.some((action) => action === decision.action)

/** Whether it is still known only by its path or its conflict's id. */
export const isUntied = (decision: Decision): boolean =>
  !isOnDocuments(decision) && !('table' in decision) && !decision.about

/**
 * `dormant` is a decision whose subject the documents do not give now. `stale` is a confirmation of a fact that has
 * changed since, or an added fact whose passage now says something else.
 */
export type DecisionState = 'applied' | 'reopened' | 'stale' | 'dormant'

/**
 * A decision as the model has it. A rejection lists the paths that it removed: its own, then its dependants'. A
 * correction lists the `paths` where it holds today, or the URIs of the documents that it keeps out.
 */
export type AppliedDecision = (
  | Resolution
  | (Rejection & { readonly removed: readonly string[] })
  | (Correction & { readonly paths: readonly string[] })
) & { readonly state: DecisionState }

/** A decision that no longer settles its conflict, or has nothing left to apply to. */
export interface Lapse {
  readonly decision: Decision
  readonly state: Exclude<DecisionState, 'applied'>
}

/** A decision as people are shown it. */
export function withoutAbout<D extends Decision>(decision: D): D {
  const { about: _about, ...shown } = decision as D & { about?: About }
  return shown as D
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

/** What tells a decision from others of its kind. */
function scopeOf(decision: Rejection | Correction): string {
  switch (decision.action) {
    case 'set':
      return `${pathKey(decision.path)} ${decision.field}`
    case 'add':
      return canonicalJson([decision.path, decision.document.passages[0]?.quote, decision.fact])
    case 'part':
      return `${decision.path} ${pathKey(decision.name.replaceAll(' ', ''))}`.toLowerCase()
    case 'key':
      return decision.path.toLowerCase()
    case 'exclude':
    case 'supersede':
      return decision.path
    default:
      return pathKey(decision.path)
  }
}

/** What a decision is filed under, and its id. A later one under the same replaces it. */
export const targetOf = (decision: Decision): string =>
  isResolution(decision) ? decision.conflict : `${decision.action}-${digestOf(scopeOf(decision), 16)}`
