import { hashed, Identifiers } from '../syntax/identifiers.ts'
import type { Table } from './schema.ts'
import { alter, quoted } from './statements.ts'

/** What each old table is to be called: as the new one that stores the same thing, else by a name that is free. */
function successors(old: readonly Table[], now: readonly Table[]): Map<string, string> {
  const names = new Map<string, string>()
  const unmatched = new Set(now)
  const match = (oldKey: (table: Table) => string | undefined, newKeys: (table: Table) => readonly string[]): void => {
    const waiting = new Map(old.map((table) => [oldKey(table), table]))
    for (const table of unmatched) {
      const was = newKeys(table)
        .flatMap((key) => waiting.get(key) ?? [])
        .find(({ name, key }) => !names.has(name) && key.join() === table.key.join())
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

/** The old tables under their new names, and the statements that give them those. */
export function renamed(old: readonly Table[], now: readonly Table[]): { tables: Table[]; statements: string[] } {
  const names = successors(old, now)
  const nameOf = (name: string): string => names.get(name) ?? name
  const tables = old.map((table) => ({
    ...table,
    name: nameOf(table.name),
    columns: table.columns.map(({ references, ...column }) => ({
      ...column,
      references: references && { table: nameOf(references.table) },
    })),
  }))
  const moves = [...names].filter(([from, to]) => from !== to)
  // Where one table takes the name that another gives up, all go by way of a third name.
  const via = (name: string): string => hashed(`${name}_moving`, name)
  const steps = moves.some(([, to]) => names.has(to))
    ? [...moves.map(([from]) => [from, via(from)]), ...moves.map(([from, to]) => [via(from), to])]
    : moves
  return { tables, statements: steps.map(([name = '', to = '']) => alter({ name }, `RENAME TO ${quoted(to)}`)) }
}
