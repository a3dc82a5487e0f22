import { oneLine } from './one-line.ts'

/** Text that Markdown shows as it is, in a paragraph, a heading, a link or a table cell. */
export const markdownText = (text: string): string =>
  oneLine(text)
    .replace(/[\\`*[\]<>|#~$]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])|^[-+=]/gi, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')

/** The cells are Markdown already. */
export function markdownTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
