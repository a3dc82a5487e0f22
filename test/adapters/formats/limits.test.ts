import { expect, test } from 'vitest'
import { docx, open, p } from './files.ts'

const deep = (tag) => `${`<${tag}>`.repeat(50_000)}x${`</${tag}>`.repeat(50_000)}`

test.each([
  ['a.md', `${'>'.repeat(50_000)} x`],
  ['a.md', `${'- '.repeat(5000)}x`],
  ['a.html', deep('div')],
  ['a.html', deep('b')],
  ['a.docx', docx(deep('sdt'))],
  ['a.json', `${'['.repeat(50_000)}${']'.repeat(50_000)}`],
])('%s that nests without end is refused by name', async (name, content) => {
  await expect(open(name, content)).rejects.toThrow('raise LIGASE_MAX_NESTING')
})

test('the unzipped size is measured, whatever the zip claims', async () => {
  const bytes = Buffer.from(docx(p('x'.repeat(3_000_000))))
  bytes.writeUInt32LE(10, bytes.indexOf('PK\x01\x02') + 24)
  await expect(open('a.docx', bytes, { unzippedMb: 1 })).rejects.toThrow('raise LIGASE_MAX_UNZIPPED_MB')
})

test.each([
  ['a.csv', 'a,b\n'.repeat(60)],
  ['a.html', '<table><tr><td colspan=1000>a<td>b'],
])('%s with too many cells is refused by name', async (name, content) => {
  await expect(open(name, content, { cells: 100 })).rejects.toThrow('raise LIGASE_MAX_CELLS')
})
