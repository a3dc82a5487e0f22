import { plainText } from '../../../src/document/block-text.ts'
import { datedBy, parseDate, statedDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { bufferOf } from '../containers/bytes.ts'
import { damaged, needsPassword } from '../containers/faults.ts'
import { attribute, child, type Element, parseXml } from '../containers/xml.ts'
import { Zip } from '../containers/zip.ts'
import { LeftOut } from '../left-out.ts'
import type { Limits } from '../limits.ts'
import { blocksOf } from '../structure/blocks-of.ts'
import type { Piece } from '../structure/piece.ts'
import { Paragraphs } from '../word/paragraphs.ts'
import { answersIn } from './forms.ts'
import { Lists } from './lists.ts'
import { Story, type Surroundings, TEXT } from './story.ts'
import { Styles } from './styles.ts'

/** Within the document, its body and its text. */
const BLOCK_DEPTH = 3
/** Those of the first page styles. */
const HEADERS_AND_FOOTERS = 6

/** The XML of a file in the order in which it is needed: the parts of a zip, or the whole of a flat file. */
function* partsOf(bytes: Buffer, limits: Limits): Generator<Buffer> {
  const start = bytes.toString('latin1', 0, 4096)
  if (!start.startsWith('PK')) {
    if (!/<(?:\w+:)?document[\s>]/.test(start.replaceAll('\0', ''))) {
      throw new DocumentError('is not an OpenDocument text, despite its extension, or is damaged')
    }
    yield bytes
    return
  }
  const zip = new Zip(bytes, limits)
  if (zip.read('META-INF/manifest.xml')?.includes('encryption-data')) throw needsPassword()
  for (const name of ['meta.xml', 'styles.xml', 'content.xml']) {
    const part = zip.read(name)
    if (part?.length) yield part
  }
}

class Odt implements Surroundings {
  readonly styles = new Styles()
  readonly lists = new Lists()
  readonly leftOut = new LeftOut()
  readonly answers = new Map<string | undefined, string>()
  readonly deletions = new Set<string | undefined>()
  readonly notes: Piece[][] = []
  readonly limits: Limits
  readonly #story = new Story(this, new Paragraphs(this.lists.byName))
  readonly #pieces: Piece[] = []
  #metadata: Element | undefined
  #dateInMargins: string | undefined

  constructor(limits: Limits) {
    this.limits = limits
  }

  read(bytes: Buffer): Reading {
    let root: Element | undefined
    for (const part of partsOf(bytes, this.limits)) root = parseXml(part, this.limits, (...seen) => this.#take(...seen))
    if (!child(child(root, 'body'), 'text')) throw new Error('its text is missing')
    const property = (name: string): string => plainText(child(this.#metadata, name)?.text ?? '')
    return {
      blocks: blocksOf([this.#pieces, ...this.notes].flat()),
      title: property('title'),
      ...datedBy(this.#dateInMargins, parseDate(property('date')) ?? parseDate(property('creation-date'))),
      warnings: this.leftOut.warnings(),
    }
  }

  #take(element: Element, parent: Element, depth: number): boolean {
    const { name } = element
    if (depth === 0 || name === 'body') return false
    if (depth === BLOCK_DEPTH && parent.name === 'text') this.#block(element)
    else if (depth > 1) {
      // Text and elements alternate in a paragraph, and the order must be kept.
      if (parent.text) parent.children.push({ name: TEXT, attributes: {}, children: [], text: parent.text })
      parent.text = ''
      return name === 'binary-data'
    } else if (name === 'meta') this.#metadata = element
    else if (name === 'master-styles') this.#readMargins(element)
    else for (const table of [this.styles, this.lists]) table.define(element)
    return true
  }

  #block(element: Element): void {
    if (element.name === 'forms') for (const [id, answer] of answersIn(element)) this.answers.set(id, answer)
    else if (element.name !== 'tracked-changes') this.#story.read(element, this.#pieces)
    else
      for (const change of element.children) if (child(change, 'deletion')) this.deletions.add(attribute(change, 'id'))
  }

  /** Headers and footers are not content, but a controlled document often has its effective date there alone. */
  #readMargins(pageStyles: Element): void {
    const margins = pageStyles.children
      .flatMap(({ children }) => children)
      .filter((margin) => /^(?:header|footer)/.test(margin.name) && attribute(margin, 'display') !== 'false')
    const story = new Story({ ...this, leftOut: new LeftOut(), notes: [] }, new Paragraphs(this.lists.byName))
    this.#dateInMargins = statedDate(blocksOf(margins.slice(0, HEADERS_AND_FOOTERS).flatMap((one) => story.read(one))))
  }
}

export function readOdt(bytes: Uint8Array, limits: Limits): Reading {
  try {
    return new Odt(limits).read(bufferOf(bytes))
  } catch (error) {
    throw damaged(error, 'LibreOffice')
  }
}
