import { isObject } from '../../base/json.ts'
import type { Evidence } from '../../reconcile/model/model.ts'
import { distinctPassages } from './cited-rule.ts'
import { fieldsNamed, isSameSet } from './keys.ts'
import type { Field, RecordType } from './record-type.ts'

const DECLARED_BY = { key: ['primary-key', 'unique'], link: ['foreign-key', 'references'] }

/** A key or a reference cites what declares it, and otherwise its fields' own passages. */
export function citeKey(record: RecordType, fields: readonly Field[], kind: keyof typeof DECLARED_BY): Evidence[] {
  const { path, provenance, annotations } = record.entry
  // Those of several columns all stand on the record.
  const isOnFields = (value: unknown): boolean =>
    fields.length === 1 || isSameSet(fields, fieldsNamed(record, isObject(value) ? value.columns : value) ?? [])
  const declared = (annotations[fields.length > 1 ? path : (fields[0]?.path ?? '')] ?? [])
    .filter((one) => DECLARED_BY[kind].includes(one.kind) && isOnFields(one.value))
    .flatMap(({ evidence }) => evidence)
  return distinctPassages(declared.length > 0 ? declared : fields.flatMap((field) => provenance[field.path] ?? []))
}
