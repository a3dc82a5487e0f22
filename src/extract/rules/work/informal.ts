// A handbook or a manual talks to its reader, and most of its clauses are advice, reasons and asides.
// There an action must show that it is work. A formal procedure or a narrative needs no such proof.
import { groupBy } from '../../../base/lists.ts'
import type { ActionFinding, FieldFinding } from '../../findings.ts'
import { isActorWord } from '../../language/actor-words.ts'
import type { Clause } from '../../language/clause.ts'
import { listedForm } from '../../language/frames/frame.ts'
import type { VerbGroup } from '../../language/verb-groups.ts'
import { anyOf } from '../../words/any-of.ts'
import { NONFACTUAL_OPENERS } from '../../words/grammar.ts'
import { ABSTRACT_NOUNS, PROPERTY_NOUNS, RECORD_NOUNS } from '../../words/nouns.ts'
import {
  BUSINESS_NOUNS,
  CHARACTERISING_VERBS,
  CONTROLS,
  GESTURE_VERBS,
  HEDGES,
  OWN_WORDS,
  PERSONAL_WORDS,
  RECEIVING_VERBS,
  USING_VERBS,
  WEAK_VERBS,
  WORK_VERBS,
} from '../../words/relevance.ts'
import type { BodyBlock } from '../body.ts'
import { type EntityIndex, headOf } from '../entity-index.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import type { ActionGroup } from './actions.ts'

/** A document is informal from this many personal sentences, if they are also this share of it. */
const MIN_PERSONAL_SENTENCES = 3
const MIN_PERSONAL_SHARE = 0.1

/** From this many sentences under headings, a formal document too has clauses that only fill in. */
const MIN_LONG_SENTENCES = 20

/** From this many, it is no bare narrative, in which every clause tells of work. */
const MIN_SECTIONED_SENTENCES = 10

/** From this many mentions, a thing is one of the document's subjects. */
const MIN_TOPIC_MENTIONS = 4

const HEDGE = new RegExp(String.raw`\b${anyOf(HEDGES)}\b`, 'i')

const GRANT =
  /\b(?:right|authority|access|permission|responsibility|days|weeks|months)\b(?: \w+){0,2} to $|\bwhether (?:or not )?to $/i

/** A `topic` is what the document keeps coming back to. */
type ObjectKind = 'party' | 'record' | 'abstraction' | 'topic' | 'other'

const isNamed = ({ actor }: ActionFinding): boolean => actor !== undefined && actor !== 'you'

const says = ({ tokens }: ParsedSentence, words: ReadonlySet<string>): boolean =>
  tokens.some(({ word }) => words.has(word))

/** "Edit /etc/hosts" */
const hasPath = ({ text }: ParsedSentence): boolean => /(?:^|\s)~?\/[\w.]+\/\w/.test(text)

const isAboutScreen = (sentence: ParsedSentence): boolean =>
  says(sentence, GESTURE_VERBS) || says(sentence, CONTROLS) || hasPath(sentence)

/** "Click Save" is said to the reader. "The nurse clicks Save" is a line of a specification. */
const isScreenDirection = (sentence: ParsedSentence): boolean =>
  isAboutScreen(sentence) && !sentence.frames.some(({ agents }) => agents.some(({ head }) => isActorWord(head)))

const hasHeadings = (sentences: readonly ParsedSentence[]): boolean =>
  sentences.some(({ bodyBlock }) => bodyBlock.section !== undefined)

/** A narrative may say "we" throughout, so that counts only in a document with headings. */
function isInformal(sentences: readonly ParsedSentence[]): boolean {
  const hasSections = hasHeadings(sentences)
  const personal = sentences.filter(
    (sentence) =>
      says(sentence, PERSONAL_WORDS) || isScreenDirection(sentence) || (hasSections && says(sentence, OWN_WORDS)),
  )
  return personal.length >= Math.max(MIN_PERSONAL_SENTENCES, sentences.length * MIN_PERSONAL_SHARE)
}

/** The parsed clause of a group, which a named task or an event noun lacks. */
const clauseOf = ({ sentence, frame }: ActionGroup): Clause | undefined =>
  sentence.clauses[sentence.frames.indexOf(frame)]

/** "Consider booking early"; "you may want to tell your manager". */
const isHedged = (group: ActionGroup): boolean => HEDGE.test(group.sentence.text.slice(0, clauseOf(group)?.verb.at))

/** A policy's "will" is a duty. */
const isPromised = ({ sentence }: ActionGroup): boolean => sentence.tokens.some(({ word }) => word === 'will')

/** "has built a bot"; "has been bought". */
const isPerfect = ({ perfect, hasAuxiliary, passive, form }: VerbGroup): boolean =>
  perfect || (hasAuxiliary && !passive && form === 'ed')

/** The verb of a main clause that is stated as a plain fact. */
function factualVerbOf(group: ActionGroup): VerbGroup | undefined {
  const { verb, role } = clauseOf(group) ?? {}
  return role === 'main' && group.frame.modality === 'plain' ? verb : undefined
}

