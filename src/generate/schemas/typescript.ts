import { groupBy } from '../../base/lists.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import { snakeName } from '../../dna/names.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { camelName, Identifiers, pascalOfSnake } from '../syntax/identifiers.ts'
import { oneLine, oneLineJson, wrapped } from '../syntax/one-line.ts'
import { Commentary, type Remarks, remarkLines } from '../view/commentary.ts'
import { nounsOf } from '../view/entries.ts'
import { callersOf, isOnOne, type OperationFacts, operationRemarks, operationsOf } from '../view/operations.ts'
import { type Field, isMany, keyOf, membersOf, type RecordType, referencedBy } from '../view/record-type.ts'
import { recordsOf } from '../view/records.ts'
import { leftOutWords } from '../view/stored.ts'
import type { ValueType } from '../view/value-types.ts'

/** The names in use in the file. A noun keeps its own, and the file's other types give way. */
interface Scope {
  readonly names: Identifiers
  readonly types: Record<'Actor' | 'Caller' | 'IsoDate' | 'IsoDateTime' | 'Operations' | 'Omit' | 'Promise', string>
}

function scopeOf(records: readonly RecordType[]): Scope {
  const nouns = new Set(records.map(({ name }) => name))
  const names = new Identifiers(nouns)
  const own = (name: string): string => names.take(nouns.has(name) ? `${name}Type` : name, name)
  const global = (name: string): string => (nouns.has(name) ? `globalThis.${name}` : name)
  const types = {
    Actor: own('Actor'),
    Caller: own('Caller'),
    IsoDate: own('IsoDate'),
    IsoDateTime: own('IsoDateTime'),
    Operations: own('Operations'),
    Omit: global('Omit'),
    Promise: global('Promise'),
  }
  return { names, types }
}

// Unquoted, a method called `new` would be a constructor.
const memberName = (name: string): string => (/^(?!new$)[a-z_$][\w$]*$/i.test(name) ? name : oneLineJson(name))

function union(values: readonly string[]): string {
  const members = [...new Set(values)].map(oneLineJson)
  const line = members.join(' | ') || 'never'
  return line.length > 90 ? members.map((member) => `\n  | ${member}`).join('') : line
}

const alias = (name: string, type: string): string => `export type ${name} =${type.startsWith('\n') ? '' : ' '}${type}`

/** `@` would start a tag, and `@internal` or `@deprecated` has effects. */
const commentLines = (remarks: Remarks): string[] =>
  remarkLines(remarks).flatMap((line) => wrapped(line.replaceAll('*/', '*\\/').replace(/(?<!\w)@/g, '\\@')))

function docComment(remarks: Remarks): string[] {
  const [first, ...others] = commentLines(remarks)
  if (first === undefined) return []
  return others.length === 0 ? [`/** ${first} */`] : ['/**', ...[first, ...others].map((line) => ` * ${line}`), ' */']
}

function block(head: string, lines: readonly string[]): string {
  const body = lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}\n`).join('')
  return `export interface ${head} {${body && '\n'}${body}}`
}

const memberType = (record: RecordType, { name }: Field): string => `${record.name}[${oneLineJson(name)}]`

function recordTypes(record: RecordType, { names, types }: Scope): string[] {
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
      ...docComment(field.remarks),
      `${memberName(name)}${attribute.required || keyOf(record).includes(field) ? '' : '?'}: ${typeOf(field)}`,
    ]
  })
  const head = base ? `${record.name} extends ${base.name}` : record.name
  const body = block(head, addsKey ? ['id: number', ...members] : members)
  return [...enums, [...docComment(record.remarks), body].join('\n')]
}

function signature(
  operation: OperationFacts,
  record: RecordType | undefined,
  isNoun: boolean,
  { types }: Scope,
): string {
  const callers = callersOf(operation)
  const caller = `caller: ${types.Caller}${callers ? `<${union(callers)}>` : ''}`
  if (!record)
    return `(${caller}${isNoun && isOnOne(operation) ? ', id: string | number' : ''}): ${types.Promise}<void>`
  const { name } = record
  const key = keyOf(record)
  const parts = key.map((field) => `${memberName(field.name)}: ${memberType(record, field)}`)
  const id = `id: ${key.length > 1 ? `{ ${parts.join('; ')} }` : key.map((field) => memberType(record, field))}`
  // The caller gives a key that the system does not number.
  const omitted = key.filter((field) => field.isGenerated || (field.name === 'id' && field.column === undefined))
  const fields = `fields: ${omitted.length > 0 ? `${types.Omit}<${name}, ${union(omitted.map((field) => field.name))}>` : name}`
  const crud = new Map([
    ['List', `(${caller}): ${types.Promise}<${name}[]>`],
    ['Create', `(${caller}, ${fields}): ${types.Promise}<${name}>`],
    ['Update', `(${caller}, ${id}, ${fields}): ${types.Promise}<${name}>`],
    ['Delete', `(${caller}, ${id}): ${types.Promise}<void>`],
  ])
  return crud.get(operation.entry.primitive.action) ?? `(${caller}, ${id}): ${types.Promise}<${name}>`
}

/** A module of types alone: an interface for each record, and one for the operations. */
export function typescript(model: Model): string {
  const commentary = new Commentary(model)
  const records = recordsOf(model, commentary)
  const byName = new Map(records.map((record) => [record.name, record]))
  const scope = scopeOf(records)
  const { Actor, Caller, IsoDate, IsoDateTime, Operations } = scope.types
  const operations = operationsOf(model)
  const actors = nounsOf(model).filter(({ collection }) => collection === 'roles' || collection === 'persons')
  const nouns = new Set(nounsOf(model).map(({ key }) => key))
  const leftOut = leftOutWords(model)
  const declarations = records.flatMap((record) => recordTypes(record, scope))

  const members = new Identifiers()
  const services = Array.from(
    groupBy(operations, ({ entry }) => entry.primitive.target),
    ([target, own]) => {
      const name = scope.names.take(`${target}Operations`, target)
      const methods = new Identifiers()
      const lines = own.flatMap((operation) => [
        ...docComment(operationRemarks(operation, commentary)),
        memberName(methods.take(camelName(operation.entry.primitive.action), operation.entry.key)) +
          signature(operation, byName.get(target), nouns.has(target), scope),
      ])
      return { member: `${memberName(members.take(camelName(target), target))}: ${name}`, text: block(name, lines) }
    },
  )
  const callers = operations.flatMap((operation) => callersOf(operation) ?? [])
  const parts = [
    `// The records and operations of “${oneLine(model.domain.name)}”, written by Ligase from its documents.`,
    `/** As 2026-03-01. */\n${alias(IsoDate, 'string')}`,
    `/** As 2026-03-01T09:30:00Z. */\n${alias(IsoDateTime, 'string')}`,
    alias(Actor, union([...actors.map(({ key }) => key).filter((key) => key !== UNASSIGNED), ...callers])),
    `/** Who asks for an operation, and in what role. */\n${block(`${Caller}<R extends ${Actor} = ${Actor}>`, ['id: string', 'role: R'])}`,
    ...declarations,
    ...services.map(({ text }) => text),
    block(
      Operations,
      services.map(({ member }) => member),
    ),
    ...(leftOut
      ? [['/*', ...commentLines({ notes: [leftOut], sources: [] }).map((line) => ` * ${line}`), ' */'].join('\n')]
      : []),
  ]
  return `${parts.join('\n\n')}\n`
}
