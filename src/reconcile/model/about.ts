// What every kind of decision has: who made it, and what it is tied to.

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
  /** What had read it. Another extractor may make other claims of the same words. */
  readonly recipe?: string
  /** `likeness` is how near the document's other passages came to each, which a rewording of it must beat. */
  readonly passages: readonly { readonly quote: string; readonly likeness: number }[]
  /** A confirmation keeps a digest of each passage in place of its words, since any change counts. */
  readonly confirmed?: readonly string[]
}

/** What ties a decision to its subject, whatever that comes to be called. */
export interface About extends Point {
  /** For a noun that the documents had under other names too, all of those. */
  readonly names?: Readonly<Record<string, readonly string[]>>
  /** What the documents have in place of the subject, where corrections had changed that. */
  readonly formerly?: readonly Subject[]
  /** What the subject is joined into, or who performs it. */
  readonly other?: Subject
  readonly documents: readonly Anchor[]
}
