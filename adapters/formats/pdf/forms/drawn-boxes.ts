import { type Box, centreOf, heightOf, middleOf, type Page, type Shape, type Word, widthOf } from '../page.ts'
import { checkBoxAt, type Field, surrounds, TICKED, UNTICKED } from './field.ts'

/** In points. A smaller outline is a bullet. */
const SMALLEST_BOX = 6.5
/** More small shapes make a chart or a map. */
const MAX_SHAPES = 2000
/** What is put in a box. A dingbat that has no known meaning is read as "•". */
const MARK = /^[xX×✓✔✕✖✗✘√•●■◆★☒☑]$/
/** Word processors offer these as bullets too. */
const SQUARE = /^[□❏❐❑❒◻⬜]$/

const isFrame = (shape: Shape): boolean =>
  shape.figure !== 'mark' &&
  widthOf(shape) >= SMALLEST_BOX &&
  Math.abs(Math.log(widthOf(shape) / heightOf(shape))) < 0.25

const isAlike = (a: Box, b: Box): boolean => surrounds(a, b) && Math.abs(Math.log(widthOf(a) / widthOf(b))) < 0.36

/** The cells of a small grid share their sides. */
const abuts = (a: Box, b: Box): boolean =>
  Math.abs(middleOf(a) - middleOf(b)) < 1 && Math.abs(Math.abs(centreOf(a) - centreOf(b)) - widthOf(a)) < 2.5

/** Whether the frame is ticked; undefined if it is no box, but a solid shape, an icon or a frame round a number. */
function stateOf(frame: Shape, shapes: readonly Shape[], words: readonly Word[]): boolean | undefined {
  const within = shapes.filter((shape) => surrounds(frame, shape) && widthOf(shape) < widthOf(frame) * 1.5)
  const layers = within.filter((shape) => shape.figure !== 'mark' && isAlike(frame, shape))
  const marks = within.filter((shape) => !layers.includes(shape))
  const text = words.filter((word) => surrounds(frame, word))
  if (text.some((word) => !MARK.test(word.text))) return undefined
  const isSolid = layers.findLast(({ fill }) => fill !== 'none')?.fill === 'dark'
  // A browser fills a ticked box with colour, and draws one line with a bend in it.
  if (isSolid)
    return (frame.figure === 'square' && marks.some(({ slants }) => slants === 2 && marks.length === 1)) || undefined
  if (!layers.some(({ stroked, fill }) => stroked || fill === 'dark')) return undefined
  // The shading of a round button's rim is drawn as arcs.
  const isMark = (mark: Shape): boolean =>
    (mark.stroked || mark.fill === 'dark') &&
    (frame.figure === 'square' || mark.slants > 0 || widthOf(mark) < widthOf(frame) * 0.7 || mark.figure === 'round')
  return text.length > 0 || layers.some(({ slants }) => slants > 0) || marks.some(isMark)
}

/** Wingdings' radio buttons. A ring is a bullet unless a chosen one stands in its row or its column. */
function typedButtons(words: readonly Word[]): Field[] {
  const chosen = words.filter(({ text }) => /^[◉⦿]$/.test(text))
  if (chosen.length === 0) return []
  const areInLine = (a: Word, b: Word): boolean =>
    Math.abs(a.left - b.left) < 2 || Math.abs(a.baseline - b.baseline) < 2
  const rings = words.filter((word) => /^[○◯]$/.test(word.text) && chosen.some((other) => areInLine(word, other)))
  if (rings.length === 0) return []
  return [...chosen.map((word) => checkBoxAt(word, true)), ...rings.map((word) => checkBoxAt(word, false))]
}

/** A mark that is typed over a box's glyph ticks it. */
function overtyped(words: readonly Word[]): Field[] {
  const marks = words.filter(({ text }) => MARK.test(text))
  return words
    .filter(({ text }) => text === UNTICKED || SQUARE.test(text))
    .filter((box) => marks.some((mark) => mark.text !== '•' && surrounds(box, mark)))
    .map((box) => checkBoxAt(box, true))
}

/** The check boxes and radio buttons of a form that was flattened or printed. */
export function drawnBoxesOf({ words }: Page, shapes: readonly Shape[]): Field[] {
  const candidates = shapes.length > MAX_SHAPES ? [] : shapes.filter(isFrame).sort((a, b) => widthOf(b) - widthOf(a))
  const frames = candidates.filter((frame, index) => candidates.findIndex((other) => surrounds(other, frame)) === index)
  // A box may stand far from its words in a column of others. Alone, it is more likely part of a drawing.
  const reach = frames.length > 1 ? Infinity : 30
  const found = frames.flatMap((frame) => {
    const hasLabel = words.some(
      (word) =>
        Math.abs(middleOf(word) - middleOf(frame)) < word.size &&
        word.size * 0.55 < heightOf(frame) &&
        Math.max(word.left - frame.right, frame.left - word.right) < reach,
    )
    const state = hasLabel && !frames.some((other) => abuts(frame, other)) ? stateOf(frame, shapes, words) : undefined
    return state === undefined ? [] : { frame, state }
  })
  // Rings are also bullets and parts of diagrams, so they count only where one of their size is chosen and one is not.
  const isButton = ({ frame, state }: (typeof found)[number]): boolean =>
    found.some(
      (other) =>
        other.frame.figure === 'round' &&
        other.state !== state &&
        Math.abs(widthOf(other.frame) - widthOf(frame)) < 1.5,
    )
  return [
    ...found
      .filter((box) => box.frame.figure === 'square' || isButton(box))
      .map(({ frame, state }) => checkBoxAt(frame, state)),
    ...overtyped(words),
    ...typedButtons(words),
  ]
}

/** In a document that has a ticked box, an empty square is an unticked one and not a bullet. */
export function withSquaresAsBoxes(pages: readonly Page[]): readonly Page[] {
  const isTicked = ({ text }: Word): boolean => text.startsWith(TICKED) || text.startsWith('☑')
  if (!pages.some(({ words }) => words.some(isTicked))) return pages
  return pages.map((page) => ({
    ...page,
    words: page.words.map((word) =>
      SQUARE.test(word.text.charAt(0)) ? { ...word, text: UNTICKED + word.text.slice(1) } : word,
    ),
  }))
}
