import type { Evidence } from '../../reconcile/model/model.ts'
import { distinctPassages } from './cited-rule.ts'
import { citeAnnotation } from './field-checks.ts'
import type { Field, RecordType } from './record-type.ts'

const DECLARED_BY = { key: ['primary-key', 'unique'], link: ['foreign-key', 'references'] } as const

/** A key or a reference cites what declares it, and otherwise its fields' own passages. */
export function citeKey(record: RecordType, fields: readonly Field[], kind: keyof typeof DECLARED_BY): Evidence[] {
  const { path, provenance } = record.entry
  const at = fields.length > 1 ? path : (fields[0]?.path ?? '')
  const declared = DECLARED_BY[kind].flatMap((annotation) => citeAnnotation(record, at, annotation).evidence)
  return distinctPassages(declared.length > 0 ? declared : fields.flatMap((field) => provenance[field.path] ?? []))
}
