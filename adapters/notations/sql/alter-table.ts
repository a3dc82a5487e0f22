import { type Catalog, type Column, columnNamed, columnOf, isSame, type Table } from './catalog.ts'
import type { Cursor } from './cursor.ts'
import { markGenerated, readColumnBody, readDefault, readDefinition, readOptions, readType } from './definitions.ts'

/** How a table is owned, stored or replicated. */
const HOUSEKEEPING =
  `OWNER ENABLE DISABLE FORCE NO CLUSTER REPLICA SET RESET VALIDATE ENGINE AUTO_INCREMENT CONVERT DEFAULT
  ALGORITHM LOCK DETACH CHECK NOCHECK REBUILD SWITCH MOVE LOGGING NOLOGGING PARALLEL NOPARALLEL CACHE NOCACHE
  VOLATILE DATA PCTFREE APPEND LOCKSIZE COMPRESS ACTIVATE`.split(/\s+/)

export function renameColumn(table: Table, column: Column, name: string): void {
  const renamed = (other: string): string => (isSame(other, column.name) ? name : other)
  table.keys = table.keys.map((key) => ({ ...key, value: key.value.map(renamed) }))
  column.formerly = [...(column.formerly ?? []), column.name]
  column.name = name
}

/** Changes what is stated, and keeps the rest. */
function amend(cursor: Cursor, column: Column, table: Table): boolean {
  const type = readType(cursor)
  if (type) Object.assign(column, { type, span: cursor.span })
  readOptions(cursor, column, table)
  return cursor.isDone
}

/** Oracle's MODIFY, of one column or of several in brackets. */
function modify(cursor: Cursor, table: Table): boolean {
  if (cursor.takeOne('CONSTRAINT', 'PRIMARY', 'LOB', 'PARTITION', 'DEFAULT')) return true
  const parts = cursor.sees('(') ? cursor.group().list() : [cursor]
  return parts.every((part) => amend(part, columnOf(table, part.name(), part.span), table))
}

function alterColumn(cursor: Cursor, open: () => Table, isTSql: boolean): boolean {
  cursor.take('COLUMN')
  const { span } = cursor
  const name = cursor.name()
  const column = (): Column => columnOf(open(), name, span)
  if (cursor.take('SET', 'NOT', 'NULL')) column().notNull = { value: true, span }
  else if (cursor.take('DROP', 'NOT', 'NULL')) column().notNull = { value: false, span }
  else if (cursor.take('SET', 'DEFAULT') || cursor.take('DROP', 'DEFAULT')) readDefault(cursor, column())
  else if (cursor.take('TYPE') || cursor.take('SET', 'DATA', 'TYPE'))
    Object.assign(column(), { type: readType(cursor), span })
  else if (cursor.take('ADD', 'GENERATED')) markGenerated(column(), span)
  else if (cursor.takeOne('SET', 'RESET', 'ADD', 'DROP', 'RESTART')) return true
  else if (!isTSql) return false
  else {
    // T-SQL states the type and NULL anew, and keeps the default.
    column().notNull = { value: false, span }
    return amend(cursor, column(), open())
  }
  return true
}

function drop(cursor: Cursor, table: Table): boolean {
  if (cursor.take('PRIMARY', 'KEY')) {
    table.keys = table.keys.filter(({ kind }) => kind !== 'primary-key')
    return true
  }
  if (cursor.sees('('))
    return cursor
      .group()
      .list()
      .every((part) => drop(part, table))
  const isConstraint = cursor.take('FOREIGN', 'KEY') || cursor.takeOne('CONSTRAINT', 'CHECK', 'INDEX', 'KEY')
  cursor.take('COLUMN')
  const isOptional = cursor.take('IF', 'EXISTS')
  const name = cursor.name()
  const count = (): number => table.keys.length + table.checks.length + table.columns.length
  const before = count()
  if (isConstraint) {
    table.keys = table.keys.filter((key) => !isSame(key.name, name))
    table.checks = table.checks.filter((check) => !isSame(check.name, name))
  } else {
    table.columns = table.columns.filter((column) => column !== columnNamed(table, name))
    table.keys = table.keys.filter(({ value }) => !value.some((other) => isSame(other, name)))
    table.checks = table.checks.filter(
      ({ value }) => !value.tokens.some(({ kind, text }) => kind !== 'string' && isSame(text, name)),
    )
  }
  return isOptional || count() < before
}

