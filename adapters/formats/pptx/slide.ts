import { attribute, child, children, descendants, type Element, numberOf } from '../containers/xml.ts'
import type { LeftOut } from '../left-out.ts'
import type { Limits } from '../limits.ts'
import { type Cell, piecesOfGrid } from '../structure/grid.ts'
import { readsAsHeading } from '../structure/headings.ts'
import type { Piece, Prose } from '../structure/piece.ts'
import { Runs } from '../structure/runs.ts'
import { inReadingOrder } from './reading-order.ts'
import { hiddenTextsIn, identityOf, type Shape, shapesIn, type Template, treeOf } from './shapes.ts'
import { itemsOfDiagram } from './smart-art.ts'
import { isTrue, proseOf } from './text-body.ts'

/** What a slide needs of the presentation around it. */
export interface Surroundings extends Template {
  readonly limits: Limits
  readonly leftOut: LeftOut
  /** The slide's number. */
  readonly page: number
  readonly height: number
  /** The part that the slide links to by an id. */
  linked(id: string | undefined): Element | undefined
}

export interface SlideText {
  readonly title?: Prose
  readonly pieces: Piece[]
  readonly footers: Piece[]
  /** Whether its title is centred, as that of a whole presentation is. */
  readonly isCover: boolean
}

const FURNITURE = new Set<string | undefined>(['dt', 'ftr', 'sldNum', 'hdr', 'sldImg'])
/** The share of a slide's height within which a text box may stand for its title. */
const TITLE_ZONE = 0.2

const isTitle = ({ role }: Shape): boolean => role === 'title' || role === 'ctrTitle'

const isBold = ({ words, boldLength }: Prose): boolean => boldLength >= words.text.length

const lengthOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, piece) => sum + (piece.kind === 'prose' ? piece.words : piece).text.length, 0)

/** Reads a slide, or its page of notes. */
export class Slide {
  readonly #around: Surroundings

  constructor(around: Surroundings) {
    this.#around = around
  }

  read(slide: Element | undefined): SlideText {
    for (const _ of hiddenTextsIn(treeOf(slide))) this.#around.leftOut.add('hidden shape', this.#around.page)
    const all = shapesIn(treeOf(slide), this.#around)
    const shapes = all.filter(({ role }) => !FURNITURE.has(role))
    const title = shapes.find((shape) => isTitle(shape) && this.#prose(shape).length > 0) ?? this.#typedTitle(shapes)
    return {
      title: title && this.#joined(this.#prose(title)),
      pieces: this.#pieces(shapes.filter((shape) => shape !== title)),
      footers: all.filter(({ role }) => role === 'ftr').flatMap((shape) => this.#prose(shape)),
      isCover: title?.role === 'ctrTitle',
    }
  }

  /** The text of a page of notes. */
  readNotes(notes: Element | undefined): Piece[] {
    return this.#pieces(shapesIn(treeOf(notes), {}).filter(({ role }) => !FURNITURE.has(role)))
  }

  /** Where no placeholder holds a title, a short line that stands alone at the top is one. */
  #typedTitle(shapes: readonly Shape[]): Shape | undefined {
    const texts = shapes.filter((shape) => this.#prose(shape).length > 0)
    const [top, next] = texts.sort((a, b) => a.bounds.y[0] - b.bounds.y[0])
    if (!top || top.bounds.y[0] > this.#around.height * TITLE_ZONE) return undefined
    const [line, more] = this.#prose(top)
    const isAlone = !more && (!next || next.bounds.y[0] > (top.bounds.y[0] + top.bounds.y[1]) / 2)
    return isAlone && line && line.depth === undefined && readsAsHeading(line.words.text) ? top : undefined
  }

  /** A title's lines are broken to fit. */
  #joined(lines: readonly Prose[]): Prose {
    const runs = new Runs()
    for (const { words } of lines) runs.add(`${words.text} `, {}, { page: this.#around.page })
    return runs.build({ label: lines[0]?.label })
  }

  /** Shapes without text take no part in the order, since a backdrop or an arrow would bridge every gap. */
  #pieces(shapes: readonly Shape[]): Piece[] {
    const filled = shapes.flatMap((shape) => {
      const pieces = this.#piecesOf(shape)
      return pieces.length > 0 ? { bounds: shape.bounds, textLength: lengthOf(pieces), pieces } : []
    })
    return inReadingOrder(filled).flatMap(({ pieces }) => pieces)
  }

  #piecesOf(shape: Shape): Piece[] {
    const { element } = shape
    if (element.name === 'grpSp') return this.#pieces(shapesIn(element, this.#around))
    if (element.name === 'graphicFrame') return this.#graphic(child(child(element, 'graphic'), 'graphicData'))
    if (element.name === 'pic') this.#around.leftOut.add('picture', this.#around.page)
    else if (child(child(identityOf(element), 'cNvCxnSpPr'), 'endCxn'))
      this.#around.leftOut.add('connector', this.#around.page)
    return this.#prose(shape)
  }

  /** Slides are full of bold words. They head something only above plain text, or alone in a placeholder. */
  #prose({ element, role, styles }: Shape): Prose[] {
    const lines = proseOf(child(element, 'txBody'), styles, this.#around.page)
    return lines.map((line, index) => {
      const [before, next] = [lines[index - 1], lines[index + 1]]
      const mayHead = next ? !isBold(next) && !(before && isBold(before)) : role === 'body' && !before
      return { ...line, caption: !mayHead || role === 'subTitle' }
    })
  }

  #graphic(data: Element | undefined): Piece[] {
    const { page, limits } = this.#around
    const [table, diagram] = [child(data, 'tbl'), child(data, 'relIds')]
    if (diagram) return itemsOfDiagram(this.#around.linked(attribute(diagram, 'dm')), page)
    if (!table) {
      this.#around.leftOut.add(descendants(data, 'chart').length > 0 ? 'chart' : 'embedded file', page)
      return []
    }
    const rows = children(table, 'tr').map((row) => ({
      cells: children(row, 'tc').flatMap((cell) => this.#cell(cell)),
    }))
    return piecesOfGrid(rows, limits).map((piece) => (piece.kind === 'prose' ? piece : { ...piece, page }))
  }

  /** The positions that a merged cell covers have cells too, which are not shown. */
  #cell(cell: Element): Cell | [] {
    if (isTrue(attribute(cell, 'hMerge')) || isTrue(attribute(cell, 'vMerge'))) return []
    const [columns, rows] = ['gridSpan', 'rowSpan'].map((name) => Math.max(numberOf(attribute(cell, name)) ?? 1, 1))
    return { pieces: proseOf(child(cell, 'txBody'), [], this.#around.page), columns, rows }
  }
}
