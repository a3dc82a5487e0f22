import { strToU8, zipSync } from 'fflate'
import { DEFAULT_LIMITS } from '../../../adapters/formats/limits.ts'
import { toMarkdown } from '../../../src/document/to-markdown.ts'
import { read } from '../../../workers/analysis/analyse.ts'
import { BUILT_IN } from '../../../workers/analysis/toolkit.ts'

export const open = (name, content, limits = {}) =>
  read(BUILT_IN, { name, bytes: Buffer.from(content) }, { ...DEFAULT_LIMITS, ...limits })

export const blocksIn = async (name, content) => (await open(name, content)).document.blocks

/** What `ligase read` prints, a line at a time. */
export const linesIn = async (name, content) =>
  toMarkdown((await open(name, content)).document)
    .split('\n')
    .filter((line) => line && !line.startsWith('| ---'))

export const zip = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])))

const links = (types) =>
  `<Relationships>${types.map((type) => `<Relationship Id="${type}" Type="x/${type}" Target="${type}.xml"/>`).join('')}</Relationships>`

const office = (folder, main, xml, parts) =>
  zip({
    [`${folder}/${main}.xml`]: xml,
    [`${folder}/_rels/${main}.xml.rels`]: links(Object.keys(parts)),
    ...Object.fromEntries(
      Object.entries(parts).map(([type, inner]) => [`${folder}/${type}.xml`, `<part>${inner}</part>`]),
    ),
  })

export const docx = (body, parts = {}) => office('word', 'document', `<document><body>${body}</body></document>`, parts)

export const xlsx = (sheets, parts) =>
  office('xl', 'workbook', `<workbook><sheets>${sheets}</sheets></workbook>`, parts)

export const r = (text, properties = '') => `<r><rPr>${properties}</rPr><t>${text}</t></r>`

export const p = (content, properties = '') =>
  `<p><pPr>${properties}</pPr>${content.startsWith('<') ? content : r(content)}</p>`
