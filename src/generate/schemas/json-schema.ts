import type { JsonObject } from '../../base/json.ts'
import { labelIn, nameLabel } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { Commentary, type Remarks, remarkLines } from '../view/commentary.ts'
import { type Field, isMany, keyOf, membersOf, type RecordType } from '../view/record-type.ts'
import { recordsOf } from '../view/records.ts'
import { leftOutWords } from '../view/stored.ts'
import type { ValueType } from '../view/value-types.ts'

/** What differs between a JSON Schema file and the schemas of an OpenAPI document. */
export interface SchemaSetting {
  /** What a record's name is appended to, to refer to it. */
  readonly prefix: string
  describe(remarks: Remarks): string
}

export const TYPES: Record<ValueType, JsonObject> = {
  string: { type: 'string' },
  text: { type: 'string' },
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date' },
  datetime: { type: 'string', format: 'date-time' },
  integer: { type: 'integer' },
  binary: { type: 'string', contentEncoding: 'base64' },
}

function fieldSchema(field: Field, { describe }: SchemaSetting): JsonObject {
  const { attribute, type, values, examples, bounds, remarks, target, cardinality } = field
  const noun = target ? (labelIn(target.entry.labels, target.entry.key) ?? target.name) : attribute.resource
  const notes = cardinality && noun ? [`${isMany(field) ? 'Ids' : 'An id'} of ${noun}`] : []
  const description = describe({ ...remarks, notes: [...notes, ...remarks.notes] })
  if (isMany(field)) return { description, type: 'array', items: TYPES[type], uniqueItems: true }
  return {
    description,
    ...TYPES[type],
    enum: values.length > 0 ? values : undefined,
    examples: examples.length > 0 ? examples : undefined,
    // SQL writes a time otherwise than the format `date-time` does.
    default: field.default?.kind === 'constant' && type !== 'datetime' ? field.default.value : undefined,
    [bounds.excludesMin ? 'exclusiveMinimum' : 'minimum']: bounds.min,
    [bounds.excludesMax ? 'exclusiveMaximum' : 'maximum']: bounds.max,
    minLength: bounds.minLength,
    maxLength: bounds.maxLength,
    pattern: bounds.pattern,
  }
}

function keyNotes(record: RecordType): string[] {
  const names = keyOf(record)
    .map(({ name }) => name)
    .join(', ')
  return names === 'id' ? [] : [`Its key is ${names}`]
}

export function recordSchema(record: RecordType, setting: SchemaSetting): JsonObject {
  const { base, fields, addsKey } = membersOf(record)
  const key = { description: 'A generated key; the documents name none.', type: 'integer', readOnly: true }
  const required = fields.filter(({ attribute }) => attribute.required).map(({ name }) => name)
  return {
    title: nameLabel(record.entry.key, record.entry.labels),
    description: setting.describe({ ...record.remarks, notes: [...keyNotes(record), ...record.remarks.notes] }),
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
    $comment: leftOutWords(model),
    $defs: Object.fromEntries(records.map((record) => [record.name, recordSchema(record, setting)])),
  }
  return `${JSON.stringify(schema, null, 2)}\n`
}
