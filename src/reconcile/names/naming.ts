import pluralize from 'pluralize'
import { append, groupBy } from '../../base/lists.ts'
import { memoize } from '../../base/memoize.ts'
import { NOUN_COLLECTIONS, type NounCollection, primitivesOf } from '../../dna/collections.ts'
import type { Role } from '../../dna/types.ts'
import { type Chunk, isDnaFile } from '../../document/chunk.ts'
import type { Contribution } from '../model.ts'
import { Aliases, commonest } from './aliases.ts'

export interface Named {
  readonly collection: NounCollection
  readonly name: string
}

export interface Mention {
  readonly source: Contribution
  readonly collection: NounCollection
  readonly noun: Role
  /** With any acronym spelled out. */
  readonly name: string
}

/** Apart from case, plural and hyphens. */
const nounKey = memoize((name) => name.replace(/[A-Z][a-z]+$/, pluralize.singular).toLowerCase())

/** Apart from case, underscores, and British or American spelling. */
const memberKey = memoize((name) =>
  name
    .replaceAll('_', '')
    .toLowerCase()
    .replace(/(?<=\w{3}[iy])s(?=e$)/, 'z')
    .replace(/(?<=\w{4}l)l$/, ''),
)

/** The foreign key `borrower_id` is what prose calls the borrower, unless the same noun has both. */
function linkNames({ attributes = [] }: Role, name: string): string[] {
  const short = name.replace(/(?<=.)_id$/, '')
  const isLink = short !== name && attributes.some((one) => one.name === name && one.type === 'reference')
  return isLink && !attributes.some((one) => one.name === short) ? [short] : []
}

const STATUS_WORDS = new Map(Object.entries({ state: 'status', status: 'state' }))

/** Whether one document's "state" is another's "status", as it is when they share a value. An address has a state too. */
function sharesStatuses(mentions: readonly Mention[]): boolean {
  const valuesOf = ({ noun }: Mention, field: string): string[] =>
    noun.attributes?.find(({ name }) => name === field)?.values?.map((value) => value.toLowerCase()) ?? []
  const states = new Set(mentions.flatMap((mention) => valuesOf(mention, 'state')))
  return (
    states.size > 0 &&
    mentions.some((mention) => valuesOf(mention, 'status').some((value) => states.has(value))) &&
    !mentions.some(({ noun }) => noun.attributes?.filter(({ name }) => STATUS_WORDS.has(name)).length === 2)
  )
}

/** What a DNA file declares stands, unless prose shows the noun at work and the declared kind cannot act. */
function settle(mentions: readonly Mention[]): Named {
  const declared = mentions.filter(({ source }) => isDnaFile(source.chunk))
  const acts = mentions.some(({ collection, source }) => collection === 'roles' && !isDnaFile(source.chunk))
  const isSystem = mentions.some(({ noun }) => noun.system)
  const names = (declared.length > 0 ? declared : mentions).map(({ name }) => name)
  const singular = names.filter((name) => name.toLowerCase() === nounKey(name))
  const kinds = new Set((acts ? declared : mentions).map(({ collection }) => collection))
  const choice: NounCollection[] = acts ? ['roles', isSystem ? 'roles' : 'persons'] : ['roles', 'persons', 'groups']
  return {
    collection: choice.find((kind) => kinds.has(kind)) ?? (acts ? 'roles' : 'resources'),
    name: commonest(singular.length > 0 ? singular : names),
  }
}

/** Gives each noun, attribute and action one spelling, and each noun one kind, across all documents. */
export class Naming {
  readonly #spelledOut: (name: string) => string
  readonly #mentions = new Map<string, Mention[]>()
  readonly #nouns = new Map<string, Named>()
  readonly #joins = new Map<string, string>()
  readonly #members = new Map<string, Map<string, string>>()
  /** The nouns that a file tells apart although their names are alike. */
  readonly #kept = new Map<Chunk, Set<string>>()

