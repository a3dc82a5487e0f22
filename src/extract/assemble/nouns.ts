import { memoize } from '../../base/memoize.ts'
import { unambiguous } from '../../claims/meanings.ts'
import { losesSpelling, pascalName } from '../../dna/names.ts'
import type { Role } from '../../dna/types.ts'
import type { Chunk } from '../../document/chunk.ts'
import type { Span } from '../../document/passage.ts'
import { type AliasFinding, actorsIn, type Finding } from '../findings.ts'
import type { Draft } from './draft.ts'

export interface PlacedNoun {
  readonly noun: Role
  readonly path: string
}

export const UNASSIGNED = 'Unassigned'

const keyOf = memoize((words): string => pascalName(words).toLowerCase())

/** Gives each noun of a document one name and one kind: a Role if it ever acts, else a Resource. */
export class Nouns {
  readonly #draft: Draft
  readonly #aliases = new Map<string, AliasFinding>()
  readonly #defined: readonly AliasFinding[]
  readonly #actors: Set<string>
  /** The first spelling of each name, so that "user ID" and "user id" are one. */
  readonly #spellings = new Map<string, string>()

  constructor(findings: readonly Finding[], draft: Draft) {
    this.#draft = draft
    this.#defined = findings.flatMap((finding) => (finding.kind === 'alias' && keyOf(finding.name) ? finding : []))
    for (const finding of unambiguous(this.#defined).reverse()) this.#aliases.set(keyOf(finding.alias), finding)
    this.#actors = new Set([UNASSIGNED, ...findings.flatMap(actorsIn)].map((words) => keyOf(this.#expand(words))))
  }

  #expand(words: string): string {
    return this.#aliases.get(keyOf(words))?.name ?? words
  }

  #identify(words: string): { collection: 'roles' | 'resources'; name: string } {
    const full = this.#expand(words)
    const name = this.#spellings.get(keyOf(full)) ?? pascalName(full)
    this.#spellings.set(keyOf(full), name)
    return { collection: this.#actors.has(keyOf(full)) ? 'roles' : 'resources', name }
  }

  /** Declares the noun, or cites it once more. */
  put(words: string, span: Span): PlacedNoun {
    const { collection, name } = this.#identify(words)
    const path = `${collection}.${name}`
    if (losesSpelling(this.#expand(words))) this.#draft.annotate(path, 'alias', this.#expand(words), span)
    return { noun: this.#draft.put(collection, name, span, { name }), path }
  }

  /** With those that have two meanings here, so that no other document's definition is taken for the only one. */
  get aliases(): NonNullable<Chunk['aliases']> {
    const ambiguous = this.#defined.filter(({ alias }) => !this.#aliases.has(keyOf(alias)))
    return [...this.#aliases.values(), ...ambiguous].map(({ alias, name }) => ({
      alias: pascalName(alias),
      name: pascalName(name),
    }))
  }

  /** Notes the aliases of the nouns that the chunk turned out to have. */
  annotateAliases(): void {
    for (const { name: words, alias, span } of this.#aliases.values()) {
      const { collection, name } = this.#identify(words)
      if (this.#draft.has(collection, name)) this.#draft.annotate(`${collection}.${name}`, 'alias', alias, span)
    }
  }
}
