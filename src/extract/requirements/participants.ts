import { type Claim, UNASSIGNED } from '../../claims/claim.ts'
import type { RequirementClaim } from '../../claims/requirement.ts'
import { type DocumentNouns, wordsKey } from '../claims/document-nouns.ts'
import type { Clause } from '../language/clause.ts'
import type { Frame } from '../language/frames/frame.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { type EntityIndex, namesIn } from '../rules/entity-index.ts'
import type { ParsedDocument } from '../rules/parsed-document.ts'
import { nounsOf, type ParsedSentence } from '../rules/parsed-sentences.ts'
import { VAGUE_NOUNS } from '../words/nouns.ts'
import { BINDING_VERBS, ENTITLING_VERBS } from '../words/requirements.ts'
import { Addressees } from './addressees.ts'
import type { Statement } from './statements.ts'

/** The role that a claim binds or entitles. One who is only sent or told something is neither. */
const boundBy = (claim: Claim): string[] =>
  claim.subject.role && (claim.kind !== 'involvement' || claim.how === 'accountable') ? [claim.subject.role] : []

const isSomeone = (key: string): boolean => key !== '' && key !== UNASSIGNED && key.toLowerCase() !== 'you'

/** The nouns before offset `end` that no preposition governs. */
const subjectsBefore = (end: number, parse: ParsedSentence | undefined): NounPhrase[] =>
  (parse?.phrases ?? []).flatMap((phrase, index, all) =>
    phrase.kind === 'noun' && phrase.at < end && all[index - 1]?.kind !== 'prep' ? phrase : [],
  )

interface Evidence {
  /** The claims on the statement's passage. */
  readonly claims: readonly Claim[]
  /** Whether their roles are to be taken as they are. The rule extractor's include guesses. */
  readonly isTrusted: boolean
  /** The actors of its lead-in. */
  readonly inherited?: readonly string[]
}

/** Finds whom a requirement binds and what it is about. */
export class Participants {
  readonly #entities: EntityIndex
  readonly #nouns: DocumentNouns
  readonly #addressees: Addressees
  /** The nouns that the document's claims name. */
  readonly #claimed: ReadonlySet<string | undefined>
  readonly #keys = new Map<string, string>()

  constructor(parsed: ParsedDocument, nouns: DocumentNouns, claims: readonly Claim[]) {
    this.#entities = parsed.entities
    this.#nouns = nouns
    this.#addressees = new Addressees(parsed)
    this.#claimed = new Set(claims.map(({ subject }) => subject.noun))
  }

  /** Empty for a pronoun. */
  #keyOf(name: string): string {
    const key = this.#keys.get(name) ?? (wordsKey(name) && this.#nouns.spelled(this.#entities.nameOf(name)))
    this.#keys.set(name, key)
    return key
  }

  #keysOf(names: readonly string[]): string[] {
    return names.map((name) => this.#keyOf(name)).filter(Boolean)
  }

  /** A long name in lower case that comes up only once is more often a slip of the parser than a role. */
  #actorsAmong(nouns: readonly NounPhrase[]): string[] {
    return nouns
      .filter(({ name }) => name !== '' && this.#entities.canAct(name))
      .filter(({ name, proper }) => proper || name.split(' ').length < 3 || this.#entities.mentions(name) > 1)
      .map(({ name }) => name)
  }

  /** The agent; the subject of "is entitled to" or "is paid"; the object of "requires suppliers to". */
  #actorsOf({ verb, subjects, objects }: Clause, frame: Frame | undefined): string[] {
    if (BINDING_VERBS.has(verb.lemma) && !verb.passive) {
      const bound = this.#actorsAmong(objects)
      if (bound.length > 0) return bound
    }
    const agents = this.#actorsAmong(frame?.agents ?? [])
    const isOwn = !verb.passive || BINDING_VERBS.has(verb.lemma) || ENTITLING_VERBS.has(verb.lemma)
    return agents.length > 0 || !isOwn ? agents : this.#actorsAmong(subjects)
  }

  #actors(statement: Statement, { claims, isTrusted, inherited = [] }: Evidence): readonly string[] {
    const { parses, row } = statement
    const listed = row ? this.#keysOf(namesIn(row.cell('actor'))) : []
    const claimed = isTrusted ? claims.flatMap(boundBy).filter(isSomeone) : []
    if (listed.length + claimed.length > 0) return listed.length > 0 ? listed : claimed
    const parse = parses.find(({ clauses }) => clauses.length > 0)
    const index = parse?.clauses.findIndex(({ role }) => role === 'main') ?? -1
    const clause = parse?.clauses[index]
    const stated = clause ? this.#keysOf(this.#actorsOf(clause, parse?.frames[index])) : []
    if (stated.length > 0) return stated
    // "The clerk shall:" has no verb of its own, and so no clause.
    const modal = clause
      ? -1
      : statement.text.search(/ (?:must|shall|should|may|will|can|cannot)(?: not| never| also)?:$/)
    if (modal >= 0) return this.#keysOf(this.#actorsAmong(subjectsBefore(modal, parses[0])))
    const subject = clause?.subjects[0]
    if (subject && subject.head !== 'you') return clause.verb.passive ? inherited : []
    if (inherited.length > 0 || !(clause || statement.bodyBlock.block.kind === 'item')) return inherited
    return clause?.verb.passive ? [] : this.#keysOf(this.#addressees.of(statement, { isCommand: !subject }))
  }

  /** What its claims are about, what its main clause acts on, and the other nouns in it that the document's claims name. */
  #things({ parses }: Statement, claims: readonly Claim[]): Set<string> {
    const things = new Set(claims.map(({ subject }) => subject.noun ?? ''))
    for (const parse of parses) {
      const index = parse.clauses.findIndex(({ role }) => role === 'main')
      for (const noun of nounsOf(parse)) {
        const key = this.#keyOf(noun.name)
        const isOwn = parse.frames[index]?.things.includes(noun) || parse.clauses[index]?.subjects.includes(noun)
        if (this.#claimed.has(key) || (isOwn && !VAGUE_NOUNS.has(noun.head))) things.add(key)
      }
    }
    return things
  }

  of(statement: Statement, evidence: Evidence): Pick<RequirementClaim, 'actors' | 'about'> {
    const actors = [...new Set(this.#actors(statement, evidence))]
    const about = [...this.#things(statement, evidence.claims)]
    return { actors, about: about.filter((key) => isSomeone(key) && !actors.includes(key)) }
  }
}
