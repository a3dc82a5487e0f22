import { fitted } from '../syntax/identifiers.ts'
import { oneLine, oneLineJson } from '../syntax/one-line.ts'
import type { Check, Column, Commented, ForeignKey, Table } from './schema.ts'

/** Every name is quoted, so none can be taken for a keyword. Names hold only letters, digits and underscores. */
export const quoted = (name: string): string => `"${name}"`

export const nameList = (names: readonly string[]): string => names.map(quoted).join(', ')

export const comment = (text: string): string => `-- ${oneLine(text)}`

/** Only a hint may start with `dna:`. */
const commentLines = ({ comments = [], hint }: Commented): string[] => [
  ...comments.map((text) => comment(text.replace(/^(dna)\s*:/i, '“$1”:'))),
  ...(hint ? [`-- dna: ${oneLineJson(hint)}`] : []),
]

export interface Constraint {
  readonly name: string
  readonly sql: string
  /** Whether rows from before a migration may break it. */
  readonly unproven?: boolean
}

export const constraintName = ({ name, formerName = name }: Column, kind: string): string =>
  fitted(`${formerName}_${kind}`)

export const constraintSql = ({ name, sql }: Constraint): string => `CONSTRAINT ${quoted(name)} ${sql}`

/** A check that every dialect writes alike, but for its strings. Patterns are not among them. */
export function checkSql(column: Column, check: Check, literal: (text: string) => string): string | undefined {
  const name = quoted(column.name)
  switch (check.kind) {
    case 'values':
      return `${name} IN (${check.value.map(literal).join(', ')})`
    case 'min':
      return `${name} ${check.isStrict ? '>' : '>='} ${check.value}`
    case 'max':
      return `${name} ${check.isStrict ? '<' : '<='} ${check.value}`
    case 'min_length':
      return `length(${name}) >= ${check.value}`
    default:
      return undefined
  }
}

/** Checked at commit, so that rows which need each other can be inserted. */
export function referencesSql({ table, referenced, onDelete }: ForeignKey): string {
  const action = onDelete ? ` ON DELETE ${onDelete.toUpperCase()}` : ''
  return `REFERENCES ${quoted(table)} (${nameList(referenced)})${action} DEFERRABLE INITIALLY DEFERRED`
}

export const foreignKeySql = (key: ForeignKey): string => `FOREIGN KEY (${nameList(key.columns)}) ${referencesSql(key)}`

/** The value of a column's default. */
export function defaultSql({ type, default: value }: Column, literal: (text: string) => string): string | undefined {
  if (!value) return undefined
  if (value.kind === 'now') return type === 'date' ? 'CURRENT_DATE' : 'CURRENT_TIMESTAMP'
  return typeof value.value === 'string' ? literal(value.value) : String(value.value).toUpperCase()
}

export const precisionSql = ({ precision }: Column): string =>
  precision ? `(${precision.digits}, ${precision.scale})` : ''

/** A constraint on one column stands beside it. */
export const onlyOn = <C extends Pick<ForeignKey, 'columns'>>(all: readonly C[], { name }: Column): C[] =>
  all.filter(({ columns }) => columns.join() === name)

export const onSeveral = <C extends Pick<ForeignKey, 'columns'>>(all: readonly C[]): C[] =>
  all.filter(({ columns }) => columns.length > 1)

export const plainLiteral = (text: string): string => `'${text.replaceAll("'", "''")}'`

/** What would break a line, and so break out of a step that is commented out, or reorder one on screen. */
export const LINE_BREAKERS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

export function createTable(
  table: Table,
  definition: (column: Column) => string,
  constraints: readonly string[],
): string {
  const items = [
    ...table.columns.map((column) => [...commentLines(column), definition(column)].join('\n')),
    ...(table.key.length > 1 ? [`PRIMARY KEY (${nameList(table.key)})`] : []),
    ...constraints,
  ]
  const body = items.join(',\n').replaceAll('\n', '\n  ')
  return [...commentLines(table), `CREATE TABLE ${quoted(table.name)} (\n  ${body}\n);`].join('\n')
}

export const isKey = ({ key }: Table, { name }: Column): boolean => key.length === 1 && key[0] === name

export const alter = ({ name }: Pick<Table, 'name'>, change: string): string => `ALTER TABLE ${quoted(name)} ${change};`

/** A statement about a column, under the comments that cite its passages. */
export const cited = ({ comments }: Column, statement: string): string =>
  [...commentLines({ comments }), statement].join('\n')

export const dropTable = ({ name }: Table): string => `DROP TABLE ${quoted(name)};`

/** The statements as one block of lines, or as no block. */
export const together = (statements: readonly string[]): string[] =>
  statements.length > 0 ? [statements.join('\n')] : []

/** A table before and after a change. */
export interface TablePair {
  readonly before: Table
  readonly after: Table
}

export interface Changes {
  readonly added: readonly Table[]
  readonly kept: readonly TablePair[]
  readonly removed: readonly Table[]
}

/** How one database is told to do things. Statements come in blocks, which a blank line sets apart. */
export interface Dialect {
  readonly title: string
  typeOf(column: Column): string
  create(tables: readonly Table[]): string[]
  change(changes: Changes): string[]
  /** Wraps the blocks of a migration. */
  transaction(blocks: readonly string[]): string[]
}
