import type { Span } from '../../../src/document/passage.ts'
import type { Note, Stated } from '../shared/field.ts'
import type { Cursor } from './cursor.ts'
import type { Dialect } from './dialect.ts'
import type { RoutineKind } from './routine-head.ts'
import type { Token } from './tokens.ts'

export interface SqlType {
  /** In lower case, without its schema or brackets: `character varying`. */
  readonly name: string
  /** What stands in its brackets. */
  readonly parameters: readonly string[]
  readonly isArray: boolean
  /** As written. */
  readonly text: string
}

export interface Check extends Stated<Cursor> {
  readonly name?: string
}

export interface Key extends Stated<string[]> {
  readonly kind: 'primary-key' | 'unique' | 'foreign-key'
  readonly name?: string
  /** The table of a foreign key. */
  readonly target?: readonly string[]
  /** The columns of that table, if the key names them. */
  readonly references?: readonly string[]
  readonly onDelete?: string
}

export interface Column {
  name: string
  /** Its earlier names, by which a check may know it. */
  formerly?: string[]
  span: Span
  type?: SqlType
  /** Unknown for a column that the file alters and does not define. */
  notNull?: Stated<boolean>
  /** Whether it says NULL, which overrides the NOT NULL of its type. */
  saysNull?: boolean
  description?: Stated<string>
  comments: Stated<string>[]
  notes: Note[]
}

/** What constraints are declared on: a table, or a domain with its one column. */
export interface Constrained {
  columns: Column[]
  keys: Key[]
  checks: Check[]
}

export interface Table extends Constrained {
  name: string
  schema?: string
  readonly span: Span
  parent?: Stated<readonly string[]>
  description?: Stated<string>
  comments: Stated<string>[]
}

/** A view, or anything with a body. */
export interface Routine {
  readonly kind: RoutineKind
  readonly name: string
  readonly span: Span
  readonly tokens: readonly Token[]
  /** A trigger's table, and when it runs: `before insert`. */
  readonly firing?: { readonly path: readonly string[]; readonly words: string }
  /** The function that a trigger of PostgreSQL runs. */
  readonly calls?: string
}

export const isSame = (name: string | undefined, other: string | undefined): boolean =>
  name?.toLowerCase() === other?.toLowerCase()

export function columnNamed({ columns }: Constrained, name: string): Column | undefined {
  return columns.find((column) => column.name === name) ?? columns.find((column) => isSame(column.name, name))
}

/** The column, which is added if the file has not defined it. */
export function columnOf(table: Constrained, name: string, span: Span): Column {
  const known = columnNamed(table, name)
  const column = known ?? { name, span, comments: [], notes: [] }
  if (!known) table.columns.push(column)
  return column
}

/** The schema as it stands after the statements so far. */
export class Catalog {
  /** By name in lower case, as are the domains. */
  readonly enums = new Map<string, Stated<string[]>>()
  readonly domains = new Map<string, Constrained>()
  /** Views and partitions, which a dump goes on to alter and comment on as if they were tables. */
  readonly ignored = new Set<string>()
  readonly virtual = new Set<string>()
  readonly routines = new Map<string, Routine>()
  /** What each CREATE TABLE gave, whether it is still there or not. */
  readonly created: Table[] = []
  readonly dialect: Dialect['name']
  /** MySQL's `USE` sets it. */
  schema: string | undefined
  readonly #tables = new Map<string, Table[]>()

  constructor(dialect: Dialect['name']) {
    this.dialect = dialect
  }

  get tables(): Table[] {
    return [...this.#tables.values()].flat().sort((a, b) => a.span.start - b.span.start)
  }

  find(path: readonly string[], schema: string | undefined = this.schema): Table | undefined {
    const namesakes = this.#tables.get(path.at(-1)?.toLowerCase() ?? '') ?? []
    const exact = namesakes.find((table) => isSame(table.schema, path.at(-2) ?? schema))
    return exact ?? namesakes.find((table) => !table.schema || path.length === 1)
  }

  /** Takes the place of any table of that name in that schema. */
  create(path: readonly string[], span: Span): Table {
    const schema = path.at(-2) ?? this.schema
    const table: Table = { name: path.at(-1) ?? '', schema, span, columns: [], keys: [], checks: [], comments: [] }
    this.#add(table)
    return table
  }

  #add(table: Table): void {
    const key = table.name.toLowerCase()
    const others = this.#tables.get(key)?.filter(({ schema }) => !isSame(schema, table.schema)) ?? []
    this.#tables.set(key, [...others, table])
    this.ignored.delete(key)
  }

  /** The table, which is added if another file must have created it. */
  open(path: readonly string[], span: Span): Table {
    return this.find(path) ?? this.create(path, span)
  }

  drop(path: readonly string[]): Table | undefined {
    const [table, key] = [this.find(path), path.at(-1)?.toLowerCase() ?? '']
    if (table?.schema && this.schema && !isSame(table.schema, path.at(-2) ?? this.schema)) return undefined
    this.#tables.set(key, this.#tables.get(key)?.filter((other) => other !== table) ?? [])
    return table
  }

  ignore(path: readonly string[]): void {
    this.drop(path)
    this.ignored.add(path.at(-1)?.toLowerCase() ?? '')
  }

  isIgnored(path: readonly string[]): boolean {
    return !this.find(path) && this.ignored.has(path.at(-1)?.toLowerCase() ?? '')
  }

  rename(table: Table, name: string): void {
    for (const other of this.tables) {
      other.keys = other.keys.map((key) =>
        key.target && this.find(key.target, other.schema) === table
          ? { ...key, target: key.target.with(-1, name) }
          : key,
      )
    }
    this.drop(table.schema ? [table.schema, table.name] : [table.name])
    table.name = name
    this.#add(table)
  }
}
