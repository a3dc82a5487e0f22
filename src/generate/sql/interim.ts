// A migration goes from the old schema to an interim one, which is as near to the new as it can be while any old row
// fits it and none is lost. The way from there to the new schema is what is commented out.
import { isText } from '../view/value-types.ts'
import {
  type Check,
  type Column,
  canLink,
  columnsByName,
  isSameLink,
  keysIn,
  type Table,
  tablesByName,
} from './schema.ts'

const holdsEveryValue = (old: Column, { type }: Column): boolean =>
  old.type === type || (isText(type) && old.type !== 'binary') || (old.type === 'integer' && type === 'number')

function holdsEveryDigit({ precision: old }: Column, { precision }: Column): boolean {
  if (!precision) return true
  return (
    old !== undefined && precision.scale >= old.scale && precision.digits - precision.scale >= old.digits - old.scale
  )
}

function implies(old: Check, check: Check): boolean {
  if (old.kind !== check.kind) return false
  if (old.kind === 'values' && check.kind === 'values') return old.value.every((value) => check.value.includes(value))
  if (check.kind === 'pattern') return old.value === check.value
  const growth = Number(check.value) - Number(old.value)
  const isStrict = (one: Check): boolean => 'isStrict' in one && one.isStrict === true
  if (growth === 0) return isStrict(old) || !isStrict(check)
  return check.kind === 'max' ? growth >= 0 : growth <= 0
}

function relaxed(old: Column, column: Column, isKey: boolean): Column {
  const notNull = isKey || (old.notNull && column.notNull)
  if (!holdsEveryValue(old, column))
    return { ...old, notNull, generated: old.generated && notNull, comments: column.comments }
  const longest = isText(old.type) ? (old.length ?? Number.POSITIVE_INFINITY) : Number.POSITIVE_INFINITY
  return {
    ...column,
    length: column.length === undefined || column.length >= longest ? column.length : old.length,
    precision: holdsEveryDigit(old, column) ? column.precision : old.precision,
    notNull,
    generated: column.generated && notNull,
    checks: column.checks.map((check) => ({ ...check, unproven: !old.checks.some((own) => implies(own, check)) })),
  }
}

/** It keeps its values, and asks nothing of new rows unless it is still their key. */
const retired = ({ name, type, length, precision, generated }: Column, isKey: boolean): Column => ({
  name,
  type,
  length,
  precision,
  notNull: isKey,
  generated: generated && isKey,
  checks: [],
  comments: ['No longer in the model.'],
})

/** The old key stays. A new column that is generated waits, so that adding it numbers the rows. */
function interimTable(old: Table, table: Table): Table {
  const [had, has] = [columnsByName(old), columnsByName(table)]
  const constrained = new Set([...table.uniques, ...table.foreignKeys].flatMap(({ columns }) => columns))
  const columns = table.columns.flatMap((column) => {
    const was = had.get(column.name)
    if (was) return relaxed(was, column, old.key.includes(was.name))
    // Its default would fill the old rows, which a key might then refuse.
    return column.generated
      ? []
      : { ...column, notNull: false, ...(constrained.has(column.name) && { default: undefined }) }
  })
  const gone = old.columns.filter(({ name }) => !has.has(name))
  const exist = (names: readonly string[]): boolean => names.every((name) => columns.some((one) => one.name === name))
  const areEmpty = (names: readonly string[]): boolean => names.some((name) => !had.has(name))
  const wereUnique = (names: readonly string[]): boolean =>
    keysIn(old).some((key) => key.every((name) => names.includes(name)))
  const promoted = old.uniques.filter((one) => one.columns.toSorted().join() === table.key.toSorted().join())
  return {
    ...table,
    key: old.key,
    uniques: [...promoted, ...table.uniques].filter(
      ({ columns: names }) => exist(names) && (areEmpty(names) || wereUnique(names)),
    ),
    foreignKeys: table.foreignKeys
      .filter((one) => exist(one.columns))
      .map((one) => ({
        ...one,
        unproven: !areEmpty(one.columns) && !old.foreignKeys.some((was) => isSameLink(was, one)),
      })),
    columns: [...columns, ...gone.map((column) => retired(column, old.key.includes(column.name)))],
  }
}

/** A table that is only waiting to be dropped must not hold on to rows of the others. */
const detached = (table: Table): Table => ({ ...table, uniques: [], foreignKeys: [] })

export function interimOf(old: readonly Table[], now: readonly Table[]): Table[] {
  const [had, has] = [tablesByName(old), tablesByName(now)]
  const tables = now.map((table) => {
    const was = had.get(table.name)
    return was ? interimTable(was, table) : table
  })
  // A foreign key waits for as long as either of its ends has its old type, or its target its old key.
  const targets = tablesByName(tables)
  return [
    ...tables.map((table) => ({
      ...table,
      foreignKeys: table.foreignKeys.filter((one) => canLink(table, one, targets.get(one.table))),
    })),
    ...old.filter(({ name }) => !has.has(name)).map(detached),
  ]
}
