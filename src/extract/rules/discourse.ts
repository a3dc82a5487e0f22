import type { NounPhrase } from '../language/noun-phrases.ts'
import { VAGUE_NOUNS } from '../words/nouns.ts'
import type { Cast } from './cast.ts'

/** Remembers what was last spoken of, to read "she", "it" and "the request". */
export class Discourse {
  readonly #cast: Cast
  /** The name in which each head noun was last introduced: "request" -> "access request". */
  readonly #introduced = new Map<string, string>()
  #actors: readonly string[] = []
  #things: readonly string[] = []
  #section: string | undefined

  constructor(cast: Cast) {
    this.#cast = cast
  }

  /** Pronouns do not reach across a heading. */
  enter(section: string): void {
    if (section !== this.#section) [this.#actors, this.#things] = [[], []]
    this.#section = section
  }

  /** Notes the nouns of a sentence that has been read. */
  introduce(nouns: readonly NounPhrase[]): void {
    for (const { name, head, determiner } of nouns) {
      if (name.includes(' ') || determiner !== 'the') this.#introduced.set(head, name)
    }
  }

  focus(actors: readonly string[], things: readonly string[]): void {
    if (actors.length > 0) this.#actors = actors
    if (things.length > 0) this.#things = things
  }

  /** The names that a phrase stands for: none if it is vague, or a pronoun with nothing to refer to. */
  namesOf({ name, head, determiner }: NounPhrase, asPerformer = false): readonly string[] {
    if (/^(?:he|she|him|her)$/.test(head) || (asPerformer && head === 'they')) return this.#actors
    if (name === '') return /^(?:it|they|them)$/.test(head) && !asPerformer ? this.#things : []
    if (VAGUE_NOUNS.has(name.toLowerCase()) || !/\p{L}{2}/u.test(head)) return []
    const isShortForm = !name.includes(' ') && /^(?:the|this|that)$/.test(determiner ?? '')
    const full = isShortForm ? this.#introduced.get(head) : undefined
    // Where the short form is the usual one, it is the name.
    return [full && this.#cast.mentions(full) * 3 >= this.#cast.mentions(name) ? full : name]
  }
}
