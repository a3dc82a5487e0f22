// What stands between the brackets of CREATE TABLE: columns and constraints.
import type { Span } from '../../../src/document/passage.ts'
import { type Column, type Constrained, columnOf, type Key, type SqlType } from './catalog.ts'
import type { Cursor } from './cursor.ts'
import type { Token } from './tokens.ts'

/** The words that end a column's type, or the expression of its default. */
const OPTIONS = new Set(
  `CONSTRAINT NOT NULL DEFAULT PRIMARY UNIQUE REFERENCES CHECK COMMENT COLLATE CHARSET GENERATED AS AUTO_INCREMENT
  AUTOINCREMENT IDENTITY ON FIRST AFTER USING INVISIBLE STORAGE COMPRESSION`.split(/\s+/),
)
/** The only words that may follow the first of a type, so that a forgotten comma is noticed. */
const TYPE_WORDS = new Set(
  `VARYING PRECISION WITH WITHOUT LOCAL TIME ZONE UNSIGNED SIGNED ZEROFILL BINARY CHARACTER CHAR VARCHAR BIG INT INTEGER
  LARGE OBJECT RAW YEAR MONTH DAY HOUR MINUTE SECOND TO ARRAY TEXT SUB_TYPE`.split(/\s+/),
)
const INDEXES = new Set(['KEY', 'INDEX', 'FULLTEXT', 'SPATIAL'])

const atOption = (cursor: Cursor): boolean =>
  cursor.isDone || OPTIONS.has(cursor.peek()?.key ?? '') || cursor.sees('CHARACTER', 'SET')

/** SQLite lets a column go without one. */
export function readType(cursor: Cursor): SqlType | undefined {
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
  const text = cursor.textFrom(from)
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
  const { at: from, span } = cursor
  do cursor.skip()
  while (!atOption(cursor))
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

/** Words that may stand among a column's options and say nothing that is kept. */
const UNREMARKABLE = new Set(
  `GENERATED ALWAYS STORED VIRTUAL PERSISTENT ASC DESC KEY NOT DEFERRABLE INITIALLY
  DEFERRED IMMEDIATE ENFORCED VISIBLE INVISIBLE FIRST NULLS DISTINCT NO INHERIT VALID CLUSTERED NONCLUSTERED ENABLE
  FOREIGN BINARY (`.split(/\s+/),
)
/** The same, with the number of tokens that belong to each. */
const PASSED_OVER: ReadonlyMap<string, number> = new Map(
  Object.entries({ CHARACTER: 2, CHARSET: 1, AFTER: 1, ON: 2, BY: 1, STORAGE: 1, COMPRESSION: 1, SRID: 1 }),
)

/** Reads one option. False if it is none that is known. */
function readOption(cursor: Cursor, column: Column, table: Constrained, name: string | undefined): boolean {
  const { span } = cursor
  const own = { value: [column.name], name, span }
  if (cursor.take('NOT', 'NULL')) column.notNull = { value: true, span }
  else if (cursor.take('NULL')) column.notNull = { value: false, span }
  else if (cursor.take('DEFAULT')) readDefault(cursor, column)
  else if (cursor.take('PRIMARY')) table.keys.push({ kind: 'primary-key', ...own })
  else if (cursor.take('UNIQUE')) table.keys.push({ kind: 'unique', ...own })
  else if (cursor.take('REFERENCES')) table.keys.push({ kind: 'foreign-key', ...own, ...readReference(cursor) })
  else if (cursor.take('CHECK')) table.checks.push({ value: cursor.group(), name, span })
  else if (cursor.take('COMMENT')) column.description = { value: cursor.name(), span }
  else if (cursor.takeOne('AUTO_INCREMENT', 'AUTOINCREMENT', 'IDENTITY')) markGenerated(column, span)
  else if (cursor.take('COLLATE')) cursor.path()
  else if (cursor.take('AS')) {
    const formula = cursor.sees('(') ? cursor.group() : undefined
    if (formula) column.notes.push({ kind: 'computed', value: formula.textFrom(0, formula.tokens.length), span })
  } else {
    const key = cursor.peek()?.key ?? ''
    const extra = PASSED_OVER.get(key) ?? (UNREMARKABLE.has(key) ? 0 : undefined)
    if (extra === undefined) return false
    for (let count = 0; count <= extra; count++) cursor.skip()
  }
  return true
}

/** Reads a column's type and options. The cursor is left at the first word that is not understood. */
export function readColumnBody(cursor: Cursor, column: Column, table: Constrained): void {
  const { span } = cursor
  Object.assign(column, { span, type: readType(cursor), notNull: { value: false, span }, notes: [] })
  while (!cursor.isDone) {
    const name = cursor.take('CONSTRAINT') ? cursor.name() : undefined
    if (!readOption(cursor, column, table, name)) return
  }
}

/** `key text` and `index varchar(9)` are columns, where `KEY by_name (name)` is an index of MySQL's. */
function isIndex(cursor: Cursor): boolean {
  if (!INDEXES.has(cursor.peek()?.key ?? '')) return false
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
  if (word === 'CHECK') table.checks.push({ value: cursor.group(), name, span })
  else if (word) {
    while (!cursor.isDone && !cursor.sees('(')) cursor.skip()
    const own = { value: cursor.names(), name, span }
    if (word !== 'FOREIGN') table.keys.push({ kind: word === 'UNIQUE' ? 'unique' : 'primary-key', ...own })
    else if (cursor.take('REFERENCES')) table.keys.push({ kind: 'foreign-key', ...own, ...readReference(cursor) })
    else throw cursor.fail('has a foreign key without REFERENCES')
  } else if (cursor.take('NOT', 'NULL')) columnOf(table, cursor.name(), span).notNull = { value: true, span }
  else if (isNamed || cursor.sees('EXCLUDE', 'USING') || cursor.sees('PERIOD', 'FOR'))
    table.checks.push({ value: cursor, name, span })
  else if (!isIndex(cursor)) return false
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
