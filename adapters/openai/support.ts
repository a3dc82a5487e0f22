import { deadlinesIn, frequenciesIn } from '../../src/claims/quantities/times.ts'
import { CURRENCIES, PERIOD_WORDS, WEEKDAYS } from '../../src/claims/words/measures.ts'
import type { Condition, Duration, Frequency } from '../../src/extract/findings.ts'
import { isActorWord } from '../../src/extract/language/actor-words.ts'
import { boundsIn, OPPOSITES } from '../../src/extract/language/bounds.ts'
import { isCommand, singular } from '../../src/extract/language/lexicon.ts'
import { openingCondition } from '../../src/extract/rules/work/jumps.ts'
import { anyOf } from '../../src/extract/words/any-of.ts'
import { NEGATION_WORDS, OBLIGATION_STEMS } from '../../src/extract/words/force.ts'
import { MINOR_WORDS } from '../../src/extract/words/function-words.ts'
import { splitConcessions } from './concessions.ts'
import { durationsIn } from './durations.ts'
import { type Force, forceOf } from './force.ts'
import { type Located, numbersIn, wordsIn } from './locate.ts'
import type { SaidCondition, SaidFrequency } from './reply.ts'
import { synonymsOf, Vocabulary } from './vocabulary.ts'
import { LIGHT_VERBS, READER_NOUNS, SPEAKER_NOUNS, THING_IN_ER, VERB_PHRASES } from './words.ts'

/** Thrown when a finding says more than its text. The message names what. */
export class Unsupported extends Error {}

export function assertSupported(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Unsupported(what)
}

const OBLIGATION = new RegExp(`\\b(?:${anyOf(OBLIGATION_STEMS)}|(?:needs?|ha(?:s|ve)) to\\b)`, 'i')
const CONDITION =
  /\b(?:if|unless|when(?:ever)?|where|without|except|provided|until|as long as|in case|in the event)\b(?:[^,;.:]|[,.](?=\d))+/gi

/** Where a sentence turns to another case. */
const NEXT_CASE = /(?:[;.]|, (?:and|but|or)) (?=(?:if|unless)\b)|[;.,] (?:(?:and|but|or) )?(?=(?:otherwise|else)\b)/i
const OPEN_CONDITION = /\b(?:if|unless|when(?:ever)?|where|provided|as long as)\b[^,;.:]*:$/i
const MAX_CASE_LENGTH = 400

/** The words that a name may be made of. */
export interface Vocabularies {
  /** With its headings and terms. */
  readonly section: Vocabulary
  /** Of the document's audience and actors. */
  readonly participants: Vocabulary
}

/** Checks each part of one finding against its passage, and its names against the section. */
export class Support {
  readonly #located: Located
  readonly #text: string
  readonly #whole: string
  readonly #own: Vocabulary
  readonly #known: Vocabularies
  readonly #conceded: string
  readonly #asserted: string
  /** What the finding had that the passage does not, and went on without. */
  readonly leftOut: string[] = []

  constructor(located: Located, known: Vocabularies) {
    const { text, lead } = located
    this.#located = located
    this.#text = text
    this.#whole = `${lead} ${text}`
    this.#own = new Vocabulary(this.#whole)
    this.#known = known
    const { conceded, asserted } = splitConcessions(text)
    this.#conceded = conceded
    this.#asserted = `${lead} ${asserted}`
  }

  /** Checks a part without which the finding is still true. */
  optional<Said, R>(said: Said | null, check: (said: Said) => R): R | undefined {
    try {
      return said === null || said === '' ? undefined : check(said)
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error
      this.leftOut.push(error.message)
      return undefined
    }
  }

  /** Whether words or a number come from a concession ("even when ..."), which conditions nothing. */
  isConceded(value: SaidCondition['value']): boolean {
    const holds = (text: string): boolean =>
      typeof value === 'number' ? numbersIn(text).includes(value) : new Vocabulary(text).hasAll(String(value))
    return this.#conceded !== '' && holds(this.#conceded) && !holds(this.#asserted)
  }

