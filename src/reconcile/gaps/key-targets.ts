// Finds the table that a name in a column may mean.

import { groupBy } from '../../base/lists.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { CLASS_WORDS, KEY_WORDS } from '../linking/conventions.ts'
import { likeness } from '../linking/likeness.ts'
import type { TableIndex } from '../linking/table-index.ts'
import { nameKey, singular, wordsOf } from '../linking/word-forms.ts'
import type { StoredColumn, StoredTable } from './stored-tables.ts'

const KEY_SUFFIX = new RegExp(`^(.+?)(?:_(?:${[...KEY_WORDS].join('|')})|(?<=..)(?:id|code|no|num|ref))$`)
const KEY_PREFIX = /^(?:id|fk|code)_(.+)$/
const MIN_LIKENESS = 0.74
const NAMED_AFTER = 0.75

export const lettersOf = (name: string): string => wordsOf(name).join('')

/** `customer` of `customer_id`, `customerno` and `id_customer`, but nothing of `paid`. */
export function stemOf(name: string): string | undefined {
  const words = wordsOf(name)
  const [whole, last] = [words.join('_'), words.at(-1) ?? '']
  return ((KEY_WORDS.has(last) || !isKnown(last) ? KEY_SUFFIX.exec(whole) : null) ?? KEY_PREFIX.exec(whole))?.[1]
}

export const primaryKeyOf = ({ columns }: StoredTable): StoredColumn | undefined =>
  columns.find(({ key }) => key === 'primary')

/** The column that a foreign key to the table would refer to: one of the same name if that is a key, else the primary key. */
export function referencedColumn(table: StoredTable, column: string): StoredColumn | undefined {
  const [same, primary] = [table.columns.find(({ name }) => lettersOf(name) === lettersOf(column)), primaryKeyOf(table)]
  return same && (same.key || !primary) ? same : (primary ?? table.columns.find(({ key }) => key === 'unique'))
}

/** A run-together name in two words, where both are words: `salescategory` gives `sales_category`. */
function splitName(name: string): string {
  if (name.includes('_') || isKnown(singular(name))) return name
  const cuts = Array.from(name, (_, at) => at).filter((at) => at > 2 && at < name.length - 2)
  const at = cuts.findLast((cut) => [name.slice(0, cut), name.slice(cut)].map(singular).every(isKnown))
  return at ? `${name.slice(0, at)}_${name.slice(at)}` : name
}

function theBest(scored: readonly { table: StoredTable; score: number }[]): StoredTable | undefined {
  const [best, ...others] = scored.toSorted((a, b) => b.score - a.score)
  return best && others.every(({ table, score }) => table === best.table || score < best.score) ? best.table : undefined
}

export class KeyTargets {
  readonly #index: TableIndex<StoredTable>
  /** Each table's name without its affixes, in words. */
  readonly #bare: Map<StoredTable, string>
  readonly #byName: Map<string, { table: StoredTable }[]>
  /** By the name of a key: the tables whose rows it identifies, and how far it is named after each. */
  readonly #keys: Map<string, { table: StoredTable; score: number }[]>

  constructor(tables: readonly StoredTable[], index: TableIndex<StoredTable>) {
    this.#index = index
    this.#bare = new Map(tables.map((table) => [table, splitName(index.namesOf(table).at(-1) ?? '')]))
    const names = tables.flatMap((table) => [...index.namesOf(table), table.noun].map((name) => ({ table, name })))
    this.#byName = groupBy(names, ({ name }) => nameKey(name))
    const keys = tables.flatMap((table) =>
      table.columns.flatMap((column) => {
        const score = this.#ownership(table, column)
        return score === undefined ? [] : { table, score, name: lettersOf(column.name) }
      }),
    )
    this.#keys = groupBy(keys, ({ name }) => name)
  }

  /** Undefined unless the column identifies the table's rows. A unique one, or a part of the key, must be named after it. */
  #ownership(table: StoredTable, column: StoredColumn): number | undefined {
    if (!column.key || column.isForeign || CLASS_WORDS.has(lettersOf(column.name))) return undefined
    const [stem, bare] = [stemOf(column.name), this.#bare.get(table) ?? '']
    const score = stem ? Math.max(likeness(bare, stem).score, likeness(stem, bare).score) : 0
    if (column.key === 'primary') return score
    const isOnlyOwnPart = table.columns.every((other) => other === column || other.key !== 'part' || other.isForeign)
    const isOwn = column.key === 'unique' ? score > 0.9 : score > 0.6 && isOnlyOwnPart && bare.endsWith(stem ?? '')
    return isOwn ? score : undefined
  }

  /** Whether several tables have a key of this name, and it is named after none: `type_id`. */
  isAmbiguous(column: string): boolean {
    const own = this.#keys.get(lettersOf(column)) ?? []
    return own.length > 1 && own.every(({ score }) => score < NAMED_AFTER)
  }

  /** `loan_id` is the key of `loan` and of `loan_history`, and is the first one's. In doubt, a kindred name decides. */
  identifiedBy(column: string, from: StoredTable): StoredTable | undefined {
    const own = this.#keys.get(lettersOf(column)) ?? []
    if (!this.isAmbiguous(column)) return theBest(own)
    const kin = own.filter(({ table }) => lettersOf(from.name).startsWith(singular(lettersOf(table.name))))
    return theBest(kin.map(({ table }) => ({ table, score: table.name.length })))
  }

  called(name: string): StoredTable | undefined {
    return this.#byName.get(nameKey(name))?.[0]?.table
  }

  /** In `orders` or `order_lines`, a `status_id` may lead to `order_status`. */
  calledFrom(from: StoredTable, stem: string): StoredTable | undefined {
    const words = wordsOf(this.#bare.get(from) ?? '').map(singular)
    const longer = [words.join('_'), words[0]].map((start) => this.called(`${start}_${stem}`))
    return this.called(stem) ?? longer.find((table) => table && table !== from && primaryKeyOf(table))
  }

  /** A `fund_id` may lead to `donation_funds`, if no other table's name ends so. */
  endingIn(stem: string): StoredTable | undefined {
    const own = [...this.#bare].filter(([, bare]) => stem.length > 3 && nameKey(bare).endsWith(nameKey(stem)))
    const [table] = own[0] ?? []
    return own.length === 1 && table && primaryKeyOf(table) ? table : undefined
  }

  /** The only table of whose name this is a short form, or a long one. */
  like(name: string): StoredTable | undefined {
    const shorter = [...this.#bare].flatMap(([table, bare]) =>
      bare[0] === name[0] ? { table, ...likeness(name, bare) } : [],
    )
    const longer = this.#index.candidatesFor(name).map((table) => ({ table, ...this.#index.likeness(table, name) }))
    return theBest([...shorter, ...longer].filter(({ score, isWhole }) => isWhole && score >= MIN_LIKENESS))
  }
}
