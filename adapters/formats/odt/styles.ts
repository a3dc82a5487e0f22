import { attribute, child, type Element, numberOf } from '../containers/xml.ts'
import type { Look } from '../structure/runs.ts'
import type { RunFormat } from '../word/paragraphs.ts'

export type OdtRun = RunFormat & Pick<Look, 'linked'>

export interface ParagraphStyle {
  /** That of the nearest style that has a name for users, in lower case. */
  readonly name: string
  readonly run: OdtRun
  /** Empty where the style takes a paragraph out of the list that it would inherit. */
  readonly list?: string
  readonly indent?: number
}

const MAX_STYLE_DEPTH = 20
const TWIPS: Readonly<Record<string, number>> = { in: 1440, cm: 567, mm: 56.7, pt: 20, pc: 240, px: 15 }

/** Of a length such as "1.27cm". */
export function twipsOf(length = ''): number | undefined {
  return Number.parseFloat(length) * (TWIPS[length.slice(-2)] ?? Number.NaN) || (length ? 0 : undefined)
}

/** The styles of a document, each with all that it inherits. */
export class Styles {
  readonly #definitions = new Map<string, Element>()
  readonly #automatic = new Set<Element>()
  readonly #fontFamilies = new Map<string | undefined, string | undefined>()
  readonly #paragraphs = new Map<string | undefined, ParagraphStyle>()
  #defaults: OdtRun = { size: 12 }

  /** Takes a collection of styles or of fonts. A later style replaces one of the same name. */
  define(collection: Element): void {
    this.#paragraphs.clear()
    for (const style of collection.children) {
      const [name, family] = [attribute(style, 'name'), attribute(style, 'family')]
      if (style.name === 'font-face') this.#fontFamilies.set(name, attribute(style, 'font-family'))
      else if (style.name === 'default-style' && family === 'paragraph')
        this.#defaults = this.#run(this.#defaults, style)
      else this.#definitions.set(`${family} ${name}`, style)
      if (collection.name === 'automatic-styles') this.#automatic.add(style)
    }
  }

  ofRun(name: string | undefined, base: OdtRun): OdtRun {
    return this.#lineage('text', name).reduce((run, style) => this.#run(run, style), base)
  }

  ofParagraph(id: string | undefined): ParagraphStyle {
    let resolved = this.#paragraphs.get(id)
    if (resolved) return resolved
    resolved = { name: id?.replaceAll('_20_', ' ').toLowerCase() ?? '', run: this.#defaults }
    for (const style of this.#lineage('paragraph', id)) {
      const list = attribute(style, 'list-style-name')
      const name = attribute(style, 'display-name') ?? attribute(style, 'name')?.replaceAll('_20_', ' ')
      const indent = twipsOf(attribute(child(style, 'paragraph-properties'), 'margin-left'))
      resolved = {
        name: this.#automatic.has(style) ? resolved.name : (name?.toLowerCase() ?? ''),
        run: this.#run(resolved.run, style),
        list: list ?? resolved.list,
        // A list's own indent wins over one that is inherited.
        indent: indent ?? (list ? undefined : resolved.indent),
      }
    }
    this.#paragraphs.set(id, resolved)
    return resolved
  }

  /** Eldest first. */
  #lineage(family: string, name: string | undefined): Element[] {
    const lineage: Element[] = []
    let style = this.#definitions.get(`${family} ${name}`)
    while (style && lineage.unshift(style) < MAX_STYLE_DEPTH) {
      style = this.#definitions.get(`${family} ${attribute(style, 'parent-style-name')}`)
    }
    return lineage
  }

  #run(base: OdtRun, style: Element): OdtRun {
    const run = { ...base }
    for (const [key, value] of Object.entries(child(style, 'text-properties')?.attributes ?? {})) {
      const name = key.slice(key.indexOf(':') + 1)
      if (name === 'font-weight') run.bold = value === 'bold' || Number(value) >= 600
      else if (name === 'display') run.hidden = value === 'none'
      else if (name === 'text-line-through-style') run.struck = value !== 'none'
      else if (name === 'text-position') run.raised = value.startsWith('super') || (numberOf(value) ?? 0) > 0
      else if (name === 'font-name' || name === 'font-family') {
        run.fontName = (this.#fontFamilies.get(value) ?? value).replace(/['"]/g, '')
      } else if (name === 'font-size') {
        run.size = value.endsWith('%')
          ? ((base.size ?? 0) * (numberOf(value) ?? 100)) / 100
          : (twipsOf(value) ?? 0) / 20
      }
    }
    return run
  }
}
