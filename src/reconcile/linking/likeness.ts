// Compares an identifier with a name of the documents. The name's own words split the identifier, so it does not matter
// whether that has separators: `custbranchcode` is read as "customer branch code" against that name.

import { isKnown } from '../../claims/words/known-words.ts'
import { CLASS_WORDS, STOP_WORDS } from './conventions.ts'
import { qualityOf, SYNONYM, singular, startsOf, wordsOf } from './word-forms.ts'

export interface Likeness {
  /** From 0 to 1: Dice's coefficient over words, each weighed by how much it says and how surely it is matched. */
  readonly score: number
  /** Whether neither has a word that the other lacks, apart from the owner's name and a class word of the name. */
  readonly isWhole: boolean
}

export const UNLIKE: Likeness = { score: 0, isWhole: false }

const MAX_WORDS = 8
const MAX_LETTERS = 64
const OWNER_WEIGHT = 0.3
const CLASS_WEIGHT = 0.45
/** An "invoice discount" is a discount. */
const HEAD_WEIGHT = 1.1

/** One way to read the identifier up to some letter. */
interface Reading {
  readonly shared: number
  readonly unshared: number
  readonly isWhole: boolean
}

/** A stretch of the identifier, with the words that it stands for as bits. */
interface Piece extends Reading {
  readonly end: number
  readonly words: number
}

class Aligner {
  readonly #letters: string
  /** For each letter, where its token starts and ends. */
  readonly #tokens: { readonly start: number; readonly end: number; readonly isWord: boolean }[] = []
  readonly #all: readonly string[]
  readonly #words: readonly string[]
  readonly #weights: readonly number[]
  readonly #owner: readonly string[]

