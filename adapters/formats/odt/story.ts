import { attribute, child, children, type Element, numberOf } from '../containers/xml.ts'
import type { LeftOut } from '../left-out.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { type Cell, type GridRow, piecesOfGrid } from '../structure/grid.ts'
import type { Piece } from '../structure/piece.ts'
import type { Paragraphs } from '../word/paragraphs.ts'
import { answerOfField } from './forms.ts'
import type { ListPlace, Lists } from './lists.ts'
import type { OdtRun, Styles } from './styles.ts'

/** What a story needs of the document around it. */
export interface Surroundings {
  readonly styles: Styles
  readonly lists: Lists
  readonly limits: Limits
  readonly leftOut: LeftOut
  /** What each control of a form shows, by its id. */
  readonly answers: ReadonlyMap<string | undefined, string>
  /** The ids of the tracked changes that delete. */
  readonly deletions: ReadonlySet<string | undefined>
  /** Gains the text of each footnote and endnote. */
  readonly notes: Piece[][]
}

/** The name of an element that stands for the text before its next sibling. */
export const TEXT = '#text'

const GENERATED_INDEX = /^(?:table-of-content|(?:illustration|table|object|user|alphabetical)-index)$/
/** Comments, prompts, the saved copies of list numbers, and what is not text. */
const SKIPPED = new Set(['annotation', 'placeholder', 'number', 'ruby-text', 'script', 'event-listeners'])
const SHAPES = new Set(
  'frame g custom-shape rect ellipse circle line polyline polygon regular-polygon path connector caption measure'.split(
    ' ',
  ),
)

const countOf = (element: Element, name: string): number => Math.max(numberOf(attribute(element, name)) ?? 1, 1)

const isHidden = (element: Element): boolean =>
  attribute(element, 'display') === 'none' || attribute(element, 'is-hidden') === 'true'

/** Covered cells decide what is merged downwards, as LibreOffice may write a wrong span. pandoc writes only the span. */
const withOneKindOfMerge = (rows: readonly GridRow[]): readonly GridRow[] =>
  rows.some(({ cells }) => cells.some(({ continues }) => continues))
    ? rows.map(({ cells }) => ({ cells: cells.map((cell) => ({ ...cell, rows: 1 })) }))
    : rows

/** Reads a run of paragraphs, lists and tables: the body, a note or a text box. */
export class Story {
  readonly #around: Surroundings
  readonly #paragraphs: Paragraphs
  /** The shapes of the present paragraph, which are read after it. */
  readonly #anchored: Element[] = []
  /** The tracked deletions that have started and not ended. Most are kept apart from the text, but some are in it. */
  readonly #deleting = new Set<string | undefined>()

  constructor(around: Surroundings, paragraphs: Paragraphs) {
    this.#around = around
    this.#paragraphs = paragraphs
  }

  read(element: Element, pieces: Piece[] = []): Piece[] {
    const { name } = element
    if (name === 'p' || name === 'h') this.#paragraph(element, pieces)
    else if (name === 'list') this.#list(element, pieces)
    else if (name === 'numbered-paragraph') this.#numberedParagraph(element, pieces)
    else if (name === 'table') for (const piece of this.#table(element)) pieces.push(piece)
    else if (SHAPES.has(name)) this.#shape(element, pieces)
    else if (name === 'control') this.#paragraph({ name: 'p', attributes: {}, children: [element], text: '' }, pieces)
    else if (name === 'change-start' || name === 'change-end') this.#change(element)
    else if (!SKIPPED.has(name) && !GENERATED_INDEX.test(name) && !isHidden(element)) {
      for (const inner of element.children) this.read(inner, pieces)
    }
    return pieces
  }

  #aside(element: Element, pieces: Piece[] = []): Piece[] {
    const story = new Story(this.#around, this.#paragraphs.aside())
    for (const inner of element.children) story.read(inner, pieces)
    return pieces
  }

  /** A frame's children are alternatives, of which the first is shown: an embedded chart, say, and then its picture. */
  #shape(shape: Element, pieces: Piece[]): void {
    const shown = shape.children.find(({ name }) => /^(?:text-box|table|image|object|object-ole|plugin)$/.test(name))
    if (shape.name === 'connector') this.#around.leftOut.add('connector')
    if (shape.name !== 'frame' || !shown || shown.name === 'table') this.#aside(shape, pieces)
    else if (shown.name === 'text-box') this.#aside(shown, pieces)
    else this.#around.leftOut.add(shown.name === 'image' ? 'picture' : 'embedded file')
  }

