// What requirements are compared by. The extractor, which knows English, reduces their words to terms: stems, with one
// for each group of synonyms. The reconciler then only sets terms and numbers against each other.

import type { RequirementClaim, Value } from './requirement.ts'

/** A requirement with an id: of its words, its lead-in's, its force and its actors. It is the same in any format. */
export interface IdentifiedRequirement extends RequirementClaim {
  readonly id: string
}

export type Terms = readonly string[]

/** Some words of a passage, and their terms. */
export interface Phrase {
  readonly words: string
  readonly terms: Terms
}

/** A value, or the two ends of a range. */
export interface Quantity extends Pick<Value, 'kind' | 'unit' | 'bound' | 'relation' | 'per' | 'at'> {
  readonly words: string
  readonly amounts: readonly number[]
  /** The terms on either side of it, and those of the event that it counts from. */
  readonly near: Terms
  readonly event?: Terms
  /** Whether it says to which cases the rule applies, and not what the rule is. */
  readonly isCondition?: boolean
  /** "each day", "a year" */
  readonly isUnnumbered?: boolean
  /** Whether it stands in brackets. */
  readonly isAside?: boolean
}

export interface Profile extends Pick<IdentifiedRequirement, 'id' | 'force'> {
  /** Its opening words, by which a conflict names it. */
  readonly excerpt: string
  readonly terms: Terms
  /** Of its lead-in, or of the sentence that it refers back to. */
  readonly context?: Terms
  /** Of what is to be done or not done, without remarks and reasons. Absent where that is all of them. */
  readonly core?: Terms
  /** Those that come just after "not", "no" or "without". */
  readonly negated?: Terms
  /** Of its condition and its exception. */
  readonly condition?: Terms
  /** Whether a ban or an exemption leaves room for the opposite: "without approval", "until it is signed". */
  readonly isQualified?: boolean
  /** The words in which it or its lead-in puts its force: "must", "optional". */
  readonly modals?: string
  /** Each is two terms with a space between: a modifier and its noun. */
  readonly compounds?: readonly string[]
  /** The cases that it names, by axis: `{ country: ['uk'] }`. */
  readonly cases?: Cases
  readonly quantities?: readonly Quantity[]
  readonly actor?: Phrase
  readonly approver?: Phrase
  /** Every name in it, and every word for a person or a body. */
  readonly parties?: readonly Phrase[]
  /** What it lists between commas. */
  readonly items?: readonly Phrase[]
  /** Where it is itself an item of a closed list of names: which list of its section, and its name. */
  readonly list?: { readonly number: number; readonly item: Phrase }
}

export type Cases = Readonly<Record<string, Terms>>

/** The requirements under one heading. */
export interface Section {
  /** The terms of its title and of each heading, outermost first. */
  readonly headings: readonly Terms[]
  readonly cases?: Cases
  /** What its title says of it. One of another tone may retell it, as an FAQ or a checklist does a policy. */
  readonly tone?: 'summary' | 'informal'
  /** Of all its text, requirement or not. */
  readonly terms: Terms
  readonly profiles: readonly Profile[]
}

/** A section, and the keys under which others on its subject may find it. */
export interface IndexedSection extends Section {
  readonly keys: readonly string[]
}
