import { MAIN_FLOW } from '../../words/headings.ts'
import type { BodyBlock } from '../body.ts'

/** Blocks that are judged together: either they are the steps of one procedure, or none is a step. */
export interface BlockSequence {
  readonly kind: 'headings' | 'list' | 'table' | 'prose'
  readonly body: BodyBlock[]
}

const isNumbered = ({ block }: BodyBlock): boolean => block.kind === 'item' && block.label !== undefined

/** The outermost numbered item that a block stands in, unless a nearer one announces steps of its own. */
export function anchorOf(bodyBlock: BodyBlock): BodyBlock | undefined {
  const { parent } = bodyBlock
  const isApart =
    parent?.block.kind !== 'item' ||
    (isNumbered(bodyBlock) && /\b(?:process|procedure|steps)\b[^.]*:$/i.test(parent.block.text))
  return (isApart ? undefined : anchorOf(parent)) ?? (isNumbered(bodyBlock) ? bodyBlock : undefined)
}

function placeOf(bodyBlock: BodyBlock): { kind: BlockSequence['kind']; key: unknown } | undefined {
  const { block, headings, section, step, table } = bodyBlock
  if (block.kind === 'heading' || step) return { kind: 'headings', key: (step ?? bodyBlock).headings.join('\n') }
  if (MAIN_FLOW.test(headings[0] ?? '')) return { kind: 'prose', key: section }
  if (table) return table.columns.includes('step') ? { kind: 'table', key: bodyBlock } : undefined
  if (block.kind !== 'item') return { kind: 'prose', key: section }
  const anchor = anchorOf(bodyBlock)
  // Bullets are steps only when they are announced as such.
  if (!anchor)
    return /\b(?:steps|in (?:this )?order)\b[^.]*:$/i.test(bodyBlock.parent?.block.text ?? '')
      ? { kind: 'list', key: bodyBlock.parent }
      : undefined
  return { kind: 'list', key: anchor.parent?.block.kind === 'item' ? anchor.parent : section }
}

/** Splits the document into numbered headings, numbered lists, step tables and each section's paragraphs. */
export function blockSequencesOf(body: readonly BodyBlock[]): BlockSequence[] {
  const sequences: BlockSequence[] = []
  const open = {
    headings: new Map<unknown, BlockSequence>(),
    list: new Map<unknown, BlockSequence>(),
    table: new Map<unknown, BlockSequence>(),
    prose: new Map<unknown, BlockSequence>(),
  }
  for (const bodyBlock of body) {
    const place = placeOf(bodyBlock)
    if (!place) continue
    // A note between two steps does not end their list; a heading or a first number does.
    const restarts =
      place.kind === 'list' &&
      anchorOf(bodyBlock) === bodyBlock &&
      bodyBlock.block.kind === 'item' &&
      /^\(?[1a][.)]$/i.test(bodyBlock.block.label ?? '')
    const sequence = (restarts ? undefined : open[place.kind].get(place.key)) ?? { kind: place.kind, body: [] }
    if (sequence.body.push(bodyBlock) === 1) sequences.push(sequence)
    open[place.kind].set(place.key, sequence)
  }
  return sequences
}
