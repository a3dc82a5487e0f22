import { type Amendment, channelOf, unitKey } from '../inputs/primitive-inputs.ts'
import type { UnitContext } from '../units/unit.ts'

/** Tells the unit of the primitive at `owner` what has been settled of it. */
export function amend(context: UnitContext, owner: string, change: Omit<Amendment, 'kind' | 'owner'>): void {
  context.emit(channelOf(owner), unitKey(owner), { kind: 'amendment', owner, ...change })
}
