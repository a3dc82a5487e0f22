import pluralize from 'pluralize'
import { memoize } from '../../base/memoize.ts'
import { isProse, type Origin } from '../../claims/claim.ts'
import type { NounCollection } from '../../dna/collections.ts'
import { HAS_TABLES, LINKABLE } from '../inputs/schema-inputs.ts'
import { channel, type Input, type Reader, stage } from '../units/unit.ts'
import { meaningOf } from './aliases.ts'
import { fieldsOf } from './members.ts'

/** A noun as one document has it. */
export interface Mention {
  readonly name: string
  readonly collection: NounCollection
  readonly origin?: Origin
  readonly system?: boolean
  /** Its spelling in the document, where `name` loses some of that. */
  readonly label?: string
}

/** By name, as documents spell it. */
export const MENTION = channel<Mention>('mention')

/** All the documents that make one mention, which has any acronym spelled out in `name`. */
export interface Usage extends Mention, Omit<Input<unknown>, 'value'> {
  readonly written: string
}

/** By `nounKey`. */
export const NOUN = channel<Usage>('noun')

/** Apart from case, plural and hyphens. */
export const nounKey = memoize((name) => name.replace(/[A-Z][a-z]+$/, pluralize.singular).toLowerCase())

export function spelledOut(name: string, reader: Reader): string {
  const whole = meaningOf(name, reader)
  if (whole !== name || !/[A-Z]{2}/.test(name)) return whole
  // "AgencyAO" is an AO, as it would be in a document that explained the acronym.
  const acronym = /(?<=[a-z])[A-Z]{2,}$/.exec(name)?.[0]
  const last = acronym && meaningOf(acronym, reader)
  if (last && last !== acronym && reader.read(MENTION, last).some(({ value }) => value.collection === 'roles'))
    return last
  // "POLine" is the "PurchaseOrderLine" of another document.
  const spelled = name.replace(/^[A-Z]{2,}(?=[A-Z][a-z])/, (first) => meaningOf(first, reader))
  return spelled !== name && reader.read(MENTION, spelled).length > 0 ? spelled : name
}

export const settleMention = stage(MENTION, (inputs, context) => {
  for (const { value, ...tally } of inputs) {
    const name = spelledOut(value.name, context)
    context.emit(NOUN, nounKey(name), { ...value, name, written: value.name, ...tally })
    if (isProse(value) && context.read(HAS_TABLES, '').length > 0)
      context.emit(LINKABLE, '', { key: nounKey(name), record: { name, fields: fieldsOf(value.name, context).sort() } })
  }
})