  /** A name may come from anywhere in the section, since its sentence may say only "she" or "it". What is waived is a waiver. */
  name(name: string): string {
    const words = wordsIn(name)
    const isKnown = (word: string): boolean =>
      this.#known.section.has(word) ||
      this.#own.hasSynonym(word) ||
      (THING_IN_ER.has(word) && this.#own.has(word.replace(/r$/, 'd')))
    assertSupported(words.length > 0 && words.every(isKnown), `the name "${name}"`)
    return name.trim()
  }

  /** An actor may be named elsewhere in the document. "You" and a command may be given the reader's usual name. */
  actor(name: string): string {
    const { section, participants } = this.#known
    const opening = wordsIn(this.#text)[0] ?? ''
    const isToReader = /\b(?:your?|please)\b|\b(?:do not|don['’]t|never)\b/i.test(this.#whole) || isCommand(opening)
    const isBySpeaker = /\b(?:[Ww]e|us|[Oo]ur)\b/.test(this.#whole)
    const isKnown = (word: string): boolean =>
      section.has(word) ||
      participants.has(word) ||
      (isToReader && READER_NOUNS.has(word)) ||
      (isBySpeaker && SPEAKER_NOUNS.has(word))
    const words = wordsIn(name)
    assertSupported(words.length > 0 && words.every(isKnown), `the name "${name}"`)
    return name.trim()
  }

  /** "The clerk must check the claim" is not about the auditor, wherever else the document names one. */
  performer(name: string, verb: string): string {
    const [, subject = '', own = ''] =
      /^(?:[\w-]+ ){0,3}?([\w-]+) (?:must|shall|should|may|will) (?:not )?(\w+)/.exec(this.#text) ?? []
    const isAnother =
      own === wordsIn(verb)[0] &&
      isActorWord(singular(subject.toLowerCase())) &&
      !wordsIn(name).some((word) => this.#own.hasSynonym(word))
    assertSupported(!isAnother, `the name "${name}"`)
    return this.actor(name)
  }

  /**
   * The passage's own verb, a synonym, or the verb for a phrase: "inform" for "let us know". Work that is only named
   * as its `object` is performed: "An audit is required".
   */
  verb(verb: string, object = ''): string {
    const [first = '', ...particles] = wordsIn(verb)
    const isDemanded = (): boolean =>
      this.#own.hasAll(object) &&
      /\b(?:is|are|be) (?:required|mandatory|compulsory)\b/i.test(this.#text) &&
      !wordsIn(this.#whole).some((word) => NEGATION_WORDS.has(word))
    const isSaid =
      (LIGHT_VERBS.has(first) && isDemanded()) ||
      this.#own.hasSynonym(first) ||
      synonymsOf(first).some((word) => VERB_PHRASES.get(word)?.test(this.#whole))
    assertSupported(isSaid && particles.every((word) => this.#own.has(word)), `the words "${verb}"`)
    return verb.trim()
  }

  words(phrase: string): string {
    assertSupported(this.#own.hasAll(phrase), `the words "${phrase}"`)
    return phrase.trim()
  }

  /** The word of the passage in which the pattern starts. */
  cue(pattern: RegExp): string | undefined {
    const at = this.#whole.search(pattern)
    return at < 0 ? undefined : wordsIn(this.#whole.slice(at))[0]
  }

  /** Whether the passage has the pattern with no "not" just before it. */
  affirms(pattern: RegExp): boolean {
    const at = this.#text.search(pattern)
    const before = wordsIn(this.#text.slice(0, at).split(/[,;:]/).at(-1) ?? '')
    return at >= 0 && !before.slice(-4).some((word) => word === 'not' || word === 'never')
  }

  /** Of a sentence that has several cases, the one in which the verb stands. */
  partWith(verb: string): string {
    const parts = this.#text.split(NEXT_CASE)
    const isIn = (part: string): boolean =>
      new Vocabulary(part.slice(openingCondition(part)?.length)).hasSynonym(wordsIn(verb)[0] ?? '')
    const found = parts.filter(isIn)
    return parts.length === 1 ? this.#text : found.length === 1 ? (found[0] ?? '') : ''
  }

  forceOf(action: Parameters<typeof forceOf>[0]): Force {
    return forceOf(action, this.#located)
  }

  /** The passage's conditions and exceptions in its own words: "unless the director agrees". */
  conditions(): string | undefined {
    return this.#asserted
      .match(CONDITION)
      ?.map((words) => words.trim())
      .join(', ')
  }

  /** A condition that a list completes: "may be waived if:" and its items. A long list is only pointed to. */
  listedConditions(): string | undefined {
    const [opening] = OPEN_CONDITION.exec(this.#asserted) ?? []
    const { items } = this.#located
    return opening && `${opening} ${items && items.length <= MAX_CASE_LENGTH ? items : '…'}`
  }

  /** The passage's comparisons in its own words: "over $5,000". */
  bounds(): string | undefined {
    return (
      boundsIn(this.#asserted)
        .map(({ at, end }) => this.#asserted.slice(at, end))
        .join(', ') || undefined
    )
  }

  /**
   * A case may stand in the heading or in an earlier sentence. One that is reworded, or has lost or gained a negation,
   * gives way to the passage's own conditions.
   */
  circumstance(said: string | null): string | undefined {
    if (!said || this.isConceded(said)) return undefined
    const negates = (text: string): boolean => wordsIn(text).some((word) => NEGATION_WORDS.has(word))
    const stated = this.conditions()
    const words = wordsIn(said).filter((word) => !MINOR_WORDS.has(word))
    const isRestated = stated !== undefined && words.some((word) => new Vocabulary(stated).has(word))
    if (isRestated && negates(stated) !== negates(said)) return stated
    if (this.#own.hasAll(said)) return said.trim()
    if (isRestated) return stated
    assertSupported(this.#known.section.hasAll(said), `the case "${said}"`)
    return said.trim()
  }

  literal(value: string): string {
    const at = this.#text.toLowerCase().indexOf(value.toLowerCase())
    assertSupported(value.trim() !== '' && at >= 0, `the value "${value}"`)
    return this.#text.slice(at, at + value.length)
  }

  number(value: number): number {
    const stated = [...numbersIn(this.#whole), ...durationsIn(this.#whole).map(({ amount }) => amount)]
    assertSupported(stated.includes(Math.abs(value)), `the number ${value}`)
    return value
  }

  /** In a table, the unit may stand in the header and the amount in the row. */
  #span({ amount, unit }: Duration): Duration {
    const stated = durationsIn(this.#whole)
    const ofUnit = stated.filter((one) => one.unit === unit)
    const inHeader = stated.length === 0 && new Vocabulary(this.#located.lead).hasAll(unit)
    assertSupported(ofUnit.length > 0 || inHeader, `the unit "${unit}"`)
    assertSupported(inHeader || ofUnit.some((one) => one.amount === amount), `the number ${amount}`)
    return { amount: inHeader ? this.number(amount) : amount, unit }
  }

  /** "14:30", where the passage has that or "2.30 pm". */
  #clock(time: string): Pick<Frequency, 'hour' | 'minute'> {
    const [hour = Number.NaN, minute = 0] = time.split(':').map(Number)
    const minutes = `[:.]${String(minute).padStart(2, '0')}`
    const twelve = `${hour % 12 || 12}(?:${minutes})${minute === 0 ? '?' : ''} ?${hour < 12 ? 'a' : 'p'}\\.?m`
    const pattern = new RegExp(`(?<![\\d:.])(?:0?${hour}${minutes}(?! ?[ap]\\.?m\\b)|${twelve})`, 'i')
    assertSupported(hour < 24 && minute < 60 && pattern.test(this.#whole), `the time ${time}`)
    return { hour, minute }
  }

  deadline(said: Duration): Duration {
    return (
      deadlinesIn(this.#whole).find(({ value }) => value.amount === said.amount && value.unit === said.unit)?.value ??
      this.#span(said)
    )
  }

  /** Where the rules read the same interval, their reading also brings its hour and weekday. */
  frequency({ weekday, time, ...said }: SaidFrequency): Frequency {
    const read = [
      ...frequenciesIn(this.#whole).map(({ value }) => value),
      ...wordsIn(this.#whole).flatMap((word) => PERIOD_WORDS.get(word) ?? []),
    ]
    const interval = read.find(({ amount, unit }) => amount === said.amount && unit === said.unit) ?? this.#span(said)
    // A weekday sets the schedule only of what is weekly: "monthly on Mondays" is not every Monday.
    const day = this.optional(said.unit === 'week' ? weekday : null, (name) => ({
      weekday: WEEKDAYS.indexOf(this.words(name)),
    }))
    return { ...day, ...this.optional(time, (own) => this.#clock(own)), ...interval }
  }

  condition({ attribute, operator, value, unit }: SaidCondition): Condition {
    assertSupported(!/^(?:it|they|this|that|you|s?he)$/i.test(attribute), `the name "${attribute}"`)
    if (operator === 'present' || operator === 'absent') return { attribute: this.words(attribute), operator }
    assertSupported(value !== null, `"${operator}" without a value`)
    if (typeof value === 'boolean') return { attribute: this.words(attribute), operator, value }
    if (typeof value === 'string') return { attribute: this.name(attribute), operator, value: this.words(value) }
    const read = boundsIn(this.#whole).find((bound) => bound.value.value === value)?.value
    const isNegated = wordsIn(this.#whole).some((word) => NEGATION_WORDS.has(word))
    const isInverted =
      read &&
      isNegated &&
      !/\b(?:not?|never) (?:be )?(?:exceed|more|less|fewer)/i.test(this.#whole) &&
      operator === OPPOSITES[read.operator]
    assertSupported(!read || operator === read.operator || isInverted, `"${operator} ${value}"`)
    const isUnit =
      unit === null ||
      unit === read?.unit ||
      this.#whole.includes(unit) ||
      this.#own.has(unit.toLowerCase()) ||
      [...CURRENCIES].some(([sign, code]) => code === unit && this.#whole.toLowerCase().includes(sign))
    assertSupported(isUnit, `the unit "${unit}"`)
    return {
      // What the unit measures stands in for a name that the text lacks: "amount" for "price".
      attribute: this.#known.section.hasAll(attribute)
        ? attribute.trim()
        : (read?.attribute ?? this.#measure(attribute, value)),
      operator,
      value: this.number(value),
      unit: unit ?? read?.unit,
    }
  }

  #measure(attribute: string, value: number): string {
    const isTime =
      /^(?:duration|period|time)$/.test(attribute) && durationsIn(this.#whole).some(({ amount }) => amount === value)
    return attribute === 'amount' || isTime ? attribute : this.name(attribute)
  }

  required(required: boolean): boolean {
    const optional =
      /\b(?:optional|not (?:be )?(?:required|mandatory)|(?:may|can) be (?:left|omitted|blank|empty|null)|need not)/i.test(
        this.#whole,
      )
    assertSupported(
      optional ? !required : required ? OBLIGATION.test(this.#whole) : /\b(?:may|can|nullable)\b/i.test(this.#whole),
      required ? '"required"' : '"optional"',
    )
    return required
  }
}
