import { hashed, Identifiers } from '../syntax/identifiers.ts'
import { type Column, type Table, tablesByName } from './schema.ts'
import { alter, quoted } from './statements.ts'

/** A record's table may get another key. A table of links is its key. */
const isOfKind = (old: Table, table: Table): boolean =>
  old.path && table.path ? true : old.path === table.path && old.key.join() === table.key.join()

/** The same column of a schema, or an attribute that a correction has renamed or given its name back. */
const isSameColumn = (old: Column, column: Column): boolean =>
  (column.identity !== undefined && old.identity === column.identity) ||
  Boolean(column.aliases?.includes(old.name) || old.aliases?.includes(column.name))

/** The new name of each column that has another. */
function columnMoves(old: Table, table: Table | undefined): Map<string, string> {
  const isIn = ({ columns }: Table, name: string): boolean => columns.some((column) => column.name === name)
  const moves = new Map<string, string>()
  for (const column of table?.columns ?? []) {
    const { name } = column
    const was = old.columns.find((one) => isSameColumn(one, column) && !moves.has(one.name))
    if (was && table && !isIn(table, was.name) && !isIn(old, name)) moves.set(was.name, name)
  }
  return moves
}

/** What each old table is to be called: as the new one that stores the same thing, else by a name that is free. */
function successors(old: readonly Table[], now: readonly Table[]): Map<string, string> {
  const names = new Map<string, string>()
  const unmatched = new Set(now)
  const match = (oldKey: (table: Table) => string | undefined, newKeys: (table: Table) => readonly string[]): void => {
    const waiting = new Map(old.map((table) => [oldKey(table), table]))
    for (const table of unmatched) {
      const was = newKeys(table)
        .flatMap((key) => waiting.get(key) ?? [])
        .find((one) => !names.has(one.name) && isOfKind(one, table))
      if (!was) continue
      names.set(was.name, table.name)
      unmatched.delete(table)
    }
  }
  const noun = ({ identities }: Table): string | undefined => identities[0]
  match(noun, ({ identities }) => identities.slice(0, 1))
  match(noun, ({ identities }) => identities)
  match(
    ({ name }) => name,
    ({ name }) => [name],
  )
  const free = new Identifiers(now.map(({ name }) => name))
  for (const { name } of old) if (!names.has(name)) names.set(name, free.take(name, `former ${name}`))
  return names
}

/** The old tables and columns under their new names, and the statements that give them those. */
export function renamed(old: readonly Table[], now: readonly Table[]): { tables: Table[]; statements: string[] } {
  const names = successors(old, now)
  const nameOf = (name: string): string => names.get(name) ?? name
  const has = tablesByName(now)
  const columns = new Map(old.map((table) => [table.name, columnMoves(table, has.get(nameOf(table.name)))]))
  const moved = (table: string, own: readonly string[]): string[] =>
    own.map((name) => columns.get(table)?.get(name) ?? name)
  const tables = old.map((table) => ({
    ...table,
    name: nameOf(table.name),
    key: moved(table.name, table.key),
    uniques: table.uniques.map((one) => ({ ...one, columns: moved(table.name, one.columns) })),
    foreignKeys: table.foreignKeys.map((one) => ({
      ...one,
      columns: moved(table.name, one.columns),
      table: nameOf(one.table),
      referenced: moved(one.table, one.referenced),
    })),
    columns: table.columns.map((column) => {
      const name = columns.get(table.name)?.get(column.name)
      return name ? { ...column, name, formerName: column.name } : column
    }),
  }))
  const moves = [...names].filter(([from, to]) => from !== to)
  // Where one table takes the name that another gives up, all go by way of a third name.
  const via = (name: string): string => hashed(`${name}_moving`, name)
  const steps = moves.some(([, to]) => names.has(to))
    ? [...moves.map(([from]) => [from, via(from)]), ...moves.map(([from, to]) => [via(from), to])]
    : moves
  const statements = [
    ...steps.map(([name = '', to = '']) => alter({ name }, `RENAME TO ${quoted(to)}`)),
    ...[...columns].flatMap(([table, own]) =>
      Array.from(own, ([from, to]) => alter({ name: nameOf(table) }, `RENAME COLUMN ${quoted(from)} TO ${quoted(to)}`)),
    ),
  ]
  return { tables, statements }
}
