import type { Span } from '../../../src/document/passage.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import { actionsOf, alterTable, renameColumn } from './alter-table.ts'
import { type Catalog, type Constrained, columnNamed, columnOf, type Table } from './catalog.ts'
import type { Comments } from './comments.ts'
import type { Cursor } from './cursor.ts'
import { readColumnBody, readDefinition } from './definitions.ts'
import { addProperty, argumentsOf, commentOn } from './descriptions.ts'
import { reportLost } from './lost-tables.ts'
import { dropRoutine } from './routines.ts'

export interface Context {
  readonly catalog: Catalog
  readonly comments: Comments
  readonly draft: SchemaDraft
}

/** False if the statement is not understood. */
type Runner = (cursor: Cursor, context: Context) => boolean

/** Statements on sessions, rights and rows. */
const SILENT =
  `SET RESET BEGIN START COMMIT END ROLLBACK SAVEPOINT RELEASE PRAGMA LOCK UNLOCK GRANT REVOKE INSERT REPLACE
  COPY UPDATE DELETE TRUNCATE SELECT ANALYZE VACUUM FLUSH REFRESH MERGE DENY PRINT RAISERROR THROW DECLARE IF ELSE WHILE
  RETURN GOTO DBCC BULK CHECKPOINT RECONFIGURE WAITFOR BACKUP RESTORE OPEN FETCH CLOSE DEALLOCATE ENABLE DISABLE PURGE
  WHENEVER DEFINE DEF UNDEFINE ACCEPT COLUMN COL VARIABLE VAR SHOW DESC DESCRIBE CLEAR TTITLE BTITLE CONNECT CONN
  DISCONNECT TERMINATE EXIT QUIT REORG RUNSTATS LOAD IMPORT EXPORT`.split(/\s+/)
/** Objects that say how data is kept, and not what it is. */
const PLUMBING =
  `SEQUENCE SCHEMA DATABASE DB EXTENSION INDEX ROLE USER STATISTICS COLLATION TABLESPACE SESSION SYSTEM SYNONYM
  ALIAS DIRECTORY LOGIN AUTHORIZATION CATALOG PARTITION BUFFERPOOL STOGROUP NODEGROUP`.split(/\s+/)
const MODIFIERS =
  `OR REPLACE GLOBAL LOCAL PRIVATE PUBLIC UNLOGGED FOREIGN FULLTEXT SPATIAL CLUSTERED NONCLUSTERED COLUMNSTORE
  BITMAP PRIMARY XML DISTINCT REGULAR LARGE EDITIONABLE NONEDITIONABLE EXTERNAL`.split(/\s+/)
const MAX_OPENING_LENGTH = 60

