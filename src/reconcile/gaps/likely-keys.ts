// The foreign keys that a schema's names give away, although it does not declare them.

import { groupBy } from '../../base/lists.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { KEY_ROLES } from '../linking/conventions.ts'
import { columnPrefixOf } from '../linking/schema.ts'
import type { TableIndex } from '../linking/table-index.ts'
import { singular, wordsOf } from '../linking/word-forms.ts'
import type { KeyGap } from './gaps.ts'
import { KeyTargets, lettersOf, primaryKeyOf, stemOf } from './key-targets.ts'
import type { StoredColumn, StoredTable } from './stored-tables.ts'

interface Target {
  readonly table: StoredTable
  readonly reason: string
}

const ROLE = new RegExp(`^(?:${[...KEY_ROLES].join('|')})_?(?=...)|(?<=...)_?(?:default|parent)$`)

const isWord = (name: string): boolean => isKnown(singular(lettersOf(name)))

/** `order_no` is no key to a table whose rows go by an `order_id` and have no number. */
function isKeyOf(table: StoredTable, name: string): boolean {
  const primary = primaryKeyOf(table)
  if (/(?:id|fk|key)$|^(?:id|fk)_/.test(name)) return true
  if (table.columns.some((column) => column.key && lettersOf(name).endsWith(lettersOf(column.name)))) return true
  return primary !== undefined && !/id$/i.test(primary.name)
}

/** A column without an `_id` may hold a copy of a name, so it must have the type of the key. */
function fits(column: StoredColumn, table: StoredTable): boolean {
  const key = primaryKeyOf(table)
  return key?.type === column.type && !(key.type === 'string' && /id$/i.test(key.name) && isWord(column.name))
}

class KeyFinder {
  readonly #targets: KeyTargets
  readonly #byNoun: Map<string, StoredTable>
  /** By the name of the column. */
  readonly #declared: Map<string, { table: StoredTable; column: StoredColumn }[]>

  constructor(tables: readonly StoredTable[], index: TableIndex<StoredTable>) {
    this.#targets = new KeyTargets(tables, index)
    this.#byNoun = new Map(tables.map((table) => [table.noun, table]))
    this.#declared = groupBy(
      tables.flatMap((table) => table.columns.flatMap((column) => (column.resource ? { table, column } : []))),
      ({ column }) => lettersOf(column.name),
    )
  }

  /** Where columns of this name are declared as keys, and to one table. */
  #byPrecedent(column: StoredColumn): Target | undefined {
    const own = this.#declared.get(lettersOf(column.name)) ?? []
    const [first] = own
    const table = first && this.#byNoun.get(first.column.resource ?? '')
    if (!table || own.some((other) => other.column.resource !== first.column.resource)) return undefined
    // "type" and "account" mean something else in each table, and so may a key that several tables have.
    if (isWord(column.name) && this.#targets.called(column.name) !== table) return undefined
    if (this.#targets.isAmbiguous(column.name)) return undefined
    return { table, reason: `${first.table.name}.${first.column.name} is declared as one` }
  }

  #byLikeness(column: StoredColumn, name: string, stem: string | undefined): StoredTable | undefined {
    const targets = this.#targets
    if (stem) {
      const table = targets.like(stem) ?? targets.endingIn(stem)
      return table && isKeyOf(table, name) ? table : undefined
    }
    const table = targets.called(name) ?? (isWord(name) ? undefined : targets.like(name))
    return table && fits(column, table) ? table : undefined
  }

  /** From the whole name down to its last word: `ship_country_id` is a `country_id`. */
  #byName(table: StoredTable, column: StoredColumn): Target | undefined {
    const words = wordsOf(column.name)
    const own = words.slice(words[0] === columnPrefixOf(table) ? 1 : 0).join('_')
    const wholes = new Set([words.join('_'), own].flatMap((name) => [name, name.replace(ROLE, '')]))
    const hasRole = ROLE.test(own) || words.some((word) => KEY_ROLES.has(word))
    const primary = primaryKeyOf(table)
    if (/^parent/.test(own) && primary && lettersOf(primary.name).endsWith(lettersOf(own.slice('parent'.length))))
      return column.type === primary.type ? { table, reason: 'it names a row’s parent' } : undefined
    for (const name of new Set([...wholes, ...words.map((_, at) => words.slice(at).join('_'))])) {
      const stem = stemOf(name)
      if (!stem && !wholes.has(name)) continue
      const named = stem ? this.#targets.calledFrom(table, stem) : undefined
      const owner = this.#targets.identifiedBy(name, table)
      const other = (named && isKeyOf(named, name) ? named : undefined) ?? owner ?? this.#byLikeness(column, name, stem)
      // The key of `user_usr` may be `usr_per_id`, which is a person's.
      if (other === table && !hasRole && (name === own || !stemOf(own) || isWord(words[0] ?? ''))) return undefined
      const reason =
        other === owner && other !== named ? 'it is named after that table’s key' : 'it is named after that table'
      if (other && (other !== table || hasRole)) return { table: other, reason }
    }
    return undefined
  }

  targetOf(table: StoredTable, column: StoredColumn): Target | undefined {
    const mayBeKey = /^(?:string|text|number)$/.test(column.type) && !column.isFraction && !/\d$/.test(column.name)
    const isOwnKey = this.#targets.identifiedBy(column.name, table) === table
    if (column.isForeign || !mayBeKey || (isOwnKey && wordsOf(column.name)[0] !== columnPrefixOf(table)))
      return undefined
    const target = this.#byPrecedent(column) ?? this.#byName(table, column)
    const isOwn = target?.table === table && (column.key === 'primary' || target.reason.includes('declared'))
    return isOwn ? undefined : target
  }
}

export function likelyKeys(tables: readonly StoredTable[], index: TableIndex<StoredTable>): KeyGap[] {
  const finder = new KeyFinder(tables, index)
  return tables.flatMap((table) =>
    table.columns.flatMap((column) => {
      const target = finder.targetOf(table, column)
      return target
        ? { table: table.name, column: column.name, references: target.table.name, reason: target.reason }
        : []
    }),
  )
}
