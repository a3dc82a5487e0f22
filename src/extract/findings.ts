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

export interface Deadline {
  readonly amount: number
  /** Singular: "hour", "business day". */
  readonly unit: string
}

/** "The underwriter approves the loan." */
export interface ActionFinding extends Located {
  readonly kind: 'action'
  /** Absent when the document names no performer. */
  readonly actor?: string
  /** In its base form. */
  readonly verb: string
  readonly object: string
  readonly modality: 'does' | 'may' | 'must-not'
  /** Nobody else may. */
  readonly exclusive?: boolean
  readonly deadline?: Deadline
}

/** Actions that follow one another. */
export interface ProcedureFinding extends Located {
  readonly kind: 'procedure'
  readonly name: string
  /** Each stage waits for the one before. The actions within a stage have no order. */
  readonly stages: readonly (readonly ActionFinding[])[]
}

export interface FieldFinding extends Located {
  readonly kind: 'field'
  readonly owner: string
  readonly name: string
  /** Absent unless the document states it. */
  readonly type?: AttributeType
  readonly required?: boolean
  readonly values?: readonly string[]
  readonly description?: string
  readonly maxLength?: number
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
