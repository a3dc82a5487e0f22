import type { Code } from '../../../src/document/document.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { type Cell, type GridRow, piecesOfGrid } from '../structure/grid.ts'
import type { Marking, Piece } from '../structure/piece.ts'
import { Runs } from '../structure/runs.ts'
import { shownIn } from '../word/symbols.ts'
import { type Attributes, BLOCKS, CONTAINERS, divsOfRemark, isUnread, LISTS } from './elements.ts'
import { type GoogleLevel, googleLevelOf } from './google-lists.ts'
import { countOf, HtmlList } from './html-list.ts'
import { checkBoxOf, iconOf } from './icons.ts'
import { type HtmlLook, Looks } from './looks.ts'

/** What holds within one open element. */
interface Frame {
  name: string
  look: HtmlLook
  /** How many blocks are around it. */
  nesting: number
  /** Where its paragraphs go: the page, or a cell. */
  pieces: Piece[]
  depth: number
  list?: HtmlList
  googleLevel?: GoogleLevel
  rows?: GridRow[]
  level?: number
  caption?: boolean
}

/** Old pages leave their `<font>` and `<p>` tags open, so those may pile up far higher than blocks nest. */
const OPEN_TAGS_PER_LEVEL = 50
/** How far Google Docs indents each level of a list, in points. */
const LEVEL_INDENT = 36
const MAX_LEVEL = 8
/** The elements around a remark's first one that may belong to that remark. */
const REMARK_DEPTH = 4

function codeOf(raw: string, firstLine: number | undefined, language: string | undefined): Code {
  const text = raw.replace(/^\n/, '').trimEnd()
  if (firstLine === undefined) return { kind: 'code', ...(language && { language }), text }
  const line = firstLine + (raw.startsWith('\n') ? 1 : 0)
  const breaks = [...text.matchAll(/\n/g)].map(({ index }, count) => ({ offset: index + 1, line: line + count + 1 }))
  return { kind: 'code', ...(language && { language }), text, line, ...(breaks.length > 0 && { breaks }) }
}

/** Makes pieces of a page's tags and text as they come. It builds no tree, so no nesting can overflow the stack. */
export class Page {
  readonly pieces: Piece[] = []
  readonly looks = new Looks()
  readonly #limits: Limits
  readonly #outer: Frame[] = []
  #frame: Frame = { name: '', look: {}, nesting: 0, pieces: this.pieces, depth: -1 }
  #runs = new Runs()
  #isLineEmpty = false
  /** The paragraph so far is a check box, whose words may come in a `<p>` of their own. */
  #isBoxAlone = false
  /** Goes to the first paragraph of a list item. */
  #item: Marking | undefined
  #code: { text: string; line?: number; language?: string; frame: Frame } | undefined

  constructor(limits: Limits) {
    this.#limits = limits
  }

