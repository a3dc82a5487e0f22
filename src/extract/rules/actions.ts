import type { ActionFinding } from '../findings.ts'
import type { Clause } from '../language/clauses.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { DOCUMENT_NOUNS } from '../words/nouns.ts'
import { STATE_VERBS } from '../words/verbs.ts'
import type { Cast } from './cast.ts'
import { deadlineOf } from './deadlines.ts'
import { Discourse } from './discourse.ts'
import { type Implied, impliedBy } from './performers.ts'
import type { Statement } from './statements.ts'

/** The actions of one clause: one for each of its performers and objects. */
export interface Act {
  readonly statement: Statement
  readonly clause: Clause
  readonly actions: readonly ActionFinding[]
}

const isThisDocument = ({ determiner, head }: NounPhrase): boolean => determiner === 'this' && DOCUMENT_NOUNS.has(head)

/** Whether the clause tells of work, rather than of a state, a purpose or what might be. */
function tellsOfWork({ verb, role, opener = '' }: Clause): boolean {
  if (STATE_VERBS.has(verb.lemma) || verb.modality === 'might' || role === 'loose') return false
  if (role === 'main' || verb.modality === 'must') return true
  if (role === 'relative') return !verb.passive && !verb.negated
  return !verb.negated && (/^(?:when|whenever|once|after|while)$/.test(opener) || (opener === 'if' && !verb.passive))
}

/** "must not sign", "no teller may sign" and "never sign" forbid. "does not sign" states nothing that DNA holds. */
function modalityOf({ verb, subjects }: Clause, implied: Implied): ActionFinding['modality'] | undefined {
  const modality = subjects.length === 0 && verb.modality === 'plain' ? (implied.modality ?? 'plain') : verb.modality
  const isNobody = subjects.some(({ determiner, head }) => determiner === 'no' || head === 'nobody')
  if (verb.negated || isNobody) {
    const forbids = modality === 'plain' ? subjects.length === 0 : modality !== 'must-not'
    return forbids ? 'must-not' : undefined
  }
  return modality === 'may' || modality === 'must-not' ? modality : 'does'
}

class ActionReader {
  readonly #cast: Cast
  readonly #discourse: Discourse

  constructor(cast: Cast) {
    this.#cast = cast
    this.#discourse = new Discourse(cast)
  }

  read(statement: Statement, implied: Implied): Act[] {
    this.#discourse.enter(statement.part.headings.join('\n'))
    const acts = statement.clauses.map((clause) => ({
      statement,
      clause,
      actions: this.#actions(statement, clause, implied),
    }))
    this.#discourse.introduce(statement.phrases.filter((phrase) => phrase.kind === 'noun'))
    return acts.filter(({ actions }) => actions.length > 0)
  }

  /** The performers; none if they go unnamed; undefined if the subject is a thing, which performs nothing. */
  #performers(nouns: readonly NounPhrase[], { verb, role }: Clause, implied: Implied): readonly string[] | undefined {
    const named = nouns
      .flatMap((noun) => this.#discourse.namesOf(noun, true))
      .filter((name) => this.#cast.isActor(name) || this.#cast.isSystem(name))
    if (named.length > 0 || verb.passive) return named
    if (nouns.length > 0)
      return nouns.some(({ head }) => /^(?:you|we|i|nobody)$/.test(head)) ? implied.actors : undefined
    const commands = verb.form === 'base' && role === 'main'
    return implied.actors.length > 0 || commands ? implied.actors : undefined
  }

  #actions({ span, text }: Statement, clause: Clause, implied: Implied): ActionFinding[] {
    const { verb, subjects, role } = clause
    const agents = clause.adjuncts.filter(({ preposition }) => preposition === 'by').flatMap(({ nouns }) => nouns)
    const [doers, patients] = verb.passive ? [agents, subjects] : [subjects, clause.objects]
    const actors = this.#performers(doers, clause, implied)
    const objects = patients.filter((noun) => !isThisDocument(noun)).flatMap((noun) => this.#discourse.namesOf(noun))
    const topics = actors && tellsOfWork(clause) ? objects : subjects.flatMap((noun) => this.#discourse.namesOf(noun))
    const people = verb.passive ? [] : (actors ?? [])
    if (role !== 'relative')
      this.#discourse.focus(
        people,
        topics.filter((name) => !this.#cast.isActor(name)),
      )

    const modality = modalityOf(clause, implied)
    if (!actors || !modality || !tellsOfWork(clause)) return []
    if (actors.length === 0 && role === 'relative') return []
    const exclusive = modality !== 'must-not' && (doers.some(({ only }) => only) || (verb.passive && verb.only))
    const deadline = role === 'main' && modality !== 'must-not' ? deadlineOf(text) : undefined
    return objects.flatMap((object) =>
      (actors.length > 0 ? actors : [undefined]).map(
        (actor): ActionFinding => ({
          kind: 'action',
          actor,
          verb: verb.lemma,
          object,
          modality,
          exclusive,
          deadline,
          span,
        }),
      ),
    )
  }
}

/** "The underwriter approves the loan"; the passive; a command under a role's heading; "may"; "must not". */
export function findActs(statements: readonly Statement[], cast: Cast): Act[] {
  const reader = new ActionReader(cast)
  const last = new Map(statements.map((statement) => [statement.part, statement]))
  return statements.flatMap((statement) => reader.read(statement, impliedBy(statement, last, cast)))
}
