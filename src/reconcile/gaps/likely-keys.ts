// The foreign keys that a schema's names give away, although it does not declare them.

import { groupBy } from '../../base/lists.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { CLASS_WORDS, KEY_ROLES, KEY_WORDS } from '../linking/conventions.ts'
import { likeness } from '../linking/likeness.ts'
import { columnPrefixOf } from '../linking/schema.ts'
import type { TableIndex } from '../linking/table-index.ts'
import { nameKey, singular, wordsOf } from '../linking/word-forms.ts'
import type { KeyGap } from './gaps.ts'
import type { StoredColumn, StoredTable } from './stored-tables.ts'

interface Target {
  readonly table: StoredTable
  readonly reason: string
}

const KEYS = [...KEY_WORDS].join('|')
const KEY_SUFFIX = new RegExp(`^(.+?)(?:_(?:${KEYS})|(?<=..)(?:id|code|no|num|ref))$`)
const KEY_PREFIX = /^(?:id|fk|code)_(.+)$/
const ROLE_PREFIX = new RegExp(`^(?:${[...KEY_ROLES].join('|')})_?(?=...)`)
const MIN_LIKENESS = 0.75

const lettersOf = (name: string): string => wordsOf(name).join('')
const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '')

/** `customer` of `customer_id`, `customerno` and `id_customer`, but nothing of `paid` or `barcode`. */
function stemOf(name: string): string | undefined {
  const words = wordsOf(name)
  const last = words.at(-1) ?? ''
  if (!KEY_WORDS.has(last) && isKnown(last) && !KEY_PREFIX.test(words.join('_'))) return undefined
  return (KEY_SUFFIX.exec(words.join('_')) ?? KEY_PREFIX.exec(words.join('_')))?.[1]
}

/** The column that a foreign key to the table would refer to: one of the same name if that is unique, else the primary key. */
export function referencedColumn(table: StoredTable, column: string): StoredColumn | undefined {
  const same = table.columns.find(({ name }) => plain(name) === plain(column))
  const primary = table.columns.find(({ key }) => key === 'primary')
  return same && (same.key || !primary)
    ? same
    : (primary ?? table.columns.find(({ key, isForeign }) => key && !isForeign))
}

class KeyFinder {
  readonly #tables: readonly StoredTable[]
  readonly #index: TableIndex<StoredTable>
  /** By a column's name: the table whose rows it identifies, and the tables to which it is declared to refer. */
  readonly #owners = new Map<string, StoredTable>()
  readonly #declared: Map<string, { table: StoredTable; column: StoredColumn }[]>
  readonly #byNoun: Map<string, StoredTable>
  readonly #byName: Map<string, { table: StoredTable }[]>

