import { hashed } from '../syntax/identifiers.ts'
import type { ValueType } from '../view/value-types.ts'
import { type Column, columnsByName, type Table } from './schema.ts'
import {
  alter,
  type Changes,
  checkSql,
  cited,
  comment,
  constraintName,
  constraintSql,
  createTable,
  type Dialect,
  defaultSql,
  dropTable,
  foreignKeySql,
  isKey,
  LINE_BREAKERS,
  nameList,
  onlyOn,
  onSeveral,
  plainLiteral,
  precisionSql,
  quoted,
  referencesSql,
  type TablePair,
  together,
} from './statements.ts'

const TYPES: Record<ValueType, string> = {
  string: 'VARCHAR',
  text: 'TEXT',
  integer: 'INTEGER',
  number: 'NUMERIC',
  boolean: 'BOOLEAN',
  date: 'DATE',
  datetime: 'DATETIME',
  binary: 'BLOB',
}

const literal = (text: string): string =>
  plainLiteral(text).replace(LINE_BREAKERS, (mark) => `' || char(${mark.charCodeAt(0)}) || '`)

const typeOf = (column: Column): string =>
  TYPES[column.type] +
  (column.type === 'string' && column.length !== undefined ? `(${column.length})` : precisionSql(column))

/** SQLite enforces no length, precision or boolean by its type, and has no regular expressions. */
function definition(table: Table, column: Column): string {
  const { type, length, precision, notNull } = column
  const name = quoted(column.name)
  const value = defaultSql(column, (text) => (text.search(LINE_BREAKERS) < 0 ? literal(text) : `(${literal(text)})`))
  const head = [
    name,
    typeOf(column),
    notNull && 'NOT NULL',
    isKey(table, column) && 'PRIMARY KEY',
    value && `DEFAULT ${value}`,
    onlyOn(table.uniques, column).length > 0 && 'UNIQUE',
    ...onlyOn(table.foreignKeys, column).map(referencesSql),
  ]
  const conditions = [
    ...column.checks.map((check) => [check.kind, checkSql(column, check, literal)]),
    ['max_length', length !== undefined && `length(${name}) <= ${length}`],
    ['precision', precision && `abs(${name}) < 1e${precision.digits - precision.scale}`],
    ['boolean', type === 'boolean' && `${name} IN (0, 1)`],
  ] as [kind: string, condition: string | false | undefined][]
  const checks = conditions.flatMap(([kind, condition]) =>
    condition ? constraintSql({ name: constraintName(column, kind), sql: `CHECK (${condition})` }) : [],
  )
  return [head.filter(Boolean).join(' '), ...checks].join('\n  ')
}

const constraintsOf = ({ uniques, foreignKeys }: Table): string[] => [
  ...onSeveral(uniques).map(({ columns }) => `UNIQUE (${nameList(columns)})`),
  ...onSeveral(foreignKeys).map(foreignKeySql),
]

const createOne = (table: Table): string =>
  createTable(table, (column) => definition(table, column), constraintsOf(table))

function newColumns({ before, after }: TablePair): Column[] {
  const old = columnsByName(before)
  return after.columns.filter(({ name }) => !old.has(name))
}

/** SQLite can add a plain column, but not change one or a constraint. */
function needsRebuild(pair: TablePair): boolean {
  const now = columnsByName(pair.after)
  const isChanged = (old: Column): boolean => {
    const column = now.get(old.name)
    return !column || definition(pair.before, old) !== definition(pair.after, column)
  }
  const isPlain = (column: Column): boolean =>
    !column.notNull && !column.default && onlyOn(pair.after.uniques, column).length === 0
  const keys = (table: Table): string => [table.key, ...constraintsOf(table)].join('\n')
  return (
    pair.before.columns.some(isChanged) || !newColumns(pair).every(isPlain) || keys(pair.before) !== keys(pair.after)
  )
}

const asideName = ({ name }: Table): string => hashed(`${name}_old`, name)

function copy({ before, after }: TablePair): string[] {
  const aside = quoted(asideName(before))
  const now = columnsByName(after)
  const names = before.columns.map(({ name }) => name).filter((name) => now.has(name))
  // Unqualified, a name that the table lacks would be taken for a string.
  const values = names.map((name) => `o.${quoted(name)}`).join(', ')
  return [
    comment(`SQLite cannot alter a column, so ${after.name} is made anew and its rows are copied.`),
    alter(before, `RENAME TO ${aside}`),
    createOne(after),
    `INSERT INTO ${quoted(after.name)} (${nameList(names)})\n  SELECT ${values} FROM ${aside} AS o;`,
  ]
}

function verify({ before, after }: TablePair): string {
  const count = (from: string): string => `(SELECT count(*) FROM ${from})`
  const rows = `${count(quoted(after.name))} = ${count(quoted(asideName(before)))}`
  const columns = `${count(`pragma_table_info('${asideName(before)}')`)} = ${before.columns.length}`
  return `INSERT OR ROLLBACK INTO temp."copied" SELECT nullif(${rows}\n  AND ${columns}, 0);`
}

/** The `sqlite3` shell goes on after an error. Once the check has rolled all back, the drops find nothing to drop. */
function rebuild(pairs: readonly TablePair[]): string[] {
  if (pairs.length === 0) return []
  return [
    ...pairs.flatMap((pair) => together(copy(pair))),
    ...together([
      comment('Undo everything unless each copy has every row and column. Only then do the originals go.'),
      'CREATE TEMP TABLE "copied" ("every_row_and_column" NOT NULL);',
      ...pairs.map(verify),
      'DROP TABLE temp."copied";',
      ...pairs.map(({ before }) => dropTable({ ...before, name: asideName(before) })),
    ]),
  ]
}

function change({ added, kept, removed }: Changes): string[] {
  const rebuilt = new Set(kept.filter(needsRebuild))
  const addColumns = (pair: TablePair): string[] =>
    newColumns(pair).map((column) => cited(column, alter(pair.after, `ADD COLUMN ${definition(pair.after, column)}`)))
  const blocks = [
    ...together(removed.map(dropTable)),
    ...added.map(createOne),
    ...kept.flatMap((pair) => (rebuilt.has(pair) ? [] : together(addColumns(pair)))),
  ]
  if (rebuilt.size === 0) return blocks
  // The first keeps other tables' references from following a table that is set aside; the second lets old rows in.
  const pragmas = (state: string): string =>
    `PRAGMA legacy_alter_table = ${state};\nPRAGMA ignore_check_constraints = ${state};`
  return [...blocks, pragmas('ON'), ...rebuild([...rebuilt]), pragmas('OFF')]
}

export const sqlite: Dialect = {
  title: 'SQLite',
  typeOf,
  create: (tables) => ['PRAGMA foreign_keys = ON;', ...tables.map(createOne)],
  change,
  transaction: (blocks) => [
    'PRAGMA foreign_keys = OFF;\nPRAGMA legacy_alter_table = OFF;\nBEGIN;',
    ...blocks,
    'COMMIT;\nPRAGMA foreign_keys = ON;',
  ],
}
