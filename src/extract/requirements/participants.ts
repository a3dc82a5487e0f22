import { type Claim, UNASSIGNED } from '../../claims/claim.ts'
import type { RequirementClaim } from '../../claims/requirement.ts'
import { type DocumentNouns, wordsKey } from '../claims/document-nouns.ts'
import type { Clause } from '../language/clause.ts'
import type { Frame } from '../language/frames/frame.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { type EntityIndex, namesIn } from '../rules/entity-index.ts'
import type { ParsedDocument } from '../rules/parsed-document.ts'
import { nounsOf, type ParsedSentence } from '../rules/parsed-sentences.ts'
import { Performers } from '../rules/work/performers.ts'
import { VAGUE_NOUNS } from '../words/nouns.ts'
import type { Statement } from './statements.ts'

/** The subject of one of these passives is who is bound or entitled: "Staff are paid monthly". */
const BENEFITING = /^(?:entitle|allow|permit|require|expect|exempt|pay|reimburse|grant|give|offer|prohibit|encourage)$/

/** "This policy applies to all contractors." It counts only if it names one audience. */
function audienceOf({ sentences, entities }: ParsedDocument): string[] {
  const stated = sentences.find(({ text }) =>
    /^Th(?:is|ese) (?:\w+ ){1,3}(?:appl(?:y|ies) to|(?:is|are) (?:\w+ )?for) /.test(text),
  )
  const names = stated ? nounsOf(stated).filter(({ name }) => entities.isPerson(name)) : []
  return names.length === 1 ? names.map(({ name }) => name) : []
}

/** The role that a claim binds or entitles. One who is only sent or told something is neither. */
const boundBy = (claim: Claim): string[] =>
  claim.subject.role && (claim.kind !== 'involvement' || claim.how === 'accountable') ? [claim.subject.role] : []

/** Finds whom a requirement binds and what it is about. Statements must be asked about in order. */
export class Participants {
  readonly #entities: EntityIndex
  readonly #nouns: DocumentNouns
  readonly #performers: Performers
  readonly #audience: readonly string[]
  /** The nouns that the document's claims name. */
  readonly #claimed: ReadonlySet<string | undefined>

  constructor(parsed: ParsedDocument, nouns: DocumentNouns, claims: readonly Claim[]) {
    this.#entities = parsed.entities
    this.#nouns = nouns
    this.#performers = new Performers(parsed.body, parsed.sentences, parsed.entities)
    this.#audience = audienceOf(parsed)
    this.#claimed = new Set(claims.map(({ subject }) => subject.noun))
  }

  #keysOf(names: readonly string[]): string[] {
    return names.filter((name) => wordsKey(name)).map((name) => this.#nouns.spelled(this.#entities.nameOf(name)))
  }

  /** The agent of the clause, or the subject of "is entitled to". A command or "you" has whoever is addressed. */
  #actorsOf(clause: Clause, frame: Frame | undefined, parse: ParsedSentence): readonly string[] {
    const { verb, subjects } = clause
    const isOwn = !verb.passive || BENEFITING.test(verb.lemma)
    const named = (nouns: readonly NounPhrase[]): string[] =>
      nouns.map(({ name }) => name).filter((name) => name !== '' && this.#entities.canAct(name))
    const agents = named(frame?.agents ?? [])
    if (agents.length > 0 || !isOwn) return agents
    const isAddressed = subjects.length === 0 ? verb.form === 'base' : subjects[0]?.head === 'you'
    if (!isAddressed) return named(subjects)
    const implied = this.#performers.impliedBy(parse).actors.filter((name) => name !== 'you')
    return implied.length > 0 ? implied : this.#audience
  }

  /** `claims` are those of its passage, and `inherited` the actors of its lead-in. */
  of(
    { parses, row }: Statement,
    claims: readonly Claim[],
    inherited: readonly string[] = [],
  ): Pick<RequirementClaim, 'actors' | 'about'> {
    const names = namesIn(row?.cell('actor') ?? '')
    const things: string[] = []
    let hasSubject = false
    for (const parse of parses) {
      const index = parse.clauses.findIndex(({ role }) => role === 'main')
      const [clause, frame] = [parse.clauses[index], parse.frames[index]]
      if (!clause) continue
      hasSubject ||= clause.subjects.some(({ head }) => head !== 'you') && !clause.verb.passive
      if (inherited.length === 0 || clause.subjects.length > 0) names.push(...this.#actorsOf(clause, frame, parse))
      for (const { name, head } of [...(frame?.things ?? []), ...clause.subjects])
        if (!VAGUE_NOUNS.has(head)) things.push(name)
    }
    const stated = this.#keysOf(names)
    const claimed = claims.flatMap(boundBy).filter((role) => role !== UNASSIGNED && !/^you$/i.test(role))
    const own = parses.length > 0 && stated.length > 0 ? stated : [...stated, ...claimed]
    const actors = [...new Set(own.length > 0 || hasSubject ? own : inherited)]
    const mentioned = this.#keysOf(parses.flatMap(nounsOf).map(({ name }) => name)).filter((key) =>
      this.#claimed.has(key),
    )
    const about = [...claims.flatMap(({ subject }) => subject.noun ?? []), ...this.#keysOf(things), ...mentioned]
    return { actors, about: [...new Set(about)].filter((key) => !actors.includes(key) && !/^you$/i.test(key)) }
  }
}
