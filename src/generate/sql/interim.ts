// A migration goes from the old schema to an interim one, which is as near to the new as it can be while any old row
// fits it and none is lost. The way from there to the new schema is what is commented out.
import { type Check, type Column, columnsByName, type Table, tablesByName } from './schema.ts'

const isText = ({ type }: Column): boolean => type === 'string' || type === 'text'

const holdsEveryValue = (old: Column, column: Column): boolean =>
  old.type === column.type || isText(column) || (old.type === 'integer' && column.type === 'number')

function implies(old: Check, check: Check): boolean {
  if (old.kind !== check.kind) return false
  if (old.kind === 'values' && check.kind === 'values') return old.value.every((value) => check.value.includes(value))
  if (check.kind === 'pattern') return old.value === check.value
  const growth = Number(check.value) - Number(old.value)
  return check.kind === 'max' ? growth >= 0 : growth <= 0
}

function relaxed(old: Column, column: Column): Column {
  const notNull = old.notNull && column.notNull
  const unique = old.unique && column.unique
  const isSameTarget = old.references?.table === column.references?.table
  const references = column.references && { ...column.references, unproven: !isSameTarget }
  if (!holdsEveryValue(old, column)) return { ...old, notNull, unique, references, comments: column.comments }
  const longest = isText(old) ? (old.length ?? Number.POSITIVE_INFINITY) : Number.POSITIVE_INFINITY
  return {
    ...column,
    length: column.length === undefined || column.length >= longest ? column.length : old.length,
    notNull,
    unique,
    checks: column.checks.map((check) => ({ ...check, unproven: !old.checks.some((own) => implies(own, check)) })),
    references,
  }
}

/** It keeps its values, and asks nothing of new rows. */
const retired = ({ name, type, length }: Column): Column => ({
  name,
  type,
  length,
  notNull: false,
  checks: [],
  comments: ['No longer in the model.'],
})

function interimTable(old: Table, table: Table): Table {
  const [had, has] = [columnsByName(old), columnsByName(table)]
  const columns = table.columns.map((column) => {
    const was = had.get(column.name)
    return was ? relaxed(was, column) : { ...column, notNull: false }
  })
  return { ...table, columns: [...columns, ...old.columns.filter(({ name }) => !has.has(name)).map(retired)] }
}

/** A table that is only waiting to be dropped must not hold on to rows of the others. */
const detached = (table: Table): Table => ({
  ...table,
  columns: table.columns.map((column) => ({ ...column, unique: undefined, references: undefined })),
})

export function interimOf(old: readonly Table[], now: readonly Table[]): Table[] {
  const [had, has] = [tablesByName(old), tablesByName(now)]
  const tables = now.map((table) => {
    const was = had.get(table.name)
    return was ? interimTable(was, table) : table
  })
  // A foreign key waits for as long as either of its ends has its old type.
  const keyTypes = new Map(tables.map((table) => [table.name, columnsByName(table).get('id')?.type]))
  const family = (type?: string): string | undefined => (type === 'text' ? 'string' : type)
  const fitting = (column: Column): Column =>
    column.references && family(keyTypes.get(column.references.table)) !== family(column.type)
      ? { ...column, references: undefined }
      : column
  return [
    ...tables.map((table) => ({ ...table, columns: table.columns.map(fitting) })),
    ...old.filter(({ name }) => !has.has(name)).map(detached),
  ]
}
