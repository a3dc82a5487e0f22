// The statements that describe a table or a column.
import { type Catalog, columnOf } from './catalog.ts'
import type { Cursor } from './cursor.ts'

function describe(catalog: Catalog, cursor: Cursor, path: string[], column: string | undefined, value?: string): void {
  if (catalog.isIgnored(path)) return
  const { span } = cursor
  const table = catalog.open(path, span)
  const described = column === undefined ? table : columnOf(table, column, span)
  described.description = value === undefined ? undefined : { value, span }
}

const textAfterIs = (cursor: Cursor): string | undefined => (cursor.take('NULL') ? undefined : cursor.name())

/** `COMMENT ON COLUMN loans.due IS '...'`, and DB2's `COMMENT ON loans (due IS '...', fee IS '...')`. */
export function commentOn(cursor: Cursor, { catalog }: { catalog: Catalog }): boolean {
  if (!cursor.take('ON')) return true
  const kind = cursor.takeOne('TABLE', 'COLUMN')
  const path = cursor.path()
  if (cursor.sees('(')) {
    for (const part of cursor.group().list()) {
      const column = part.name()
      if (part.take('IS') || part.take('TEXT', 'IS')) describe(catalog, part, path, column, textAfterIs(part))
    }
    return true
  }
  if (!kind) return true
  const column = kind === 'COLUMN' ? path.pop() : undefined
  if (!(cursor.take('IS') || cursor.take('TEXT', 'IS')) || path.length === 0) return false
  describe(catalog, cursor, path, column, textAfterIs(cursor))
  return true
}

const PROPERTY = 'name value level0type level0name level1type level1name level2type level2name'.split(' ')

/** The arguments of a T-SQL procedure, whether they are given by name or in the order of `parameters`. */
export function argumentsOf(cursor: Cursor, parameters: readonly string[]): Record<string, string | undefined> {
  return Object.fromEntries(
    cursor.list().map(({ tokens }, index) => {
      const [first, value] = [tokens[0], tokens.at(-1)]
      const name = tokens[1]?.key === '=' ? first?.text.slice(1).toLowerCase() : parameters[index]
      return [name, value?.key === 'NULL' || value?.key === 'DEFAULT' ? undefined : value?.text]
    }),
  )
}

/** The arguments of `sp_addextendedproperty`, of which `MS_Description` is SQL Server's comment. */
export function addProperty(cursor: Cursor, catalog: Catalog): void {
  const { name, value, level0name, level1type, level1name, level2type, level2name } = argumentsOf(cursor, PROPERTY)
  const isOfTable = /^table$/i.test(level1type ?? '') && /^(?:column)?$/i.test(level2type ?? '')
  if (isOfTable && level0name && level1name && /^(?:MS_)?Description$/i.test(name ?? '') && !value?.startsWith('@'))
    describe(catalog, cursor, [level0name, level1name], level2name, value)
}
