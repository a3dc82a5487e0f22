import { type DocParagraph, type DocRun, paragraphFormatOf, runFormatOf } from './modifiers.ts'

interface Definition {
  readonly name: string
  readonly parent: number
  readonly paragraph: Buffer
  readonly run: Buffer
}

const MAX_STYLE_DEPTH = 20
const NONE = Buffer.alloc(0)

/** Built-in styles go by their numbers, since their names are in the writer's language. */
function builtInName(number: number): string | undefined {
  if (number >= 1 && number <= 9) return `heading ${number}`
  if (number >= 19 && number <= 27) return `toc ${number - 18}`
  return { 34: 'caption', 35: 'table of figures', 62: 'title', 74: 'subtitle' }[number]
}

/** [MS-DOC] 2.9.258 */
function definitionOf(style: Buffer, fixedSize: number): Definition {
  const nameEnd = fixedSize + 2 + style.readUInt16LE(fixedSize) * 2
  const lists: Buffer[] = []
  for (let at = nameEnd + 2; at + 2 <= style.length; at += 2 + ((style.readUInt16LE(at) + 1) & ~1)) {
    lists.push(style.subarray(at + 2, at + 2 + style.readUInt16LE(at)))
  }
  const [first = NONE, second = NONE] = lists
  const kind = style.readUInt16LE(2) & 15
  return {
    name: builtInName(style.readUInt16LE(0) & 0xfff) ?? style.toString('utf16le', fixedSize + 2, nameEnd).toLowerCase(),
    parent: style.readUInt16LE(2) >> 4,
    paragraph: kind === 1 ? first.subarray(2) : NONE,
    run: kind === 1 ? second : kind === 2 ? first : NONE,
  }
}

/** A Word 97 file's styles, by number. */
export class DocStyles {
  readonly #definitions: (Definition | undefined)[] = []
  readonly #resolved = new Map<number, { paragraph: DocParagraph; run: DocRun }>()

  constructor(table: Buffer) {
    const [count, fixedSize] = [table.readUInt16LE(2), table.readUInt16LE(4)]
    for (let at = 2 + table.readUInt16LE(0); this.#definitions.length < count && at + 2 <= table.length; ) {
      const size = table.readUInt16LE(at)
      this.#definitions.push(size > 0 ? definitionOf(table.subarray(at + 2, at + 2 + size), fixedSize) : undefined)
      at += 2 + size + (size % 2)
    }
  }

  #lineage(number: number): Definition[] {
    const style = this.#definitions[number]
    const lineage = style ? [style] : []
    while (lineage.length < MAX_STYLE_DEPTH) {
      const parent = this.#definitions[lineage[0]?.parent ?? -1]
      if (!parent) break
      lineage.unshift(parent)
    }
    return lineage
  }

  ofParagraph(number: number): { paragraph: DocParagraph; run: DocRun } {
    const named: DocParagraph = { styleName: this.#definitions[number]?.name }
    const style = this.#resolved.get(number) ?? {
      paragraph: this.#lineage(number).reduce((format, { paragraph }) => paragraphFormatOf(paragraph, format), named),
      run: this.ofRun(number, { size: 10 }),
    }
    this.#resolved.set(number, style)
    return style
  }

  readonly ofRun = (number: number, base: DocRun): DocRun =>
    this.#lineage(number).reduce((format, { run }) => runFormatOf(run, format), base)
}
