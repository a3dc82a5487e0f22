import type { ActionFinding } from '../../findings.ts'
import { OPPOSITES } from '../../language/bounds.ts'
import type { Clause } from '../../language/clauses.ts'
import { deedIn, type Frame } from '../../language/frames.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { DOCUMENT_NOUNS, PROPERTY_NOUNS, VAGUE_NOUNS } from '../../words/nouns.ts'
import {
  ARRANGING_VERBS,
  ASKING_VERBS,
  CAUSATIVES,
  DESCRIBING_VERBS,
  SHOWING_VERBS,
  STATE_VERBS,
  TELLING_VERBS,
} from '../../words/verbs.ts'
import type { Part } from '../body.ts'
import type { Cast } from '../cast.ts'
import { distributed } from '../data/holdings.ts'
import { Discourse } from '../discourse.ts'
import { nounsOf, type Statement } from '../statements.ts'
import { circumstancesOf, deadlineOf, frequencyOf } from './circumstances.ts'
import { type Implied, Performers } from './performers.ts'
import { meantBy } from './spelled-out.ts'

/** The actions of one clause: one for each of its performers and objects. */
export interface Act {
  readonly statement: Statement
  readonly clause: Pick<Clause, 'role' | 'opener' | 'joiner' | 'from'>
  readonly frame: Frame
  readonly actions: readonly ActionFinding[]
  /** Whether its actors are those to whom something is shown. They have a right, and no task. */
  readonly isShown?: boolean
}

const isThisDocument = ({ determiner, head, name, words }: NounPhrase): boolean =>
  DOCUMENT_NOUNS.has(head) &&
  !name.includes(' ') &&
  (/^(?:this|these)$/.test(determiner ?? '') || words.includes('following'))

/** Whether the clause tells of work, rather than of a state, a purpose or what might be. */
function tellsOfWork(
  { verb: { negated, perfect }, role, opener = '', lender, joiner }: Clause,
  frame: Frame,
  next: Clause | undefined,
): boolean {
  const isCausing =
    CAUSATIVES.has(frame.verb) &&
    next?.verb.form === 'base' &&
    next.role !== 'adverbial' &&
    next.subjects[0] === frame.things[0]
  // "The nurse sees the chart" and "refers the patient to a doctor" are work; "the term refers to" is not.
  const isState = STATE_VERBS.has(frame.verb) && !(/^(?:see|refer)$/.test(frame.verb) && frame.doers.length > 0)
  if (isState || frame.modality === 'might' || role === 'loose' || isCausing) return false
  // "has been obtained" and "are listed by date" say how things stand.
  if (
    frame.passive &&
    !frame.doers.some(({ determiner, plural, proper }) => determiner || plural || proper) &&
    frame.modality === 'plain' &&
    ((perfect && role === 'main') || (ARRANGING_VERBS.has(frame.verb) && joiner !== 'and'))
  )
    return false
  if (frame.passive && DESCRIBING_VERBS.has(frame.verb) && frame.doers.some(({ head }) => PROPERTY_NOUNS.has(head)))
    return false
  if (role === 'main') return true
  if (role === 'adverbial') return lender?.verb.lemma !== 'be'
  if (negated) return frame.modality === 'must'
  if (frame.doers.length > 0) return !/^(?:how|why|what|whether|unless)$/.test(opener)
  return (
    role !== 'relative' && (frame.modality === 'must' || /^(?:when|whenever|once|after|while|before)$/.test(opener))
  )
}

/** "must not sign", "no teller may sign" and "never sign" forbid. "does not sign" states nothing that DNA holds. */
function modalityOf({ verb, subjects }: Clause, frame: Frame, implied: Implied): ActionFinding['modality'] | undefined {
  const modality = subjects.length === 0 && frame.modality === 'plain' ? (implied.modality ?? 'plain') : frame.modality
  const isNobody = subjects.some(({ determiner, head }) => determiner === 'no' || head === 'nobody')
  if (verb.negated || isNobody) {
    const forbids = modality === 'plain' ? subjects.length === 0 : modality !== 'must-not'
    return forbids ? 'must-not' : undefined
  }
  return modality === 'may' || modality === 'must-not' ? modality : 'does'
}

/** "must not approve loans over $5,000" is leave to approve those up to it, and no ban. */
function unforbidden(action: ActionFinding): ActionFinding {
  if (action.modality !== 'must-not' || !action.limits) return action
  const limits = action.limits.map((limit) => ({
    ...limit,
    operator: OPPOSITES[limit.operator as keyof typeof OPPOSITES],
  }))
  return { ...action, modality: 'may', limits }
}

