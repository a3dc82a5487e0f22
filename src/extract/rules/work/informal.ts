// A handbook or a manual talks to its reader, and most of its clauses are advice, reasons and asides.
// There an action must show that it is work. A formal procedure or a narrative needs no such proof.
import { groupBy } from '../../../base/lists.ts'
import type { ActionFinding } from '../../findings.ts'
import { listedForm } from '../../language/frames/frame.ts'
import { anyOf } from '../../words/any-of.ts'
import { ABSTRACT_NOUNS, PROPERTY_NOUNS, RECORD_NOUNS } from '../../words/nouns.ts'
import {
  BUSINESS_NOUNS,
  GESTURE_VERBS,
  HEDGES,
  OWN_WORDS,
  PERSONAL_WORDS,
  WEAK_VERBS,
  WORK_VERBS,
  CONTROLS,
} from '../../words/relevance.ts'
import type { BodyBlock } from '../body.ts'
import { type EntityIndex, headOf } from '../entity-index.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import type { ActionGroup } from './actions.ts'

/** A document is informal from this many personal sentences, if they are also this share of it. */
const MIN_PERSONAL_SENTENCES = 3
const MIN_PERSONAL_SHARE = 0.1

/** From this many mentions, a thing is one of the document's subjects. */
const MIN_TOPIC_MENTIONS = 4

const HEDGE = new RegExp(String.raw`\b${anyOf(HEDGES)}\b`, 'i')

const says = ({ tokens }: ParsedSentence, words: ReadonlySet<string>): boolean => tokens.some(({ word }) => words.has(word))

const isAboutScreen = (sentence: ParsedSentence): boolean => says(sentence, GESTURE_VERBS) || says(sentence, CONTROLS)

/** A narrative may say "we" throughout, so that counts only in a document with sections. */
function isInformal(sentences: readonly ParsedSentence[]): boolean {
  const hasSections = sentences.some(({ bodyBlock }) => bodyBlock.section !== sentences[0]?.bodyBlock.section)
  const personal = sentences.filter(
    (sentence) => says(sentence, PERSONAL_WORDS) || isAboutScreen(sentence) || (hasSections && says(sentence, OWN_WORDS)),
  )
  return personal.length >= Math.max(MIN_PERSONAL_SENTENCES, sentences.length * MIN_PERSONAL_SHARE)
}

/** "Consider booking early"; "you may want to tell your manager". */
const isHedged = ({ sentence, clause }: ActionGroup): boolean =>
  HEDGE.test(sentence.text.slice(0, sentence.clauses.find(({ from }) => from === clause.from)?.to))

/** Judges the actions of a document by how it speaks. */
export class Tone {
  readonly #entities: EntityIndex
  readonly #isInformal: boolean
  /** The sections that tell how to work a program. */
  readonly #walkthroughs: ReadonlySet<BodyBlock['section']>

  constructor(sentences: readonly ParsedSentence[], entities: EntityIndex) {
    this.#entities = entities
    this.#isInformal = isInformal(sentences)
    const sections = groupBy(sentences.filter(isAboutScreen), ({ bodyBlock }) => bodyBlock.section)
    this.#walkthroughs = new Set([...sections].filter(([, own]) => own.length > 1).map(([section]) => section))
  }

  /** Whether an action of an informal document is said in passing: "If you get stuck, grab a coffee". */
  isPassing(action: ActionFinding, group: ActionGroup): boolean {
    if (!this.#isInformal) return false
    const { actor, object, modality } = action
    const { clause, frame, sentence } = group
    const [verb, head] = [listedForm(action.verb), headOf(object)]
    const isNamed = actor !== undefined && actor !== 'you'
    const isRecord = RECORD_NOUNS.has(head) || BUSINESS_NOUNS.has(head)
    const isParty = this.#entities.isActor(object)
    const isWork = WORK_VERBS.has(verb)
    const isDuty = frame.modality === 'must'
    if (isHedged(group)) return true
    // "once the manager approves the claim" tells of the manager's work; "if you lose the card" gives the reader none.
    if (clause.role !== 'main') return !(isWork && (isRecord || isParty) && (isNamed || isDuty))
    if (modality === 'must-not') return false
    if (isParty) return !isWork
    if (isRecord) return !isWork && !isDuty && (!isNamed || WEAK_VERBS.has(verb))
    if (ABSTRACT_NOUNS.has(object.toLowerCase()) || PROPERTY_NOUNS.has(object.toLowerCase())) return !(isWork && isDuty)
    const isTopic = this.#entities.mentions(object) >= MIN_TOPIC_MENTIONS
    if (isNamed) return isWork ? false : !isDuty || WEAK_VERBS.has(verb)
    return !isWork || this.#walkthroughs.has(sentence.bodyBlock.section) || !(isTopic || isDuty)
  }
}
