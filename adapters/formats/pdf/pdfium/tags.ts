import type { Tag } from '../page.ts'
import type { Engine } from './engine.ts'

/**
 * For every page PDFium loads all the children of each element above that page's text, so the tags of a long, flat
 * document cost pages times paragraphs. Past this product, the rest of the file is read by its layout alone.
 */
const MAX_LOADS = 250_000
const DEEPEST = 64
const INLINE = new Set(
  'Span Link Quote Reference Annot Em Strong Sub Lbl LBody NonStruct Ruby Formula Code StyleSpan'.split(' '),
)
const ROLES: Readonly<Record<string, Tag['role']>> = {
  TOC: 'contents',
  TOCI: 'contents',
  Note: 'note',
  FENote: 'note',
  Footnote: 'note',
  Caption: 'caption',
}

interface Grid {
  readonly id: number
  row: number
  column: number
  /** For each column, the first row that no cell from above reaches into. */
  readonly freeFrom: number[]
}

/** Reads the structure tree, a page at a time. */
export class TagReader {
  readonly #engine: Engine
  readonly #pageCount: number
  #tags = new Map<number, Tag>()
  #children = 0
  #tables = 0

  constructor(engine: Engine, pageCount: number) {
    this.#pageCount = pageCount
    this.#engine = engine
  }

  /** By the id of the marked content. */
  read(page: number): ReadonlyMap<number, Tag> {
    const { call } = this.#engine
    this.#tags = new Map()
    const tree = this.#children * this.#pageCount > MAX_LOADS ? 0 : call.FPDF_StructTree_GetForPage(page)
    if (tree === 0) return this.#tags
    const count = call.FPDF_StructTree_CountChildren(tree)
    this.#children = count
    for (let index = 0; index < count; index++) {
      const root = call.FPDF_StructTree_GetChildAtIndex(tree, index)
      if (root !== 0) this.#visit(root, {}, undefined, 0)
    }
    call.FPDF_StructTree_Close(tree)
    return this.#tags
  }

  #visit(element: number, outer: Tag, outerGrid: Grid | undefined, depth: number): void {
    const { call } = this.#engine
    const type = this.#engine.text((buffer, size) => call.FPDF_StructElement_GetType(element, buffer, size))
    // A table within a cell is read as that cell's text.
    const grid = type === 'Table' && !outer.cell ? { id: this.#tables++, row: -1, column: 0, freeFrom: [] } : outerGrid
    const tag = INLINE.has(type) ? outer : this.#tagOf(element, type, outer, grid)
    const count = call.FPDF_StructElement_CountChildren(element)
    for (let index = 0; index < count; index++) {
      const child = call.FPDF_StructElement_GetChildAtIndex(element, index)
      if (child !== 0) {
        if (depth < DEEPEST) this.#visit(child, tag, grid, depth + 1)
        continue
      }
      const id = call.FPDF_StructElement_GetChildMarkedContentID(element, index)
      if (id >= 0) this.#tags.set(id, tag)
      // A cell that is empty, or whose text is on another page, comes as no element at all.
      else if (type === 'TR' && grid && !outer.cell) grid.column++
      else this.#children++
    }
  }

  #tagOf(element: number, type: string, outer: Tag, grid: Grid | undefined): Tag {
    if (grid && !outer.cell && type === 'TR') {
      grid.row++
      grid.column = 0
    }
    if (grid && !outer.cell && (type === 'TD' || type === 'TH')) {
      while ((grid.freeFrom[grid.column] ?? 0) > Math.max(grid.row, 0)) grid.column++
      const cell = { table: grid.id, row: grid.row, column: grid.column }
      const end = grid.row + this.#span(element, 'RowSpan')
      for (let left = this.#span(element, 'ColSpan'); left > 0; left--) grid.freeFrom[grid.column++] = end
      return { cell }
    }
    const level = /^(?:H|Heading ?)([1-9])$/.exec(type)?.[1] ?? (type === 'Title' ? 1 : undefined)
    if (level) return { ...outer, heading: Number(level) }
    if (type === 'LI') return { ...outer, depth: (outer.depth ?? -1) + 1 }
    return { ...outer, role: ROLES[type] ?? outer.role }
  }

  #span(element: number, name: string): number {
    const engine = this.#engine
    const { call } = engine
    for (let index = call.FPDF_StructElement_GetAttributeCount(element) - 1; index >= 0; index--) {
      const attributes = call.FPDF_StructElement_GetAttributeAtIndex(element, index)
      const value = attributes && call.FPDF_StructElement_Attr_GetValue(attributes, engine.name(name))
      if (value && call.FPDF_StructElement_Attr_GetNumberValue(value, engine.out)) {
        return Math.min(100, Math.max(1, Math.floor(engine.float(0))))
      }
    }
    return 1
  }
}