/** "Maintaining the accounts" is a duty where it is an item in someone's list. */
function asDuty(clause: Clause, { part, row }: Statement, { actors }: Implied): Clause {
  const isListed = (part.block.kind === 'item' || row !== undefined) && actors.some((name) => name !== 'you')
  return isListed && clause.at === 0 && clause.role === 'loose' && clause.verb.form === 'ing'
    ? { ...clause, role: 'main' }
    : clause
}

class ActionReader {
  readonly #cast: Cast
  readonly #discourse: Discourse
  /** Whether the last thing that anyone did was to ask a system for something. */
  #isAsking = false

  constructor(cast: Cast) {
    this.#cast = cast
    this.#discourse = new Discourse(cast)
  }

  read(statement: Statement, implied: Implied): Act[] {
    this.#discourse.enter(statement.part.section)
    // "Upon receipt of the invoice, the clerk checks it"
    const fronted = statement.phrases[0]?.kind === 'prep' ? statement.phrases[1] : undefined
    if (fronted?.kind === 'noun' && fronted.owner)
      this.#discourse.focus(
        [],
        this.#namesOf([fronted.owner]).filter((name) => !this.#cast.isActor(name)),
      )
    const told = statement.clauses.map((clause, index) =>
      this.#act(statement, asDuty(clause, statement, implied), index, implied),
    )
    const acts = [...told, ...this.#namedTask(statement, implied)].filter(({ actions }) => actions.length > 0)
    const all = acts.flatMap(({ actions }) => actions)
    this.#discourse.introduce(
      nounsOf(statement),
      all.flatMap(({ actor }) => actor ?? []),
      all.flatMap(({ recipients = [] }) => recipients),
    )
    return acts
  }

  /** "Inspection of the strongroom", in a table of tasks or a list of someone's duties; a name under "must submit:". */
  #namedTask(statement: Statement, { actors, verb, modality }: Implied): Act[] {
    const {
      phrases: [first],
      clauses,
      column,
      part,
      span,
    } = statement
    if (clauses.length > 0 || first?.kind !== 'noun') return []
    const isListed = column === 'action' || (part.block.kind === 'item' && actors.some((name) => name !== 'you'))
    const deadline = deadlineOf(statement, undefined)
    const isTimed = Boolean(deadline ?? statement.row?.cell('frequency'))
    const deed = verb ? { verb, things: [first] } : isListed && deedIn(first, isTimed)
    if (!deed || STATE_VERBS.has(deed.verb)) return []
    const frame: Frame = { ...deed, doers: [], recipients: [], passive: false, modality: 'plain', only: false }
    const common = {
      kind: 'action',
      verb: deed.verb,
      modality: modality === 'may' || modality === 'must-not' ? modality : 'does',
      deadline,
      frequency: frequencyOf(statement, undefined, frame),
      span,
    } as const
    const actions = this.#namesOf(deed.things).flatMap((object) =>
      (actors.length > 0 ? actors : [undefined]).map((actor) => ({ actor, object, ...common })),
    )
    return [{ statement, clause: { role: 'main', from: 0 }, frame, actions }]
  }

  #namesOf(nouns: readonly NounPhrase[], asPerformer = false): string[] {
    return [
      ...new Set(
        nouns.filter((noun) => !isThisDocument(noun)).flatMap((noun) => this.#discourse.namesOf(noun, asPerformer)),
      ),
    ]
  }

  /** What is done to a thing's details or date is done to the thing. "approves" alone approves what was last spoken of. */
  #objectsOf(things: readonly NounPhrase[], { verb, doers }: Frame, { role }: Clause): readonly string[] {
    if (things.length === 0)
      return role === 'main' && doers.length > 0 && /^(?:approve|reject|sign|decline|accept)$/.test(verb)
        ? this.#discourse.things
        : []
    const isPart = ({ name, head, owner }: NounPhrase): boolean =>
      Boolean(owner?.name) &&
      !this.#cast.isActor(owner?.name ?? '') &&
      (VAGUE_NOUNS.has(name) || (PROPERTY_NOUNS.has(head) && !name.includes(' ')))
    return this.#namesOf(
      distributed(things)
        .filter(({ name }) => name !== '' || !TELLING_VERBS.has(verb))
        .map((noun) => (isPart(noun) ? (noun.owner ?? noun) : noun)),
    )
  }

  /** The performers; none if they go unnamed; undefined if the subject is a thing, which performs nothing. */
  #performers(
    { doers, passive }: Frame,
    { verb, role, lender, opener }: Clause,
    implied: Implied,
    statement: Statement,
  ): readonly string[] | undefined {
    const named = doers.flatMap(
      (noun) =>
        meantBy(noun, statement, this.#cast, role === 'relative') ??
        this.#namesOf([noun], true).filter((name) => this.#cast.canAct(name)),
    )
    if (named.length > 0) return [...new Set(named)]
    if (doers.some(({ head }) => head === 'you')) return implied.actors.length > 0 ? implied.actors : ['you']
    if (passive) return statement.row && doers.length === 0 ? implied.actors : []
    if (lender?.verb.passive) return opener === 'before' || opener === 'after' ? [] : undefined
    if (doers.length > 0)
      return doers.some(({ head }) => /^(?:we|i|nobody|everyone|step)$/.test(head))
        ? implied.actors.filter((name) => name !== 'you')
        : undefined
    const commands = (lender ?? { verb }).verb.form === 'base' && (lender ?? { role }).role === 'main'
    return commands || implied.actors.some((name) => name !== 'you') ? implied.actors : undefined
  }

  #act(statement: Statement, clause: Clause, index: number, implied: Implied): Act {
    const frame = statement.frames[index] as Frame
    const actors = this.#performers(frame, clause, implied, statement)
    const { status, ...circumstances } = circumstancesOf(statement, clause, frame)
    // "the status of the order" is the order's, and so is "order status".
    const things = frame.things.map((noun) =>
      status && /^stat(?:us|e)$/.test(noun.head)
        ? (noun.owner ?? { ...noun, name: noun.name.replace(/ \w+$/, '') })
        : noun,
    )
    const objects = this.#objectsOf(things, frame, clause)
    const recipients = this.#namesOf(frame.recipients, true).filter((name) => this.#cast.isActor(name))
    const isWork = actors !== undefined && tellsOfWork(clause, frame, statement.clauses[index + 1])
    if (clause.role !== 'relative' && clause.role !== 'loose') {
      // "If you lose your card, report it"
      const topics =
        isWork || (clause.role === 'subordinate' && clause.subjects[0]?.head === 'you')
          ? objects
          : this.#namesOf(clause.subjects)
      const active = frame.passive && frame.recipients === clause.subjects ? recipients : (actors ?? [])
      this.#discourse.focus(
        active,
        topics.filter((name) => !this.#cast.isActor(name)),
      )
    }
    const modality = modalityOf(clause, frame, implied)
    // "The clerk is shown the file"; "selects a claim, and its history is displayed": the clerk may have it shown.
    const isShown =
      SHOWING_VERBS.has(frame.verb) &&
      modality === 'does' &&
      clause.role === 'main' &&
      !actors?.some((name) => this.#cast.isActor(name))
    const viewers = isShown ? (recipients.length > 0 ? recipients : this.#isAsking ? this.#discourse.people : []) : []
    if (viewers.length > 0) {
      // Words in quotes are what the screen says, and no thing.
      const actions = objects
        .filter((object) => !/["“‘']$/.test(statement.text.split(object, 1)[0] ?? ''))
        .flatMap((object) =>
          viewers.map(
            (actor): ActionFinding => ({
              kind: 'action',
              actor,
              verb: frame.verb,
              object,
              modality: 'may',
              span: statement.span,
            }),
          ),
        )
      return { statement, clause, frame, actions, isShown }
    }
    if (!isWork || !modality || (actors.length === 0 && clause.role === 'relative'))
      return { statement, clause, frame, actions: [] }
    if (actors.length > 0) this.#isAsking = ASKING_VERBS.has(frame.verb)
    const exclusive = modality !== 'must-not' && frame.only
    const common = {
      kind: 'action',
      verb: frame.verb,
      modality,
      exclusive,
      recipients,
      status,
      ...circumstances,
      span: statement.span,
    } as const
    const actions = objects.flatMap((object) =>
      (actors.length > 0 ? actors : [undefined])
        .filter((actor) => actor !== object || things.some(({ words }) => /^(?:an)?other$/.test(words[0] ?? '')))
        .map((actor) => unforbidden({ actor, object, ...common })),
    )
    return { statement, clause, frame, actions }
  }
}

/** "The underwriter approves the loan"; the passive; a command under a role's heading; "may"; "must not". */
export function findActs(parts: readonly Part[], statements: readonly Statement[], cast: Cast): Act[] {
  const reader = new ActionReader(cast)
  const performers = new Performers(parts, statements, cast)
  return statements.flatMap((statement) => reader.read(statement, performers.impliedBy(statement)))
}
