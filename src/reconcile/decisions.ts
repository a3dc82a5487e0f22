import { createHash } from 'node:crypto'
import { groupBy } from '../base/lists.ts'

export interface Signature {
  readonly by: string
  /** ISO 8601. */
  readonly at: string
  readonly note?: string
}

/** Settles a conflict: one value holds, two names are the `same`, or the sides are `distinct` and all stand. */
export interface Resolution extends Signature {
  readonly action: 'choose' | 'same' | 'distinct'
  /** Its id. */
  readonly conflict: string
  /** Where the conflict was and what it said, for whoever reads the decision. */
  readonly path: string
  readonly summary: string
  /** The value that holds, or the name that stays. */
  readonly value?: unknown
  /** The value in plain words. */
  readonly words?: string
  /** The values that were on the table. Any other reopens the conflict. */
  readonly seen: readonly unknown[]
}

export interface Rejection extends Signature {
  readonly action: 'reject'
  readonly path: string
}

export type Decision = Resolution | Rejection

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

/** What a decision is about. A later one about the same replaces it. */
export const targetOf = (decision: Decision): string =>
  decision.action === 'reject' ? rejectionTarget(decision.path) : decision.conflict

const rejectionTarget = (path: string): string => `reject-${digestOf(pathKey(path), 16)}`

const subjectOf = (id: string): string => id.split('-')[0] ?? id

/** Finds the decision on a conflict or a path. */
export class Decisions {
  readonly #resolutions: Map<string, Resolution[]>
  readonly rejections: ReadonlyMap<string, Rejection>

  constructor(decisions: readonly Decision[]) {
    this.#resolutions = groupBy(
      decisions.filter((decision) => decision.action !== 'reject'),
      ({ conflict }) => subjectOf(conflict),
    )
    this.rejections = new Map(
      decisions
        .filter((decision) => decision.action === 'reject')
        .map((rejection) => [pathKey(rejection.path), rejection]),
    )
  }

  /** A rewording may name the role that a passive left out, or the reverse. The decision still applies. */
  on(id: string): Resolution | undefined {
    const subject = subjectOf(id)
    const own = this.#resolutions.get(subject) ?? []
    return (
      own.find(({ conflict }) => conflict === id) ?? own.find(({ conflict }) => conflict === subject || id === subject)
    )
  }
}
