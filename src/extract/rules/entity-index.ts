import { groupBy } from '../../base/lists.ts'
import { memoize } from '../../base/memoize.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import type { AliasFinding } from '../findings.ts'
import { hasAgentEnding, isActorWord } from '../language/actor-words.ts'
import type { Frame } from '../language/frames/frame.ts'
import { canBeNoun, sensesOf, verbOf } from '../language/lexicon.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import {
  ABSTRACT_NOUNS,
  BUSINESS_FUNCTIONS,
  DOCUMENT_NOUNS,
  ORGANISATIONS,
  PROPERTY_NOUNS,
  RECEIVING_WORKPLACES,
  RECORD_NOUNS,
  SYSTEMS,
  VAGUE_NOUNS,
  WORKPLACES,
} from '../words/nouns.ts'
import { TOOL_NAMES } from '../words/relevance.ts'
import { AGENT_VERBS, SENDING_VERBS, STATE_VERBS, TELLING_VERBS } from '../words/verbs.ts'
import { isAcronym, singularName } from './aliases.ts'
import { nounsOf, type ParsedSentence } from './parsed-sentences.ts'
import { findTools, properWordsIn } from './tools.ts'

/** "Director of Operations" is a director. */
export const headOf = memoize((name): string => name.toLowerCase().split(' of ')[0]?.split(' ').at(-1) ?? '')

const isOutOfVocabulary = (word: string): boolean =>
  /\p{Lu}/u.test(word) && !isKnown(word.toLowerCase()) && !canBeNoun(word.toLowerCase()) && !verbOf(word.toLowerCase())

/**
 * The head nouns that a clause shows acting. The lexicon has a rare sense of "person" for many things, such as "card",
 * so a noun without an ending such as "-er" counts only as the subject of a verb that only people do.
 */
function agentHeadsIn({ verb, agents, recipients, things, passive }: Frame): string[] {
  const heads = STATE_VERBS.has(verb) || things.length === 0 ? [] : [...agents, ...recipients].map(({ head }) => head)
  return heads.filter(
    (head) => hasAgentEnding(head) || (AGENT_VERBS.has(verb) && !passive && agents.some((noun) => noun.head === head)),
  )
}

/** How many different things a word that the lexicon lacks must stand before to be the organisation's or product's own name. */
const MIN_BRAND_USES = 3

/** How often a compound must come up for its head alone to stand for it. */
const MIN_DOMINANT_USES = 6

/** How a clause uses a noun. */
interface Usage {
  /** It is the agent of a verb that only people, organisations and systems do. */
  readonly isAgentVerb?: boolean
  /** It is who is told or sent something, not the agent. */
  readonly isOblique?: boolean
}

/** What a whole document says about its nouns: what each is called, which of them act, and how often each comes up. */
export class EntityIndex {
  readonly #expansions: Map<string, string>
  readonly #shortForms = new Map<string, string>()
  readonly #agents: ReadonlySet<string>
  /** The full names of the actors that have acronyms, shortest first. */
  readonly #acronymActors: readonly string[]
  readonly #brands = new Set<string>()
  /** Names that no dictionary calls people, but that the document shows at work. */
  readonly #observedActors = new Set<string>()
  readonly #tools: ReadonlySet<string>
  /** The words that are capitalised inside a sentence, and a verb nowhere but at its start. */
  readonly #properWords: ReadonlySet<string>
  readonly #mentions = new Map<string, number>()
  readonly #names = new Map<string, string>()

