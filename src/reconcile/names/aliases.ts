import { groupBy, sortedBy } from '../../base/lists.ts'
import { plainestOf } from '../../claims/meanings.ts'
import { channel, firstIn, type Reader, stage } from '../units/unit.ts'

/** By `aliasKey`: the names that documents give an alias. */
export const ALIAS = channel<{ readonly alias: string; readonly name: string }>('alias')

/** By `aliasKey`: what an alias stands for, where the documents that define it agree. */
const MEANING = channel<string>('meaning')

/** "IT" is an acronym and "It" is not, so an acronym is found only by a name with several capitals. */
export const aliasKey = (name: string): string => `${/[A-Z].*[A-Z]/.test(name) ? '' : '~'}${name.toLowerCase()}`

/** The name that most documents have, else the first in the alphabet. */
export function commonest(uses: readonly { readonly name: string; readonly documents: number }[]): string {
  const counts = Array.from(
    groupBy(uses, ({ name }) => name),
    ([name, own]) => ({ name, count: own.reduce((sum, { documents }) => sum + documents, 0) }),
  )
  return sortedBy(counts, ({ name }) => name).reduce((best, other) => (other.count > best.count ? other : best)).name
}

export const settleAlias = stage(ALIAS, (inputs, context) => {
  const uses = inputs.map(({ value, documents }) => ({ ...value, documents }))
  const plainest = new Set(plainestOf(uses.map(({ name }) => name)))
  if (plainest.size === 0) return
  const meaning = commonest(uses.filter(({ name }) => plainest.has(name)))
  const others = uses.flatMap(({ alias, name }) => (name === meaning ? [alias] : [alias, name]))
  for (const key of new Set(others.map(aliasKey))) context.emit(MEANING, key, meaning)
})

/** Two documents may each call the other's name an alias. The first in the alphabet then stands for both. */
export function meaningOf(name: string, reader: Reader): string {
  const line = [name]
  for (let next = firstIn(reader, MEANING, aliasKey(name)); next; next = firstIn(reader, MEANING, aliasKey(next))) {
    if (line.includes(next)) return line.slice(line.indexOf(next)).sort()[0] ?? next
    line.push(next)
  }
  return line.at(-1) ?? name
}
