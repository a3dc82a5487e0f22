import { append } from '../../base/lists.ts'
import { STOP_WORDS } from './conventions.ts'
import { type Likeness, likeness, likest } from './likeness.ts'
import { bareNames, nameInComment, type Table } from './schema.ts'
import { nameKey, qualityOf, startsOf, wordsOf } from './word-forms.ts'

/** Finds the tables that a name of the documents may mean, without comparing it with all of them. */
export class TableIndex<T extends Table> {
  readonly #names: Map<T, string[]>
  /** By two or three letters: the tables whose names have them, each with its letters from there on. */
  readonly #byStart = new Map<string, [table: T, rest: string][]>()
  readonly #byWord = new Map<string, ReadonlySet<T>>()
  readonly #likenesses = new Map<string, Likeness>()

  constructor(tables: readonly T[]) {
    this.#names = bareNames(tables)
    for (const table of tables)
      for (const name of [table.name, nameInComment(table.comment) ?? '']) {
        const letters = wordsOf(name).join('')
        for (let at = 0; at < letters.length - 1; at++)
          for (const start of new Set([2, 3].map((length) => letters.slice(at, at + length))))
            append(this.#byStart, start, [table, letters.slice(at)])
      }
  }

  namesOf(table: T): readonly string[] {
    return this.#names.get(table) ?? []
  }

  /** Those with some spelling of the word in their name or comment. */
  tablesWith(word: string): ReadonlySet<T> {
    const known = this.#byWord.get(word)
    if (known) return known
    const opens = (rest: string): boolean =>
      Array.from(rest).some((_, at) => qualityOf(rest.slice(0, at + 1), word) > 0.6)
    const places = startsOf(word).flatMap((start) => this.#byStart.get(start) ?? [])
    const tables = new Set(places.flatMap(([table, rest]) => (opens(rest) ? table : [])))
    this.#byWord.set(word, tables)
    return tables
  }

  /** Those with every word of the name. */
  candidatesFor(name: string): T[] {
    const [first, ...others] = wordsOf(name)
      .filter((word) => !STOP_WORDS.has(word))
      .map((word) => this.tablesWith(word))
    return [...(first ?? [])].filter((table) => others.every((own) => own.has(table)))
  }

  /** A table's full name is a little likelier than what is left without its affixes. */
  likeness(table: T, name: string): Likeness {
    const key = `${table.name} ${wordsOf(name).join(' ')}`
    const found = this.#likenesses.get(key) ?? this.#compare(table, name)
    this.#likenesses.set(key, found)
    return found
  }

  #compare(table: T, name: string): Likeness {
    const comment = nameInComment(table.comment)
    if (comment && nameKey(comment) === nameKey(name)) return { score: 1, isWhole: true }
    return likest(
      this.namesOf(table).map((own, at) => {
        const { score, isWhole } = nameKey(own) === nameKey(name) ? { score: 1, isWhole: true } : likeness(own, name)
        return { score: score - at * 0.01, isWhole }
      }),
    )
  }
}