  constructor(sentences: readonly ParsedSentence[], aliases: readonly AliasFinding[]) {
    this.#expansions = new Map(aliases.map(({ alias, name }) => [alias.toLowerCase(), name]))
    this.#acronymActors = [
      ...new Set(
        aliases.filter(({ alias }) => /\p{Lu}.*\p{Lu}/u.test(alias) && !alias.includes(' ')).map(({ name }) => name),
      ),
    ]
      .filter((name) => name.includes(' ') && isActorWord(headOf(name)))
      .sort((a, b) => a.length - b.length)
    const nouns = sentences.flatMap(nounsOf)
    const performers = new Set(
      sentences.flatMap(({ frames }) => frames.flatMap(({ agents }) => agents.map(({ name }) => name))),
    )
    this.#agents = new Set(sentences.flatMap(({ frames }) => frames.flatMap(agentHeadsIn)))
    for (const [word, own] of groupBy(
      nouns.filter(({ name }) => name.includes(' ')),
      ({ name }) => name.split(' ')[0] ?? '',
    )) {
      const isActor =
        isActorWord(headOf(this.#expansions.get(word.toLowerCase()) ?? '')) ||
        (!/\p{Ll}/u.test(word) && performers.has(word))
      if (isOutOfVocabulary(word) && !isActor && new Set(own.map(({ head }) => head)).size >= MIN_BRAND_USES)
        this.#brands.add(word)
    }
    for (const { name } of nouns) this.#mentions.set(this.#keyOf(name), this.mentions(name) + 1)
    this.#joinDominantForms(nouns)
    this.#tools = findTools(sentences, (name) => this.#keyOf(name))
    this.#properWords = properWordsIn(sentences)
    for (const sentence of sentences) this.#observeActors(sentence)
  }

  /** In a document about expense reports and no other sort, an occasional "report" is one too. */
  #joinDominantForms(nouns: readonly NounPhrase[]): void {
    const names = new Set(nouns.map(({ name }) => this.nameOf(name)))
    for (const [head, own] of groupBy(
      [...names].filter((name) => /^(?!.* of ).* /.test(name)),
      headOf,
    )) {
      const [full = '', ...others] = own.sort((a, b) => this.mentions(b) - this.mentions(a))
      const [long, short] = [this.mentions(full), this.mentions(head)]
      const isOnly = others.every((other) => other.toLowerCase() === full.toLowerCase() || this.mentions(other) < 2)
      if (!isOnly || short === 0 || long < Math.max(MIN_DOMINANT_USES, 2 * short)) continue
      if (isActorWord(head) || WORKPLACES.has(head) || PROPERTY_NOUNS.has(head) || VAGUE_NOUNS.has(head)) continue
      this.#shortForms.set(head, full)
      this.#names.clear()
      this.#mentions.set(full.toLowerCase(), long + short)
    }
  }