  open(name: string, attributes: Attributes, line: number | undefined): void {
    this.#hideRemark(divsOfRemark(name, attributes))
    const outer = this.#frame
    const frame = { ...outer, name, look: this.looks.of(name, attributes, outer.look) }
    if (outer.look.hidden || isUnread(name, attributes)) frame.look = { hidden: true }
    if (CONTAINERS.has(name)) frame.nesting++
    checkLimit(this.#limits, 'nesting', Math.max(frame.nesting, this.#outer.push(outer) / OPEN_TAGS_PER_LEVEL))
    // A cell that is hidden still takes its column.
    if (frame.look.hidden && (outer.look.hidden || (name !== 'td' && name !== 'th'))) frame.rows = undefined
    else if (this.#code) this.#openInCode(this.#code, name, attributes)
    else if (name === 'br') this.#breakLine()
    else if (BLOCKS.has(name)) this.#openBlock(name, attributes, frame, line)
    this.#frame = frame
    if (frame.look.hidden || this.#code) return
    const box = checkBoxOf(name, attributes)
    const icon = iconOf(name, attributes, { inCell: frame.pieces !== this.pieces })
    // A task in Google Docs states its box twice: as its role, and as a picture.
    if (name === 'img' && this.#isBoxAlone) return
    if (box) this.addBox(box, line)
    else if (icon) this.text(` ${icon} `, line)
  }

  /** Leaves out the rest of so many enclosing `<div>`, or else of the paragraph. */
  #hideRemark(divs: number): void {
    if (divs === 0) return
    const around = [...this.#outer.slice(-REMARK_DEPTH).filter(({ name }) => name !== ''), this.#frame].reverse()
    const outermost = around.filter(({ name }) => name === 'div')[divs - 1] ?? around.find(({ name }) => name === 'p')
    this.endParagraph()
    for (const frame of around.slice(0, outermost ? around.indexOf(outermost) + 1 : 0)) frame.look = { hidden: true }
  }

  addBox(box: string, line: number | undefined): void {
    const isFirst = this.#runs.isEmpty
    this.text(` ${box} `, line)
    this.#isBoxAlone = isFirst && !this.#runs.isEmpty
  }

  #endAt(name: string): void {
    if (!this.#isBoxAlone || (name !== 'p' && name !== 'div')) this.endParagraph()
  }

  #itemOf(attributes: Attributes, { list, googleLevel, depth, look: { indent = 0 } }: Frame): Marking {
    const label = list?.labelOf(attributes)
    if (!list || !googleLevel)
      return { depth: Math.max(depth, Math.min((countOf(attributes['aria-level']) ?? 1) - 1, MAX_LEVEL), 0), label }
    return {
      // Bullets under a numbered step may be a list of their own, which only their indent shows to be under it.
      depth: depth + Math.max(googleLevel.depth, Math.min(Math.round(indent / LEVEL_INDENT) - 1, MAX_LEVEL)),
      label: this.looks.googleLists.labelOf(googleLevel, list.count) ?? label,
    }
  }

  /** Old pages have no `<p>`, and part their paragraphs and headings by an empty line. */
  #breakLine(): void {
    const { pieces, depth, level } = this.#frame
    if (this.#isLineEmpty && pieces === this.pieces && depth < 0 && level === undefined) this.endParagraph()
    else this.#runs.breakLine()
    this.#isLineEmpty = true
  }

  #openInCode(code: { text: string; language?: string }, name: string, attributes: Attributes): void {
    if (name === 'br') code.text += '\n'
    code.language ??= /\blanguage-(\S+)/.exec(attributes.class ?? '')?.[1]
  }

  #openBlock(name: string, attributes: Attributes, frame: Frame, line: number | undefined): void {
    this.#endAt(name)
    // A heading whose end tag is missing or wrong ends at the next block.
    frame.level = /^h\d$/.test(name) ? Number(name[1]) : undefined
    if (/^(?:Mso)?title$|\stitle$/i.test(attributes.class ?? '') && (name === 'h1' || this.pieces.length === 0))
      frame.level = 0
    if (LISTS.has(name)) {
      frame.list = new HtmlList(name, attributes)
      frame.googleLevel = googleLevelOf(attributes.class)
      frame.depth++
    } else if (name === 'li') this.#item = this.#itemOf(attributes, frame)
    else if (name === 'table') [frame.rows, frame.depth] = [[], -1]
    else if (name === 'tr') frame.rows?.push({ cells: [], line })
    else if (name === 'td' || name === 'th') this.#openCell(attributes, frame, line)
    else if (name === 'pre') this.#code = { text: '', frame }
    else if (name === 'caption' || name === 'figcaption') frame.caption = true
  }

  #openCell({ colspan, rowspan }: Attributes, frame: Frame, line: number | undefined): void {
    if (!frame.rows) return
    const cell: Cell = { pieces: [], columns: countOf(colspan) || 1, rows: countOf(rowspan) || 1 }
    if (frame.rows.length === 0) frame.rows.push({ cells: [], line })
    frame.rows.at(-1)?.cells.push(cell)
    frame.pieces = cell.pieces
  }

  text(typed: string, firstLine: number | undefined): void {
    const { look } = this.#frame
    if (look.hidden) return
    const text = look.font ? shownIn(look.font, typed) : typed
    this.#isBoxAlone &&= text.trim() === ''
    this.#isLineEmpty &&= text.trim() === ''
    if (this.#code) {
      this.#code.line ??= firstLine
      this.#code.text += text
    } else if (firstLine === undefined) this.#runs.add(text, look)
    else if (!text.includes('\n')) this.#runs.add(text, look, { line: firstLine })
    else {
      for (const [index, part] of text.split('\n').entries()) {
        this.#runs.add(index > 0 ? ` ${part}` : part, look, { line: firstLine + index })
      }
    }
  }

  close(name: string): void {
    const frame = this.#frame
    if (this.#code?.frame === frame) {
      const code = codeOf(this.#code.text, this.#code.line, this.#code.language)
      if (code.text !== '') frame.pieces.push(code)
      this.#code = undefined
    } else if (BLOCKS.has(name) && !frame.look.hidden && !this.#code) {
      this.#endAt(name)
      if (name === 'li') this.#item = undefined
      const isOwn = name === 'table' && frame.rows !== this.#outer.at(-1)?.rows
      if (isOwn) for (const piece of piecesOfGrid(frame.rows ?? [], this.#limits)) frame.pieces.push(piece)
    }
    this.#frame = this.#outer.pop() ?? frame
  }

  endParagraph(): void {
    if (this.#runs.isEmpty) return
    const { pieces, level, caption } = this.#frame
    pieces.push(this.#runs.build({ level, caption, ...this.#item }))
    this.#runs = new Runs()
    this.#isBoxAlone = false
    this.#item = undefined
  }
}