  constructor(tables: readonly StoredTable[], index: TableIndex<StoredTable>) {
    this.#tables = tables
    this.#index = index
    this.#byNoun = new Map(tables.map((table) => [table.noun, table]))
    this.#byName = groupBy(
      tables.flatMap((table) =>
        [...new Set([...index.namesOf(table), table.noun].map(nameKey))].map((key) => ({ table, key })),
      ),
      ({ key }) => key,
    )
    const columns = tables.flatMap((table) => table.columns.map((column) => ({ table, column })))
    this.#declared = groupBy(
      columns.filter(({ column }) => column.resource),
      ({ column }) => plain(column.name),
    )
    const keys = columns.filter(({ column }) => column.key && !column.isForeign && !CLASS_WORDS.has(plain(column.name)))
    for (const [name, own] of groupBy(keys, ({ column }) => plain(column.name))) {
      const scored = own.map(({ table, column }) => ({ table, score: this.#ownership(table, column) }))
      const [best, next] = scored.sort((a, b) => b.score - a.score)
      if (best && best.score > 0 && best.score > (next?.score ?? 0)) this.#owners.set(name, best.table)
    }
  }

  /** `loan_id` is the key of `loan` and of `loan_history`, and is the first one's. */
  #ownership(table: StoredTable, column: StoredColumn): number {
    const stem = stemOf(column.name)
    const bare = this.#index.namesOf(table).at(-1) ?? ''
    const named = stem ? Math.max(likeness(bare, stem).score, likeness(stem, bare).score) : 0
    if (column.key === 'primary') return 0.2 + named
    const isOnlyOwnPart = table.columns.every((other) => other === column || other.key !== 'part' || other.isForeign)
    const hasPrimary = table.columns.some(({ key }) => key === 'primary')
    return named > 0.6 && (column.key === 'unique' ? named > 0.9 || !hasPrimary : isOnlyOwnPart) ? named : 0
  }

  /** The table of this name, or the only one of which it is a short form. */
  #tableCalled(stem: string, { mayBeShort }: { mayBeShort: boolean }): StoredTable | undefined {
    const [same] = this.#byName.get(nameKey(stem)) ?? []
    if (same || !mayBeShort) return same?.table
    const scored = this.#tables.flatMap((table) => {
      const name = this.#index.namesOf(table).at(-1) ?? ''
      if (name[0] !== stem[0]) return []
      const { score, isWhole } = likeness(stem, splitName(name, table))
      return isWhole && score >= MIN_LIKENESS ? { table, score } : []
    })
    const [best, next] = scored.sort((a, b) => b.score - a.score)
    return best && best.score > (next?.score ?? 0) ? best.table : undefined
  }

  #byPrecedent(column: StoredColumn): Target | undefined {
    const own = this.#declared.get(plain(column.name)) ?? []
    const [first] = own
    const table = first && this.#byNoun.get(first.column.resource ?? '')
    if (!table || own.some((other) => other.column.resource !== first.column.resource)) return undefined
    // "type" and "location" mean something else in each table.
    if (isKnown(singular(plain(column.name))) && this.#tableCalled(column.name, { mayBeShort: false }) !== table)
      return undefined
    return { table, reason: `${first.table.name}.${first.column.name} is declared as one` }
  }

  /** From the whole name down to its last word: `ship_country_id` is a `country_id`. */
  #byEnding(table: StoredTable, column: StoredColumn): Target | undefined {
    const words = wordsOf(column.name)
    const prefixed = words[0] === columnPrefixOf(table) ? 1 : 0
    const endings = words
      .map((_, at) => words.slice(at).join('_'))
      .flatMap((name) => [name, name.replace(ROLE_PREFIX, '')])
    for (const name of new Set(endings)) {
      const isAll = [0, prefixed].some(
        (at) => lettersOf(words.slice(at).join('_').replace(ROLE_PREFIX, '')) === lettersOf(name),
      )
      const [owner, stem] = [this.#owners.get(plain(name)), stemOf(name)]
      const named = stem ? this.#tableCalled(stem, { mayBeShort: false }) : undefined
      const isOwnTable = (other: StoredTable): boolean => other === table && !this.#hasRole(column)
      if (named && !isOwnTable(named) && this.#isKeyOf(named, name))
        return { table: named, reason: 'it is named after that table' }
      if (owner && !isOwnTable(owner) && (stem || isAll))
        return { table: owner, reason: 'it is named after that table’s key' }
      if (named || owner) return undefined
      const other = stem
        ? this.#tableCalled(stem, { mayBeShort: true })
        : isAll && this.#tableCalled(name, { mayBeShort: false })
      if (other && !isOwnTable(other) && (stem ? this.#isKeyOf(other, name) : this.#fits(column, other)))
        return { table: other, reason: 'it is named after that table' }
    }
    return undefined
  }

  #hasRole({ name }: StoredColumn): boolean {
    return wordsOf(name).some((word) => KEY_ROLES.has(word) || word.startsWith('parent'))
  }

  /** `order_no` is no key to a table whose rows go by an `order_id` and have no number. */
  #isKeyOf(table: StoredTable, name: string): boolean {
    const primary = table.columns.find(({ key }) => key === 'primary')
    if (/(?:id|fk|key)$|^(?:id|fk)_/.test(name) || !primary) return true
    return (
      !/id$/i.test(primary.name) || table.columns.some((one) => one.key && name.endsWith(wordsOf(one.name).join('_')))
    )
  }

  /** A column without an `_id` may hold a copy of a name, so it must have the key's type. */
  #fits(column: StoredColumn, table: StoredTable): boolean {
    const key = referencedColumn(table, column.name)
    return (
      key !== undefined &&
      key.type === column.type &&
      !(key.type === 'string' && /id$/i.test(key.name) && isKnown(plain(column.name)))
    )
  }

  targetOf(table: StoredTable, column: StoredColumn): Target | undefined {
    if (column.isForeign || !/^(?:string|text|number)$/.test(column.type) || /\d$/.test(column.name)) return undefined
    if (this.#owners.get(plain(column.name)) === table) return undefined
    const target = this.#byPrecedent(column) ?? this.#byEnding(table, column)
    if (target) return target.table === table && column.key === 'primary' ? undefined : target
    const stem = stemOf(column.name) ?? ''
    const isParent = /^parent/.test(lettersOf(stem)) || wordsOf(stem).at(-1) === 'parent'
    return isParent && this.#fits(column, table) ? { table, reason: 'it names a row’s parent' } : undefined
  }
}

/** A run-together name in two words, where both are words: `stockcategory` gives `stock_category`. */
function splitName(name: string, { noun }: StoredTable): string {
  if (name.includes('_')) return name
  if (wordsOf(noun).length > 1 && nameKey(noun) === nameKey(name)) return noun
  const cuts = Array.from(name, (_, at) => at).filter((at) => at > 2 && at < name.length - 2)
  const at = isKnown(singular(name))
    ? undefined
    : cuts.findLast((cut) => [name.slice(0, cut), name.slice(cut)].map(singular).every(isKnown))
  return at ? `${name.slice(0, at)}_${name.slice(at)}` : name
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
