import { groupBy } from '../../base/lists.ts'
import { Lineage } from '../../dna/checks/lineage.ts'
import type { NounCollection } from '../../dna/collections.ts'
import type { Attribute, Noun } from '../../dna/types.ts'
import { EXAMPLE_VALUES } from '../../reconcile/model/example-values.ts'
import { labelIn } from '../../reconcile/model/labels.ts'
import { Identifiers } from '../syntax/identifiers.ts'
import { boundsOf } from './bounds.ts'
import type { Commentary, Remarks } from './commentary.ts'
import { defaultOf } from './defaults.ts'
import { type EntryOf, entriesOf, nounsOf, valuesAt } from './entries.ts'
import { keysOf, linksOf, recordsByTable } from './keys.ts'
import { type Field, type RecordType, referencedBy } from './record-type.ts'
import { type ExportedModel, storedNouns } from './stored.ts'
import { type ValueType, valueTypeOf } from './value-types.ts'

type Unfinished<T> = { -readonly [K in keyof T]: T[K] }

const KEY_TYPES: readonly string[] = ['string', 'text', 'number']

/** An identifier cannot hold a label, so its comment does. */
const withLabel = (remarks: Remarks, label: string | undefined): Remarks =>
  label ? { ...remarks, notes: [`Called “${label}”`, ...remarks.notes] } : remarks

function fieldOf({ entry }: RecordType, attribute: Attribute, commentary: Commentary): Field {
  const path = `${entry.path}.attributes.${attribute.name}`
  const says = (kind: string): unknown[] => valuesAt(entry, path, kind)
  const label = labelIn(entry.labels, `${entry.key}.${attribute.name}`)
  const listed = attribute.type === 'enum' ? [...new Set(attribute.values)] : []
  const isOpen = says(EXAMPLE_VALUES).length > 0
  const isNumbered = attribute.type === 'number' && says('auto-increment').includes(true)
  const isWhole = isNumbered || (attribute.type === 'number' && attribute.name === 'id')
  return {
    name: attribute.name,
    label,
    column: says('column').map(String)[0],
    aliases: says('alias').map(String),
    attribute,
    path,
    type: isWhole ? 'integer' : valueTypeOf(attribute.type, says('stated-type')),
    values: isOpen ? [] : listed,
    examples: isOpen ? listed : [],
    bounds: {},
    isGenerated: isNumbered,
    remarks: withLabel(commentary.remarks(entry, path, attribute.description), label),
  }
}

function setKeys(record: Unfinished<RecordType>): void {
  const { entry, fields } = record
  const id: Unfinished<Field> | undefined = fields.find(({ name }) => name === 'id')
  if (id && !KEY_TYPES.includes(id.attribute.type)) {
    const name = new Identifiers(fields.map((field) => field.name)).take('id_value', id.path)
    if (!valuesAt(entry, id.path, 'primary-key').includes(true)) id.name = name
  }
  Object.assign(record, keysOf(record))
  if (id?.attribute.type === 'number' && record.key.length === 1 && record.key[0] === id) id.isGenerated = true
}

/** A reference has the type of the key that it points at, which may itself be a reference. */
function setTypes(records: readonly RecordType[]): void {
  const referenced = new Map(
    records.flatMap((record) => record.fields.map((field) => [field, referencedBy(record, field)] as const)),
  )
  const typeOf = (field: Field): ValueType => {
    const chain = new Set([field])
    for (const one of chain) chain.add(referenced.get(one) ?? one)
    const { type } = [...chain].at(-1) ?? field
    return chain.size > 1 && type === 'text' ? 'string' : type
  }
  for (const { entry, fields } of records) {
    for (const field of fields as Unfinished<Field>[]) {
      const annotations = entry.annotations[field.path]
      field.type = typeOf(field)
      field.bounds = field.values.length > 0 ? {} : boundsOf(field.type, annotations)
      field.default = field.isGenerated ? undefined : defaultOf(field, annotations)
    }
  }
}

/** The records in the model's order, but those with attributes first. */
export function recordsOf(
  model: ExportedModel,
  commentary: Commentary,
  nouns: readonly EntryOf<NounCollection>[] = storedNouns(model),
): RecordType[] {
  const names = new Identifiers()
  const records = nouns.map(
    (entry): Unfinished<RecordType> => ({
      name: names.take(entry.key, entry.path),
      entry,
      remarks: withLabel(
        commentary.remarks(entry, entry.path, entry.primitive.description),
        labelIn(entry.labels, entry.key),
      ),
      fields: [],
      key: [],
      uniques: [],
      links: [],
    }),
  )
  const byName = new Map(records.map((record) => [record.name, record]))
  const byPath = new Map(records.map((record) => [record.entry.path, record]))
  const known = new Set(nounsOf(model).map(({ key }) => key))
  const relationships = new Map(
    entriesOf(model, 'relationships').map(({ primitive }) => [`${primitive.from}.${primitive.attribute}`, primitive]),
  )

  for (const [collection, own] of groupBy(records, ({ entry }) => entry.collection)) {
    const { looping } = new Lineage<Noun>(own.map(({ entry }) => entry.primitive))
    for (const record of own) {
      const { name, parent } = record.entry.primitive
      if (parent && !looping.has(name)) record.parent = byPath.get(`${collection}.${parent}`)
    }
  }
  for (const record of records) {
    record.fields = (record.entry.primitive.attributes ?? []).map((attribute) => {
      const field = fieldOf(record, attribute, commentary)
      const relationship = relationships.get(`${record.entry.key}.${attribute.name}`)
      const noun = attribute.resource ?? relationship?.to ?? ''
      if (attribute.type !== 'reference' || !known.has(noun)) return field
      return { ...field, target: byName.get(noun), cardinality: relationship?.cardinality ?? 'many-to-one' }
    })
    setKeys(record)
  }
  const byTable = recordsByTable(records)
  for (const record of records) record.links = linksOf(record, byTable)
  setTypes(records)
  return [...records.filter(({ fields }) => fields.length > 0), ...records.filter(({ fields }) => fields.length === 0)]
}
