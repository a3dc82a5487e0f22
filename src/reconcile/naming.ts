import { NOUN_COLLECTIONS, type NounCollection, primitivesOf } from '../dna/collections.ts'
import { groupBy, sortedBy } from '../dna/lists.ts'
import type { Chunk } from '../document/chunk.ts'
import { spaced } from './wording.ts'

export interface Named {
  readonly collection: NounCollection
  readonly name: string
}

interface Mention extends Named {
  readonly prose: boolean
  readonly system: boolean
}

function commonest(names: readonly string[]): string {
  const groups = sortedBy(groupBy(names, (name) => name).values(), ([name = '']) => name)
  return groups.reduce((best, other) => (other.length > best.length ? other : best))[0] ?? ''
}

/** What a notation declares stands, unless prose shows the noun at work and the declared kind cannot act. */
function settle(mentions: readonly Mention[]): Named {
  const acts = mentions.some(({ collection, prose }) => prose && collection === 'roles')
  const isSystem = mentions.some(({ system }) => system)
  const canAct = ({ collection }: Mention): boolean => collection === 'roles' || (collection === 'persons' && !isSystem)
  const declared = mentions.filter(({ prose }) => !prose)
  const name = declared[0]?.name ?? commonest(mentions.map(({ name }) => name))
  return declared.find((mention) => !acts || canAct(mention)) ?? { collection: acts ? 'roles' : 'resources', name }
}

/** "Assessor Organization" and "Assessment Organization" are spelled alike, as far as this goes. */
const outlineOf = (name: string): string =>
  spaced(name)
    .toLowerCase()
    .replace(/(?<=\w{5})\w+/g, '')

/**
 * What each acronym stands for, where the documents that define it agree, and what its variant spellings do.
 * "Accredited Assessment Organization" does not dispute "Assessment Organization".
 */
function meaningsOf(chunks: readonly Chunk[]): Map<string, string> {
  const byAlias = groupBy(
    chunks.flatMap(({ aliases = [] }) => aliases),
    ({ alias }) => alias.toLowerCase(),
  )
  const sure = [...byAlias].flatMap(([alias, own]) => {
    const names = own.map(({ name }) => name)
    const shortest = names.map(outlineOf).reduce((a, b) => (b.length < a.length ? b : a))
    const meaning = commonest(names.filter((name) => outlineOf(name) === shortest))
    const agree = names.every((name) => outlineOf(name).endsWith(shortest))
    return agree ? [alias, ...names].map((name) => [name.toLowerCase(), meaning] as const) : []
  })
  return new Map(sure)
}

/** Gives each noun of the prose one spelling and one kind across all documents. */
export class Naming {
  readonly #meanings: Map<string, string>
  readonly #roles: ReadonlySet<string>
  readonly #nouns: Map<string, Named>

  constructor(chunks: readonly Chunk[]) {
    this.#meanings = meaningsOf(chunks)
    this.#roles = new Set(chunks.flatMap(({ dna }) => primitivesOf(dna, 'roles').map(({ name }) => name)))
    const mentions = chunks.flatMap(({ dna, prose }) =>
      NOUN_COLLECTIONS.flatMap((collection) =>
        primitivesOf(dna, collection).map((noun) => ({
          collection,
          name: prose ? this.#spelledOut(noun.name) : noun.name,
          prose,
          system: 'system' in noun && noun.system === true,
        })),
      ),
    )
    const alike = groupBy(mentions, ({ name }) => name.toLowerCase())
    this.#nouns = new Map(Array.from(alike, ([key, own]) => [key, settle(own)]))
  }

  /** "IT" is an acronym and "It" is not, so a name is one only with its capitals. */
  #spelledOut(name: string): string {
    const whole = /[A-Z].*[A-Z]/.test(name) && this.#meanings.get(name.toLowerCase())
    // "AgencyAO" is an AO, as it would be in a document that explained the acronym.
    const last = this.#meanings.get(/(?<=[a-z])[A-Z]{2,}$/.exec(name)?.[0].toLowerCase() ?? '')
    return whole || (last && this.#roles.has(last) ? last : name)
  }

  noun(name: string): Named {
    return this.#nouns.get(this.#spelledOut(name).toLowerCase()) ?? { collection: 'resources', name }
  }

  /** A Process may not share its name with a noun: references could not tell them apart. */
  process(name: string): string {
    return this.#nouns.has(name.toLowerCase()) ? this.process(`${name}Flow`) : name
  }
}