  constructor(contributions: readonly Contribution[]) {
    const chunks = contributions.map(({ chunk }) => chunk)
    const aliases = new Aliases(chunks)
    const roles = new Set(chunks.flatMap(({ dna }) => primitivesOf(dna, 'roles').map(({ name }) => name)))
    const nouns = new Set(
      chunks.flatMap(({ dna }) => NOUN_COLLECTIONS.flatMap((kind) => primitivesOf(dna, kind).map(({ name }) => name))),
    )
    this.#spelledOut = memoize((name) => {
      const whole = aliases.meaningOf(name)
      // "AgencyAO" is an AO, as it would be in a document that explained the acronym.
      const acronym = /(?<=[a-z])[A-Z]{2,}$/.exec(name)?.[0] ?? ''
      const last = aliases.meaningOf(acronym)
      if (whole !== name || (last !== acronym && roles.has(last))) return whole === name ? last : whole
      // "POLine" is the "PurchaseOrderLine" of another document.
      const spelled = name.replace(/^[A-Z]{2,}(?=[A-Z][a-z])/, (first) => aliases.meaningOf(first))
      return nouns.has(spelled) ? spelled : name
    })
    for (const source of contributions) this.#note(source)
    for (const [key, mentions] of this.#mentions) this.#nouns.set(key, settle(mentions))
  }

  #note(source: Contribution): void {
    const { chunk } = source
    const own = NOUN_COLLECTIONS.flatMap((collection) =>
      primitivesOf(chunk.dna, collection).map((noun) => ({
        source,
        collection,
        noun,
        name: this.#spelledOut(noun.name),
      })),
    )
    const twins = chunk.prose
      ? []
      : [...groupBy(own, ({ name }) => nounKey(name)).values()].filter((alike) => alike.length > 1).flat()
    if (twins.length > 0) this.#kept.set(chunk, new Set(twins.map(({ noun }) => noun.name)))
    for (const mention of own) append(this.#mentions, nounKey(mention.name), mention)
  }

  #keyOf(name: string): string {
    let key = nounKey(this.#spelledOut(name))
    for (let next = this.#joins.get(key); next; next = this.#joins.get(key)) key = next
    return key
  }

  /** Each noun as it now stands, with all its mentions. */
  get all(): (Named & { readonly mentions: readonly Mention[] })[] {
    return Array.from(this.#mentions, ([key, mentions]) => ({ ...(this.#nouns.get(key) as Named), mentions }))
  }

  /** A reviewer has ruled that `other` is a name of the same thing. */
  join(name: string, other: string): void {
    const [kept, lost] = [this.#keyOf(name), this.#keyOf(other)]
    if (kept === lost) return
    const mentions = [kept, lost].flatMap((key) => this.#mentions.get(key) ?? [])
    this.#joins.set(lost, kept)
    this.#mentions.set(kept, mentions)
    this.#mentions.delete(lost)
    this.#nouns.set(kept, { ...settle(mentions), name: this.noun(name)?.name ?? name })
    this.#nouns.delete(lost)
  }

  /** Undefined for a name that no document declares, or that `chunk` must keep as it has it. */
  noun(name: string, chunk?: Chunk): Named | undefined {
    return chunk && this.#kept.get(chunk)?.has(name) ? undefined : this.#nouns.get(this.#keyOf(name))
  }

  /** Whether a reviewer gave this noun another name, so that it should be kept as an alias. */
  isJoined(name: string): boolean {
    return this.#joins.has(nounKey(this.#spelledOut(name)))
  }

  /** The spelling of a noun's attribute or action: a notation's, else the first. */
  member(owner: string, list: 'attributes' | 'actions', name: string): string {
    const key = this.#keyOf(owner)
    const spellings = this.#members.get(key) ?? this.#spellingsOf(this.#mentions.get(key) ?? [])
    this.#members.set(key, spellings)
    return spellings.get(list + name) ?? name
  }

  #spellingsOf(mentions: readonly Mention[]): Map<string, string> {
    const spellings = new Map<string, string>()
    if (mentions.length < 2) return spellings
    const inTurn = [
      ...mentions.filter(({ source }) => !source.chunk.prose),
      ...mentions.filter(({ source }) => source.chunk.prose),
    ]
    const isStateStatus = sharesStatuses(mentions)
    for (const list of ['attributes', 'actions'] as const) {
      const firsts = new Map<string, { name: string; mention: Mention }>()
      for (const mention of inTurn) {
        for (const { name } of mention.noun[list] ?? []) {
          const { prose } = mention.source.chunk
          const [key, owner] = [memberKey(name), mention.name.toLowerCase()]
          // In prose, an Order's "order status" is its "status".
          const other = key.startsWith(owner) ? key.slice(owner.length) : owner + key
          const keys = [key, ...linkNames(mention.noun, name).map(memberKey)]
          const loose = prose && list === 'attributes' ? [other, (isStateStatus && STATUS_WORDS.get(key)) || ''] : []
          const first = [...keys, ...loose].map((one) => firsts.get(one)).find(Boolean)
          if (!first) for (const one of keys) firsts.set(one, { name, mention })
          else if (first.name !== name && (first.mention !== mention || prose)) spellings.set(list + name, first.name)
        }
      }
    }
    return spellings
  }

  /** A Process may not share its name with a noun: references could not tell them apart. */
  process(name: string): string {
    return this.#nouns.has(name.toLowerCase()) ? this.process(`${name}Flow`) : name
  }
}
