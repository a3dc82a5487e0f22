import { distinct, groupBy } from '../../base/lists.ts'
import { Lineage } from '../../dna/checks/lineage.ts'
import type { NounCollection } from '../../dna/collections.ts'
import type { Attribute, Noun, RelationshipCardinality } from '../../dna/types.ts'
import { labelIn } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { Identifiers } from '../syntax/identifiers.ts'
import { type Bounds, boundsOf } from './bounds.ts'
import type { Commentary, Remarks } from './commentary.ts'
import { type EntryOf, entriesOf, nounsOf } from './entries.ts'

export interface Field {
  /** The attribute's name, unless that is `id` and it cannot be a key. */
  readonly name: string
  /** As the documents spell it, where the name loses some of that. */
  readonly label?: string
  readonly attribute: Attribute
  readonly path: string
  readonly bounds: Bounds
  /** Whether a schema says that no two records share its value. */
  readonly isUnique: boolean
  readonly remarks: Remarks
  /** What a reference points at, where the model has it. */
  readonly target?: RecordType
  readonly cardinality: RelationshipCardinality
}

/** A noun as a system would store it. */
export interface RecordType {
  /** The noun's name, with a suffix where a noun of another kind has it too. */
  readonly name: string
  readonly entry: EntryOf<NounCollection>
  readonly remarks: Remarks
  readonly parent?: RecordType
  /** Its own attributes, without its parent's. */
  readonly fields: readonly Field[]
}

export const isMany = ({ cardinality }: Field): boolean => cardinality.endsWith('many')

const KEY_TYPES: readonly string[] = ['string', 'text', 'number']

export const keyFieldOf = ({ fields }: RecordType): Field | undefined => fields.find(({ name }) => name === 'id')

/** The values of an enum, each once. None for any other field. */
export const valuesOf = ({ attribute: { type, values } }: Field): string[] =>
  type === 'enum' ? [...new Set(values)] : []

/** A record without an `id` of its own takes its parent's, else a generated number. */
export function keyTypeOf(record: RecordType): 'integer' | 'string' {
  for (let at: RecordType | undefined = record; at; at = at.parent) {
    const key = keyFieldOf(at)
    if (key) return key.attribute.type === 'number' ? 'integer' : 'string'
  }
  return 'integer'
}

/** A record extends its parent, unless it restates an inherited attribute: then it lists them all. */
export function membersOf(record: RecordType): { base?: RecordType; fields: readonly Field[]; addsKey: boolean } {
  const line: RecordType[] = []
  for (let at: RecordType | undefined = record; at; at = at.parent) line.push(at)
  const own = new Set(record.fields.map(({ name }) => name))
  const inherited = line.slice(1).flatMap(({ fields }) => fields)
  if (record.parent && !own.has('id') && !inherited.some(({ name }) => own.has(name)))
    return { base: record.parent, fields: record.fields, addsKey: false }
  const fields = distinct([...record.fields, ...inherited], ({ name }) => name)
  return { fields, addsKey: !fields.some(({ name }) => name === 'id') }
}

/** Every Resource, Person and Group; and each Role that has attributes, is referred to or is acted on. */
function storedNouns(model: Model): EntryOf<NounCollection>[] {
  const nouns = nounsOf(model)
  const roles = new Map(entriesOf(model, 'roles').map(({ key, primitive }) => [key, primitive]))
  const needed = new Set([
    ...nouns.flatMap(({ primitive }) => (primitive.attributes ?? []).map(({ resource }) => resource)),
    ...entriesOf(model, 'operations').map(({ primitive }) => primitive.target),
    ...[...roles.values()].filter(({ attributes }) => attributes?.length).map(({ name }) => name),
  ])
  // A Set's iteration takes in what is added on the way, so this reaches every ancestor.
  for (const name of needed) needed.add(roles.get(name ?? '')?.parent)
  return nouns.filter(({ collection, key }) => collection !== 'roles' || needed.has(key))
}

/** An identifier cannot hold a label, so its comment does. */
const withLabel = (remarks: Remarks, label: string | undefined): Remarks =>
  label ? { ...remarks, notes: [`Called “${label}”`, ...remarks.notes] } : remarks

/** The records in the model's order, but those with attributes first. */
export function recordsOf(
  model: Model,
  commentary: Commentary,
  nouns: readonly EntryOf<NounCollection>[] = storedNouns(model),
): RecordType[] {
  const names = new Identifiers()
  const records = nouns.map((entry) => ({
    name: names.take(entry.key, entry.path),
    entry,
    remarks: withLabel(
      commentary.remarks(entry, entry.path, entry.primitive.description),
      labelIn(entry.labels, entry.key),
    ),
    parent: undefined as RecordType | undefined,
    fields: [] as Field[],
  }))
  const byName = new Map(records.map((record) => [record.name, record]))
  const byPath = new Map(records.map((record) => [record.entry.path, record]))
  const links = new Map(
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
    const { entry } = record
    const taken = new Identifiers(entry.primitive.attributes?.map(({ name }) => name))
    record.fields = (entry.primitive.attributes ?? []).map((attribute) => {
      const path = `${entry.path}.attributes.${attribute.name}`
      const link = attribute.type === 'reference' ? links.get(`${entry.key}.${attribute.name}`) : undefined
      const target = attribute.type === 'reference' ? byName.get(attribute.resource ?? link?.to ?? '') : undefined
      const isId = attribute.name === 'id'
      const label = labelIn(entry.labels, `${entry.key}.${attribute.name}`)
      return {
        label,
        name: isId && !KEY_TYPES.includes(attribute.type) ? taken.take('id_value', path) : attribute.name,
        attribute,
        path,
        bounds: {
          ...boundsOf(attribute.type, entry.annotations[path]),
          ...(isId && attribute.type === 'number' && { whole: true }),
        },
        isUnique: entry.annotations[path]?.some(({ kind, value }) => kind === 'unique' && value === true) ?? false,
        remarks: withLabel(commentary.remarks(entry, path, attribute.description), label),
        target,
        cardinality: (target && link?.cardinality) ?? 'many-to-one',
      }
    })
  }
  return [...records.filter(({ fields }) => fields.length > 0), ...records.filter(({ fields }) => fields.length === 0)]
}
