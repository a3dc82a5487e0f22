// The decisions that change claims, where a resolution only chooses among them.

import type { Fact } from '../../claims/fact.ts'
import type { About, Anchor, Signature } from './about.ts'

/** A correction of something in the model. It is tied to its subject from the start. */
interface OnSubject extends Signature {
  /** Where its subject was when it was made. */
  readonly path: string
  readonly about: About
}

/** A noun, attribute, action or process has another name. */
export interface Rename extends OnSubject {
  readonly action: 'rename'
  /** As the reviewer spelled it. */
  readonly name: string
}

/** Two nouns, attributes or operations are one. `about.other` is the one at `into`, whose name stays. */
export interface Join extends OnSubject {
  readonly action: 'join'
  readonly into: string
}

/** Another role performs a task. `about.other` is that role, if the model had it. */
export interface Reassignment extends OnSubject {
  readonly action: 'actor'
  readonly role: string
}

export interface Reclassification extends OnSubject {
  readonly action: 'kind'
  readonly kind: 'role' | 'resource'
}

export const SETTABLE_FIELDS = ['description', 'type', 'required', 'values', 'deadline', 'schedule'] as const

export interface Setting extends OnSubject {
  readonly action: 'set'
  readonly field: (typeof SETTABLE_FIELDS)[number]
  /** Null takes a description or a deadline away. */
  readonly value: unknown
  /** The value in plain words. */
  readonly words: string
}

export interface Confirmation extends OnSubject {
  readonly action: 'confirm'
  /** Of the fact as it was reviewed. */
  readonly digest: string
}

/** A fact that the extractor missed. `path` is its document's name, and `document` has the one passage. */
export interface Addition extends Signature {
  readonly action: 'add'
  readonly path: string
  readonly fact: Fact
  readonly document: Anchor
}

/** Documents that do not count. `path` is a pattern in git's syntax, for their names within their source. */
export interface Exclusion extends Signature {
  readonly action: 'exclude'
  readonly path: string
}

/** The document named `path` does not count while the one named `successor` is there. */
export interface Supersession extends Signature {
  readonly action: 'supersede'
  readonly path: string
  readonly successor: string
  readonly versions: readonly [old: Anchor, successor: Anchor]
}

/** A table or one of its columns, as the schema spells them. No rename or join changes that. */
export interface SchemaPlace {
  readonly table: string
  readonly column?: string
}

/** A table or a column is not what the documents call `name`. `path` is `table` or `table.column`. */
export interface Parting extends Signature, SchemaPlace {
  readonly action: 'part'
  readonly path: string
  readonly name: string
}

/** A column is a foreign key to the table `references` although the schema does not say so, or is none. */
export interface KeyDecision extends Signature, Required<SchemaPlace> {
  readonly action: 'key'
  readonly path: string
  readonly references: string
  readonly accepted: boolean
  /** The column that it refers to, unless that is the primary key. */
  readonly referencedColumn?: string
  /** Whether no two rows have the same value in it. */
  readonly unique?: boolean
}

export type SchemaDecision = Parting | KeyDecision

export type SubjectCorrection = Rename | Join | Reassignment | Reclassification | Setting | Confirmation

/** These change what a document claims before any name is settled. */
export type DocumentCorrection = Addition | Exclusion | Supersession

export type Correction = SubjectCorrection | SchemaDecision | DocumentCorrection

export const DOCUMENT_ACTIONS: readonly DocumentCorrection['action'][] = ['add', 'exclude', 'supersede']
