import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { brief, read } from '../adapters/formats/pdf/reading.ts'
import { referenceFolder } from '../support/reference.ts'

const FILES = new Map(
  ['formats', 'documents'].flatMap((folder) =>
    readdirSync(referenceFolder(folder), { recursive: true })
      .filter((path) => path.endsWith('.pdf'))
      .map((path) => [basename(path, '.pdf'), referenceFolder(folder, path)]),
  ),
)

/** Blocks or table rows that stand on the page, by the start of the file's name. */
const SEEN = {
  '2305': [['6', '6', 'OTSL', '0.965', '0.934', '0.955', '0.88', '2.73']],
  '3PAO': [['Corrective Action Status', 'Corrective Action Details']],
  Agency: [['2.', 'Package is reviewed for completeness only', '', 'X']],
  CSP_Continuous: [['Change Control', expect.stringMatching(/^Late Notice of Emergency Change\n/), 'CAP']],
  CSP_Incident: [['', 'Independent Assessor', expect.stringMatching(/^Performs any .* incidents$/)]],
  CSP_POAM: ['[-] Closed POA&M Items, which contains resolved entries.'],
  MEDRPT: [['Heart Rate', '78 bpm', '60-100 bpm', 'NORMAL']],
  SPARSE: [['', 'B-07', '', '289', '-23', '']],
  'copy-protected': [expect.stringContaining('An off-the-shelf toolkit')],
  docx_lists: ['    [-] List item 1.1.1'],
  'fake-bold': [expect.stringContaining('BOLD TEXT SAMPLE')],
  'google-doc': [['Population', '273.879.750', '83,190,556', '8,935,112', '67,413,000', '453']],
  'multi-column': [expect.stringMatching(/^Open-domain question answering relies on efficient .* QA benchmarks\.$/)],
  multicolumn: [['Belgium', '11.5', '30,689', 'Brussels', 'Dutch, French, German']],
  ocr_test: ['Docling bundles PDF document conversion to JSON and Markdown in an easy self contained package'],
  redp5110: [['Visual Explain within Run SQL scripts', 'X', '', 'X', 'X', 'X']],
  rotated: ['Rotated page fixture'],
  single_table: [['Base 128', '64,058', '800.73 (484.11)', 'N/A']],
  'table-multi': [['Blind', '5', '1', '4', '34.5%, n=1', '1199 sec, n=1']],
  'word-features': ['Limit is 900', '  [(a)] Lettered item'],
  word_tables: [['Cell 1.0', 'Merged Cell 1.1 1.2', '', 'Cell 1.3']],
}
const FURNITURE = /^(?:Page \d+(?: ?[o0]f \d+)?|I Am A (?:Header|Footer)|US Trustee Handbook|\| i+)$/i

const names = [...FILES.keys()]

test.each(names.filter((name) => name.includes('password')))('%s needs a password', async (name) => {
  await expect(read(readFileSync(FILES.get(name)))).rejects.toThrow('needs a password')
})

test.each(names.filter((name) => !name.includes('password')))('%s is read by its layout', async (name) => {
  const { blocks, warnings } = await read(readFileSync(FILES.get(name)))
  expect(blocks.length).toBeGreaterThan(0)
  expect(blocks.filter(({ page, text }) => !page || FURNITURE.test(text))).toEqual([])
  expect(warnings.filter(({ page }) => !page)).toEqual([])
  const parts = blocks.flatMap((block) => block.rows ?? [brief(block)])
  for (const [, seen] of Object.entries(SEEN).filter(([start]) => name.startsWith(start))) {
    expect(parts).toEqual(expect.arrayContaining(seen))
  }
})
