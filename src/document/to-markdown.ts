import type { Block, Document, Table } from './document.ts'
import { labelled } from './passage.ts'

/** Keeps text that looks like HTML from becoming it. */
const inert = (text: string): string => text.replace(/<(?=[a-z/!?])/gi, '\\<')

function table({ rows }: Table): string {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  const line = (cells: readonly string[]): string =>
    `| ${Array.from({ length: width }, (_, column) => cells[column] ?? '').join(' | ')} |`
  const escaped = rows.map((row) => row.map((cell) => inert(cell).replaceAll('|', '\\|').replaceAll('\n', '<br>')))
  return escaped
    .map(line)
    .toSpliced(1, 0, line(Array(width).fill('---')))
    .join('\n')
}

function render(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `${'#'.repeat(Math.min(block.level, 6))} ${inert(labelled(block)).replaceAll('\n', ' ')}`
    case 'paragraph':
      return inert(block.text).replace(/^(?=#+ |>|```)/gm, '\\')
    case 'item': {
      const indent = '    '.repeat(block.depth)
      return `${indent}${block.label ?? '-'} ${inert(block.text).replaceAll('\n', `\n${indent}    `)}`
    }
    case 'table':
      return table(block)
    case 'code': {
      const fence = (block.text.match(/`{3,}/g) ?? []).reduce((a, b) => (b.length < a.length ? a : `${b}\``), '```')
      return `${fence}${block.language ?? ''}\n${block.text}\n${fence}`
    }
  }
}

export function toMarkdown({ blocks }: Document): string {
  const gap = (index: number): string =>
    index === 0 ? '' : blocks[index]?.kind === 'item' && blocks[index - 1]?.kind === 'item' ? '\n' : '\n\n'
  return blocks.map((block, index) => gap(index) + render(block)).join('')
}
