import type { JsonObject } from '../../base/json.ts'
import type { AttributeType } from '../../dna/types.ts'
import { labelIn, nameLabel } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { Commentary, type Remarks, remarkLines } from '../view/commentary.ts'
import { type Field, isMany, keyTypeOf, membersOf, type RecordType, recordsOf, valuesOf } from '../view/records.ts'

/** What differs between a JSON Schema file and the schemas of an OpenAPI document. */
export interface SchemaSetting {
  /** What a record's name is appended to, to refer to it. */
  readonly prefix: string
  describe(remarks: Remarks): string
}

const TYPES: Record<AttributeType, JsonObject> = {
  string: { type: 'string' },
  text: { type: 'string' },
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date' },
  datetime: { type: 'string', format: 'date-time' },
  enum: { type: 'string' },
  reference: { type: 'string' },
}

function fieldSchema(field: Field, { describe }: SchemaSetting): JsonObject {
  const { attribute, bounds, remarks, target } = field
  if (target) {
    const id = { type: keyTypeOf(target) }
    const note = `${isMany(field) ? 'Ids' : 'An id'} of ${labelIn(target.entry.labels, target.entry.key) ?? target.name}`
    const description = describe({ ...remarks, notes: [note, ...remarks.notes] })
    return isMany(field) ? { description, type: 'array', items: id, uniqueItems: true } : { description, ...id }
  }
  const values = valuesOf(field)
  return {
    description: describe(remarks),
    ...TYPES[attribute.type],
    ...(bounds.whole && { type: 'integer' }),
    enum: values.length > 0 ? values : undefined,
    minimum: bounds.min,
    maximum: bounds.max,
    minLength: bounds.minLength,
    maxLength: bounds.maxLength,
    pattern: bounds.pattern,
  }
}

export function recordSchema(record: RecordType, setting: SchemaSetting): JsonObject {
  const { base, fields, addsKey } = membersOf(record)
  const key = { description: 'A generated key; the documents name none.', type: keyTypeOf(record), readOnly: true }
  const required = fields.filter(({ attribute }) => attribute.required).map(({ name }) => name)
  return {
    title: nameLabel(record.entry.key, record.entry.labels),
    description: setting.describe(record.remarks),
    type: 'object',
    allOf: base && [{ $ref: setting.prefix + base.name }],
    properties: Object.fromEntries([
      ...(addsKey ? [['id', key]] : []),
      ...fields.map((field) => [field.name, { title: field.label, ...fieldSchema(field, setting) }]),
    ]),
    required: required.length > 0 ? required : undefined,
  }
}

/** One JSON Schema (2020-12) with a definition for each record. */
export function jsonSchema(model: Model): string {
  const setting: SchemaSetting = { prefix: '#/$defs/', describe: (remarks) => remarkLines(remarks).join('\n') }
  const records = recordsOf(model, new Commentary(model))
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: model.domain.name,
    description: 'The records of the business, written by Ligase. Refer to one as #/$defs/NAME.',
    $defs: Object.fromEntries(records.map((record) => [record.name, recordSchema(record, setting)])),
  }
  return `${JSON.stringify(schema, null, 2)}\n`
}
