import type { Span } from '../../../src/document/passage.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import { alterTable } from './alter-table.ts'
import { type Catalog, type Constrained, columnNamed, columnOf, type Table } from './catalog.ts'
import type { Comments } from './comments.ts'
import type { Cursor } from './cursor.ts'
import { readColumnBody, readDefinition } from './definitions.ts'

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
  COPY UPDATE DELETE TRUNCATE SELECT ANALYZE VACUUM FLUSH REFRESH`.split(/\s+/)
/** Objects that say how data is kept, and not what it is. */
const PLUMBING = 'SEQUENCE SCHEMA DATABASE EXTENSION INDEX ROLE USER STATISTICS COLLATION TABLESPACE'.split(' ')
const MODIFIERS = `OR REPLACE GLOBAL LOCAL UNLOGGED FOREIGN MATERIALIZED FULLTEXT SPATIAL CLUSTERED NONCLUSTERED`.split(
  ' ',
)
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
  const { catalog, comments } = context
  const isOptional = cursor.take('IF', 'NOT', 'EXISTS')
  const path = cursor.path()
  const head = cursor.spanFrom(0)
  if (cursor.take('PARTITION', 'OF') || isInternal(path.at(-1) ?? '', catalog)) {
    catalog.ignore(path)
    return true
  }
  if (isOptional && path.length === 1 && catalog.find(path)?.columns.length) return true
  if (cursor.take('LIKE')) return copyColumns(cursor, catalog.create(path, head), catalog)
  if (cursor.sees('AS') || cursor.sees('OF') || cursor.sees('SELECT')) return false
  const elements = cursor.group().list()
  const table = catalog.create(path, head)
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

const createType: Runner = (cursor, { catalog }) => {
  const name = lastName(cursor)
  if (!cursor.take('AS', 'ENUM')) return false
  catalog.enums.set(name, { value: cursor.names(), span: cursor.span })
  return true
}

const createDomain: Runner = (cursor, { catalog }) => {
  const domain: Constrained = { columns: [], keys: [], checks: [] }
  catalog.domains.set(lastName(cursor), domain)
  cursor.take('AS')
  readColumnBody(cursor, columnOf(domain, 'value', cursor.span), domain)
  return cursor.isDone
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
  if (cursor.take('TABLE')) return createTable(cursor, context)
  if (cursor.take('TYPE')) return createType(cursor, context)
  if (cursor.take('DOMAIN')) return createDomain(cursor, context)
  if (cursor.take('UNIQUE')) return createUniqueIndex(cursor, context)
  const isVirtual = cursor.take('VIRTUAL', 'TABLE')
  if (isVirtual || cursor.take('VIEW') || cursor.take('TEMP', 'TABLE') || cursor.take('TEMPORARY', 'TABLE')) {
    cursor.take('IF', 'NOT', 'EXISTS')
    context.catalog[isVirtual ? 'virtual' : 'ignored'].add(lastName(cursor))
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
  if (!cursor.take('TABLE')) return cursor.takeOne(...PLUMBING) !== undefined
  cursor.take('IF', 'EXISTS')
  cursor.take('ONLY')
  const path = cursor.path()
  const actions = catalog.isIgnored(path) ? [] : cursor.list()
  for (const action of actions) {
    const around: Span = actions.length > 1 ? action.span : cursor.span
    if (!alterTable(action, path, catalog, (column) => column.comments.push(...comments.around(around))))
      draft.warn(`has a change to ${path.join('.')} that is not understood: ${opening(action)}`, action.span)
  }
  return true
}

const comment: Runner = (cursor, { catalog }) => {
  const kind = cursor.take('ON') && cursor.takeOne('TABLE', 'COLUMN')
  if (!kind) return true
  const path = cursor.path()
  const owner = kind === 'TABLE' ? path : path.slice(0, -1)
  if (catalog.isIgnored(owner)) return true
  if (!cursor.take('IS') || owner.length === 0) return false
  const table = catalog.open(owner, cursor.span)
  const described = kind === 'TABLE' ? table : columnOf(table, path.at(-1) ?? '', cursor.span)
  described.description = cursor.take('NULL') ? undefined : { value: cursor.name(), span: cursor.span }
  return true
}

const drop: Runner = (cursor, { catalog }) => {
  if (!cursor.take('TABLE')) return true
  cursor.take('IF', 'EXISTS')
  for (const table of cursor.list()) catalog.drop(table.path())
  return true
}

const use: Runner = (cursor, { catalog }) => {
  catalog.schema = cursor.name()
  return true
}

const RUNNERS = new Map(Object.entries({ CREATE: create, ALTER: alter, COMMENT: comment, DROP: drop, USE: use }))

/** Does to the catalog what a database would do. */
export const runStatement: Runner = (cursor, context) => {
  const first = cursor.takeOne(...RUNNERS.keys(), ...SILENT)
  return first !== undefined && (RUNNERS.get(first)?.(cursor, context) ?? true)
}
