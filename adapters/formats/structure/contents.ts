import type { Piece, Prose } from './piece.ts'

const TITLE = /^(?:table of )?contents?:?$|^(?:toc|on this page|in this (?:document|article))[:.]?$/i
const LEADER = /(?:\. ?){4}\s*(?:\d{1,4}|[ivx]{1,5})$|…\s*\d{1,4}$/
const MAX_ENTRY_LENGTH = 200
const MIN_UNTITLED_ENTRIES = 3

const isShort = (piece: Piece | undefined): piece is Prose =>
  piece?.kind === 'prose' && piece.words.text.length <= MAX_ENTRY_LENGTH

const lettersOf = ({ words }: Prose): string => words.text.toLowerCase().replace(/\P{L}+/gu, '')

/** Where each short text is last seen. */
function lastPlaces(pieces: readonly Piece[]): Map<string, number> {
  return new Map(pieces.flatMap((piece, index) => (isShort(piece) ? [[lettersOf(piece), index]] : [])))
}

/** Drops tables of contents: links or dotted lines in a run, or under "Contents" the lines that come again later. */
export function withoutContents(pieces: readonly Piece[]): Piece[] {
  let places: Map<string, number> | undefined

  function endOfEntries(start: number, isTitled: boolean): number {
    for (let index = start; ; index++) {
      const piece = pieces[index]
      if (!isShort(piece) || piece.level !== undefined) return index
      if (piece.linked || LEADER.test(piece.words.text.slice(-20))) continue
      if (!isTitled) return index
      places ??= lastPlaces(pieces)
      if ((places.get(lettersOf(piece)) ?? 0) <= index) return index
    }
  }

  const kept: Piece[] = []
  for (let index = 0; index < pieces.length; ) {
    const piece = pieces[index] as Piece
    const isTitle = isShort(piece) && TITLE.test(piece.words.text)
    const end = endOfEntries(isTitle ? index + 1 : index, isTitle)
    const before = kept.at(-1)
    const isAnnounced = before?.kind === 'prose' && before.words.text.endsWith(':')
    const isContents = isTitle
      ? end > index + 1 || /^table/i.test(piece.words.text)
      : end - index >= MIN_UNTITLED_ENTRIES && !isAnnounced
    const next = Math.max(end, index + 1)
    if (!isContents) for (; index < next; index++) kept.push(pieces[index] as Piece)
    index = next
  }
  return kept
}
