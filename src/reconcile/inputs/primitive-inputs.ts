// What is filed for the units that settle one primitive each. All names in it have been through the name table.

import type { JsonObject } from '../../base/json.ts'
import type { Origin } from '../../claims/claim.ts'
import type { Scope } from '../../claims/scope.ts'
import type { RuleCondition } from '../../dna/types.ts'
import type { Setting } from '../model/correction.ts'
import type { Decided } from '../model/decided.ts'
import { pathKey } from '../model/decision.ts'
import { type Channel, channel } from '../units/unit.ts'

interface Addressed {
  /** The path of its primitive. */
  readonly owner: string
  /** What follows that in the path of the member that it is about, if any. */
  readonly member?: string
  readonly origin?: Origin
}

/** What a step's task is, and whether prose named the task after that. */
export interface Work {
  readonly actor: string
  readonly operation: string
  readonly derived?: boolean
}

/** A part of a primitive, with the fields that identify it. */
export interface Fragment extends Addressed {
  readonly kind: 'fragment'
  readonly primitive: JsonObject
  /** The names of the fields in it that no passage states. */
  readonly guessed?: readonly string[]
  /** A Process's, by task. */
  readonly work?: Readonly<Record<string, Work>>
  /** An action that only an Operation implies. It counts only if another document lists the noun's actions. */
  readonly implied?: boolean
}

export interface AnnotationInput extends Addressed {
  readonly kind: 'annotation'
  readonly name: string
  readonly value: unknown
  /** What it names besides its subject. It goes when they do. */
  readonly role?: string
  readonly operation?: string
  readonly scope?: Scope
  /** Of an attribute's: the type and the unit that are stated with it, and what it says of a number. */
  readonly type?: string
  readonly unit?: string
  readonly precision?: string
}

export type PrimitiveClaim = Fragment | AnnotationInput

export interface FieldSetting extends Pick<Setting, 'field' | 'value'> {
  readonly decided: Decided
}

/** What a unit has settled of another's primitive. */
export interface Amendment {
  readonly kind: 'amendment'
  readonly owner: string
  readonly member?: string
  /** A reviewer's value for one field of the primitive, or of that member. */
  readonly setting?: FieldSetting
  /** Claims to add, at this rank or else last. One that is passed on keeps its `key`; a new one cites `keys`. */
  readonly added?: readonly {
    readonly claim: PrimitiveClaim
    readonly key?: string
    readonly keys?: readonly string[]
  }[]
  readonly rank?: string
  /** The keys of annotations that lost, and the names of those that no longer hold at all. */
  readonly overruled?: readonly string[]
  readonly lifted?: readonly string[]
  /** Of a Rule: the roles that may and may not, and the conditions that lost, as canonical JSON. */
  readonly allowed?: readonly string[]
  readonly barred?: readonly string[]
  readonly conditions?: readonly string[]
  /** The condition that holds in their place, with the keys of its passages. */
  readonly condition?: { readonly value: RuleCondition; readonly keys: readonly string[] }
  /** Of a Process: the order that holds for these Operations. Empty if all orders stand. */
  readonly order?: readonly string[]
  /** The primitive itself lost. */
  readonly withdrawn?: boolean
}

export type PrimitiveInput = PrimitiveClaim | Amendment

// By `unitKey`. Each is a stage of its own, because the later ones read what the earlier ones settle.
/** One attribute of a noun. */
export const ATTRIBUTE = channel<PrimitiveInput>('attribute')
/** A noun's `parent` and `system`, which decide whom an access rule covers. */
export const LINEAGE = channel<PrimitiveInput>('lineage')
export const RULE = channel<PrimitiveInput>('rule')
export const PROCESS = channel<PrimitiveInput>('process')
/** Any other primitive. */
export const PRIMITIVE = channel<PrimitiveInput>('primitive')

export const DOMAIN = channel<AnnotationInput | { readonly kind: 'name'; readonly name: string }>('domain')

export function channelOf(owner: string): Channel<PrimitiveInput> {
  return owner.startsWith('rules.') ? RULE : owner.startsWith('processes.') ? PROCESS : PRIMITIVE
}

/** Paths that would give conflicts the same id share a unit, and so do the webhooks of one Operation. */
export const unitKey = (path: string): string => pathKey(path.replace(/^(triggers\.[^|]*\|webhook\|[^|]*)\|.*/s, '$1'))

export const pathIn = ({ owner, member = '' }: Addressed): string => owner + member

/** By a noun's name: its settled `parent` and `system`, and the keys of the claims that do not mean the parent exactly. */
export const PARENT = channel<{
  readonly parent?: string
  readonly system?: boolean
  readonly keys: readonly string[]
}>('parent')

/** Says that the model has a primitive of the kind in its key. Without any, DNA checks no reference to one. */
export const DECLARED = channel<true>('declared')