  constructor(tokens: readonly string[], all: readonly string[], owner: readonly string[]) {
    this.#letters = tokens.join('')
    for (const token of tokens) {
      const start = this.#tokens.length
      const place = { start, end: start + token.length, isWord: token.length > 3 && isKnown(singular(token)) }
      this.#tokens.push(...Array.from(token, () => place))
    }
    this.#all = all
    this.#words = all.filter((word) => !STOP_WORDS.has(word))
    this.#owner = owner
    this.#weights = this.#words.map((word, at) => {
      if (owner.some((own) => qualityOf(own, word) > 0.85)) return OWNER_WEIGHT
      return CLASS_WORDS.has(word) ? CLASS_WEIGHT : at === this.#words.length - 1 ? HEAD_WEIGHT : 1
    })
  }

  #matched(end: number, from: number, to: number, quality: number): Piece {
    const weight = this.#weights.slice(from, to).reduce((sum, one) => sum + one, 0)
    const words = (1 << to) - (1 << from)
    return { end, words, shared: weight * quality, unshared: 2 * weight * (1 - quality), isWhole: true }
  }

  /** `dob` is all of "date of birth", and the `gl` of `glcode` is a part of "general ledger code". */
  #initials(text: string, end: number, isToken: boolean): Piece[] {
    const [all, own] = [this.#all, this.#words].map((words) => words.map((word) => word[0]).join('')) as [
      string,
      string,
    ]
    if (isToken && text.length > 2 && (text === all || text === own)) return [this.#matched(end, 0, own.length, 0.88)]
    const at = text.length > 1 ? own.indexOf(text) : -1
    return at < 0 ? [] : [this.#matched(end, at, at + text.length, 0.7)]
  }

  #piecesAt(start: number): Piece[] {
    const token = this.#tokens[start] as { start: number; end: number; isWord: boolean }
    const pieces: Piece[] = []
    for (let end = start + 1; end <= this.#letters.length; end++) {
      const text = this.#letters.slice(start, end)
      const isToken = start === token.start && end === token.end
      // A word of the language is not cut up, unless into whole words: "username", but not the "rate" of "corporate".
      const mustBeExact = end > token.end || (token.isWord && !isToken)
      for (const [at, word] of this.#words.entries()) {
        const isSlip = isToken && !token.isWord && word.length > 4 && text.slice(0, -1) === word
        const quality = isSlip ? 0.9 : qualityOf(text, word)
        if (mustBeExact ? quality === 1 || quality === SYNONYM : quality > 0)
          pieces.push(this.#matched(end, at, at + 1, quality))
      }
      const extra = (unshared: number, isWhole: boolean): unknown =>
        pieces.push({ end, words: 0, shared: 0, unshared, isWhole })
      if (mustBeExact) continue
      pieces.push(...this.#initials(text, end, isToken))
      if (this.#owner.some((own) => qualityOf(text, own) > 0)) extra(0.15, true)
      else if (end === 1 && this.#owner.some((own) => own.startsWith(text))) extra(0.3, false)
      else if (STOP_WORDS.has(text) && (isToken || this.#all.includes(text))) extra(0.05, text !== 'is')
      else if (CLASS_WORDS.has(text)) extra(0.3, false)
      else extra(text.length < 3 ? 0.7 : Math.max(1, text.length / 6), false)
    }
    return pieces
  }

  #likenessOf(used: number, { shared, unshared, isWhole }: Reading): Likeness {
    const missing = this.#weights.filter((_, at) => !(used & (1 << at)))
    const best = Math.max(...this.#weights.filter((_, at) => used & (1 << at)))
    // The owner's name, or "date", is no likeness where the name has more to say.
    if (missing.some((weight) => Math.min(weight, 1) > best)) return UNLIKE
    const score = (2 * shared) / (2 * shared + unshared + missing.reduce((sum, weight) => sum + weight, 0))
    return { score, isWhole: isWhole && missing.every((weight) => weight < 1) }
  }

  best(): Likeness {
    const readings = Array.from({ length: this.#letters.length + 1 }, () => new Map<number, Reading>())
    readings[0]?.set(0, { shared: 0, unshared: 0, isWhole: true })
    for (let start = 0; start < this.#letters.length; start++) {
      const before = readings[start] as Map<number, Reading>
      for (const piece of before.size > 0 ? this.#piecesAt(start) : []) {
        const after = readings[piece.end] as Map<number, Reading>
        for (const [used, reading] of before) {
          if (used & piece.words) continue
          const [shared, unshared] = [reading.shared + piece.shared, reading.unshared + piece.unshared]
          const rival = after.get(used | piece.words)
          if (!rival || shared - unshared > rival.shared - rival.unshared)
            after.set(used | piece.words, { shared, unshared, isWhole: reading.isWhole && piece.isWhole })
        }
      }
    }
    return likest(Array.from(readings.at(-1) ?? [], ([used, one]) => (used ? this.#likenessOf(used, one) : UNLIKE)))
  }
}

export const likest = (all: readonly Likeness[]): Likeness =>
  all.reduce((best, one) => (one.score > best.score ? one : best), UNLIKE)

/** A quick test that spares most pairs the alignment: the identifier may have the initials, or enough of the words. */
function mayBeAlike(letters: string, words: readonly string[], owner: readonly string[]): boolean {
  const own = words.filter((word) => !STOP_WORDS.has(word))
  const initials = [words, own].map((all) => all.slice(0, 3).reduce((text, word) => text + word[0], ''))
  if (initials.some((text) => text.length > 1 && letters.includes(text))) return true
  const absent = own.filter((word) => !startsOf(word).some((start) => letters.includes(start)))
  const telling = absent.filter((word) => !CLASS_WORDS.has(word) && !owner.includes(singular(word)))
  return absent.length < own.length && telling.length < 2 * (own.length - absent.length) + Number(own.length < 4)
}

/** `owner` are the words of the table's and the record's names, which either side may repeat or leave out. */
export function likeness(identifier: string, name: string, owner: readonly string[] = []): Likeness {
  const [tokens, words] = [wordsOf(identifier), wordsOf(name)]
  const letters = tokens.join('')
  if (words.length > MAX_WORDS || letters.length > MAX_LETTERS || !mayBeAlike(letters, words, owner)) return UNLIKE
  return new Aligner(tokens, words, owner).best()
}
