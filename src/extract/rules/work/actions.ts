import type { ActionFinding } from '../../findings.ts'
import type { Clause } from '../../language/clause.ts'
import type { Frame } from '../../language/frames/frame.ts'
import { nominalPredicateOf } from '../../language/frames/nominal-rules.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { DOCUMENT_NOUNS, PROPERTY_NOUNS, UNSPECIFIC_SUBJECTS, VAGUE_NOUNS } from '../../words/nouns.ts'
import {
  ASKING_VERBS,
  CALLING_VERBS,
  SHOWING_VERBS,
  STATE_VERBS,
  TELLING_VERBS,
  VERDICT_VERBS,
} from '../../words/verbs.ts'
import type { BodyBlock } from '../body.ts'
import { withSharedHead } from '../data/has-relations.ts'
import { Discourse, type NounRole } from '../discourse.ts'
import type { EntityIndex } from '../entity-index.ts'
import { nounsOf, type ParsedSentence } from '../parsed-sentences.ts'
import { areAlternatives, isTitle, rolesInApposition } from './appositives.ts'
import { isAsserted } from './assertion.ts'
import { circumstancesOf, deadlineOf, frequencyOf } from './circumstances.ts'
import { eventNounsOf } from './event-nouns.ts'
import { describesWork, modalityOf } from './force.ts'
import { withoutSharedModifiers } from './objects.ts'
import { type ImpliedSubject, Performers } from './performers.ts'
import { withProvisos } from './provisos.ts'

/** The actions of one clause: one for each of its performers and objects. */
export interface ActionGroup {
  readonly sentence: ParsedSentence
  readonly clause: Pick<Clause, 'role' | 'opener' | 'conjunction' | 'from'>
  readonly frame: Frame
  readonly actions: readonly ActionFinding[]
  /** Whether its actors are those to whom something is shown. They have a right, and no task. */
  readonly isShown?: boolean
}

const NO_AGENT = { agents: [], recipients: [], passive: false, modality: 'plain', negated: false, only: false } as const

const isThisDocument = ({ determiner, head, name, words }: NounPhrase): boolean =>
  DOCUMENT_NOUNS.has(head) &&
  !name.includes(' ') &&
  (/^(?:this|these)$/.test(determiner ?? '') || words.includes('following'))

/** "Maintaining the accounts" is a duty where it is an item in someone's list. */
function asDuty(clause: Clause, { bodyBlock, row }: ParsedSentence, { actors }: ImpliedSubject): Clause {
  const isListed = (bodyBlock.block.kind === 'item' || row !== undefined) && actors.some((name) => name !== 'you')
  return isListed && clause.at === 0 && clause.role === 'nonfinite' && clause.verb.form === 'ing'
    ? { ...clause, role: 'main' }
    : clause
}

/** "the review and approval of loans" gives one group for each verb. */
const withCoordinatedVerbs = (group: ActionGroup): ActionGroup[] => [
  ...(group.frame.coordinatedVerbs ?? []).map((verb) => ({
    ...group,
    frame: { ...group.frame, verb },
    actions: group.actions.map((action) => ({ ...action, verb })),
  })),
  group,
]

class ActionReader {
  readonly #entities: EntityIndex
  readonly #discourse: Discourse
  /** Whether the last thing that anyone did was to ask a system for something. */
  #isAsking = false

  constructor(entities: EntityIndex) {
    this.#entities = entities
    this.#discourse = new Discourse(entities)
  }

  read(sentence: ParsedSentence, implied: ImpliedSubject): ActionGroup[] {
    this.#discourse.enter(sentence.bodyBlock.section)
    // "Upon receipt of the invoice, the clerk checks it"
    const fronted = sentence.phrases[0]?.kind === 'prep' ? sentence.phrases[1] : undefined
    if (fronted?.kind === 'noun' && fronted.owner)
      this.#discourse.focus(
        [],
        this.#namesOf([fronted.owner]).filter((name) => !this.#entities.isActor(name)),
      )
    const stated = sentence.clauses.flatMap((clause, index) => {
      const group = this.#groupOf(sentence, asDuty(clause, sentence, implied), index, implied)
      return group.actions.length > 0 ? [...withCoordinatedVerbs(group), ...this.#events(group, clause)] : []
    })
    const groups = [...stated, ...this.#namedTask(sentence, implied)].filter(({ actions }) => actions.length > 0)
    const all = groups.flatMap(({ actions }) => actions)
    this.#discourse.introduce(
      nounsOf(sentence),
      all.flatMap(({ actor }) => actor ?? []),
      all.flatMap(({ recipients = [] }) => recipients),
    )
    this.#discourse.weighRivals(sentence.frames)
    return groups
  }

