import type { Nodes } from 'mdast'
import { BlockText, type PlacedText } from '../../../src/document/block-text.ts'

export function addLines(text: BlockText, value: string, firstLine: number): void {
  for (const [index, piece] of value.split('\n').entries()) {
    text.add(index > 0 ? ` ${piece}` : piece, { line: firstLine + index })
  }
}

export const lineOf = (node: Nodes): number => node.position?.start.line ?? 1

function add(text: BlockText, node: Nodes): void {
  if (node.type === 'text' || node.type === 'inlineCode') addLines(text, node.value, lineOf(node))
  else if (node.type === 'break' || (node.type === 'html' && /^<(?:br|li|p)\b/i.test(node.value))) text.breakLine()
  // Text that is struck out no longer holds.
  else if ('children' in node && node.type !== 'delete') for (const child of node.children) add(text, child)
}

/** The words of a paragraph, heading or cell. */
export function inlineText(node: Nodes): PlacedText {
  const text = new BlockText()
  add(text, node)
  return text.build()
}
