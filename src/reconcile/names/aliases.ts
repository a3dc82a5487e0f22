import { groupBy, sortedBy } from '../../base/lists.ts'
import { plainestOf } from '../../claims/meanings.ts'
import type { Chunk } from '../../document/chunk.ts'

export function commonest(names: readonly string[]): string {
  const groups = sortedBy(groupBy(names, (name) => name).values(), ([name = '']) => name)
  return groups.reduce((best, other) => (other.length > best.length ? other : best))[0] ?? ''
}

/** "IT" is an acronym and "It" is not, so an acronym is found only by a name with several capitals. */
const keyOf = (name: string): string => `${/[A-Z].*[A-Z]/.test(name) ? '' : '~'}${name.toLowerCase()}`

/** What each acronym or alias stands for, where the documents that define it agree. */
export class Aliases {
  readonly #meanings: Map<string, string>

  constructor(chunks: readonly Chunk[]) {
    // "the Application" for a loan application is one document's shorthand.
    const defined = chunks.flatMap(({ aliases = [] }) => aliases).filter(({ alias, name }) => !name.endsWith(alias))
    const sure = [...groupBy(defined, ({ alias }) => keyOf(alias))].flatMap(([alias, own]) => {
      const names = own.map(({ name }) => name)
      const meaning = plainestOf(names).length > 0 && commonest(plainestOf(names))
      if (!meaning) return []
      return [alias, ...names.filter((name) => name !== meaning).map(keyOf)].map((key) => [key, meaning] as const)
    })
    this.#meanings = new Map(sure)
  }

  /** Two documents may each call the other's name an alias. The first in the alphabet then stands for both. */
  meaningOf(name: string): string {
    const line = new Set([name])
    let last = name
    for (let next = this.#meanings.get(keyOf(last)); next; next = this.#meanings.get(keyOf(last))) {
      if (line.has(next)) return [...line].slice([...line].indexOf(next)).sort()[0] ?? next
      line.add(next)
      last = next
    }
    return last
  }
}