  #observeActors({ frames, clauses, row, text }: ParsedSentence): void {
    for (const name of namesIn(row?.cell('actor') ?? ''))
      if (!RECORD_NOUNS.has(headOf(name))) this.#observedActors.add(this.#keyOf(name))
    for (const [index, { verb, agents, things, recipients, passive, modality }] of frames.entries()) {
      if ((things.length === 0 && !text.endsWith(':')) || STATE_VERBS.has(verb) || clauses[index]?.role === 'nonfinite')
        continue
      const addressees = TELLING_VERBS.has(verb)
        ? recipients.length > 0
          ? recipients
          : things
        : AGENT_VERBS.has(verb)
          ? recipients
          : recipients.filter(({ name }) => BUSINESS_FUNCTIONS.has(name.toLowerCase()))
      const observed = [
        ...agents.filter(
          (noun) =>
            (!passive || AGENT_VERBS.has(verb) || noun.proper) &&
            this.#mayBeOrganisation(noun, {
              isAgentVerb:
                AGENT_VERBS.has(verb.split(' ')[0] ?? '') ||
                (modality === 'may' && isAcronym(noun.name) && /^an?$/.test(noun.determiner ?? '')) ||
                (passive && noun.proper && SENDING_VERBS.has(verb)),
            }),
        ),
        ...addressees.filter((noun) => this.#mayBeOrganisation(noun, { isOblique: true }) && noun.head !== 'function'),
      ]
      for (const { name } of observed) this.#observedActors.add(this.#keyOf(name))
    }
  }

  /** Whether a noun is a department, a workplace or an unexplained name: "Finance pays", "The PMO reviews". */
  #mayBeOrganisation(
    { name, head, determiner, plural, proper }: NounPhrase,
    { isAgentVerb = false, isOblique = false }: Usage,
  ): boolean {
    const last = name.split(' ').at(-1) ?? ''
    const fullHead = headOf(this.nameOf(name))
    if (name === '' || DOCUMENT_NOUNS.has(fullHead) || RECORD_NOUNS.has(fullHead) || PROPERTY_NOUNS.has(fullHead))
      return false
    if ((!determiner || proper) && BUSINESS_FUNCTIONS.has(plural ? `${head}s` : head)) return true
    const isDoing = isAgentVerb || (!isOblique && this.mentions(name) > 2)
    if (WORKPLACES.has(fullHead))
      return (
        isAgentVerb ||
        (isOblique
          ? RECEIVING_WORKPLACES.has(fullHead) || (proper && fullHead === 'service')
          : fullHead !== 'service' && fullHead !== 'program')
      )
    // An acronym that the document explains is what it stands for, and "R&D" or "A-130" is seldom an organisation.
    if (fullHead !== head || /[&-]/.test(last)) return false
    return (
      ((isAcronym(last) || (isOutOfVocabulary(last) && !plural)) && (isDoing || (isOblique && isAcronym(last)))) ||
      (isAgentVerb &&
        !isOblique &&
        proper &&
        (sensesOf(head).includes('noun.group') || (!determiner && /^\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+$/u.test(name))))
    )
  }

  #keyOf(name: string): string {
    return this.nameOf(name).toLowerCase()
  }

  /** The document's one name for a thing: acronyms spelled out, and its own brand left off ("Acme employee"). */
  nameOf(name: string): string {
    const known = this.#names.get(name) ?? this.#resolveName(name)
    this.#names.set(name, known)
    return known
  }

  #resolveName(name: string): string {
    const whole = this.#expansions.get(name.toLowerCase())
    const words = (whole ?? name).split(' ')
    if (words.length > 1 && this.#brands.has(words[0] ?? '') && words[1] !== 'of') words.shift()
    const [first, last] = [words[0], words.at(-1)].map((word) =>
      whole || !word || (words.length > 1 && !/\p{Lu}.*\p{Lu}/u.test(word))
        ? undefined
        : this.#expansions.get(word.toLowerCase()),
    )
    const spelled = words.join(' ')
    const actor = this.#acronymActors.find((other) => spelled.toLowerCase().endsWith(` ${other.toLowerCase()}`))
    if (actor) return actor
    // "the lead CSP" is a CSP, and "the SIRT team" is the SIRT.
    if (last && (words.length === 1 || isActorWord(headOf(last)))) return last
    return first && words.length === 2 && headOf(first) === words[1]?.toLowerCase()
      ? first
      : (this.#shortForms.get(words.join(' ').toLowerCase()) ?? words.join(' '))
  }

  /** Where there is only one sort of driver, "bus driver" and "driver" are one name: the commoner. */
  joinShortForms(sentences: readonly ParsedSentence[]): void {
    const compounds = sentences.flatMap(nounsOf).filter(({ name, short }) => name.includes(' ') && !short)
    for (const [head, own] of groupBy(compounds, (noun) => noun.head)) {
      const [full = '', other] = new Set(own.map(({ name }) => name.toLowerCase()))
      const [long, short] = [this.mentions(full), this.mentions(head)]
      const isKind = sentences.some(
        (sentence) =>
          [full, head].every((name) => nounsOf(sentence).some((noun) => noun.name.toLowerCase() === name)) &&
          /\b(?:kind|type|special)/.test(sentence.text),
      )
      if (other || short === 0 || isKind || PROPERTY_NOUNS.has(head)) continue
      const [kept, dropped] = long > short ? [full, head] : [head, full]
      this.#shortForms.set(dropped, kept)
      this.#names.clear()
      this.#mentions.set(kept, long + short)
    }
  }

  mentions(name: string): number {
    return this.#mentions.get(this.#keyOf(name)) ?? 0
  }

  /** A product or a device, which people use and which has no duties: "Jira", "password manager". */
  isTool(name: string): boolean {
    const key = this.#keyOf(name)
    return TOOL_NAMES.has(key.split(' ').slice(-2).join('+')) || (this.#tools.has(key) && !BUSINESS_FUNCTIONS.has(key))
  }

  /** Whether the document uses a word as a name, and never as a verb after a subject: "Slack". */
  isProperName(word: string): boolean {
    return this.#properWords.has(word)
  }

  /** A name that is neither an English word nor an acronym. */
  isProduct(name: string): boolean {
    return !name.includes(' ') && isOutOfVocabulary(name) && /\p{Ll}/u.test(name)
  }

  isActor(name: string): boolean {
    if (this.isTool(name)) return false
    const head = headOf(this.nameOf(name))
    const isThing = [RECORD_NOUNS, PROPERTY_NOUNS, SYSTEMS, DOCUMENT_NOUNS, ABSTRACT_NOUNS].some((nouns) =>
      nouns.has(head),
    )
    const groups = !isThing && (this.#agents.has(headOf(name)) || this.#agents.has(head))
    return name === 'you' || isActorWord(head, { acts: groups }) || this.#observedActors.has(this.#keyOf(name))
  }

  isPerson(name: string): boolean {
    const head = headOf(this.nameOf(name))
    return isActorWord(head, { acts: this.#agents.has(head) || undefined }) && !ORGANISATIONS.has(head)
  }

  isSystem(name: string): boolean {
    return SYSTEMS.has(headOf(this.nameOf(name)))
  }

  canAct(name: string): boolean {
    return this.isActor(name) || this.isSystem(name)
  }
}

/** The names in a cell or heading such as "Clerk / Manager". */
export function namesIn(text: string): string[] {
  return text
    .replace(/\(.*?\)/g, '')
    .split(/[,/\n]| and | or /)
    .map((name) => singularName(name.trim().replace(/^(?:the|all|an?) /i, '')))
    .filter((name) => /\p{L}{2}/u.test(name) && name.split(' ').length <= 5 && !/^(?:none|tbd|n\/?a)$/i.test(name))
}
