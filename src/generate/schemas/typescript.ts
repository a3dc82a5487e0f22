import { groupBy } from '../../base/lists.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { camelName, Identifiers } from '../syntax/identifiers.ts'
import { oneLine } from '../syntax/one-line.ts'
import { alias, block, blockComment, docComment, memberName, union } from '../syntax/typescript-text.ts'
import { Commentary, remarkLines } from '../view/commentary.ts'
import { nounsOf } from '../view/entries.ts'
import { callersOf, isOnOne, type OperationFacts, operationRemarks, operationsOf } from '../view/operations.ts'
import { keyOf, type RecordType } from '../view/record-type.ts'
import { recordsOf } from '../view/records.ts'
import { leftOutWords } from '../view/stored.ts'
import { dateTypes, keyType, recordTypes, type Scope, scopeOf } from './typescript-records.ts'

const DECLARED = ['Actor', 'Caller', 'Operations'] as const
const GLOBALS = ['Omit', 'Promise'] as const

function signature(
  operation: OperationFacts,
  record: RecordType | undefined,
  isNoun: boolean,
  { types }: Scope<(typeof DECLARED | typeof GLOBALS)[number]>,
): string {
  const callers = callersOf(operation)
  const caller = `caller: ${types.Caller}${callers ? `<${union(callers)}>` : ''}`
  if (!record)
    return `(${caller}${isNoun && isOnOne(operation) ? ', id: string | number' : ''}): ${types.Promise}<void>`
  const { name } = record
  const key = keyOf(record)
  const id = `id: ${keyType(record)}`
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
  const scope = scopeOf(records, DECLARED, GLOBALS)
  const { Actor, Caller, Operations } = scope.types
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
        ...docComment(remarkLines(operationRemarks(operation, commentary))),
        memberName(methods.take(camelName(operation.entry.primitive.action), operation.entry.key)) +
          signature(operation, byName.get(target), nouns.has(target), scope),
      ])
      return { member: `${memberName(members.take(camelName(target), target))}: ${name}`, text: block(name, lines) }
    },
  )
  const callers = operations.flatMap((operation) => callersOf(operation) ?? [])
  const parts = [
    `// The records and operations of “${oneLine(model.domain.name)}”, written by Ligase from its documents.`,
    ...dateTypes(scope),
    alias(Actor, union([...actors.map(({ key }) => key).filter((key) => key !== UNASSIGNED), ...callers])),
    `/** Who asks for an operation, and in what role. */\n${block(`${Caller}<R extends ${Actor} = ${Actor}>`, ['id: string', 'role: R'])}`,
    ...declarations,
    ...services.map(({ text }) => text),
    block(
      Operations,
      services.map(({ member }) => member),
    ),
    ...(leftOut ? [blockComment([leftOut])] : []),
  ]
  return `${parts.join('\n\n')}\n`
}
