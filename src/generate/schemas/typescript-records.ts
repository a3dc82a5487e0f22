// The types of the records, which the `typescript` and `client` exports share.

import { snakeName } from '../../dna/names.ts'
import { Identifiers, pascalOfSnake } from '../syntax/identifiers.ts'
import { oneLineJson } from '../syntax/one-line.ts'
import { alias, block, docComment, memberName, union } from '../syntax/typescript-text.ts'
import { remarkLines } from '../view/commentary.ts'
import { type Field, isMany, keyOf, membersOf, type RecordType, referencedBy } from '../view/record-type.ts'
import type { ValueType } from '../view/value-types.ts'

/** The names in use in a file. A noun keeps its own, and the file's other types give way. */
export interface Scope<Name extends string = never> {
  readonly names: Identifiers
  readonly types: Record<Name | 'IsoDate' | 'IsoDateTime', string>
}

/** `declared` are the file's own types, and `globals` those of the language that it uses. */
export function scopeOf<Name extends string>(
  records: readonly RecordType[],
  declared: readonly Name[],
  globals: readonly Name[],
): Scope<Name> {
  const nouns = new Set(records.map(({ name }) => name))
  const names = new Identifiers(nouns)
  const own = (name: string): string[] => [name, names.take(nouns.has(name) ? `${name}Type` : name, name)]
  const global = (name: string): string[] => [name, nouns.has(name) ? `globalThis.${name}` : name]
  const types = Object.fromEntries([...['IsoDate', 'IsoDateTime', ...declared].map(own), ...globals.map(global)])
  return { names, types }
}

export const dateTypes = ({ types }: Scope): string[] => [
  `/** As 2026-03-01. */\n${alias(types.IsoDate, 'string')}`,
  `/** As 2026-03-01T09:30:00Z. */\n${alias(types.IsoDateTime, 'string')}`,
]

export const memberType = (record: RecordType, { name }: Field): string => `${record.name}[${oneLineJson(name)}]`

export function recordTypes(record: RecordType, { names, types }: Scope): string[] {
  const { base, fields, addsKey } = membersOf(record)
  const scalars: Partial<Record<ValueType, string>> = {
    integer: 'number',
    number: 'number',
    boolean: 'boolean',
    date: types.IsoDate,
    datetime: types.IsoDateTime,
  }
  const enums: string[] = []
  function typeOf(field: Field): string {
    const { type, values, target } = field
    if (values.length === 0) {
      const referenced = referencedBy(record, field)
      // Keys that refer to each other would make a type of itself.
      const one =
        target && referenced && !referenced.target ? memberType(target, referenced) : (scalars[type] ?? 'string')
      return isMany(field) ? `${one}[]` : one
    }
    const own = names.take(record.name + pascalOfSnake(snakeName(field.name) || 'value'), field.path)
    enums.push(alias(own, union(values)))
    return own
  }
  const members = fields.flatMap((field) => {
    const { name, attribute } = field
    return [
      ...docComment(remarkLines(field.remarks)),
      `${memberName(name)}${attribute.required || keyOf(record).includes(field) ? '' : '?'}: ${typeOf(field)}`,
    ]
  })
  const head = base ? `${record.name} extends ${base.name}` : record.name
  const body = block(head, addsKey ? ['id: number', ...members] : members)
  return [...enums, [...docComment(remarkLines(record.remarks)), body].join('\n')]
}

/** The value of a key of one field, or an object with each field of a longer one. */
export function keyType(record: RecordType): string {
  const key = keyOf(record)
  const parts = key.map((field) => `${memberName(field.name)}: ${memberType(record, field)}`)
  return key.length > 1 ? `{ ${parts.join('; ')} }` : key.map((field) => memberType(record, field)).join()
}
