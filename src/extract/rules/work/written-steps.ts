import { groupBy } from '../../../base/lists.ts'
import { labelled, type Span } from '../../../document/passage.ts'
import { sentencesOf } from '../../language/sentences.ts'
import { MAIN_FLOW, SIDE_SECTIONS, SUB_FLOWS } from '../../words/headings.ts'
import { type BodyBlock, withoutLabel } from '../body.ts'
import type { BodyRow } from '../columns.ts'
import { anchorOf, type BlockSequence } from './block-sequences.ts'
import { type Jump, jumpsIn } from './jumps.ts'

/** A sentence of a step, unparsed: a question or a bare "Go to step 4" counts too. */
export interface Line {
  readonly text: string
  readonly span: Span
  readonly bodyBlock: BodyBlock
  /** Those that an extractor has read in it, in place of what `jumpsIn` reads. */
  readonly jumps?: readonly Jump[]
}

/** What the document sets out as one step: an item, a row, a heading with its text, or a part of a use case. */
export interface WrittenStep {
  readonly number?: string
  /** Its heading's own number, where a table gives it another. */
  readonly section?: string
  readonly heading?: BodyBlock
  readonly title?: string
  readonly row?: BodyRow
  readonly lines: readonly Line[]
  /** A sub-flow or an alternative flow. It follows nothing, and is reached only where it is referred to. */
  readonly isAside?: boolean
}

const ASIDE_LABEL = /^\[([A-Z]{1,2}\d+[a-z]?)\]\s*|^([A-Z]{1,2}\d+|\d+[a-z])[.:)]\s+/

const numberIn = (label = ''): string | undefined =>
  /[\p{L}\d][\p{L}\d.]*(?<!\.)/u.exec(label.replace(/^step/i, ''))?.[0]
const labelOf = ({ block }: BodyBlock): string | undefined => (block.kind === 'item' ? block.label : undefined)

export function linesOf(bodyBlock: BodyBlock): Line[] {
  const { block, index, table } = bodyBlock
  if (table) return table.rows.flatMap((row) => linesOfRow(row, bodyBlock))
  return sentencesOf(block.text).map(({ start, end }) => ({
    text: block.text.slice(start, end),
    span: { block: index, start, end },
    bodyBlock,
  }))
}

function linesOfRow({ cells, span }: BodyRow, bodyBlock: BodyBlock): Line[] {
  return cells.flatMap((cell, index) => {
    const column = bodyBlock.table?.columns[index]
    if (column === 'step' || column === 'actor' || column === 'deadline' || column === 'frequency') return []
    // Under "Next step", "4" and "Yes: 4, no: 6" are jumps.
    const isNext = /^(?:next(?: step)?|go ?to|then)$/i.test(bodyBlock.table?.headers[index] ?? '')
    const text = isNext ? cell.replace(/(?<=^|[:,→>] ?)(?:step )?(\d[\d.]*)(?=[,;]|$)/gi, 'go to step $1') : cell
    return sentencesOf(text).map(({ start, end }) => ({ text: text.slice(start, end), span, bodyBlock }))
  })
}

function headedSteps(body: readonly BodyBlock[]): WrittenStep[] {
  return Array.from(
    groupBy(body, (bodyBlock) => bodyBlock.step ?? bodyBlock),
    ([heading, own]) => {
      const row = own.find(({ table }) => table?.rows.length === 1)?.table?.rows[0]
      const whole = heading.block.kind === 'heading' ? labelled(heading.block) : heading.block.text
      const section = numberIn(/\bstep \d[\d.]*/i.exec(whole)?.[0] ?? whole)
      const lines = own.filter((bodyBlock) => bodyBlock !== heading).flatMap(linesOf)
      const title = withoutLabel(withoutLabel(heading.block.text)) || undefined
      return { number: numberIn(row?.cell('step')) ?? section, section, heading, title, row, lines }
    },
  )
}

function listedSteps(body: readonly BodyBlock[]): WrittenStep[] {
  const items = new Set(body)
  const outermost = (item: BodyBlock): BodyBlock =>
    item.parent && items.has(item.parent) && item.parent.block.kind === 'item' ? outermost(item.parent) : item
  return Array.from(groupBy(body, outermost), ([item, own]) => ({
    number: numberIn(labelOf(item)),
    lines: own.flatMap(linesOf),
  }))
}

/** The steps of a sequence, or none for a narrative. A main flow without numbers has one for each sentence. */
export function writtenStepsOf({ kind, body }: BlockSequence): WrittenStep[] {
  if (kind === 'headings') return headedSteps(body)
  if (kind === 'list') return listedSteps(body)
  if (kind === 'table')
    return body.flatMap((bodyBlock) =>
      (bodyBlock.table?.rows ?? []).map((row) => ({
        number: numberIn(row.cell('step')),
        row,
        lines: linesOfRow(row, bodyBlock),
      })),
    )
  if (!MAIN_FLOW.test(body[0]?.headings[0] ?? '')) return []
  if (body.some(anchorOf)) return listedSteps(body)
  const items = groupBy(
    body.filter(({ parent }) => parent),
    ({ parent }) => parent,
  )
  const under = (bodyBlock: BodyBlock): Line[] =>
    (items.get(bodyBlock) ?? []).flatMap((item) => [...linesOf(item), ...under(item)])
  return body
    .filter(({ parent }) => !parent)
    .flatMap((bodyBlock) =>
      linesOf(bodyBlock).map((line, index, all) => ({
        lines: index === all.length - 1 ? [line, ...under(bodyBlock)] : [line],
      })),
    )
}

/** "[S1] The clerk ...", "3a. The card is refused: ...". A label starts one, even within a paragraph. */
export function asidesOf(body: readonly BodyBlock[]): WrittenStep[] {
  const asides: (WrittenStep & { lines: Line[] })[] = []
  for (const line of body.filter(({ table }) => !table).flatMap(linesOf)) {
    const { bodyBlock, span, text } = line
    const [mark = '', bracketed, plain] = ASIDE_LABEL.exec(text) ?? /^(\d+[a-z])\.$/.exec(text) ?? []
    const last = asides.at(-1)
    const isSameSection = last?.lines[0]?.bodyBlock.section === bodyBlock.section
    const isBelow = bodyBlock.parent?.block.kind === 'item' || (last?.number !== undefined && !labelOf(bodyBlock))
    const own = { ...line, text: text.slice(mark.length) }
    if (last && isSameSection && !mark && (span.start > 0 || isBelow)) last.lines.push(own)
    else asides.push({ number: bracketed ?? plain ?? numberIn(labelOf(bodyBlock)), lines: [own], isAside: true })
  }
  return asides
}

/** For a block of a use case's main flow, gives the sub-flows and extensions of that use case. */
export function asidesFor(body: readonly BodyBlock[]): (block: BodyBlock | undefined) => WrittenStep[] {
  const byUseCase = groupBy(
    body.filter(
      ({ headings: [heading = ''] }) =>
        SUB_FLOWS.test(heading) || (SIDE_SECTIONS.test(heading) && !/condition/i.test(heading)),
    ),
    ({ headings }) => headings[1],
  )
  return (block) => {
    const [heading = '', useCase] = block?.headings ?? []
    return asidesOf((MAIN_FLOW.test(heading) && byUseCase.get(useCase)) || [])
  }
}

/** In a use case, a sentence without an action is no step unless it has a label or leads somewhere. */
export const isRemark = ({ number, lines }: WrittenStep): boolean =>
  !number && lines.every(({ text }) => !/\[[A-Z]+\d|\bstep \d/.test(text) && jumpsIn(text).length === 0)
