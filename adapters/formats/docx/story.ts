import { boxOf } from '../../../src/document/marks.ts'
import { attribute, child, children, descendants, type Element, isOn, numberOf, setting } from '../containers/xml.ts'
import type { Limits } from '../limits.ts'
import { type Cell, type GridRow, piecesOfGrid } from '../structure/grid.ts'
import type { Piece } from '../structure/piece.ts'
import type { Look } from '../structure/runs.ts'
import type { Paragraphs, RunFormat } from '../word/paragraphs.ts'
import { symbolOf } from '../word/symbols.ts'
import { paragraphFormatOf, runFormatOf, type Styles } from './styles.ts'

/** What a story needs of the document around it. */
export interface Surroundings {
  readonly styles: Styles
  readonly limits: Limits
  /** Is told of each reference to a footnote or endnote, such as "footnote 2". */
  readonly cited: Set<string>
  /** The text that an element keeps in a part of its own. */
  embedded(element: Element): Piece[]
}

/** Tracked changes count as accepted. */
const REMOVED = new Set(['del', 'moveFrom'])
const CHARACTERS = new Map([
  ['tab', ' '],
  ['ptab', ' '],
  ['noBreakHyphen', '-'],
])

const isRemoved = (properties: Element | undefined): boolean =>
  properties?.children.some(({ name }) => REMOVED.has(name)) ?? false

/** A check box control may show any character of any font for its state, so its runs get a plain box in its place. */
function withBox(content: readonly Element[], isTicked: boolean): readonly Element[] {
  const runs = content.flatMap((inner) => descendants(inner, 'r'))
  const shown = runs.flatMap((run) => children(run, 't').map(({ text }) => text)).join('')
  if (/[☐☑☒]/.test(shown)) return content
  const box = { name: 't', attributes: {}, children: [], text: boxOf(isTicked) }
  for (const [index, run] of runs.entries()) run.children.splice(0, Number.POSITIVE_INFINITY, ...(index ? [] : [box]))
  return content
}

/** What stands within an element that only wraps it, such as a content control, a link or an insertion. */
function contentOf(element: Element): readonly Element[] {
  const { name, children: all } = element
  if (REMOVED.has(name) || name.endsWith('Pr') || name === 'rt') return []
  // The choices say the same thing for different versions of Word.
  if (name === 'AlternateContent') return all.slice(0, 1)
  if (name !== 'sdt') return all
  const properties = child(element, 'sdtPr')
  const box = child(properties, 'checkbox')
  if (box) return withBox(children(element, 'sdtContent'), isOn(child(box, 'checked')))
  const isContents = setting(child(properties, 'docPartObj'), 'docPartGallery') === 'Table of Contents'
  const isPrompt = isOn(child(properties, 'showingPlcHdr')) && !child(child(element, 'sdtContent'), 'tc')
  return isPrompt || (isContents && descendants(element, 'tbl').length > 0) ? [] : children(element, 'sdtContent')
}

const within = (element: Element, name: string): Element[] =>
  contentOf(element).flatMap((inner) => (inner.name === name ? inner : within(inner, name)))

/** What a check box or a drop-down list of a form shows. */
function answerOf(form: Element | undefined): string {
  const [box, list] = [child(form, 'checkBox'), child(form, 'ddList')]
  if (box) return boxOf(isOn(child(box, 'checked') ?? child(box, 'default')))
  return attribute(children(list, 'listEntry')[numberOf(setting(list, 'result')) ?? 0], 'val') ?? ''
}

/** Reads a run of paragraphs and tables: the body, a note or a text box. */
export class Story {
  readonly #around: Surroundings
  readonly #paragraphs: Paragraphs
  /** The text boxes of the present paragraph, which are read after it. */
  readonly #anchored: Element[] = []
  readonly #rowsAhead = new WeakMap<Element, GridRow[]>()

  constructor(around: Surroundings, paragraphs: Paragraphs) {
    this.#around = around
    this.#paragraphs = paragraphs
  }

