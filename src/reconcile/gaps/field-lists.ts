// Finds what may be lists of fields in a document, by their layout alone. Most are none; a table's columns tell which are.

import { append } from '../../base/lists.ts'
import type { Document } from '../../document/document.ts'
import { outlineOf, quoter, type Span } from '../../document/passage.ts'
import { rowSpans } from '../../document/table.ts'
import type { Evidence } from '../model/model.ts'
import { fieldsNamedIn, isLabelled, type LabelWords, labelsIn } from './label-words.ts'

/** A document of prose, as it was read. */
export interface ProseDocument extends Document {
  readonly uri: string
  readonly loadedAt: string
}

/** Words of the documents, and their passage. */
export interface Term {
  readonly name: string
  readonly source: () => Evidence
  /** Where the model has it, if it does. */
  readonly path?: string
}

export interface Label extends Term {
  /** A few words that explain it, and may be another name: "Sex. Gender of the member". */
  readonly gloss?: string
  /** Whether it is of a list inside the list. */
  readonly isNested?: boolean
}

export interface FieldList {
  readonly labels: readonly Label[]
  /** What it may be the fields of: its heading or its record, then the headings above that, and its document's title. */
  readonly titles: readonly Term[]
  /** The sentence before it. */
  readonly leadIn?: string
}

export function citer({ uri, loadedAt, blocks }: ProseDocument): (span: Span) => () => Evidence {
  let quote: ReturnType<typeof quoter> | undefined
  return (span) => () => {
    quote ??= quoter(blocks)
    return { uri, loadedAt, ...quote(span) }
  }
}

export function fieldListsIn(document: ProseDocument): FieldList[] {
  const { blocks, title } = document
  const [cite, outline] = [citer(document), outlineOf(blocks)]
  const numbers = new Map(blocks.map((block, at) => [block, at]))
  const term = (block: number, name: string, start = 0, end = name.length): Term => ({
    name,
    source: cite({ block, start, end }),
  })
  const placed = (block: number, found: readonly LabelWords[], offset = 0): Label[] =>
    found.map(({ name, gloss, start, end }) => ({ ...term(block, name, offset + start, offset + end), gloss }))
  const labelAt = (block: number, text: string, offset = 0): Label[] => placed(block, labelsIn(text), offset)
  const groups = new Map<string, { block: number; labels: Label[] }[]>()
  let [list, parents] = [0, [] as number[]]
  for (const [at, block] of blocks.entries()) {
    const heading = outline[at]?.at(-1)
    const section = heading ? numbers.get(heading) : -1
    const add = (key: string, labels: Label[]): void => append(groups, key, { block: at, labels })
    if (block.kind === 'paragraph' || block.kind === 'item')
      add(`sentences ${section}`, placed(at, fieldsNamedIn(block.text)))
    if (block.kind === 'heading') add(`headings ${section}`, labelAt(at, block.text))
    else if (block.kind === 'paragraph' && isLabelled(block.text)) add(`paragraphs ${section}`, labelAt(at, block.text))
    else if (block.kind === 'item') {
      // A numbered list goes on after a picture or a note.
      const isFirst = block.label ? /^\W*(?:1|a|i)\W*$/i.test(block.label) : blocks[at - 1]?.kind !== 'item'
      if (block.depth === 0 && isFirst) list = at
      parents = [...parents.slice(0, block.depth), at]
      const labels = labelAt(at, block.text)
      if (block.depth > 0) add(`items under ${parents.at(-2)}`, labels)
      add(
        `items ${section} ${list}`,
        labels.map((label) => ({ ...label, isNested: block.depth > 0 })),
      )
    } else if (block.kind === 'table') {
      const spans = rowSpans(block.rows)
      const cell = (row: number, column: number): Label[] =>
        labelAt(at, block.rows[row]?.[column] ?? '', spans[row]?.cellStarts[column])
      for (const column of [0, 1])
        add(
          `column ${at} ${column}`,
          block.rows.flatMap((_, row) => cell(row, column)),
        )
      add(
        `row ${at}`,
        (block.rows[0] ?? []).flatMap((_, column) => cell(0, column)),
      )
    }
  }
  return [...groups.values()].flatMap((group) => {
    const [labels, first = 0] = [group.flatMap(({ labels }) => labels), group[0]?.block]
    const [label] = labels
    if (!label || labels.length < 2) return []
    const headings = (outline[first] ?? [])
      .filter(({ text }) => text)
      .map((one) => term(numbers.get(one) ?? 0, one.text))
    const before = blocks.slice(Math.max(first - 2, 0), first).findLast(({ kind }) => kind === 'paragraph')
    return { labels, titles: [...headings.reverse(), { name: title, source: label.source }], leadIn: before?.text }
  })
}
