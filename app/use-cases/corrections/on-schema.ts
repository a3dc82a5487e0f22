// Makes the decision on a table or a column of a schema, or says why there can be none.

import { nounName } from '../../../src/dna/identifiers.ts'
import { referencedColumn } from '../../../src/reconcile/gaps/key-targets.ts'
import {
  isNamedByReviewer,
  type StoredColumn,
  type StoredTable,
  schemaTest,
} from '../../../src/reconcile/gaps/stored-tables.ts'
import { nameKey } from '../../../src/reconcile/linking/word-forms.ts'
import type { KeyDecision, Parting } from '../../../src/reconcile/model/correction.ts'
import type { Signature } from '../../../src/reconcile/model/decision.ts'
import { schemaPath } from '../../../src/reconcile/model/schema-decisions.ts'
import { Refusal } from '../review.ts'
import type { CorrectionRequest } from './requests.ts'

type Request<A> = Extract<CorrectionRequest, { action: A }>

function theOneCalled<T extends { name: string }>(all: readonly T[], name: string, missing: string): T {
  const found = all.find((one) => one.name.toLowerCase() === name.toLowerCase())
  if (found) return found
  throw new Refusal('missing', `${missing} "${name}"`)
}

const theTable = (tables: readonly StoredTable[], name: string): StoredTable =>
  theOneCalled(tables, name, 'no schema has a table')

const theColumn = (table: StoredTable, name: string): StoredColumn =>
  theOneCalled(table.columns, name, `the table ${table.name} has no column`)

export function partingOf(tables: readonly StoredTable[], request: Request<'part'>): Omit<Parting, keyof Signature> {
  const table = theTable(tables, request.table)
  const column = request.column === undefined ? undefined : theColumn(table, request.column)
  const place = { table: table.name, ...(column && { column: column.name }) }
  const [path, { entry }] = [schemaPath(place), table]
  const [at, today, own] = column
    ? [column.path, column.attribute, column.name]
    : [entry.path, entry.key, nounName(table.name)]
  const isOfSchema = schemaTest(tables.map((one) => one.entry))
  if (nameKey(request.name) === nameKey(today)) {
    if (isNamedByReviewer(entry, at))
      throw new Refusal('invalid', `a reviewer has given ${path} that name; undo that decision instead`)
    if (nameKey(own) === nameKey(today) && !entry.provenance[at]?.every(isOfSchema))
      throw new Refusal(
        'invalid',
        `${path} has the same name in the schema and in the documents, so they cannot be parted`,
      )
  }
  return { action: 'part', path, ...place, name: request.name }
}

export function keyDecisionOf(
  tables: readonly StoredTable[],
  request: Request<'key'>,
): Omit<KeyDecision, keyof Signature> {
  const [table, target] = [theTable(tables, request.table), theTable(tables, request.references)]
  const column = theColumn(table, request.column)
  const place = { table: table.name, column: column.name }
  const path = schemaPath(place)
  if (column.isForeign)
    throw new Refusal(
      'invalid',
      `${path} is a foreign key already; if a reviewer accepted it, undo that decision first`,
    )
  const referred = referencedColumn(target, column.name)
  if (request.accepted && referred === column) throw new Refusal('invalid', `${path} cannot refer to itself`)
  return {
    ...{ action: 'key', path, ...place, references: target.name, accepted: request.accepted },
    ...(referred && referred.key !== 'primary' && { referencedColumn: referred.name }),
    ...((column.key === 'primary' || column.key === 'unique') && { unique: true }),
  }
}
