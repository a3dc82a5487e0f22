// What stands between the brackets of CREATE TABLE: columns and constraints.
import type { Span } from '../../../src/document/passage.ts'
import { type Column, type Constrained, columnOf, type Key, type SqlType } from './catalog.ts'
import type { Cursor } from './cursor.ts'
import { skipOption } from './storage-options.ts'
import type { Token } from './tokens.ts'

/** The words that end a column's type, or the expression of its default. */
const OPTIONS = new Set(
  `CONSTRAINT NOT NULL DEFAULT PRIMARY UNIQUE REFERENCES CHECK COMMENT COLLATE CHARSET GENERATED AS AUTO_INCREMENT
  AUTOINCREMENT IDENTITY ON FIRST AFTER USING INVISIBLE STORAGE COMPRESSION ENABLE PERSISTED ROWGUIDCOL FOREIGN`.split(
    /\s+/,
  ),
)
/** The only words that may follow the first of a type, so that a forgotten comma is noticed. */
const TYPE_WORDS = new Set(
  `VARYING PRECISION WITH WITHOUT LOCAL TIME ZONE UNSIGNED SIGNED ZEROFILL BINARY CHARACTER CHAR VARCHAR BIG INT INTEGER
  LARGE OBJECT RAW YEAR MONTH DAY HOUR MINUTE SECOND TO ARRAY TEXT SUB_TYPE VARGRAPHIC FRACTION`.split(/\s+/),
)
const INDEXES = new Set(['KEY', 'INDEX', 'FULLTEXT', 'SPATIAL'])

const atOption = (cursor: Cursor): boolean =>
  cursor.isDone ||
  OPTIONS.has(cursor.peek()?.key ?? '') ||
  cursor.sees('CHARACTER', 'SET') ||
  cursor.sees('WITH', 'DEFAULT') ||
  cursor.sees('WITH', 'VALUES') ||
  (cursor.sees('FOR') && !/^(?:VALUE|NEXTVAL)$/.test(cursor.peek(-1)?.key ?? ''))

/** SQLite lets a column go without one. */
export function readType(cursor: Cursor): SqlType | undefined {
  // DB2 for i gives a column a short name too.
  if (cursor.take('FOR', 'COLUMN')) cursor.skip()
  if (atOption(cursor)) return undefined
  const from = cursor.at
  const words = cursor.path().slice(-1)
  let parameters: string[] = []
  while (!atOption(cursor)) {
    if (cursor.sees('(')) parameters = cursor.names()
    else if (cursor.sees('[')) cursor.skip()
    else if (TYPE_WORDS.has(cursor.peek()?.key ?? '')) words.push(cursor.name())
    else break
  }
  // SSMS writes `[nvarchar](50)`.
  const text = cursor.textFrom(from).replace(/(?<![\w)\]])\[([^\]]+)\]/g, '$1')
  return { name: words.join(' ').toLowerCase(), parameters, isArray: /(?:\[\d*\]| array)$/i.test(text), text }
}

/** The value of a constant, also in the brackets of SQL Server, `((0))`, or with a cast, `'held'::text`. */
function constantIn(tokens: readonly Token[]): string | undefined {
  const cast = tokens.findIndex(({ key }) => key === '::')
  const isCastOnly = tokens.slice(cast).every(({ kind, key }) => kind !== 'string' && !/^[-+*/|]/.test(key))
  const own = tokens.slice(0, cast > 0 && isCastOnly ? cast : undefined).filter(({ key }) => key !== '(' && key !== ')')
  const [first, second, third] = own
  if (first?.kind === 'symbol') return second?.kind === 'number' && !third ? first.text + second.text : undefined
  const isConstant = first?.kind !== 'word' || /^(?:TRUE|FALSE)$/.test(first.key)
  return isConstant && !second ? first?.text : undefined
}

export function markGenerated(column: Column, span: Span): void {
  column.notes.push({ kind: 'auto-increment', value: true, span })
}