  #list(list: Element, pieces: Piece[], outer?: ListPlace): void {
    const series = outer?.series ?? this.#around.lists.seriesOf(list)
    const level = outer ? outer.level + 1 : 0
    for (const item of list.children) {
      const style = attribute(item, 'style-override') ?? attribute(list, 'style-name') ?? outer?.style
      const place = { series, style, level, start: numberOf(attribute(item, 'start-value')) }
      this.#item(item, pieces, place)
    }
  }

  #numberedParagraph(item: Element, pieces: Piece[]): void {
    const [series, style, start] = ['list-id', 'style-name', 'start-value'].map((name) => attribute(item, name))
    this.#item(item, pieces, {
      series: `id ${series}`,
      style,
      level: countOf(item, 'level') - 1,
      start: numberOf(start),
    })
  }

  /** Only the first paragraph of an item has a number or bullet. */
  #item(item: Element, pieces: Piece[], place: ListPlace): void {
    let isFirst = item.name !== 'list-header'
    for (const inner of item.children) {
      if (inner.name === 'list') this.#list(inner, pieces, place)
      else if (inner.name === 'p' || inner.name === 'h') this.#paragraph(inner, pieces, isFirst ? place : 'unnumbered')
      else continue
      isFirst = false
    }
  }

  #table(table: Element): Piece[] {
    const rows: GridRow[] = []
    this.#addRows(table, rows)
    return piecesOfGrid(withOneKindOfMerge(rows), this.#around.limits)
  }

  #addRows(element: Element, rows: GridRow[]): void {
    if (element.name !== 'table-row') {
      for (const inner of element.children) this.#addRows(inner, rows)
      return
    }
    const cells: Cell[] = []
    /** How many covered cells to come lie under the cell to their left. */
    let spanned = 0
    for (const cell of element.children) {
      const repeats = countOf(cell, 'number-columns-repeated')
      checkLimit(this.#around.limits, 'cells', cells.length + repeats)
      if (cell.name === 'covered-table-cell') {
        for (let count = spanned; count < repeats; count++) cells.push({ pieces: [], continues: true })
        spanned = Math.max(spanned - repeats, 0)
      } else if (cell.name === 'table-cell') {
        const [pieces, columns] = [this.read(cell), countOf(cell, 'number-columns-spanned')]
        const height = countOf(cell, 'number-rows-spanned')
        for (let count = 0; count < repeats; count++) cells.push({ pieces, columns, rows: height })
        spanned = columns - 1
      }
    }
    const repeats = countOf(element, 'number-rows-repeated')
    checkLimit(this.#around.limits, 'cells', (rows.length + repeats) * Math.max(cells.length, 1))
    for (let count = 0; count < repeats; count++) rows.push({ cells })
  }

  #paragraph(paragraph: Element, pieces: Piece[], listed?: ListPlace | 'unnumbered'): void {
    const { styles, lists } = this.#around
    const style = styles.ofParagraph(attribute(paragraph, 'style-name'))
    if (children(paragraph, 'hidden-paragraph').some(isHidden)) return
    this.#content(paragraph, style.run)
    // Without its end, what is left of a paragraph runs on into the next.
    if (this.#deleting.size > 0 || (style.run.hidden && this.#paragraphs.isEmpty)) return
    const outline = paragraph.name === 'h' ? countOf(paragraph, 'outline-level') - 1 : undefined
    const isInOutline =
      outline !== undefined && !listed && style.list !== '' && attribute(paragraph, 'is-list-header') !== 'true'
    const place = isInOutline ? lists.placeInOutline(paragraph, outline) : listed
    const list = typeof place === 'object' ? lists.formatOf({ ...place, style: place.style ?? style.list }) : {}
    const prose = this.#paragraphs.end({ styleName: style.name, outline, indent: style.indent, ...list })
    if (prose) pieces.push(prose)
    for (const shape of this.#anchored.splice(0)) this.#shape(shape, pieces)
  }

  #change(mark: Element): void {
    const id = attribute(mark, 'change-id')
    if (mark.name === 'change-end') this.#deleting.delete(id)
    else if (this.#around.deletions.has(id)) this.#deleting.add(id)
  }

  #add(text: string, run: OdtRun): void {
    if (text && this.#deleting.size === 0) this.#paragraphs.add(text, run)
  }

  #content(element: Element, run: OdtRun): void {
    for (const inner of element.children) this.#inline(inner, run)
    this.#add(element.text, run)
  }

  #inline(element: Element, run: OdtRun): void {
    const { name } = element
    const { styles, answers, notes } = this.#around
    if (name === TEXT) this.#add(element.text, run)
    else if (name === 'span') this.#content(element, styles.ofRun(attribute(element, 'style-name'), run))
    else if (name === 'change-start' || name === 'change-end') this.#change(element)
    else if (SKIPPED.has(name) || isHidden(element) || attribute(element, 'showing-place-holder') === 'true') return
    else if (name === 'a') this.#content(element, { ...run, linked: attribute(element, 'href')?.startsWith('#') })
    else if (run.hidden || run.struck || this.#deleting.size > 0) return
    else if (name === 's' || name === 'tab') this.#add(' ', run)
    else if (name === 'line-break') this.#paragraphs.breakLine()
    else if (name === 'note') notes.push(this.#aside(child(element, 'note-body') ?? element))
    else if (name === 'fieldmark') this.#paragraphs.add(answerOfField(element), run)
    else if (name === 'control') this.#paragraphs.add(` ${answers.get(attribute(element, 'control')) ?? ''} `, run)
    else if (SHAPES.has(name)) this.#anchored.push(element)
    else if (name !== 'note-ref' || !run.raised) this.#content(element, run)
  }
}
