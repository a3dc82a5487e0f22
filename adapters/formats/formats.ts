import type { Format } from './format.ts'

/** Each reader is loaded when its first file arrives. */
export const FORMATS: readonly Format[] = [
  {
    name: 'markdown',
    version: '5',
    extensions: ['.md', '.markdown', '.mdown', '.mkd'],
    read: async (bytes, limits) => (await import('./markdown/read-markdown.ts')).readMarkdown(bytes, limits),
  },
  {
    name: 'mdx',
    version: '1',
    extensions: ['.mdx'],
    read: async (bytes, limits) => (await import('./markdown/read-mdx.ts')).readMdx(bytes, limits),
  },
  {
    name: 'text',
    version: '3',
    extensions: ['.txt', '.text'],
    read: async (bytes) => (await import('./text/read-text.ts')).readText(bytes),
  },
  {
    name: 'html',
    version: '3',
    extensions: ['.html', '.htm', '.xhtml'],
    read: async (bytes, limits) => (await import('./html/read-html.ts')).readHtml(bytes, limits),
  },
  {
    name: 'mhtml',
    version: '3',
    extensions: ['.mhtml', '.mht'],
    read: async (bytes, limits) => (await import('./html/read-mhtml.ts')).readMhtml(bytes, limits),
  },
  {
    name: 'csv',
    version: '2',
    extensions: ['.csv', '.tsv'],
    read: async (bytes, limits) => (await import('./sheets/read-csv.ts')).readCsv(bytes, limits),
  },
  {
    name: 'xlsx',
    version: '2',
    extensions: ['.xlsx', '.xlsm', '.xltx'],
    read: async (bytes, limits) => (await import('./sheets/read-xlsx.ts')).readXlsx(bytes, limits),
  },
  {
    name: 'doc',
    version: '2',
    extensions: ['.doc'],
    read: async (bytes, limits) => (await import('./doc/read-doc.ts')).readDoc(bytes, limits),
  },
  {
    name: 'docx',
    version: '3',
    extensions: ['.docx', '.docm', '.dotx'],
    read: async (bytes, limits) => (await import('./docx/read-docx.ts')).readDocx(bytes, limits),
  },
  {
    name: 'rtf',
    version: '1',
    extensions: ['.rtf'],
    read: async (bytes, limits) => (await import('./rtf/read-rtf.ts')).readRtf(bytes, limits),
  },
  {
    name: 'odt',
    version: '1',
    extensions: ['.odt', '.ott', '.fodt'],
    read: async (bytes, limits) => (await import('./odt/read-odt.ts')).readOdt(bytes, limits),
  },
  {
    name: 'pptx',
    version: '1',
    extensions: ['.pptx', '.pptm', '.ppsx', '.potx'],
    read: async (bytes, limits) => (await import('./pptx/read-pptx.ts')).readPptx(bytes, limits),
  },
  {
    name: 'pdf',
    version: '2',
    extensions: ['.pdf'],
    read: async (bytes, limits) => (await import('./pdf/read-pdf.ts')).readPdf(bytes, limits),
  },
  {
    name: 'image',
    version: '1',
    extensions: ['.png', '.jpg', '.jpeg', '.jfif', '.tif', '.tiff'],
    read: async (bytes, limits) => (await import('./image/read-image.ts')).readImage(bytes, limits),
  },
  {
    name: 'mail',
    version: '1',
    extensions: ['.eml', '.msg'],
    read: async (bytes, limits) => (await import('./mail/read-mail.ts')).readMail(bytes, limits),
  },
]

/** The first entry of a table of formats or notations that takes this extension. */
export function byExtension<T extends Pick<Format, 'extensions'>>(
  table: readonly T[],
  extension: string,
): T | undefined {
  return table.find(({ extensions }) => extensions.includes(extension))
}
