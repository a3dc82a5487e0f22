import { extname } from 'node:path'
import type { Format } from './format.ts'

/** Each reader is loaded when its first file arrives. */
export const FORMATS: readonly Format[] = [
  {
    name: 'markdown',
    version: '1',
    extensions: ['.md', '.markdown'],
    read: async (bytes) => (await import('./markdown/read-markdown.ts')).readMarkdown(bytes),
  },
  {
    name: 'text',
    version: '1',
    extensions: ['.txt', '.text'],
    read: async (bytes) => (await import('./text/read-text.ts')).readText(bytes),
  },
  {
    name: 'docx',
    version: '1',
    extensions: ['.docx'],
    read: async (bytes) => (await import('./docx/read-docx.ts')).readDocx(bytes),
  },
  {
    name: 'pdf',
    version: '1',
    extensions: ['.pdf'],
    read: async (bytes, limits) => (await import('./pdf/read-pdf.ts')).readPdf(bytes, limits),
  },
]

/** The first entry of a table of formats or notations that takes this file. */
export function byExtension<T extends Pick<Format, 'extensions'>>(
  table: readonly T[],
  fileName: string,
): T | undefined {
  return table.find(({ extensions }) => extensions.includes(extname(fileName).toLowerCase()))
}
