// Takes a value that a reviewer has set to the unit that holds its field.

import { cronOf } from '../../claims/quantities/cron.ts'
import type { Subject } from '../../claims/subject.ts'
import type { Frequency } from '../../claims/values.ts'
import { decidedBy } from '../inputs/correction-inputs.ts'
import { OUTCOME } from '../inputs/decision-inputs.ts'
import { type Amendment, ATTRIBUTE, channelOf, unitKey } from '../inputs/primitive-inputs.ts'
import type { Setting } from '../model/correction.ts'
import { targetOf } from '../model/decision.ts'
import { memberPathOf, ownerPathOf, pathOf, primitiveWith } from '../project/paths.ts'
import { channel, stage, valuesIn } from '../units/unit.ts'

/** By target: a setting, with its subject as that is today. */
export const SETTING = channel<{ readonly setting: Setting; readonly subject: Subject }>('setting')

/** A deadline annotates an Operation, and a schedule is its trigger's, though either may be set on a task. */
function holderOf({ field }: Setting, subject: Subject): Subject {
  const { noun, verb } = subject
  if (field === 'deadline') return { kind: 'operation', noun, verb }
  return field === 'schedule' ? { kind: 'trigger', noun, verb, label: 'schedule' } : subject
}

export const routeSetting = stage(SETTING, (inputs, context) => {
  for (const { setting, subject } of valuesIn(inputs)) {
    const { field, value } = setting
    const path = pathOf(field === 'schedule' ? { ...subject, kind: 'operation' } : subject)
    if (context.supportOf(path).length === 0) continue
    const holder = holderOf(setting, subject)
    const [owner, member] = [ownerPathOf(holder), memberPathOf(holder) || undefined]
    const role = field === 'deadline' ? subject.role : undefined
    const decided = decidedBy(setting, field === 'schedule' ? 'frequency' : field, role)
    const primitive = field === 'schedule' && primitiveWith(holder, { schedule: cronOf(value as Frequency) })
    const amendment: Amendment = {
      kind: 'amendment',
      owner,
      member,
      setting: { field, value, decided },
      ...(primitive && { added: [{ claim: { kind: 'fragment', owner, primitive } }] }),
    }
    if (holder.kind === 'attribute') context.emit(ATTRIBUTE, unitKey(owner + member), amendment)
    else context.emit(channelOf(owner), unitKey(owner), amendment)
    for (const one of new Set([path, pathOf(holder)]))
      context.emit(OUTCOME, targetOf(setting), { kind: 'corrected', path: one })
  }
})
