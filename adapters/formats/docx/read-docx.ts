import { datedBy, statedDate } from '../../../src/document/dates.ts'
import type { Reading, Warning } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { damaged } from '../containers/faults.ts'
import { OfficePackage } from '../containers/office-package.ts'
import { attribute, children, descendants, type Element } from '../containers/xml.ts'
import type { Limits } from '../limits.ts'
import { blocksOf } from '../structure/blocks-of.ts'
import type { Piece } from '../structure/piece.ts'
import { Runs } from '../structure/runs.ts'
import { Paragraphs } from '../word/paragraphs.ts'
import { type Chunk, chunksOf } from './chunks.ts'
import { listsOf } from './lists.ts'
import { Story, type Surroundings } from './story.ts'
import { Styles } from './styles.ts'

/** Those of the first section: for its first, odd and even pages. */
const HEADERS_AND_FOOTERS = 6

/** Within the document, its body and a table. */
const ROW_DEPTH = 3

/** How many Word files may lie one within another. */
const MAX_CHUNK_DEPTH = 4

class Docx implements Surroundings {
  readonly styles: Styles
  readonly limits: Limits
  readonly cited = new Set<string>()
  readonly #file: OfficePackage
  readonly #main: string
  readonly #paragraphs: Paragraphs
  readonly #warnings: Warning[] = []
  #chunks = new Map<string | undefined, Chunk>()
  #hasControls = false

  constructor(bytes: Uint8Array, limits: Limits) {
    const file = new OfficePackage(bytes, limits, 'a Word file')
    this.limits = limits
    this.#file = file
    this.#main = file.linked('', 'officeDocument') ?? 'word/document.xml'
    this.styles = new Styles(file.xml(file.linked(this.#main, 'styles') ?? 'word/styles.xml'))
    this.#paragraphs = new Paragraphs(listsOf(file.xml(file.linked(this.#main, 'numbering') ?? 'word/numbering.xml')))
  }

  /** `depth` is the number of Word files around this one. Those within it share what it may unzip to. */
  async read(depth: number): Promise<Reading> {
    const links = this.#file.linksOf(this.#main).filter(({ type }) => type.toLowerCase() === 'afchunk')
    this.#chunks = await chunksOf(this.#file, links, this.limits, (bytes, limits) => {
      if (depth >= MAX_CHUNK_DEPTH) throw new DocumentError('lies within too many others to be read')
      return readWithin(bytes, { ...limits, unzippedMb: limits.unzippedMb / (links.length + 1) }, depth + 1)
    })
    const pieces: Piece[] = []
    const story = new Story(this, this.#paragraphs)
    const root = this.#file.xml(this.#main, (element, parent, depth) => {
      if (parent.name === 'body') story.read(element, pieces)
      else if (parent.name === 'tbl' && depth === ROW_DEPTH) story.readAhead(element, parent)
      else return false
      return true
    })
    if (root?.name !== 'document') throw new Error('its text is missing')
    const blocks = blocksOf([...story.finish(pieces), ...this.#notes('footnote'), ...this.#notes('endnote')])
    const { title, date } = this.#file.properties()
    return { blocks, title, ...datedBy(this.#dateInMargins(), date), warnings: this.#warnings }
  }

  #aside(element: Element | undefined): Piece[] {
    return element ? new Story(this, this.#paragraphs.aside()).readAll(element) : []
  }

  #notes(kind: string): Piece[] {
    if (this.cited.size === 0) return []
    return children(this.#file.xml(this.#file.linked(this.#main, `${kind}s`)), kind)
      .filter((note) => this.cited.has(`${kind} ${attribute(note, 'id')}`))
      .flatMap((note) => this.#aside(note))
  }

  /** Headers and footers are not content, but a controlled document often has its effective date there alone. */
  #dateInMargins(): string | undefined {
    const margins = this.#file.linksOf(this.#main).filter(({ type }) => type === 'header' || type === 'footer')
    const pieces = margins.slice(0, HEADERS_AND_FOOTERS).flatMap(({ part }) => this.#aside(this.#file.xml(part)))
    return statedDate(blocksOf(pieces))
  }

  #chunk(id: string | undefined): Piece[] {
    const unread = { message: 'holds another file, which was not read; open it in Word and save it again' }
    const { pieces = [], warnings = [unread] } = this.#chunks.get(id) ?? {}
    // Each is read once, so that a small file cannot multiply a large one.
    this.#chunks.delete(id)
    this.#warnings.push(...warnings)
    return [...pieces]
  }

  /** The text of a file within this one, or the words of a SmartArt diagram. */
  embedded(element: Element): Piece[] {
    if (element.name === 'altChunk') return this.#chunk(attribute(element, 'id'))
    if (element.name === 'control') {
      if (!this.#hasControls)
        this.#warnings.push({ message: 'has ActiveX controls, whose ticks and text were not read' })
      this.#hasControls = true
      return []
    }
    const link = this.#file.linksOf(this.#main).find(({ id }) => id === attribute(element, 'dm'))
    return descendants(this.#file.xml(link?.part), 'p').flatMap((paragraph) => {
      const runs = new Runs()
      for (const { text } of descendants(paragraph, 't')) runs.add(text, {})
      return runs.isEmpty ? [] : runs.build({ depth: 0 })
    })
  }
}

export const readDocx = (bytes: Uint8Array, limits: Limits): Promise<Reading> => readWithin(bytes, limits, 0)

async function readWithin(bytes: Uint8Array, limits: Limits, depth: number): Promise<Reading> {
  try {
    return await new Docx(bytes, limits).read(depth)
  } catch (error) {
    if (error instanceof DocumentError) throw error
    const { salvage } = await import('./salvage.ts')
    return salvage(bytes, limits, error).catch((other) => {
      throw damaged(other instanceof DocumentError ? other : error, 'Word')
    })
  }
}
