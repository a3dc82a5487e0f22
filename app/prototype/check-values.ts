// Whether values may be saved as a record, and whether a record may go.

import { createContext, Script } from 'node:vm'
import { storedLineOf } from '../../adapters/prototype/layout.ts'
import { type Values, valuesOf } from '../../adapters/prototype/record-rows.ts'
import { checksOf, fieldTitle } from '../../src/generate/view/field-checks.ts'
import { citeKey } from '../../src/generate/view/key-rules.ts'
import { allFieldsOf, type Field, isMany, keyOf, lineOf, type RecordType } from '../../src/generate/view/record-type.ts'
import { isAbsent, passes } from '../../src/generate/view/value-tests.ts'
import { nameLabel } from '../../src/reconcile/model/labels.ts'
import { listed } from '../../src/reconcile/model/wording.ts'
import type { Application } from './application.ts'
import type { BrokenRule } from './refusal.ts'

const MATCH = new Script('new RegExp(pattern, "u").test(text)')
const MATCH_MS = 500
const matching = createContext()

/** A document's pattern may backtrack for ever, and then counts as not matching. */
function matches(pattern: string, text: string): boolean {
  try {
    return MATCH.runInContext(Object.assign(matching, { pattern, text }), { timeout: MATCH_MS })
  } catch {
    return false
  }
}

export const labelOf = ({ entry }: RecordType): string => nameLabel(entry.key, entry.labels)

const titles = (fields: readonly Field[]): string => listed(fields.map(fieldTitle), 'and')

const isSame = (some: readonly unknown[], others: readonly unknown[]): boolean =>
  some.every((value, at) => value === others[at])

const keyRule = (record: RecordType, fields: readonly Field[], kind: 'key' | 'link', words: string): BrokenRule => ({
  words,
  evidence: citeKey(record, fields, kind),
  field: fields.at(-1)?.name,
})

const linkRule = (record: RecordType, fields: readonly Field[], words: string): BrokenRule =>
  keyRule(record, fields, 'link', words)

/** For each field, the first check that its value fails. */
export const unfitFields = ({ commentary }: Application, record: RecordType, values: Values): BrokenRule[] =>
  allFieldsOf(record).flatMap((field) => {
    const failed = checksOf(record, field, commentary).find((check) => !passes(check, values.get(field.name), matches))
    return failed ? { ...failed, field: field.name } : []
  })

/** The references, and the items of lists, that lead to no record. A record may refer to itself. */
export function danglingReferences({ rowsOf }: Application, record: RecordType, values: Values): BrokenRule[] {
  return lineOf(record).flatMap((owner) => {
    const lists = owner.fields.flatMap((field) => {
      const { target } = field
      const items = isMany(field) ? values.get(field.name) : undefined
      if (!target || !Array.isArray(items) || keyOf(target).length > 1) return []
      return items.map((item) => ({ fields: [field], target, referenced: keyOf(target), held: [item] }))
    })
    const single = owner.links.map((link) => ({ ...link, held: valuesOf(values, link.fields) }))
    return [...single, ...lists].flatMap(({ fields, target, referenced, held }) => {
      const isOwn = storedLineOf(record).includes(target) && isSame(held, valuesOf(values, referenced))
      if (held.some(isAbsent) || isOwn || rowsOf(target).matching(referenced, held, 1).length > 0) return []
      return linkRule(
        owner,
        fields,
        `${titles(fields)} refers to ${labelOf(target)} ${held.join(', ')}, which is not there`,
      )
    })
  })
}

/** The keys whose values another record has. `old` is the record as it stands, unless it is new. */
export function takenKeys({ rowsOf }: Application, record: RecordType, values: Values, old?: Values): BrokenRule[] {
  const line = storedLineOf(record)
  const keys = line.flatMap((owner) =>
    [...(owner === line.at(-1) ? [keyOf(owner)] : []), ...owner.uniques].map((fields) => ({ owner, fields })),
  )
  return keys.flatMap(({ owner, fields }) => {
    const held = valuesOf(values, fields)
    const isOther = (row: Values): boolean => !old || !isSame(valuesOf(row, keyOf(owner)), valuesOf(old, keyOf(owner)))
    if (held.some(isAbsent) || !rowsOf(owner).matching(fields, held, 2).some(isOther)) return []
    return keyRule(owner, fields, 'key', `Another ${labelOf(owner)} has the same ${titles(fields)}`)
  })
}

/** The references that keep a record from being deleted. */
export function heldReferences({ records, rowsOf }: Application, record: RecordType, values: Values): BrokenRule[] {
  const line = storedLineOf(record)
  return records.flatMap((other) =>
    other.links.flatMap(({ fields, target, referenced, onDelete = 'restrict' }) => {
      if (!line.includes(target) || onDelete !== 'restrict') return []
      const isOther = (row: Values): boolean =>
        !line.includes(other) || !isSame(valuesOf(row, keyOf(other)), valuesOf(values, keyOf(other)))
      const holder = rowsOf(other).matching(fields, valuesOf(values, referenced), 2).find(isOther)
      if (!holder) return []
      const words = `${labelOf(other)} ${valuesOf(holder, keyOf(other)).join(', ')} still refers to this ${labelOf(record)}`
      return { ...linkRule(other, fields, words), field: undefined }
    }),
  )
}
