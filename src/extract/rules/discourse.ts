import { CURRENCIES } from '../../claims/words/measures.ts'
import type { Frame } from '../language/frames/frame.ts'
import { canBeNoun, verbOf } from '../language/lexicon.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { VAGUE_NOUNS } from '../words/nouns.ts'
import type { EntityIndex } from './entity-index.ts'

/** What a noun phrase is to its clause, which decides what a pronoun can refer to. */
export type NounRole = 'actor' | 'thing'

/** Resolves coreference: remembers what was last spoken of, to read "she", "it" and "the request". */
export class Discourse {
  readonly #entities: EntityIndex
  /** The name in which each head noun was last introduced: "request" -> "access request". */
  readonly #introduced = new Map<string, string>()
  #actors: readonly string[] = []
  #people: readonly string[] = []
  #things: readonly string[] = []
  /** Whom "they" and "he" mean, where the last sentence named others besides its performers. Empty if it is unclear. */
  #rivals: { they?: readonly string[]; he?: readonly string[]; it?: readonly string[] } = {}
  #section: unknown

  constructor(entities: EntityIndex) {
    this.#entities = entities
  }

  /** The people who last did something. */
  get people(): readonly string[] {
    return this.#people
  }

  /** What was last acted on or spoken of. */
  get things(): readonly string[] {
    return this.#things
  }

  /** Pronouns do not reach across a heading. */
  enter(section: unknown): void {
    if (section !== this.#section) [this.#actors, this.#people, this.#things, this.#rivals] = [[], [], [], {}]
    this.#section = section
  }

  /** Notes the nouns of a sentence that has been read. Work that is handed to someone is next done by them. */
  introduce(nouns: readonly NounPhrase[], agents: readonly string[], recipients: readonly string[]): void {
    for (const { name, head, determiner } of nouns) {
      // "a climate-controlled room" describes the room, and does not name it.
      if (/\w-\w+ed /.test(name)) continue
      if (name.includes(' ') || determiner !== 'the') this.#introduced.set(head, this.#entities.nameOf(name))
    }
    const handedTo = recipients.filter((name) => this.#entities.isPerson(name))
    if (handedTo.length > 0 && !agents.some((name) => this.#entities.isPerson(name))) this.#people = handedTo
  }

  /**
   * A pronoun goes to the one party that agrees with it in number: "The inspector visits growers. They keep records."
   * Where two do, it goes to neither: "Clerks send forms to managers. They sign them."
   */
  weighRivals(frames: readonly Frame[]): void {
    const recipients = frames.flatMap((frame) => frame.recipients)
    const parties = [...frames.flatMap(({ agents, things }) => [...agents, ...things]), ...recipients]
    const people = parties.filter(({ name }) => name !== '' && this.#entities.isPerson(name))
    const isPerformer = (noun: NounPhrase): boolean => this.namesOf(noun).some((name) => this.#actors.includes(name))
    const performers = parties.filter((noun) => noun.name !== '' && isPerformer(noun))
    if (performers.length === 0) return
    const areSeveral = this.#actors.length > 1 || performers.some(({ plural, head }) => plural || head === 'staff')
    const others = people.filter((noun) => !isPerformer(noun))
    const meant = (rivals: readonly NounPhrase[], performersAgree: boolean): string[] | undefined => {
      const names = [...new Set(rivals.flatMap((noun) => this.namesOf(noun)))]
      if (names.length === 0) return undefined
      return performersAgree || names.length > 1 ? [] : names
    }
    const isOnePerson = !areSeveral && this.#actors.some((name) => this.#entities.isPerson(name))
    this.#rivals = {
      it: this.#rivals.it,
      they: meant(
        others.filter(({ plural }) => plural),
        areSeveral,
      ),
      he: meant(
        others.filter((noun) => !noun.plural && (areSeveral || recipients.includes(noun))),
        isOnePerson,
      ),
    }
  }

  /** "it" and "they" do not reach past a later subject that fits them, though it is no actor that the rules know. */
  notice(subjects: readonly NounPhrase[]): void {
    const named = subjects.filter(({ name }) => name !== '' && !this.#entities.canAct(name))
    for (const { plural, head } of named) this.#rivals[plural || head === 'personnel' ? 'they' : 'it'] = []
  }

  focus(actors: readonly string[], things: readonly string[]): void {
    const people = actors.filter((name) => this.#entities.isPerson(name))
    if (actors.length > 0) [this.#actors, this.#rivals] = [actors, {}]
    if (people.length > 0) this.#people = people
    if (things.length > 0) this.#things = things
  }

  #pronoun(word: string, role: NounRole): readonly string[] {
    const rival =
      word === 'they' || word === 'it' ? this.#rivals[word] : /^s?he$/.test(word) ? this.#rivals.he : undefined
    if (rival && role === 'actor') return rival
    if (/^(?:he|she|him|her)$/.test(word)) return this.#people.length > 0 ? this.#people : this.#actors
    if (role === 'thing') return /^(?:it|they|them|these|this)$/.test(word) ? this.#things : []
    return word === 'they'
      ? this.#actors.filter((name) => name !== 'you')
      : word === 'it'
        ? this.#actors.filter((name) => name !== 'you' && !this.#entities.isPerson(name))
        : []
  }

  /** The names that a phrase stands for: none if it is vague, or a pronoun with nothing to refer to. */
  namesOf({ name: written, head, determiner, plural }: NounPhrase, role: NounRole = 'thing'): readonly string[] {
    if (written === '') return this.#pronoun(head, role)
    const name = this.#entities.nameOf(written)
    // "the minutes", with no number, are the record of a meeting and no span of time.
    if (name.toLowerCase() === 'minute' && plural && /^(?:the|all|)$/.test(determiner ?? '')) return [name]
    if ((VAGUE_NOUNS.has(name.toLowerCase()) && !this.#entities.isActor(name)) || !/\p{L}{2}/u.test(head)) return []
    // The unit of a sum is no thing: "$500 USD".
    if (/^[A-Z]{3}$/.test(name) && CURRENCIES.has(head)) return []
    // A word that is no noun was taken for one: "clicks Edit", "marked Inherited".
    if (!name.includes(' ') && verbOf(head) && !canBeNoun(head)) return []
    const isShortForm = !name.includes(' ') && /^(?:the|this|that|these|your)$/.test(determiner ?? '')
    const full = isShortForm ? this.#introduced.get(head) : undefined
    // Where the short form is the usual one, it is the name.
    return [full && this.#entities.mentions(full) * 3 >= this.#entities.mentions(name) ? full : name]
  }
}
