import { stringify } from 'yaml'
import type { JsonObject } from '../../base/json.ts'
import { isNounCollection } from '../../dna/collections.ts'
import { nounName } from '../../dna/identifiers.ts'
import { snakeName } from '../../dna/names.ts'
import type { AttributeType } from '../../dna/types.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { Identifiers, pascalOfSnake } from '../syntax/identifiers.ts'
import { oneLine, oneLineJson } from '../syntax/one-line.ts'
import { isTypeName } from '../syntax/yaml-types.ts'
import { Commentary, type Remarks } from '../view/commentary.ts'
import { entriesOf, nounsOf } from '../view/entries.ts'
import { corrections, fieldFacts, nounFacts } from '../view/hints.ts'
import { type Field, isMany, type RecordType } from '../view/record-type.ts'
import { recordsOf } from '../view/records.ts'

const TYPES: Readonly<Record<AttributeType, string>> = {
  string: 'String',
  text: 'String',
  number: 'Number',
  boolean: 'Boolean',
  date: 'Date',
  datetime: 'DateTime',
  enum: 'String',
  reference: 'String',
}

type Facets = Readonly<Record<string, unknown>>

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`)

/** On one line, and in quotes unless YAML 1.1 and 1.2 both read it as it stands. */
function scalar(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False'
  const json = oneLineJson(value)
  const isPlain = json === `"${value}"` && stringify(value, { version: '1.1', lineWidth: 0 }) === `${value}\n`
  return isPlain && !/\{\{|^0o/.test(json) ? String(value) : json
}

const facetLines = (facets: Facets): string[] =>
  Object.entries(facets).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${scalar(value)}`))

function commentLines({ sources, notes }: Remarks, hint: JsonObject | undefined): string[] {
  const remarks = [...sources, ...notes].map((text) => `# ${oneLine(text)}`)
  return hint ? [...remarks, `# dna: ${oneLineJson(hint)}`] : remarks
}

const described = ({ description }: Remarks): string | undefined => description?.trim() || undefined

/** The notation has no list of values, so a pattern stands for one. */
const oneOf = (values: readonly string[]): string =>
  `^(${values.map((value) => value.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')).join('|')})$`

function constraintsOf({ attribute, values, bounds: own }: Field, type: string): Facets {
  const bounds = attribute.type === 'reference' ? {} : own
  const pattern = values.length > 0 ? oneOf(values) : bounds.pattern
  return {
    Required: attribute.required,
    StringMinLength: bounds.minLength,
    StringMaxLength: bounds.maxLength,
    StringPattern: pattern && `/${pattern}/`,
    [`${type}Minimum`]: bounds.min,
    [`${type}Maximum`]: bounds.max,
  }
}

function propertyLines(field: Field, key: string, objects: ReadonlyMap<RecordType, string>): string[] {
  const { attribute, target, remarks } = field
  const plain = attribute.type === 'number' && field.type === 'integer' ? 'Integer' : TYPES[attribute.type]
  const type = (target && objects.get(target)) ?? plain
  const facets = facetLines({
    Description: described(remarks),
    PropertyType: isMany(field) ? 'Array' : type,
    DataItemType: isMany(field) ? type : undefined,
    ...constraintsOf(field, plain),
  })
  const hint = corrections(fieldFacts(field), {
    name: snakeName(key),
    type: target ? 'reference' : TYPES[attribute.type].toLowerCase(),
    required: attribute.required || undefined,
    resource: target?.entry.key,
    cardinality: target && (isMany(field) ? 'one-to-many' : 'many-to-one'),
    description: described(remarks),
  })
  const lines = facets.length > 1 ? [`${scalar(key)}:`, ...indented(facets)] : [`${scalar(key)}: ${scalar(type)}`]
  return [...commentLines(remarks, hint), ...lines]
}

function objectLines(record: RecordType, objects: ReadonlyMap<RecordType, string>): string[] {
  const { entry, fields, remarks } = record
  const key = objects.get(record) ?? record.name
  const keys = new Identifiers()
  const properties = fields.flatMap((field) =>
    propertyLines(field, keys.take(pascalOfSnake(snakeName(field.attribute.name)) || 'Field', field.path), objects),
  )
  const hint = corrections(nounFacts(entry), { name: nounName(key), kind: 'resource', description: described(remarks) })
  return [
    ...commentLines(remarks, hint),
    `${scalar(key)}:`,
    ...indented(facetLines({ Description: described(remarks) })),
    ...indented(properties.length > 0 ? ['Properties:', ...indented(properties)] : ['Properties: {}']),
  ]
}

/** A command for each operation. Its name alone does not tell where the verb ends, so a hint does. */
function commandLines(model: Model, commentary: Commentary, keys: Identifiers): string[][] {
  const nouns = new Set(model.entries.flatMap(({ collection, key }) => (isNounCollection(collection) ? key : [])))
  return entriesOf(model, 'operations').map((entry) => {
    const { target, action, description } = entry.primitive
    const remarks = commentary.remarks(entry, entry.path, description)
    return [
      ...commentLines(remarks, nouns.has(target) ? { operation: `${target}.${action}` } : { omit: true }),
      `${scalar(keys.take(action + target, entry.path))}:`,
      ...indented([...facetLines({ Description: described(remarks) }), 'Version: 1.0']),
    ]
  })
}

const section = (name: string, parts: readonly string[][]): string[] =>
  parts.length > 0 ? [`  ${name}:\n${parts.map((lines) => indented(indented(lines)).join('\n')).join('\n\n')}`] : []

/** An Object for each noun and a command for each operation. */
export function dnaYaml(model: Model): string {
  const commentary = new Commentary(model)
  const records = recordsOf(model, commentary, nounsOf(model))
  const keys = new Identifiers()
  const objects = new Map(
    records.map((record) => {
      const { name, entry } = record
      return [record, keys.take(isTypeName(name) ? `${name}Record` : name, entry.path)]
    }),
  )
  const sections = [
    ...section(
      'Objects',
      records.map((record) => objectLines(record, objects)),
    ),
    ...section('Schemas', commandLines(model, commentary, keys)),
  ]
  return [
    `# The objects and commands of “${oneLine(model.domain.name)}”, written by Ligase from its documents.`,
    '# Comments marked “dna” say what the notation cannot, for when Ligase reads this file.',
    '',
    sections.length > 0 ? `DNA:\n${sections.join('\n\n')}\n` : 'DNA: {}\n',
  ].join('\n')
}