  read(element: Element, pieces: Piece[] = []): Piece[] {
    if (element.name === 'p') this.#paragraph(element, pieces)
    else if (element.name === 'tbl') for (const piece of this.#table(element)) pieces.push(piece)
    else if (element.name === 'altChunk') for (const piece of this.#around.embedded(element)) pieces.push(piece)
    else for (const inner of contentOf(element)) this.read(inner, pieces)
    return pieces
  }

  /** Reads a child of a table before the table has ended, so that a long one is never held whole as XML. */
  readAhead(element: Element, table: Element): void {
    const rows = this.#rowsAhead.get(table) ?? []
    this.#rowsAhead.set(table, rows)
    this.#addRows(element, rows)
  }

  #addRows(element: Element, rows: GridRow[]): void {
    for (const row of element.name === 'tr' ? [element] : within(element, 'tr')) {
      const properties = child(row, 'trPr')
      if (isRemoved(properties)) continue
      const skipped = numberOf(setting(properties, 'gridBefore')) ?? 0
      const cells = within(row, 'tc').map((cell) => this.#cell(cell))
      rows.push({ cells: skipped > 0 ? [{ pieces: [], columns: skipped }, ...cells] : cells })
    }
  }

  #table(table: Element): Piece[] {
    const rows = this.#rowsAhead.get(table) ?? []
    this.#addRows(table, rows)
    return piecesOfGrid(rows, this.#around.limits)
  }

  #cell(cell: Element): Cell {
    const properties = child(cell, 'tcPr')
    const isMerged = (way: string): boolean =>
      child(properties, way) !== undefined && setting(properties, way) !== 'restart'
    const continues = isMerged('vMerge')
    const isCovered = continues || isMerged('hMerge') || child(properties, 'cellDel')
    const columns = Math.max(numberOf(setting(properties, 'gridSpan')) ?? 1, 1)
    return { pieces: isCovered ? [] : this.read(cell), columns, continues }
  }

  #paragraph(paragraph: Element, pieces: Piece[]): void {
    const properties = child(paragraph, 'pPr')
    const style = this.#around.styles.ofParagraph(setting(properties, 'pStyle'))
    for (const inner of paragraph.children) this.#inline(inner, style.run)
    // Without its mark, what is left of a paragraph runs on into the next.
    const mark = child(properties, 'rPr')
    const isUnmarked = isRemoved(mark) || (this.#paragraphs.isEmpty && runFormatOf(mark, style.run).hidden)
    const prose = isUnmarked ? undefined : this.#paragraphs.end(paragraphFormatOf(properties, style.paragraph))
    if (prose) pieces.push(prose)
    for (const box of this.#anchored.splice(0)) {
      if (box.name !== 'txbxContent') for (const piece of this.#around.embedded(box)) pieces.push(piece)
      else new Story(this.#around, this.#paragraphs.aside()).readAll(box, pieces)
    }
  }

  /** Reads an element that is the whole story. */
  readAll(element: Element, pieces: Piece[] = []): Piece[] {
    return this.finish(this.read(element, pieces))
  }

  finish(pieces: Piece[]): Piece[] {
    const rest = this.#paragraphs.end({})
    if (rest) pieces.push(rest)
    return pieces
  }

  #inline(element: Element, base: RunFormat & Look): void {
    if (element.name !== 'r') {
      const isLink = element.name === 'hyperlink' && attribute(element, 'id') === undefined
      for (const inner of contentOf(element)) this.#inline(inner, isLink ? { ...base, linked: true } : base)
      return
    }
    const properties = child(element, 'rPr')
    const format = runFormatOf(properties, this.#around.styles.ofRun(setting(properties, 'rStyle'), base))
    for (const inner of element.children) if (inner !== properties) this.#inRun(inner, format)
  }

  #inRun(element: Element, format: RunFormat): void {
    const { name } = element
    const paragraphs = this.#paragraphs
    const text = name === 't' ? element.text : CHARACTERS.get(name)
    if (text !== undefined) paragraphs.add(text, format)
    else if (name === 'instrText') paragraphs.fields.instruct(element.text)
    else if (name === 'fldChar') this.#fieldMark(element, format)
    else if (format.hidden || format.struck) return
    else if (name === 'br' || name === 'cr') paragraphs.breakLine()
    else if (name === 'sym') {
      const code = Number.parseInt(attribute(element, 'char') ?? '', 16)
      paragraphs.add(symbolOf(code, attribute(element, 'font')), { ...format, fontName: undefined })
    } else if (name === 'footnoteReference' || name === 'endnoteReference') {
      this.#around.cited.add(`${name.replace('Reference', '')} ${attribute(element, 'id')}`)
    } else if (name === 'txbxContent' || name === 'relIds' || name === 'control') this.#anchored.push(element)
    else if (name === 'textpath') paragraphs.add(attribute(element, 'string') ?? '', format)
    else for (const inner of contentOf(element)) this.#inRun(inner, format)
  }

  #fieldMark(mark: Element, format: RunFormat): void {
    const { fields } = this.#paragraphs
    const type = attribute(mark, 'fldCharType')
    if (type === 'separate') fields.separate()
    else if (type === 'end') fields.end()
    else {
      this.#paragraphs.add(answerOf(child(mark, 'ffData')), format)
      fields.begin()
    }
  }
}
