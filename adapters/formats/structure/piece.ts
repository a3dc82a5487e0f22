import type { PlacedText } from '../../../src/document/block-text.ts'
import type { Block, Code, Table } from '../../../src/document/document.ts'

/** What a file's own markup says of a paragraph. */
export interface Marking {
  /** Of a heading, from 1. A title is 0. */
  readonly level?: number
  /** Of a list item, from 0. */
  readonly depth?: number
  /** The number that is put before it automatically. */
  readonly label?: string
  /** A caption or subtitle, which is no heading however it looks. */
  readonly caption?: boolean
  /** It is nothing but a link to a place in the same document. */
  readonly linked?: boolean
}

/** A paragraph as its file has it, before its looks and its typed label have been made sense of. */
export interface Prose extends Marking {
  readonly kind: 'prose'
  readonly words: PlacedText
  /** How much of its start is bold. */
  readonly boldLength: number
  /** Of its smallest letters, in points. */
  readonly size?: number
}

/** What the readers of Word, HTML and Markdown make, so that one set of rules gives all of them the same blocks. */
export type Piece = Prose | Table | Code

/** The blocks of one file as pieces of another that holds it, in which their lines mean nothing. */
export function piecesOfBlocks(blocks: readonly Block[]): Piece[] {
  return blocks.map(({ line: _line, page: _page, breaks: _breaks, ...block }): Piece => {
    if (block.kind === 'table' || block.kind === 'code') return block
    const { kind: _kind, text, ...marking } = block
    return { kind: 'prose', words: { text }, boldLength: 0, ...marking }
  })
}
