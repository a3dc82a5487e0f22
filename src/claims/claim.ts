import type { JsonObject } from '../base/json.ts'
import type { Passage } from '../document/passage.ts'
import type { IdentifiedRequirement, IndexedSection } from './comparison.ts'
import type { FlowNode } from './flowchart.ts'
import type { Scope } from './scope.ts'
import type { Subject } from './subject.ts'
import type { Condition, Duration, Frequency } from './values.ts'
import type { VersionMarks } from './version.ts'

/** Who performs a step for which the document names nobody. */
export const UNASSIGNED = 'Unassigned'

/**
 * Where a claim comes from, if not from prose. A `schema` spells its names as DNA does, and a `dna` file also means its
 * kinds, types and access lists exactly. `legacy` is prose as 0.1.0 stored it, already under DNA's spelling.
 */
export type Origin = 'legacy' | 'schema' | 'dna'

export const isProse = ({ origin }: { readonly origin?: Origin }): boolean =>
  origin === undefined || origin === 'legacy'

/** What a passage is about. Prose thereby names its nouns and its Operation; a notation must declare them. */
export interface Located {
  readonly subject: Subject
  /** Its number among the document's passages. */
  readonly passage: number
}

interface ClaimBase extends Located {
  readonly origin?: Origin
  readonly scope?: Scope
  /** It makes no noun, and holds only where firm claims, of any document, make all of its nouns. */
  readonly tentative?: boolean
}

/** The subject exists. Of a task, this says that its role does the work. */
export interface MentionClaim extends ClaimBase {
  readonly kind: 'mention'
  /** Fields that come with the subject. A notation's primitive, other than a noun, is here whole. */
  readonly fields?: JsonObject
  /** Those of `fields` that DNA demands and the document does not state. They give way to any stated value. */
  readonly guessed?: readonly string[]
}

/** One field of the subject has this value. */
export interface PropertyClaim extends ClaimBase {
  readonly kind: 'property'
  readonly field: string
  readonly value: unknown
  readonly guessed?: boolean
}

/** Something that DNA has no field for. */
export interface AnnotationClaim extends ClaimBase {
  readonly kind: 'annotation'
  readonly name: string
  readonly value: unknown
  /** What a `stated-type` says of a number. */
  readonly precision?: 'integer' | 'decimal'
  /** The id of the correction that it credits, which holds wherever its subject comes to be. */
  readonly correction?: string
}

/** "Quality Manager (QM)". An alias is `ambiguous` where its document gives it another meaning too. */
export interface AliasClaim extends ClaimBase {
  readonly kind: 'alias'
  readonly alias: string
  readonly ambiguous?: boolean
}

/** The subject's role, or anyone if it has none, may or must not. `only` is a permission that nobody else has. */
export interface PermissionClaim extends ClaimBase {
  readonly kind: 'permission'
  readonly force: 'may' | 'only' | 'must-not'
}

export interface DeadlineClaim extends ClaimBase {
  readonly kind: 'deadline'
  readonly value: Duration
}

export interface FrequencyClaim extends ClaimBase {
  readonly kind: 'frequency'
  readonly value: Frequency
}

/** A bound on the amounts to which an operation applies. */
export interface LimitClaim extends ClaimBase {
  readonly kind: 'limit'
  readonly value: Condition
}

/** The subject's role has a part in the operation without performing it, or is `one-of` several who may do the work. */
export interface InvolvementClaim extends ClaimBase {
  readonly kind: 'involvement'
  readonly how: 'recipient' | 'accountable' | 'consulted' | 'informed' | 'one-of'
}

/** The subject's `other` waits for it. `explicit` is an order that is put in words, and not only told in sequence. */
export interface PrecedenceClaim extends ClaimBase {
  readonly kind: 'precedence'
  readonly explicit?: boolean
}

/** Its subject is a task. */
export interface ProcedureStep extends Located {
  /** The indexes of the earlier steps that it waits for. */
  readonly after: readonly number[]
  readonly when?: Condition
  /** The case in which it is done, in the document's words. */
  readonly guard?: string
  /** The index of the step that is taken instead when the condition fails. */
  readonly otherwise?: number
}

export interface ProcedureClaim extends ClaimBase {
  readonly kind: 'procedure'
  readonly steps: readonly ProcedureStep[]
  readonly flow?: { readonly nodes: readonly FlowNode<number>[]; readonly passages: readonly number[] }
}

/** One typed statement of one document. */
export type Claim =
  | MentionClaim
  | PropertyClaim
  | AnnotationClaim
  | AliasClaim
  | PermissionClaim
  | DeadlineClaim
  | FrequencyClaim
  | LimitClaim
  | InvolvementClaim
  | PrecedenceClaim
  | ProcedureClaim

/** All that one file says. It does not know where the file lies, so it outlives a move. */
export interface DocumentClaims {
  readonly claims: readonly Claim[]
  /** In reading order. A notation has none, and neither has prose that 0.1.0 read. */
  readonly requirements?: readonly IdentifiedRequirement[]
  readonly sections?: readonly IndexedSection[]
  readonly passages: readonly Passage[]
  /** Of its content, so that its copies in any format are known. */
  readonly digest: string
  /** Whether it states its own date, which outranks any time of modification. */
  readonly statesDate: boolean
  /** Prose has them, unless 0.1.0 read it. */
  readonly version?: VersionMarks
}