export function opening(cursor: Cursor, from = 0): string {
  const words = cursor
    .textFrom(from, Math.min(cursor.tokens.length, from + MAX_OPENING_LENGTH))
    .replace(/\/\*!\d+ | ?\*\//g, '')
  return words.length > MAX_OPENING_LENGTH ? `${words.slice(0, MAX_OPENING_LENGTH).trimEnd()}...` : words
}

/** `LIKE loans` */
function copyColumns(cursor: Cursor, table: Table, catalog: Catalog): boolean {
  const model = catalog.find(cursor.path())
  for (const column of model?.columns ?? []) table.columns.push({ ...column, notes: [] })
  return model !== undefined
}

function readElements(elements: readonly Cursor[], table: Table, { catalog, comments, draft }: Context): void {
  for (const element of elements) {
    const own = comments.around(element.span)
    if (element.take('LIKE') && copyColumns(element, table, catalog)) continue
    const column = element.at === 0 ? readDefinition(element, table) : undefined
    if (column) column.comments = own
    if (column ? element.isDone : element.tokens[0]?.key !== 'LIKE') continue
    const from = column ? element.at : 0
    const message = `has "${opening(element, from)}" in table ${table.name}, which is not understood and was left out`
    draft.fault(message, element.spanFrom(from, from + 1))
  }
}

/** SQLite's own tables, and those in which it keeps a virtual table. */
function isInternal(name: string, catalog: Catalog): boolean {
  const owner = /^(.+)_(?:config|content|data|docsize|idx|node|parent|rowid|segdir|segments|stat)$/.exec(name)?.[1]
  return /^sqlite_/i.test(name) || (owner !== undefined && catalog.virtual.has(owner.toLowerCase()))
}

const createTable: Runner = (cursor, context) => {
  const { catalog, comments, draft } = context
  const isTemporary = cursor.tokens.slice(0, cursor.at).some(({ key }) => key.startsWith('TEMP'))
  const isOptional = cursor.take('IF', 'NOT', 'EXISTS')
  const path = cursor.path()
  const head = cursor.spanFrom(0)
  if (cursor.take('PARTITION', 'OF') || isInternal(path.at(-1) ?? '', catalog)) {
    catalog.ignore(path)
    return true
  }
  if (isOptional && path.length === 1 && catalog.find(path)?.columns.length) return true
  const name = path.at(-1) ?? ''
  const lose = (cause: string): true => {
    reportLost(name, cause, head, draft)
    return true
  }
  if (isTemporary || name.startsWith('#')) {
    catalog.ignored.add(name.toLowerCase())
    return lose('it is temporary')
  }
  if (cursor.take('LIKE'))
    return (
      copyColumns(cursor, catalog.create(path, head), catalog) || lose('the table that it copies is not in the file')
    )
  if (cursor.sees('OF')) return lose('its columns are those of a type')
  if (cursor.tokens.some(({ key }) => key === 'SELECT') && !cursor.sees('('))
    return lose('its columns are those of a query')
  const elements = cursor.group().list()
  const table = catalog.create(path, head)
  catalog.created.push(table)
  table.comments = comments.around(head)
  readElements(elements, table, context)
  table.comments.push(...comments.around({ ...cursor.span, start: cursor.span.end - 1 }))
  while (!cursor.isDone) {
    const from = cursor.at
    if (cursor.take('INHERITS')) {
      const parent = cursor.group().path()
      table.parent = { value: parent, span: cursor.spanFrom(from) }
    } else if (cursor.take('COMMENT', '=') || cursor.take('COMMENT')) {
      table.description = { value: cursor.name(), span: cursor.spanFrom(from) }
    } else cursor.skip()
  }
  return true
}

const lastName = (cursor: Cursor): string => cursor.path().at(-1)?.toLowerCase() ?? ''

function defineDomain(name: string, cursor: Cursor, catalog: Catalog): boolean {
  const domain: Constrained = { columns: [], keys: [], checks: [] }
  catalog.domains.set(name, domain)
  readColumnBody(cursor, columnOf(domain, 'value', cursor.span), domain)
  return cursor.isDone || cursor.sees('COMPARISONS')
}

/** An enum, or another name for a type: T-SQL's `FROM varchar(9)`, and DB2's `AS INTEGER WITH COMPARISONS`. */
const createType: Runner = (cursor, { catalog }) => {
  const name = lastName(cursor)
  const isDistinct = cursor.tokens[1]?.key === 'DISTINCT' || cursor.tokens.at(-1)?.key === 'COMPARISONS'
  if (cursor.take('FROM') || (isDistinct && cursor.take('AS'))) return defineDomain(name, cursor, catalog)
  if (!cursor.take('AS', 'ENUM')) return false
  catalog.enums.set(name, { value: cursor.names(), span: cursor.span })
  return true
}

const createDomain: Runner = (cursor, { catalog }) => {
  const name = lastName(cursor)
  cursor.take('AS')
  return defineDomain(name, cursor, catalog)
}

const createUniqueIndex: Runner = (cursor, { catalog }) => {
  while (!cursor.isDone && !cursor.take('ON')) cursor.skip()
  cursor.take('ONLY')
  const table = catalog.find(cursor.path())
  if (cursor.take('USING')) cursor.skip()
  const value = cursor.names()
  // An index on some rows, or on an expression, makes no column unique.
  const isWhole = !cursor.tokens.some(({ key }) => key === 'WHERE')
  if (table && isWhole && value.every((name) => columnNamed(table, name)))
    table.keys.push({ kind: 'unique', value, span: cursor.span })
  return true
}

const create: Runner = (cursor, context) => {
  while (cursor.takeOne(...MODIFIERS));
  cursor.takeOne('TEMP', 'TEMPORARY')
  if (cursor.take('TABLE')) return createTable(cursor, context)
  if (cursor.take('TYPE')) return createType(cursor, context)
  if (cursor.take('DOMAIN')) return createDomain(cursor, context)
  if (cursor.take('UNIQUE')) return createUniqueIndex(cursor, context)
  if (cursor.take('VIRTUAL', 'TABLE')) {
    cursor.take('IF', 'NOT', 'EXISTS')
    context.catalog.virtual.add(lastName(cursor))
    return false
  }
  return cursor.takeOne(...PLUMBING) !== undefined
}

const alterType: Runner = (cursor, { catalog }) => {
  const name = lastName(cursor)
  const known = catalog.enums.get(name)
  if (!known || !cursor.take('ADD', 'VALUE')) return false
  cursor.take('IF', 'NOT', 'EXISTS')
  const added = cursor.name()
  const side = cursor.takeOne('BEFORE', 'AFTER')
  const at = side ? known.value.indexOf(cursor.name()) + Number(side === 'AFTER') : known.value.length
  if (!known.value.includes(added))
    catalog.enums.set(name, { value: known.value.toSpliced(at, 0, added), span: known.span })
  return true
}

const alter: Runner = (cursor, context) => {
  const { catalog, comments, draft } = context
  if (cursor.tokens.at(-3)?.key === 'OWNER' || cursor.sees('DEFAULT', 'PRIVILEGES')) return true
  if (cursor.take('TYPE')) return alterType(cursor, context)
  if (!cursor.take('TABLE')) return cursor.takeOne(...PLUMBING, 'XML', 'FULLTEXT') !== undefined
  cursor.take('IF', 'EXISTS')
  cursor.take('ONLY')
  const path = cursor.path()
  const actions = catalog.isIgnored(path) ? [] : actionsOf(cursor, catalog)
  for (const { action, verb } of actions) {
    const around: Span = actions.length > 1 ? action.span : cursor.span
    if (!alterTable({ action, verb }, path, catalog, (column) => column.comments.push(...comments.around(around))))
      draft.warn(`has a change to ${path.join('.')} that is not understood: ${opening(action)}`, action.span)
  }
  return true
}

/** `sp_rename 'dbo.loans.due', 'due_on', 'COLUMN'` */
function rename(cursor: Cursor, catalog: Catalog): void {
  const { objname = '', newname, objtype = '' } = argumentsOf(cursor, ['objname', 'newname', 'objtype'])
  const path = objname.replace(/[[\]]/g, '').split('.')
  const [table, owner] = [catalog.find(path), catalog.find(path.slice(0, -1))]
  const column = owner && /^(?:column)?$/i.test(objtype) ? columnNamed(owner, path.at(-1) ?? '') : undefined
  if (owner && column && newname) renameColumn(owner, column, newname)
  else if (table && newname) catalog.rename(table, newname)
}

/** Any other procedure is taken to leave the tables as they are, but for the old ways to give a column a type or a rule. */
const execute: Runner = (cursor, { catalog }) => {
  const name = cursor.peek()?.kind === 'symbol' || cursor.isDone ? '' : lastName(cursor)
  if (/^sp_(?:add|update)extendedproperty$/.test(name)) addProperty(cursor, catalog)
  else if (name === 'sp_rename') rename(cursor, catalog)
  return !/^sp_(?:addtype|bindrule|bindefault|primarykey|foreignkey)$/.test(name)
}

const drop: Runner = (cursor, { catalog }) => {
  if (cursor.take('TABLE')) {
    cursor.take('IF', 'EXISTS')
    for (const table of cursor.list()) catalog.drop(table.path())
  } else dropRoutine(cursor, catalog)
  return true
}

/** `RENAME TABLE loans TO credits`. Oracle leaves out the word TABLE. */
const renameTables: Runner = (cursor, { catalog }) => {
  cursor.take('TABLE')
  return cursor.list().every((part) => {
    const table = catalog.find(part.path())
    if (!table || !part.take('TO')) return false
    catalog.rename(table, part.path().at(-1) ?? '')
    return true
  })
}

const use: Runner = (cursor, { catalog }) => {
  // In SQL Server, a database holds schemas and is none.
  if (catalog.dialect !== 'sqlserver') catalog.schema = cursor.name()
  return true
}

const RUNNERS = new Map(
  Object.entries({
    CREATE: create,
    ALTER: alter,
    COMMENT: commentOn,
    LABEL: commentOn,
    EXEC: execute,
    EXECUTE: execute,
    DROP: drop,
    RENAME: renameTables,
    USE: use,
  }),
)

/** Does to the catalog what a database would do. */
export const runStatement: Runner = (cursor, context) => {
  // The first statement of a T-SQL batch needs no EXEC.
  if (cursor.tokens.slice(0, 3).some(({ key }, at) => /^SP_/.test(key) && (at === 0 || cursor.tokens[1]?.key === '.')))
    return execute(cursor, context)
  const first = cursor.takeOne(...RUNNERS.keys(), ...SILENT)
  return first !== undefined && (RUNNERS.get(first)?.(cursor, context) ?? true)
}
