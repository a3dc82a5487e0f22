import { datedBy, statedDate } from '../../../src/document/dates.ts'
import type { Reading, Warning } from '../../../src/document/document.ts'
import { damaged } from '../containers/faults.ts'
import { OfficePackage } from '../containers/office-package.ts'
import { attribute, child, children, type Element, numberOf } from '../containers/xml.ts'
import { LeftOut } from '../left-out.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { blocksOf } from '../structure/blocks-of.ts'
import type { Piece } from '../structure/piece.ts'
import { piecesOfSlides, type ReadSlide } from './outline.ts'
import { Slide } from './slide.ts'

/** In English Metric Units: 7.5 inches. */
const USUAL_HEIGHT = 6_858_000

/** A slide's entry has two ids, of which the one with a prefix names its link. */
const linkIdOf = ({ attributes }: Element): string | undefined =>
  Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]

function hiddenWarnings(pages: readonly number[]): Warning[] {
  const message =
    pages.length === 1
      ? `slide ${pages[0]} is hidden and was not read; unhide it if it holds`
      : `slides ${pages.join(', ')} are hidden and were not read; unhide those that hold`
  return pages.slice(0, 1).map((page) => ({ message, page }))
}

class Pptx {
  readonly #file: OfficePackage
  readonly #limits: Limits
  readonly #templates = new Map<string | undefined, Element | undefined>()
  readonly #leftOut = new LeftOut()
  readonly #hidden: number[] = []
  #footers: Piece[] = []

  constructor(bytes: Uint8Array, limits: Limits) {
    this.#file = new OfficePackage(bytes, limits, 'a PowerPoint file')
    this.#limits = limits
  }

  read(): Reading {
    const file = this.#file
    const main = file.linked('', 'officeDocument') ?? 'ppt/presentation.xml'
    const presentation = file.xml(main)
    if (presentation?.name !== 'presentation') throw new Error('its list of slides is missing')
    const entries = children(child(presentation, 'sldIdLst'), 'sldId')
    checkLimit(this.#limits, 'pages', entries.length)
    const parts = this.#partsLinkedFrom(main)
    const height = numberOf(attribute(child(presentation, 'sldSz'), 'cy')) ?? USUAL_HEIGHT
    const slides = entries.flatMap((entry, index) => this.#slide(parts.get(linkIdOf(entry)), index + 1, height))
    const { title, date } = file.properties()
    return {
      blocks: blocksOf(piecesOfSlides(slides)),
      // PowerPoint gives every new file the same title.
      title: /^(?:PowerPoint Presentation|Slide 1)$/.test(title ?? '') ? undefined : title,
      ...datedBy(statedDate(blocksOf(this.#footers)), date),
      warnings: [...hiddenWarnings(this.#hidden), ...this.#leftOut.warnings()],
    }
  }

  #partsLinkedFrom(part: string): Map<string | undefined, string> {
    return new Map(this.#file.linksOf(part).map((link) => [link.id, link.part]))
  }

  #template(part: string | undefined): Element | undefined {
    if (!this.#templates.has(part)) this.#templates.set(part, this.#file.xml(part))
    return this.#templates.get(part)
  }

  #slide(part: string | undefined, page: number, height: number): ReadSlide | [] {
    const file = this.#file
    const root = file.xml(part)
    if (!part || !root) throw new Error(`slide ${page} is missing`)
    if (/^(?:0|false)$/.test(attribute(root, 'show') ?? '')) {
      this.#hidden.push(page)
      return []
    }
    const layoutPart = file.linked(part, 'slideLayout')
    const layout = this.#template(layoutPart)
    const parts = this.#partsLinkedFrom(part)
    const slide = new Slide({
      layout,
      master: this.#template(layoutPart && file.linked(layoutPart, 'slideMaster')),
      limits: this.#limits,
      leftOut: this.#leftOut,
      page,
      height,
      linked: (id) => file.xml(parts.get(id)),
    })
    const { footers, isCover, ...text } = slide.read(root)
    if (this.#footers.length === 0) this.#footers = footers
    const notes = slide.readNotes(file.xml(file.linked(part, 'notesSlide')))
    return { page, layout: isCover ? 'title' : attribute(layout, 'type'), ...text, notes }
  }
}

export function readPptx(bytes: Uint8Array, limits: Limits): Reading {
  try {
    return new Pptx(bytes, limits).read()
  } catch (error) {
    throw damaged(error, 'PowerPoint')
  }
}