/** A perfect, or "was bought", tells of the past. */
function isPast(group: ActionGroup): boolean {
  const verb = factualVerbOf(group)
  return verb !== undefined && (isPerfect(verb) || verb.opening === 'ed')
}

/** "We select five people" is not the work of whoever the heading names. */
const isSpeakersOwn = ({ frame }: ActionGroup): boolean => frame.agents.some(({ head }) => head === 'we')

/** "Raise it with your manager": in loose prose, what "it" means is too often not the last thing named. */
const hasDistantObject = ({ object }: ActionFinding, { sentence, frame }: ActionGroup): boolean =>
  frame.things.length > 0 &&
  frame.things.every(({ name }) => name === '') &&
  !sentence.text.toLowerCase().includes(headOf(object))

/** Nor is it clear who "they" are, unless an earlier clause has them act: "Once Legal has read it, they sign". */
const hasPronounAgent = ({ frame, sentence }: ActionGroup): boolean =>
  frame.agents.some(({ head }) => head === 'they') &&
  !sentence.frames.slice(0, sentence.frames.indexOf(frame)).some(({ agents }) => agents.some(({ proper }) => proper))

/** "Review Committee", alone on its line, names something and tells nobody to review it. */
const isLabel = ({ sentence }: ActionGroup): boolean => /^\p{Lu}\p{L}+(?: \p{Lu}\p{L}+){1,2}:?$/u.test(sentence.text)

const isProperty = ({ object }: ActionFinding): boolean => PROPERTY_NOUNS.has(headOf(object))

/** "Staff receive ten days of leave a year" is no work of theirs. */
const isReceived = ({ verb, modality, deadline }: ActionFinding): boolean =>
  RECEIVING_VERBS.has(verb) && modality === 'does' && !deadline

/** "A lapse is defined as a missed payment"; "email is recommended". */
const isCharacterising = ({ frame, sentence }: ActionGroup): boolean =>
  CHARACTERISING_VERBS.has(frame.verb) &&
  frame.passive &&
  frame.modality === 'plain' &&
  frame.agents.length === 0 &&
  /\b(?:as|called an?|termed|recommended|suggested)\b/.test(sentence.text)

/** The performer of a command is inferred, so it is no sign of work as a named subject is. */
function isCommand(group: ActionGroup): boolean {
  const clause = clauseOf(group)
  return clause?.subjects.length === 0 && clause.verb.opening === 'base'
}

/** A main clause, or what it grants: "has the right to appeal the ruling", "has ten days to send the receipt". */
function isAsserted(group: ActionGroup): boolean {
  const { clause, sentence } = group
  if (clause.role === 'main') return true
  const before = sentence.text.slice(0, clauseOf(group)?.verb.at ?? 0)
  return clause.opener === 'to' && GRANT.test(before)
}

/** "staff who bring a laptop" and "services provided by Acme" pick out who or what is meant, and give nobody work. */
function isRestrictive(group: ActionGroup): boolean {
  const { role, subjects = [] } = clauseOf(group) ?? {}
  if (role !== 'relative') return false
  const { text, clauses } = group.sentence
  const opening = text.slice(0, clauses.find((other) => other.subjects === subjects && other.role === role)?.verb.at)
  // A title needs no picking out: "tells the Planning Analyst who assigns the work".
  const isTitled = subjects.some(({ proper, plural, words }) => proper && !plural && words[0] === 'the')
  return !/, (?:(?:who|which) (?:\w+ )?)?$/.test(opening) && !(isTitled && opening.endsWith(' who '))
}

/** What only picks someone out, or is supposed to have happened: "if a manager has approved it". */
function isBackground(action: ActionFinding, group: ActionGroup): boolean {
  const clause = clauseOf(group)
  if (action.modality !== 'does' || group.frame.modality === 'must' || isMeasured(action)) return false
  return isRestrictive(group) || (clause?.opener === 'if' && isPerfect(clause.verb))
}

/** "after receiving approval"; "to reduce delays"; "has set up a fund"; "uses a spreadsheet". */
function isFiller({ verb, modality }: ActionFinding, group: ActionGroup): boolean {
  if (modality !== 'does') return false
  const factual = factualVerbOf(group)
  if (factual) return isPerfect(factual) || USING_VERBS.has(verb)
  return !isAsserted(group) && !WORK_VERBS.has(listedForm(verb)) && group.frame.modality !== 'must'
}

export const isMeasured = ({ deadline, limits, frequency }: ActionFinding): boolean =>
  Boolean(deadline ?? limits ?? frequency)

/** Judges the actions of a document by how it speaks. */
export class Tone {
  readonly #entities: EntityIndex
  readonly #isInformal: boolean
  readonly #isLong: boolean
  readonly #isSectioned: boolean
  /** The sections that tell how to work a program. */
  readonly #walkthroughs: ReadonlySet<BodyBlock['section']>

