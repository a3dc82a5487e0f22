import { deadlinesIn, frequenciesIn } from '../../src/claims/quantities/times.ts'
import { CURRENCIES, PERIOD_WORDS } from '../../src/claims/words/measures.ts'
import type { Condition, Duration, Frequency } from '../../src/extract/findings.ts'
import { boundsIn, OPPOSITES } from '../../src/extract/language/bounds.ts'
import { singular, verbOf } from '../../src/extract/language/lexicon.ts'
import { verbOfNominalisation } from '../../src/extract/language/nominalisations.ts'
import { anyOf } from '../../src/extract/words/any-of.ts'
import { EXCLUSION_STEMS, NEGATION_WORDS, OBLIGATION_STEMS, PERMISSION_STEMS } from '../../src/extract/words/force.ts'
import { MINOR_WORDS } from '../../src/extract/words/function-words.ts'
import { splitConcessions } from './concessions.ts'
import { type Located, numbersIn, wordsIn } from './locate.ts'
import type { SaidAction, SaidCondition } from './reply.ts'

/** Thrown when a finding says more than its text. The message names what. */
export class Unsupported extends Error {}

export function assertSupported(holds: unknown, what: string): asserts holds {
  if (!holds) throw new Unsupported(what)
}

const formsOf = (word: string): string[] => [
  word,
  singular(word),
  verbOf(word)?.lemma ?? word,
  verbOfNominalisation(singular(word)) ?? word,
]

/** Every word of a text, in all the forms that a name could give it. */
export const vocabularyOf = (text: string): Set<string> => new Set([...new Set(wordsIn(text))].flatMap(formsOf))

const isWordOf = (vocabulary: ReadonlySet<string>, word: string): boolean =>
  MINOR_WORDS.has(word) || formsOf(word).some((form) => vocabulary.has(form))

const PERMISSION = new RegExp(`\\b${anyOf(PERMISSION_STEMS)}`, 'i')
const EXCLUSION = new RegExp(`\\b${anyOf(EXCLUSION_STEMS)}`, 'i')
const OBLIGATION = new RegExp(`\\b${anyOf(OBLIGATION_STEMS)}`, 'i')
const MAX_NEGATION_DISTANCE = 8

/** Checks each part of one finding against its passage, and its names against the section. */
export class Support {
  readonly #text: string
  readonly #whole: string
  readonly #own: Set<string>
  readonly #section: ReadonlySet<string>
  readonly #conceded: string
  readonly #asserted: string

  constructor({ text, lead }: Located, section: ReadonlySet<string>) {
    this.#text = text
    this.#whole = `${lead} ${text}`
    this.#own = vocabularyOf(this.#whole)
    this.#section = section
    const { conceded, asserted } = splitConcessions(text)
    this.#conceded = conceded
    this.#asserted = `${lead} ${asserted}`
  }

  /** Whether words or a number come from a concession ("even when ..."), which conditions nothing. */
  isConceded(value: string | number): boolean {
    if (this.#conceded === '') return false
    const holds = (text: string): boolean => {
      if (typeof value === 'number') return numbersIn(text).includes(value)
      const vocabulary = vocabularyOf(text)
      return wordsIn(value).every((word) => isWordOf(vocabulary, word))
    }
    return holds(this.#conceded) && !holds(this.#asserted)
  }

  #within(vocabulary: ReadonlySet<string>, phrase: string, what: string): string {
    const words = wordsIn(phrase)
    assertSupported(words.length > 0 && words.every((word) => isWordOf(vocabulary, word)), `${what} "${phrase}"`)
    return phrase.trim()
  }

  /** A name may come from anywhere in the section, since its sentence may say only "she" or "it". */
  name(name: string): string {
    return this.#within(this.#section, name, 'the name')
  }

  words(phrase: string): string {
    return this.#within(this.#own, phrase, 'the words')
  }

  literal(value: string): string {
    const at = this.#text.toLowerCase().indexOf(value.toLowerCase())
    assertSupported(value.trim() !== '' && at >= 0, `the value "${value}"`)
    return this.#text.slice(at, at + value.length)
  }

  number(value: number): number {
    assertSupported(numbersIn(this.#whole).includes(Math.abs(value)), `the number ${value}`)
    return value
  }

  /** Whether a negation governs the verb: it stands shortly before it in its clause, or is what is said of it. */
  #denies(verb: string): boolean {
    const wanted = wordsIn(verb)[0] ?? ''
    const clauses = this.#whole
      .replace(/\b(?:no|not) (?:later|more|less|fewer) than\b|\bnot (?:exceed\w*|only|limited)/gi, '')
      .split(/;|\b(?:but|if|unless|when|then)\b|,(?! (?:or |and )?\w+(?:,| or\b))|\band (?=must|shall|may|the\b)/i)
    return clauses.map(wordsIn).some((words) => {
      const at = words.findLastIndex((word) => formsOf(word).includes(wanted))
      const isBanned = /\b(?:is|are) (?:\w+ly )?(?:prohibited|forbidden|banned|not (?:allowed|permitted))$/.test(
        words.join(' '),
      )
      return (
        at >= 0 &&
        (isBanned ||
          words
            .slice(Math.max(0, at - MAX_NEGATION_DISTANCE), at)
            .some((word) => NEGATION_WORDS.has(word) && word !== 'without'))
      )
    })
  }

  modality(
    { verb, modality, exclusive }: Pick<SaidAction, 'verb' | 'modality' | 'exclusive'>,
    limits: readonly Condition[],
  ): void {
    const hasLimits = limits.length > 0
    // "must not approve over $500" may fairly be put as a permission to approve up to it.
    if (modality === 'must-not')
      assertSupported(
        wordsIn(this.#whole).some((word) => NEGATION_WORDS.has(word)),
        'a ban',
      )
    else assertSupported(hasLimits || exclusive || !this.#denies(verb), `"${verb}" without its negation`)
    assertSupported(modality !== 'may' || hasLimits || PERMISSION.test(this.#whole), 'a permission')
    assertSupported(!exclusive || EXCLUSION.test(this.#whole), '"only"')
  }

  #span({ amount, unit }: Duration): Duration {
    const isWorking = /\b(?:business|working) days?\b/i.test(this.#whole)
    assertSupported(
      unit === 'business day' ? isWorking : this.#own.has(unit) && !(unit === 'day' && isWorking),
      `the unit "${unit}"`,
    )
    return { amount: amount === 1 && numbersIn(this.#whole).length === 0 ? 1 : this.number(amount), unit }
  }

  deadline(said: Duration): Duration {
    return (
      deadlinesIn(this.#whole).find(({ value }) => value.amount === said.amount && value.unit === said.unit)?.value ??
      this.#span(said)
    )
  }

  /** Where the rules read the same interval, their reading also brings its hour and weekday. */
  frequency(said: Duration): Frequency {
    const read = [
      ...frequenciesIn(this.#whole).map(({ value }) => value),
      ...wordsIn(this.#whole).flatMap((word) => PERIOD_WORDS.get(word) ?? []),
    ]
    return read.find(({ amount, unit }) => amount === said.amount && unit === said.unit) ?? this.#span(said)
  }

  condition({ attribute, operator, value, unit }: SaidCondition): Condition {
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
      attribute: attribute === (read?.attribute ?? 'amount') ? attribute : this.name(attribute),
      operator,
      value: this.number(value),
      unit: unit ?? read?.unit,
    }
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
