import { attribute, child, children, descendants, type Element, isOn, numberOf, setting } from '../containers/xml.ts'
import type { ParagraphFormat, RunFormat } from '../word/paragraphs.ts'

export interface Style {
  readonly paragraph: ParagraphFormat
  readonly run: RunFormat
}

const MAX_STYLE_DEPTH = 20

export function indentOf(properties: Element | undefined): number | undefined {
  const indent = child(properties, 'ind')
  return numberOf(attribute(indent, 'left') ?? attribute(indent, 'start'))
}

export function paragraphFormatOf(properties: Element | undefined, base: ParagraphFormat): ParagraphFormat {
  if (!properties) return base
  const numbering = child(properties, 'numPr')
  const list = setting(numbering, 'numId')
  return {
    styleName: base.styleName,
    style: base.style,
    outline: numberOf(setting(properties, 'outlineLvl')) ?? base.outline,
    list: list ?? base.list,
    listLevel: numberOf(setting(numbering, 'ilvl')) ?? base.listLevel,
    // A list's own indent wins over one that is inherited.
    indent: indentOf(properties) ?? (list === undefined ? base.indent : undefined),
  }
}

/** The font of Latin letters. A theme's is never one of symbols, so its name is not looked up. */
const fontOf = (fonts: Element): string | undefined =>
  attribute(fonts, 'asciiTheme') ?? attribute(fonts, 'ascii') ?? attribute(fonts, 'hAnsi')

export function runFormatOf(properties: Element | undefined, base: RunFormat): RunFormat {
  if (!properties) return base
  const format = { ...base }
  for (const property of properties.children) {
    const { name } = property
    if (name === 'b') format.bold = isOn(property)
    else if (name === 'vanish') format.hidden = isOn(property)
    else if (name === 'strike') format.struck = isOn(property)
    else if (name === 'dstrike') format.struck ||= isOn(property)
    else if (name === 'sz') format.size = (numberOf(attribute(property, 'val')) ?? 0) / 2
    else if (name === 'rFonts') format.fontName = fontOf(property) ?? format.fontName
    else if (name === 'vertAlign') format.raised = attribute(property, 'val') === 'superscript'
  }
  return format
}

/** A document's styles, each with all that it inherits. */
export class Styles {
  readonly #definitions: Map<string | undefined, Element>
  readonly #resolved = new Map<string | undefined, Style>()
  readonly #defaultId: string | undefined
  readonly #defaults: RunFormat

  constructor(part: Element | undefined) {
    const styles = children(part, 'style')
    const isDefault = (style: Element): boolean =>
      attribute(style, 'type') === 'paragraph' && /^(?:1|true|on)$/.test(attribute(style, 'default') ?? '')
    this.#definitions = new Map(styles.map((style) => [attribute(style, 'styleId') ?? '', style]))
    this.#defaultId = attribute(styles.find(isDefault), 'styleId')
    this.#defaults = runFormatOf(descendants(child(part, 'docDefaults'), 'rPr')[0], { size: 10 })
  }

  /** Eldest first. */
  #lineage(id: string | undefined): Element[] {
    const lineage: Element[] = []
    let style = this.#definitions.get(id)
    for (; style && lineage.length < MAX_STYLE_DEPTH; style = this.#definitions.get(setting(style, 'basedOn'))) {
      lineage.unshift(style)
    }
    return lineage
  }

  ofParagraph(id: string | undefined = this.#defaultId): Style {
    const known = this.#resolved.get(id)
    if (known) return known
    const lineage = this.#lineage(id)
    const names = [id, ...lineage.map((style) => setting(style, 'name'))].map((name) => name?.toLowerCase() ?? '')
    let paragraph: ParagraphFormat = { style: id, styleName: names.at(-1) }
    for (const style of lineage) {
      // Many programs leave the outline level to follow from the name, and a style based on that one inherits it.
      const level = numberOf(/^heading (\d)$/i.exec(setting(style, 'name') ?? '')?.[1])
      paragraph = paragraphFormatOf(child(style, 'pPr'), level ? { ...paragraph, outline: level - 1 } : paragraph)
    }
    const style = { paragraph, run: this.ofRun(id, this.#defaults) }
    this.#resolved.set(id, style)
    return style
  }

  ofRun(id: string | undefined, base: RunFormat): RunFormat {
    if (id === undefined) return base
    return this.#lineage(id).reduce((format, style) => runFormatOf(child(style, 'rPr'), format), base)
  }
}