export function readDefault(cursor: Cursor, column: Column): void {
  if (cursor.take('ON', 'NULL')) column.notNull = { value: true, span: cursor.span }
  const { at: from, span } = cursor
  // In DB2 the value may be left out, and is then the type's own.
  if (cursor.sees('NULL')) cursor.skip()
  while (!atOption(cursor)) cursor.skip()
  const text = cursor.textFrom(from)
  const constant = constantIn(cursor.tokens.slice(from, cursor.at))
  column.notes = column.notes.filter(({ kind }) => !kind.startsWith('default'))
  if (/^nextval\(|\.\s*"?nextval"?\)*$|^\(*next ?val(?:ue)? for\b/i.test(text)) markGenerated(column, span)
  else if (!/^\(*(?:null\b|$)/i.test(text)) {
    column.notes.push({ kind: 'default', value: constant ?? text, span })
    if (constant === undefined) column.notes.push({ kind: 'default-is-expression', value: true, span })
  }
}

function readReference(cursor: Cursor): Pick<Key, 'target' | 'references' | 'onDelete'> {
  const target = cursor.path()
  let onDelete: string | undefined
  const references = cursor.sees('(') ? cursor.names() : undefined
  if (cursor.take('MATCH')) cursor.skip()
  while (cursor.take('ON')) {
    const event = cursor.takeOne('DELETE', 'UPDATE')
    const from = cursor.at
    cursor.takeOne('SET', 'NO')
    cursor.skip()
    if (event === 'DELETE') onDelete = cursor.textFrom(from).toLowerCase()
  }
  return { target, references, onDelete }
}

/** T-SQL lets a key of the table follow the last column without a comma, so a key may name its columns. */
function readKey(cursor: Cursor, word: string, own: Omit<Key, 'kind'>, table: Constrained): void {
  while (cursor.takeOne('KEY', 'CLUSTERED', 'NONCLUSTERED', 'HASH'));
  const value = cursor.sees('(') ? cursor.names() : own.value
  if (word !== 'FOREIGN') table.keys.push({ ...own, value, kind: word === 'UNIQUE' ? 'unique' : 'primary-key' })
  else if (cursor.take('REFERENCES')) table.keys.push({ ...own, value, kind: 'foreign-key', ...readReference(cursor) })
  else throw cursor.fail('has a foreign key without REFERENCES')
}

function readCheck(cursor: Cursor): Cursor {
  cursor.take('NOT', 'FOR', 'REPLICATION')
  return cursor.group()
}

/** What follows AS, unless the database fills the column by itself. T-SQL needs no brackets around it. */
function readFormula(cursor: Cursor, column: Column): void {
  if (['IDENTITY', 'ROW', 'TRANSACTION'].some((key) => cursor.sees(key))) return
  const from = cursor.at
  const inner = cursor.sees('(') ? cursor.group() : undefined
  const isWhole = inner && cursor.peek()?.kind !== 'symbol'
  while (!isWhole && !cursor.isDone && !cursor.sees('PERSISTED') && !cursor.sees('CONSTRAINT')) cursor.skip()
  const value = isWhole ? inner.textFrom(0, inner.tokens.length) : cursor.textFrom(from)
  column.notes.push({ kind: 'computed', value, span: cursor.span })
}

/** Reads one option. False if it is none that is known. */
function readOption(cursor: Cursor, column: Column, table: Constrained, name: string | undefined): boolean {
  const { span } = cursor
  const own = { value: [column.name], name, span }
  const key = cursor.sees('REFERENCES') ? 'FOREIGN' : cursor.takeOne('PRIMARY', 'UNIQUE', 'FOREIGN')
  if (key) readKey(cursor, key, own, table)
  else if (cursor.take('NOT', 'NULL')) Object.assign(column, { notNull: { value: true, span }, saysNull: false })
  else if (cursor.take('NULL')) Object.assign(column, { notNull: { value: false, span }, saysNull: true })
  else if (cursor.take('DEFAULT') || cursor.take('WITH', 'DEFAULT')) readDefault(cursor, column)
  else if (cursor.take('CHECK')) table.checks.push({ value: readCheck(cursor), name, span })
  else if (cursor.take('COMMENT')) column.description = { value: cursor.name(), span }
  else if (cursor.takeOne('AUTO_INCREMENT', 'AUTOINCREMENT', 'IDENTITY')) markGenerated(column, span)
  else if (cursor.take('COLLATE')) cursor.path()
  else if (cursor.take('AS')) readFormula(cursor, column)
  else return skipOption(cursor)
  return true
}

/** The cursor is left at the first word that is not understood. */
export function readOptions(cursor: Cursor, column: Column, table: Constrained): void {
  while (!cursor.isDone) {
    const name = cursor.take('CONSTRAINT') ? cursor.name() : undefined
    if (!readOption(cursor, column, table, name)) return
  }
}

/** Reads a column's type and options. */
export function readColumnBody(cursor: Cursor, column: Column, table: Constrained): void {
  const { span } = cursor
  Object.assign(column, { span, type: readType(cursor), notNull: { value: false, span }, notes: [] })
  readOptions(cursor, column, table)
}

/** `key text` and `index varchar(9)` are columns, where `KEY by_name (name)` is an index of MySQL's. */
function isIndex(cursor: Cursor): boolean {
  if (cursor.sees('SUPPLEMENTAL', 'LOG')) return true
  if (!INDEXES.has(cursor.peek()?.key ?? '')) return false
  if (/^(?:(?:NON)?CLUSTERED|HASH|COLUMNSTORE)$/.test(cursor.peek(2)?.key ?? '')) return true
  const bracket = cursor.tokens.findIndex(({ key }, index) => index > cursor.at && key === '(')
  const between = cursor.tokens.slice(cursor.at + 1, bracket)
  const inside = cursor.tokens[bracket + 1]?.kind
  return (
    bracket > 0 &&
    (inside === 'name' || inside === 'word') &&
    between.slice(1).every(({ key }) => key === 'USING' || !OPTIONS.has(key))
  )
}

/** Reads a constraint of the table, if that is what comes next. */
function readConstraint(cursor: Cursor, table: Constrained): boolean {
  const { span } = cursor
  const isNamed = cursor.take('CONSTRAINT')
  const isKind = ['PRIMARY', 'UNIQUE', 'FOREIGN', 'CHECK'].some((key) => cursor.sees(key))
  const name = isNamed && !isKind ? cursor.name() : undefined
  const word = cursor.takeOne('PRIMARY', 'UNIQUE', 'FOREIGN', 'CHECK')
  if (word === 'CHECK') table.checks.push({ value: readCheck(cursor), name, span })
  else if (word) {
    while (!cursor.isDone && !cursor.sees('(')) cursor.skip()
    readKey(cursor, word, { value: cursor.names(), name, span }, table)
  } else if (cursor.sees('DEFAULT') && cursor.tokens.some(({ key }) => key === 'FOR')) {
    // T-SQL: `DEFAULT (0) FOR paid`.
    const target = cursor.tokens[cursor.tokens.findLastIndex(({ key }) => key === 'FOR') + 1]
    cursor.skip()
    readDefault(cursor, columnOf(table, target?.text ?? '', span))
  } else if (cursor.take('NOT', 'NULL')) columnOf(table, cursor.name(), span).notNull = { value: true, span }
  else if (isNamed || cursor.sees('EXCLUDE', 'USING') || cursor.sees('PERIOD', 'FOR'))
    table.checks.push({ value: cursor, name, span })
  else if (!isIndex(cursor)) return false
  // SQLite and T-SQL need no comma between two constraints.
  while (
    word &&
    !cursor.isDone &&
    !['CONSTRAINT', 'PRIMARY', 'FOREIGN'].some((key) => cursor.sees(key) && cursor.peek(1))
  )
    cursor.skip()
  if (word && (cursor.sees('CONSTRAINT') || cursor.peek(1)?.key === 'KEY')) return readConstraint(cursor, table)
  cursor.at = cursor.tokens.length
  return true
}

/** Adds a column or a constraint to the table, and returns the column. */
export function readDefinition(cursor: Cursor, table: Constrained): Column | undefined {
  if (readConstraint(cursor, table)) return undefined
  const column = columnOf(table, cursor.name(), cursor.span)
  readColumnBody(cursor, column, table)
  return column
}
