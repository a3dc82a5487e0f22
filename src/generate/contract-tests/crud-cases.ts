// What the API promises of every record, whatever the documents say.

import { literal } from '../syntax/typescript-text.ts'
import { allFieldsOf, isAssigned, isMany, type RecordType } from '../view/record-type.ts'
import { allowedCall, expecting } from './calls.ts'
import { filled } from './demands.ts'
import { targetsOf } from './fields.ts'
import { firstOf, type Planner, roleCode } from './planner.ts'
import { type Case, planned } from './suite.ts'
import { constant } from './values.ts'

const CLOSED = 'the documents’ rules do not let a test do that'

function listCase(planner: Planner, record: RecordType): Case {
  const route = planner.route(record, 'list')
  const list = (query: string): string =>
    `answers(200, await call(${roleCode(planner.usualCaller(route))}, "GET", ${query}))`
  const statements = [
    `await create(${literal(record.name)})`,
    `const { body, headers } = ${list(literal(`${route.path}?limit=1`))}`,
    'expect(body).toHaveLength(1)',
    'const total = Number(headers.get("X-Total-Count"))',
    'expect(total).toBeGreaterThan(0)',
    `expect(${list(`\`${route.path}?offset=\${total - 1}\``)}.body).toHaveLength(1)`,
    `expect(${list(`\`${route.path}?search=\${anyText(20)()}\``)}.body).toEqual([])`,
  ]
  return planned(
    'is listed in pages, and searched',
    planner.isOpen(route) && planner.valid(record) ? statements : undefined,
    CLOSED,
  )
}

/** An optional field that is left out is emptied, if it has one on which nothing else depends. */
function replacementCase(planner: Planner, record: RecordType): Case {
  const route = planner.route(record, 'update')
  const ruled = [...route.conditions, ...route.changes].map(({ field }) => field)
  const free = allFieldsOf(record).filter(
    (field) =>
      !(ruled.includes(field) || isMany(field) || field.default || isAssigned(record, field)) &&
      !planner.checker.isRequired(record, field) &&
      targetsOf(record, field).length === 0,
  )
  const statements = firstOf(planner.unlikeCallers(route), (caller) => {
    const call = allowedCall(planner, route, caller)
    const values = planner.values(record, planner.conditions(route, caller))
    if (!call || !values) return undefined
    const emptied = firstOf(free, (field) => {
      const code = planner.arrange(record, [filled(field)])
      const edit = planner.savingCode(route, caller, new Map([...values, [field, constant(undefined)]]))
      const gone = `expect(Object.keys(row)).not.toContain(${literal(field.name)})`
      return code ? [`const { row } = await update(${code}${edit})`, gone] : undefined
    })
    return emptied ?? expecting(200, call)
  })
  return planned('is replaced as a whole', statements, CLOSED)
}

export function crudCases(planner: Planner, record: RecordType): Case[] {
  const name = literal(record.name)
  const [reading, deleting] = [planner.route(record, 'read'), planner.route(record, 'delete')]
  const isValid = planner.valid(record) !== undefined
  const readBack = [`const record = await create(${name})`, 'expect(await read(record)).toEqual(record.row)']
  const deletion = firstOf(planner.unlikeCallers(deleting), (caller) => allowedCall(planner, deleting, caller))
  return [
    planned('is created, and read back', isValid && planner.isOpen(reading) ? readBack : undefined, CLOSED),
    listCase(planner, record),
    replacementCase(planner, record),
    planned(
      'is deleted, and then not found',
      deletion && [...expecting(204, deletion), `answers(404, ${deletion.reply()})`],
      CLOSED,
    ),
  ]
}
