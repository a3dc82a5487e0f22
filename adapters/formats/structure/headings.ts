import { splitHeadingLabel, splitLabel, styleOf } from '../text/labels.ts'
import type { Piece, Prose } from './piece.ts'

const LONGEST = { characters: 120, words: 14, wordsBeforeColon: 4, wordsBeforeStop: 8 }
const OBLIGES = /\b(?:must|shall|may not|cannot)\b/i
const ASKS = /^(?:who|what|when|where|why|how|which)\b/i
/** How much larger than the body's a heading's letters are, if they are not bold. */
const LARGER = 1.15

const wordsIn = (text: string): number => text.split(' ').length

/** Short, and neither a sentence, a rule, a caption nor a value such as "Version: 2". */
export function readsAsHeading(whole: string): boolean {
  if (whole.length > LONGEST.characters) return false
  const { label, rest: text = whole } = splitHeadingLabel(whole) ?? {}
  if (wordsIn(text) > LONGEST.words || !/\p{L}{2}/u.test(text) || (OBLIGES.test(text) && !ASKS.test(text))) return false
  if (text.endsWith(':') || (label && text.endsWith('.'))) return wordsIn(text) <= LONGEST.wordsBeforeColon
  return !/[.;,!]["”’)]?$|\n|: .*\d|^(?:Table|Figure) \d/.test(text)
}

/** Contracts put whole clauses in a heading style, for the sake of its numbers. */
function readsAsClause(text: string): boolean {
  if (text.length > LONGEST.characters * 2) return true
  const { label = '', rest = text } = splitLabel(text) ?? {}
  if (/\.$/.test(rest) && (wordsIn(rest) > LONGEST.wordsBeforeStop || /[a-z]\W$/.test(label))) return true
  if (label && /^[^:]{2,30}: .* .*[.?]$/.test(rest)) return true
  return /[.;:]$/.test(text) && (wordsIn(text) > LONGEST.words || (OBLIGES.test(text) && !ASKS.test(text)))
}

/** The size that most of the text has. */
function bodySizeOf(pieces: readonly Piece[]): number {
  const amounts = new Map<number, number>()
  for (const piece of pieces) {
    if (piece.kind !== 'prose' || piece.level !== undefined || piece.boldLength >= piece.words.text.length) continue
    amounts.set(piece.size ?? 0, (amounts.get(piece.size ?? 0) ?? 0) + piece.words.text.length)
  }
  return [...amounts].sort(([, a], [, b]) => b - a)[0]?.[0] || 12
}

interface Rank {
  readonly level: number
  readonly size: number
  /** Lower is higher: 1 for "4", 2 for "4.2", and more for capitals and for no number at all. */
  readonly order: number
  readonly isStyled: boolean
}

function orderOf(text: string, label: string | undefined): number {
  if (label) return /^\(|^[a-z]/.test(label) ? 10 : label.split(/\.(?=\w)/).length
  return /\p{Ll}/u.test(text) ? 12 : 11
}

/** Knows which paragraphs are headings by their looks alone, and at what level each heading stands. */
export class Headings {
  readonly #bodySize: number
  readonly #byLooks = new Set<Piece>()
  /** Level 1 is the title's, where there is one. */
  readonly #shift: number
  readonly #open: Rank[] = []
  readonly #first: Piece | undefined

  constructor(pieces: readonly Piece[]) {
    this.#bodySize = bodySizeOf(pieces)
    this.#first = pieces[0]
    for (const piece of pieces) {
      const isPlain = piece.kind === 'prose' && piece.level === undefined && piece.depth === undefined
      if (isPlain && this.#standsOut(piece)) this.#byLooks.add(piece)
    }
    this.#findNumbered(pieces)
    const hasTitle = pieces.some((piece) => piece.kind === 'prose' && piece.level === 0)
    const hasTop = pieces.some((piece) => piece.kind === 'prose' && piece.level === 1)
    this.#shift = hasTitle || (hasTop && this.#first && this.#byLooks.has(this.#first)) ? 1 : 0
  }

  #standsOut({ words: { text }, boldLength, size = 0, caption, label }: Prose): boolean {
    if (caption || text.length > LONGEST.characters) return false
    const isNumberedCapitals =
      !/\p{Ll}|\.$/u.test((label ?? '') + text) && /\p{Lu}{5}/u.test(text) && (label || splitHeadingLabel(text))
    if (boldLength < text.length && size < this.#bodySize * LARGER && !isNumberedCapitals) return false
    const typed = splitLabel(text)
    return readsAsHeading(text) && (!typed || typed.label !== undefined)
  }

  /** A numbered list is a series of headings if every item stands out and each has something under it. */
  #findNumbered(pieces: readonly Piece[]): void {
    const lists: { items: Prose[]; last: number; isOutline: boolean }[] = []
    const open = new Map<string, (typeof lists)[number]>()
    for (const [index, piece] of pieces.entries()) {
      if (piece.kind !== 'prose' || !piece.label || piece.level !== undefined) continue
      if (piece.depth !== 0 && !/\d\.\d/.test(piece.label)) continue
      const style = styleOf(piece.label)
      let list = open.get(style)
      if (!list || /(?<!\w)[1aA]\W?$/.test(piece.label)) {
        list = { items: [], last: -2, isOutline: true }
        lists.push(list)
        open.set(style, list)
      }
      list.isOutline &&= list.last < index - 1 && this.#standsOut(piece)
      list.last = index
      if (list.isOutline) list.items.push(piece)
    }
    for (const { items, isOutline } of lists) if (isOutline) for (const item of items) this.#byLooks.add(item)
  }

  has(prose: Prose): boolean {
    const { level, label, words } = prose
    return level === undefined
      ? this.#byLooks.has(prose)
      : !readsAsClause(label ? `${label} ${words.text}` : words.text)
  }

  /** To be called for each heading in turn. */
  levelOf(prose: Prose, label: string | undefined): number {
    const open = this.#open
    const size = Math.max(prose.size ?? 0, this.#bodySize)
    const order = prose === this.#first && !label ? 0 : orderOf(prose.words.text, label)
    const stated = prose.level === undefined ? undefined : prose.level + this.#shift
    const isAbove = (other: Rank): boolean => {
      if (stated !== undefined) return other.level < stated
      if (
        other.isStyled &&
        (other.order === 0 || size < this.#bodySize * LARGER || other.size < this.#bodySize * LARGER)
      )
        return !(order < 10 && other.order > 0 && other.order < 10 && other.order >= order)
      return other.size === size ? other.order < order : other.size > size
    }
    while (open.length > 0 && !isAbove(open.at(-1) as Rank)) open.pop()
    const level = stated ?? (open.at(-1)?.level ?? 0) + 1
    open.push({ level, size, order, isStyled: stated !== undefined })
    return level
  }
}
