import { type Amendment, channelOf, unitKey } from '../inputs/primitive-inputs.ts'
import { DECIDED, type Decided } from '../model/decided.ts'
import type { UnitContext } from '../units/unit.ts'

/** Tells the unit of the primitive at `owner` what has been settled of it. */
export function amend(context: UnitContext, owner: string, change: Omit<Amendment, 'kind' | 'owner'>): void {
  context.emit(channelOf(owner), unitKey(owner), { kind: 'amendment', owner, ...change })
}

/** Names the reviewer behind a value of the primitive at `owner`, or of its `member`. */
export function credit(context: UnitContext, owner: string, decided: Decided, member?: string): void {
  amend(context, owner, { added: [{ claim: { kind: 'annotation', owner, member, name: DECIDED, value: decided } }] })
}
