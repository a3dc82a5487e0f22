import type { Nodes } from 'mdast'

export const startOf = (node: Nodes): number => node.position?.start.offset ?? 0
export const endOf = (node: Nodes): number => node.position?.end.offset ?? 0
export const firstLineOf = (node: Nodes): number => node.position?.start.line ?? 1
export const lastLineOf = (node: Nodes): number => node.position?.end.line ?? 1
export const childrenOf = (node: Nodes): Nodes[] => ('children' in node ? node.children : [])

export const isFenced = (code: Nodes, source: string): boolean =>
  ['```', '~~~'].some((fence) => source.startsWith(fence, startOf(code)))

/** The offset at which the line that holds `offset` starts. */
export const lineStartAt = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1

/** The offset of the end of the line that holds `offset`. */
export function lineEndAt(text: string, offset: number): number {
  const end = text.indexOf('\n', offset)
  return end < 0 ? text.length : end
}
