import type { FlowNode } from '../claims/flowchart.ts'
import type { Condition, Duration, Frequency } from '../claims/values.ts'
import type { AttributeType } from '../dna/types.ts'
import type { Document, Warning } from '../document/document.ts'
import type { Span } from '../document/passage.ts'

// Names in findings are plain singular words, such as "loan officer". The assembler makes DNA names of them.

interface Located {
  /** The sentence, list item or table row that says so. */
  readonly span: Span
}

/** Someone or something that acts. Whatever performs an action is one without this finding. */
export interface ActorFinding extends Located {
  readonly kind: 'actor'
  readonly name: string
  readonly system?: boolean
}

/** A thing that matters to the business, or a term that the document defines. */
export interface TermFinding extends Located {
  readonly kind: 'term'
  readonly name: string
  readonly description?: string
}

/** "Quality Manager (QM)". Every use of `alias` is read as `name`. */
export interface AliasFinding extends Located {
  readonly kind: 'alias'
  readonly name: string
  readonly alias: string
}

export type { Condition, Duration, Frequency }

export interface Predicate {
  /** In its base form. */
  readonly verb: string
  readonly object: string
}

/** "The underwriter approves the loan." */
export interface ActionFinding extends Located, Predicate {
  readonly kind: 'action'
  /** Absent when the document names no performer. */
  readonly actor?: string
  readonly modality: 'does' | 'may' | 'must-not'
  /** Nobody else may. */
  readonly exclusive?: boolean
  /** The actor is one of several, any one of whom is enough: "the controller or the accountant". */
  readonly oneOf?: boolean
  /** Whom it is sent or told to. */
  readonly recipients?: readonly string[]
  readonly deadline?: Duration
  readonly frequency?: Frequency
  /** The amounts to which it applies: "up to $25,000". */
  readonly limits?: readonly Condition[]
  /** The case to which the statement is confined, in the document's words: "for urgent orders". */
  readonly circumstance?: string
  /** What sets it off: "when the loan is approved". */
  readonly trigger?: Predicate
  /** What must wait for it: "before the batch is tested". */
  readonly precedes?: readonly Predicate[]
  /** The status that it gives its object: "marks the loan as approved". */
  readonly status?: string
  /** Its own document gives its object too little weight. It counts only where the workspace has its nouns anyway. */
  readonly tentative?: boolean
}

/** A bound on a thing, whatever is done with it: "The amount of a loan must not exceed $50,000." */
export interface LimitFinding extends Located {
  readonly kind: 'limit'
  readonly owner: string
  readonly condition: Condition
  readonly circumstance?: string
}

/** A cell of a RACI matrix, other than an R. */
export interface InvolvementFinding extends Located, Predicate {
  readonly kind: 'involvement'
  readonly actor: string
  readonly how: 'accountable' | 'consulted' | 'informed'
}

export interface Step {
  readonly action: ActionFinding
  /** The indexes of the earlier steps that it waits for. */
  readonly after: readonly number[]
  readonly when?: Condition
  /** The case in which it is done, in the document's words: "If the form is unsigned". */
  readonly guard?: string
  /** The index of the step that is taken instead when the condition fails. */
  readonly otherwise?: number
}

/** Actions that follow one another. */
export interface ProcedureFinding extends Located {
  readonly kind: 'procedure'
  readonly name: string
  readonly steps: readonly Step[]
  /** Its numbers, branches, jumps and ends, with the sentences that give them. */
  readonly flow?: { readonly nodes: readonly FlowNode<number>[]; readonly spans: readonly Span[] }
}

export interface FieldFinding extends Located {
  readonly kind: 'field'
  readonly owner: string
  readonly name: string
  /** Absent unless the document states it. */
  readonly type?: AttributeType
  readonly required?: boolean
  /** The words that make it required in some cases only: "Required if available". */
  readonly requiredWhen?: string
  /** It holds several values of its type. */
  readonly list?: boolean
  /** The record that it holds or points to, where its type is `reference`. */
  readonly resource?: string
  /** All the values that it may take. */
  readonly values?: readonly string[]
  readonly description?: string
  readonly minLength?: number
  readonly maxLength?: number
  readonly min?: number
  readonly max?: number
  readonly pattern?: string
  readonly unit?: string
  /** The type in the document's words, where they say more than DNA's types can. */
  readonly statedType?: string
}

/** "Each loan belongs to one borrower." */
export interface LinkFinding extends Located {
  readonly kind: 'link'
  readonly from: string
  readonly to: string
  readonly many: boolean
}

/** "A mortgage is a kind of loan." */
export interface KindFinding extends Located {
  readonly kind: 'kind-of'
  readonly name: string
  readonly parent: string
}

export type Finding =
  | ActorFinding
  | TermFinding
  | AliasFinding
  | ActionFinding
  | LimitFinding
  | InvolvementFinding
  | ProcedureFinding
  | FieldFinding
  | LinkFinding
  | KindFinding

export interface Extraction {
  readonly findings: readonly Finding[]
  readonly warnings?: readonly Warning[]
}

/** Finds statements in a document. One assembler turns any extractor's findings into valid DNA. */
export interface Extractor {
  readonly name: string
  /** Change it whenever the same document would give other findings: documents are then read again. */
  readonly version: string
  extract(document: Document): Extraction | Promise<Extraction>
}

/** The finding itself, or a procedure's actions. */
export const simpleFindings = (finding: Finding): Exclude<Finding, ProcedureFinding>[] =>
  finding.kind === 'procedure' ? finding.steps.map(({ action }) => action) : [finding]

/** The names of those who act in a finding, or are told. */
export function actorsIn(finding: Finding): string[] {
  if (finding.kind === 'procedure') return simpleFindings(finding).flatMap(actorsIn)
  if (finding.kind === 'action')
    return (finding.actor === undefined ? [] : [finding.actor]).concat(finding.recipients ?? [])
  return finding.kind === 'involvement' ? [finding.actor] : finding.kind === 'actor' ? [finding.name] : []
}

/** The names of the things that a finding is about. */
export function thingsIn(finding: Finding): string[] {
  return simpleFindings(finding).flatMap((one) => {
    if (one.kind === 'action') return [one, one.trigger ?? [], one.precedes ?? []].flat().map(({ object }) => object)
    if (one.kind === 'involvement') return [one.object]
    if (one.kind === 'field' || one.kind === 'limit') return [one.owner]
    if (one.kind === 'link') return [one.from, one.to]
    return one.kind === 'kind-of' ? [one.name, one.parent] : one.kind === 'term' ? [one.name] : []
  })
}
