import type { AliasFinding } from '../findings.ts'
import { isActorWord } from '../language/actor-words.ts'
import { isKnown } from '../language/lexicon.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { BUSINESS_FUNCTIONS, DOCUMENT_NOUNS, SYSTEMS } from '../words/nouns.ts'
import { STATE_VERBS } from '../words/verbs.ts'
import { isAcronym, singularName } from './aliases.ts'
import type { Statement } from './statements.ts'

/** "Director of Operations" is a director. */
export const headOf = (name: string): string => name.toLowerCase().split(' of ')[0]?.split(' ').at(-1) ?? ''

/** What a whole document says about its nouns: which of them act, and how often each is spoken of. */
export class Cast {
  readonly #expansions: Map<string, string>
  /** Names that no dictionary calls people, but that the document shows at work. */
  readonly #atWork = new Set<string>()
  readonly #mentions = new Map<string, number>()

  constructor(statements: readonly Statement[], aliases: readonly AliasFinding[]) {
    this.#expansions = new Map(aliases.map(({ alias, name }) => [alias.toLowerCase(), name]))
    for (const { phrases, clauses, row } of statements) {
      for (const phrase of phrases) if (phrase.kind === 'noun') this.#count(phrase)
      for (const name of namesIn(row?.cell('actor') ?? '')) this.#atWork.add(name.toLowerCase())
      for (const { subjects, verb, objects, role } of clauses) {
        if (verb.passive || role !== 'main' || objects.length === 0 || STATE_VERBS.has(verb.lemma)) continue
        for (const subject of subjects) if (this.#mayBeBody(subject)) this.#atWork.add(subject.name.toLowerCase())
      }
    }
  }

  #count({ name, owner }: NounPhrase): void {
    const key = this.#expand(name).toLowerCase()
    this.#mentions.set(key, (this.#mentions.get(key) ?? 0) + 1)
    if (owner) this.#count(owner)
  }

  #expand(name: string): string {
    return this.#expansions.get(name.toLowerCase()) ?? name
  }

  /** "The PMO reviews", "Finance pays", "Acme keeps": a department, or a name that the document never explains. */
  #mayBeBody({ name, head, determiner, plural }: NounPhrase): boolean {
    const last = name.split(' ').at(-1) ?? ''
    if (!determiner && BUSINESS_FUNCTIONS.has(plural ? `${name.toLowerCase()}s` : name.toLowerCase())) return true
    if (DOCUMENT_NOUNS.has(headOf(this.#expansions.get(head) ?? ''))) return false
    return isAcronym(last) || (/^\p{Lu}\p{L}+$/u.test(last) && !isKnown(head))
  }

  mentions(name: string): number {
    return this.#mentions.get(this.#expand(name).toLowerCase()) ?? 0
  }

  isActor(name: string): boolean {
    const head = headOf(name)
    return isActorWord(headOf(this.#expansions.get(head) ?? head)) || this.#atWork.has(name.toLowerCase())
  }

  isSystem(name: string): boolean {
    return SYSTEMS.has(headOf(this.#expand(name)))
  }
}

/** The names in a cell or heading such as "Clerk / Manager". */
export function namesIn(text: string): string[] {
  return text
    .replace(/\(.*?\)/g, '')
    .split(/[,/\n]| and | or /)
    .map((name) => singularName(name.trim().replace(/^(?:the|all|an?) /i, '')))
    .filter((name) => /\p{L}{2}/u.test(name) && name.split(' ').length <= 5)
}