  /** "after activation of the line" counts as the clause "after the line is activated". */
  #events({ sentence, frame }: ActionGroup, clause: Clause): ActionGroup[] {
    return eventNounsOf(sentence, clause, frame)
      .filter(({ verb }) => !STATE_VERBS.has(verb))
      .map(({ opener, ...predicate }) => ({
        sentence,
        clause: { role: 'subordinate', opener, from: predicate.nominalisation.at },
        frame: { ...NO_AGENT, ...predicate, passive: true },
        actions: this.#namesOf(predicate.things).map((object) => ({
          kind: 'action',
          verb: predicate.verb,
          object,
          modality: 'does',
          span: sentence.span,
        })),
      }))
  }

  /** "Inspection of the strongroom", in a table of tasks or a list of someone's duties; a name under "must submit:". */
  #namedTask(sentence: ParsedSentence, { actors, verb, modality }: ImpliedSubject): ActionGroup[] {
    const {
      phrases: [first],
      clauses,
      column,
      bodyBlock,
      span,
    } = sentence
    if (clauses.length > 0 || first?.kind !== 'noun') return []
    const isListed = column === 'action' || (bodyBlock.block.kind === 'item' && actors.some((name) => name !== 'you'))
    const deadline = deadlineOf(sentence, undefined)
    const isTimed = Boolean(deadline ?? sentence.row?.cell('frequency'))
    const predicate = verb ? { verb, things: [first] } : isListed && nominalPredicateOf(first, { compounds: isTimed })
    if (!predicate || STATE_VERBS.has(predicate.verb)) return []
    const frame: Frame = { ...NO_AGENT, ...predicate }
    const common = {
      kind: 'action',
      verb: predicate.verb,
      modality: modality === 'may' || modality === 'must-not' ? modality : 'does',
      deadline,
      frequency: frequencyOf(sentence, undefined, frame),
      span,
    } as const
    const actions = this.#namesOf(predicate.things).flatMap((object) =>
      (actors.length > 0 ? actors : [undefined]).map((actor) => ({ actor, object, ...common })),
    )
    return [{ sentence, clause: { role: 'main', from: 0 }, frame, actions }]
  }

  #namesOf(nouns: readonly NounPhrase[], role: NounRole = 'thing'): string[] {
    return [
      ...new Set(nouns.filter((noun) => !isThisDocument(noun)).flatMap((noun) => this.#discourse.namesOf(noun, role))),
    ]
  }

  /** What is done to a thing's details or date is done to the thing. "approves" alone approves what was last spoken of. */
  #objectsOf(things: readonly NounPhrase[], { verb, agents }: Frame, { role, adjuncts }: Clause): readonly string[] {
    if (things.length === 0) {
      // "accepts and abides by the policy" has its object after "by".
      const isBare = role === 'main' && agents.length > 0 && adjuncts[0]?.preposition !== 'by'
      return isBare && VERDICT_VERBS.has(verb) ? this.#discourse.things : []
    }
    const isAspect = ({ name, head, owner }: NounPhrase): boolean =>
      Boolean(owner?.name) &&
      !this.#entities.isActor(owner?.name ?? '') &&
      (VAGUE_NOUNS.has(name) || (PROPERTY_NOUNS.has(head) && !name.includes(' ')))
    return this.#namesOf(
      withoutSharedModifiers(withSharedHead(things))
        .filter(({ name }) => name !== '' || !TELLING_VERBS.has(verb))
        .filter(({ head }) => !/^(?:them|him|her)$/.test(head) || !CALLING_VERBS.has(verb))
        .map((noun) => (isAspect(noun) ? (noun.owner ?? noun) : noun)),
    )
  }

  /** The performers; none if they go unnamed; undefined if the subject is a thing, which performs nothing. */
  #performers(
    { agents, passive }: Frame,
    { verb, role, controller, opener }: Clause,
    implied: ImpliedSubject,
    sentence: ParsedSentence,
  ): readonly string[] | undefined {
    const named = agents.flatMap(
      (noun) =>
        rolesInApposition(noun, sentence, this.#entities, role) ??
        this.#namesOf([noun], 'actor').filter((name) => isTitle(noun) || this.#entities.canAct(name)),
    )
    if (named.length > 0) return [...new Set(named)]
    if (agents.some(({ head }) => head === 'you')) {
      const readers = implied.actors.filter((name) => !this.#entities.isSystem(name))
      return readers.length > 0 ? readers : ['you']
    }
    if (passive) return sentence.row && agents.length === 0 ? implied.actors : []
    if (controller?.verb.passive) return opener === 'before' || opener === 'after' ? [] : undefined
    if (agents.length > 0)
      return agents.some(({ head }) => UNSPECIFIC_SUBJECTS.has(head))
        ? implied.actors.filter((name) => name !== 'you')
        : undefined
    const commands = (controller ?? { verb }).verb.form === 'base' && (controller ?? { role }).role === 'main'
    return commands || implied.actors.some((name) => name !== 'you') ? implied.actors : undefined
  }

  #groupOf(sentence: ParsedSentence, clause: Clause, index: number, implied: ImpliedSubject): ActionGroup {
    const frame = sentence.frames[index] as Frame
    const performers = this.#performers(frame, clause, implied, sentence)
    const actors = performers && clause.isDeferred ? [] : performers
    const { status, ...circumstances } = circumstancesOf(sentence, clause, frame)
    // "the status of the order" is the order's, and so is "order status".
    const things = frame.things.map((noun) =>
      status && /^stat(?:us|e)$/.test(noun.head)
        ? (noun.owner ?? { ...noun, name: noun.name.replace(/ \w+$/, '') })
        : noun,
    )
    const objects = this.#objectsOf(things, frame, clause)
    const recipients = this.#namesOf(frame.recipients, 'actor').filter((name) => this.#entities.isActor(name))
    const isWork =
      actors !== undefined && isAsserted(clause, sentence) && describesWork(clause, frame, sentence.clauses[index + 1])
    if (clause.role !== 'relative' && clause.role !== 'nonfinite') {
      // "If you lose your card, report it"
      const topics =
        isWork || (clause.role === 'subordinate' && clause.subjects[0]?.head === 'you')
          ? objects
          : this.#namesOf(clause.subjects)
      this.#discourse.notice(clause.subjects)
      const active = frame.passive && frame.recipients === clause.subjects ? recipients : (actors ?? [])
      this.#discourse.focus(
        active,
        topics.filter((name) => !this.#entities.isActor(name)),
      )
    }
    const modality = modalityOf(clause, frame, implied, sentence)
    // "The clerk is shown the file"; "selects a claim, and its history is displayed": the clerk may have it shown.
    const isShown =
      SHOWING_VERBS.has(frame.verb) &&
      modality === 'does' &&
      clause.role === 'main' &&
      !actors?.some((name) => this.#entities.isActor(name))
    const viewers = isShown ? (recipients.length > 0 ? recipients : this.#isAsking ? this.#discourse.people : []) : []
    if (viewers.length > 0) {
      // Words in quotes are what the screen says, and no thing.
      const actions = objects
        .filter((object) => !/["“‘']$/.test(sentence.text.split(object, 1)[0] ?? ''))
        .flatMap((object) =>
          viewers.map(
            (actor): ActionFinding => ({
              kind: 'action',
              actor,
              verb: frame.verb,
              object,
              modality: 'may',
              span: sentence.span,
            }),
          ),
        )
      return { sentence, clause, frame, actions, isShown }
    }
    if (!isWork || !modality || (actors.length === 0 && clause.role === 'relative'))
      return { sentence, clause, frame, actions: [] }
    if (actors.length > 0) this.#isAsking = ASKING_VERBS.has(frame.verb)
    // "Only staff who take cash get a key" does not reserve the taking of cash.
    const exclusive = modality !== 'must-not' && frame.only && (clause.role !== 'relative' || modality === 'may')
    const common = {
      kind: 'action',
      verb: frame.verb,
      modality,
      exclusive,
      ...(modality === 'does' && actors.length > 1 && areAlternatives(frame.agents, sentence) && { oneOf: true }),
      recipients,
      status,
      ...circumstances,
      span: sentence.span,
    } as const
    const actions = objects.flatMap((object) =>
      (actors.length > 0 ? actors : [undefined])
        .filter((actor) => actor !== object || things.some(({ words }) => /^(?:an)?other$/.test(words[0] ?? '')))
        .map((actor) => withProvisos({ actor, object, ...common }, sentence, clause, frame)),
    )
    return { sentence, clause, frame, actions }
  }
}

/** "The underwriter approves the loan"; the passive; a command under a role's heading; "may"; "must not". */
export function findActionGroups(
  body: readonly BodyBlock[],
  sentences: readonly ParsedSentence[],
  entities: EntityIndex,
): ActionGroup[] {
  const reader = new ActionReader(entities)
  const performers = new Performers(body, sentences, entities)
  return sentences.flatMap((sentence) => reader.read(sentence, performers.impliedBy(sentence)))
}