  constructor(sentences: readonly ParsedSentence[], entities: EntityIndex) {
    this.#entities = entities
    this.#isInformal = isInformal(sentences)
    this.#isSectioned = this.#isInformal || (sentences.length >= MIN_SECTIONED_SENTENCES && hasHeadings(sentences))
    this.#isLong = sentences.length >= MIN_LONG_SENTENCES && hasHeadings(sentences)
    const sections = groupBy(sentences.filter(isAboutScreen), ({ bodyBlock }) => bodyBlock.section)
    this.#walkthroughs = new Set([...sections].filter(([, own]) => own.length > 1).map(([section]) => section))
  }

  /** Whether the document has too few sections to be a policy, a manual or a contract. */
  get isBare(): boolean {
    return !this.#isSectioned
  }

  /**
   * Whether an action of an informal document is said in passing: "If you get stuck, grab a coffee".
   * `isBacked` supposes that the workspace knows its object, which then counts as a topic of the document.
   */
  isPassing(action: ActionFinding, group: ActionGroup, { isBacked = false } = {}): boolean {
    if (isCharacterising(group) || (isLabel(group) && !WORK_VERBS.has(action.verb) && isProperty(action))) return true
    if (this.#isSectioned && isBackground(action, group)) return true
    if (!this.#isInformal) return this.#isLong && !isMeasured(action) && isFiller(action, group)
    if (isReceived(action)) return true
    if (isSpeakersOwn(group) && action.actor !== undefined) return true
    // A time or an amount makes a rule of it, which another document may contradict.
    if (isAsserted(group) ? isMeasured(action) : action.deadline && !WEAK_VERBS.has(action.verb)) return false
    if (
      [isHedged, isPast, isLabel, hasPronounAgent, isRestrictive].some((test) => test(group)) ||
      hasDistantObject(action, group)
    )
      return true
    if (!isAsserted(group)) return !this.#isPresupposedWork(action, group)
    const kind = this.#kindOf(action.object)
    return !this.#isWork(action, group, kind) && !(isBacked && kind === 'other' && this.#isWork(action, group, 'topic'))
  }

  /** "The provider scales its clusters": no duty, no verb of office work, and a thing that is named only here. */
  isSlight({ verb, object }: ActionFinding, group: ActionGroup): boolean {
    if (!this.#isSectioned || group.frame.modality !== 'plain' || WORK_VERBS.has(listedForm(verb))) return false
    return !isPromised(group) && this.#kindOf(object) === 'other' && this.#entities.mentions(object) <= 1
  }

  /** Whether a field is only a turn of phrase in an informal document: "Our stall has banners and sweets". */
  isPassingField({ name }: FieldFinding): boolean {
    return this.#isInformal && !PROPERTY_NOUNS.has(headOf(name))
  }

  #kindOf(object: string): ObjectKind {
    const [name, head] = [object.toLowerCase(), headOf(object)]
    if (this.#entities.isActor(object)) return 'party'
    if (RECORD_NOUNS.has(head) || BUSINESS_NOUNS.has(head)) return 'record'
    if (ABSTRACT_NOUNS.has(name) || PROPERTY_NOUNS.has(name)) return 'abstraction'
    return this.#entities.mentions(object) >= MIN_TOPIC_MENTIONS ? 'topic' : 'other'
  }

  /** "once the manager approves the claim" tells of the manager's work; "if you lose the card" gives the reader none. */
  #isPresupposedWork(action: ActionFinding, { clause, frame }: ActionGroup): boolean {
    const kind = this.#kindOf(action.object)
    return (
      WORK_VERBS.has(listedForm(action.verb)) &&
      (kind === 'record' || kind === 'party') &&
      (frame.modality === 'must' ||
        (isNamed(action) && clause.opener !== 'if' && !NONFACTUAL_OPENERS.has(clause.opener ?? '')))
    )
  }

  /** The less its object is a thing of business, the more its verb, its force and its performer must say. */
  #isWork(action: ActionFinding, group: ActionGroup, kind: ObjectKind): boolean {
    const { frame, sentence } = group
    if (action.modality === 'must-not') return true
    const verb = listedForm(action.verb)
    const isWorkVerb = WORK_VERBS.has(verb)
    const isDuty = frame.modality === 'must'
    const isSpecific = !WEAK_VERBS.has(verb)
    const isOnScreen = !isNamed(action) && this.#walkthroughs.has(sentence.bodyBlock.section)
    if (hasPath(sentence) || (isCommand(group) && !isWorkVerb && !isDuty)) return false
    switch (kind) {
      case 'party':
        return isWorkVerb || (isNamed(action) && isSpecific && this.#entities.mentions(action.object) > 1)
      case 'record':
        return isWorkVerb || isDuty || (isNamed(action) && (isSpecific || verb === 'make'))
      case 'abstraction':
        return isWorkVerb && (isDuty || (isNamed(action) && frame.modality === 'may'))
      case 'topic':
        return isDuty || (isWorkVerb && !isOnScreen)
      case 'other':
        return isNamed(action) ? isWorkVerb || (isDuty && isSpecific) : isWorkVerb && isDuty && !isOnScreen
    }
  }
}