/** MySQL's MODIFY and CHANGE state a column anew. */
function redefine(cursor: Cursor, table: Table, isRenamed: boolean): boolean {
  cursor.take('COLUMN')
  const column = columnOf(table, cursor.name(), cursor.span)
  if (isRenamed) renameColumn(table, column, cursor.name())
  readColumnBody(cursor, column, table)
  return cursor.isDone
}

function rename(cursor: Cursor, table: Table, catalog: Catalog): boolean {
  if (cursor.takeOne('TO', 'AS')) catalog.rename(table, cursor.path().at(-1) ?? '')
  else if (!cursor.takeOne('CONSTRAINT', 'INDEX', 'KEY')) {
    cursor.take('COLUMN')
    const name = cursor.name()
    if (!cursor.take('TO')) return false
    renameColumn(table, columnOf(table, name, cursor.span), cursor.name())
  }
  return true
}

/** The actions of an ALTER TABLE. DB2 puts no comma before a further ADD, and T-SQL does not repeat its verb. */
export function actionsOf(cursor: Cursor, { dialect }: Catalog): { action: Cursor; verb?: string }[] {
  if (cursor.take('WITH')) cursor.skip()
  const actions = cursor.list().flatMap((action) => (action.sees('ADD') ? action.cutBefore('ADD', 'MODIFY') : action))
  const verb = dialect === 'sqlserver' || actions[1]?.sees('CONSTRAINT') ? actions[0]?.peek()?.key : undefined
  return actions.map((action) => ({
    action,
    verb: action.takeOne('ADD', 'DROP') ?? (action === actions[0] ? undefined : verb),
  }))
}

/** Applies one action of ALTER TABLE. False if it is not understood. `added` is given each new column. */
export function alterTable(
  { action: cursor, verb }: { action: Cursor; verb?: string },
  path: readonly string[],
  catalog: Catalog,
  added: (column: Column) => void,
): boolean {
  const open = (): Table => catalog.open(path, cursor.span)
  if (verb === 'ADD') {
    cursor.take('COLUMN')
    cursor.take('IF', 'NOT', 'EXISTS')
    return (cursor.sees('(') ? cursor.group().list() : [cursor]).every((part) => {
      const column = readDefinition(part, open())
      if (column) added(column)
      return part.isDone
    })
  }
  if (cursor.take('ALTER'))
    return cursor.take('CONSTRAINT') || alterColumn(cursor, open, catalog.dialect === 'sqlserver')
  if (verb === 'DROP') {
    // `pg_dump --clean` starts by dropping the constraints of tables that it has yet to create.
    const table = catalog.find(path)
    return table ? drop(cursor, table) : cursor.sees('CONSTRAINT') || cursor.sees('FOREIGN') || cursor.sees('PRIMARY')
  }
  if (cursor.take('MODIFY'))
    return catalog.dialect === 'oracle' || cursor.sees('(') ? modify(cursor, open()) : redefine(cursor, open(), false)
  if (cursor.take('CHANGE')) return redefine(cursor, open(), true)
  if (cursor.take('RENAME')) return rename(cursor, open(), catalog)
  if (cursor.take('ATTACH', 'PARTITION')) catalog.ignore(cursor.path())
  else if (cursor.take('INHERIT')) open().parent = { value: cursor.path(), span: cursor.span }
  else if (cursor.take('COMMENT', '=') || cursor.take('COMMENT'))
    open().description = { value: cursor.name(), span: cursor.span }
  else return cursor.takeOne(...HOUSEKEEPING) !== undefined
  return true
}
