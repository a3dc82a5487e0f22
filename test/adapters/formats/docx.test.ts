import { expect, test } from 'vitest'
import { blocksIn, docx, linesIn, open, p, r, zip } from './files.ts'

const lines = (body, parts) => linesIn('a.docx', docx(body, parts))
const level = (index, format, text, start = 1) =>
  `<lvl ilvl="${index}"><start val="${start}"/><numFmt val="${format}"/><lvlText val="${text}"/></lvl>`
const list = (id, levels) =>
  `<abstractNum abstractNumId="${id}">${levels}</abstractNum><num numId="${id}"><abstractNumId val="${id}"/></num>`
const item = (text, id, index = 0) => p(text, `<numPr><ilvl val="${index}"/><numId val="${id}"/></numPr>`)
const field = (instruction, result) =>
  `<r><fldChar fldCharType="begin"/><instrText>${instruction}</instrText><fldChar fldCharType="separate"/></r>${r(result)}<r><fldChar fldCharType="end"/></r>`
const cell = (content, properties = '') => `<tc><tcPr>${properties}</tcPr>${content}</tc>`

test('lists are numbered as Word shows them, resume after a paragraph, and restart when told to', async () => {
  const numbering = `${list(1, level(0, 'decimal', '%1.') + level(1, 'lowerLetter', '(%2)'))}${list(2, level(0, 'decimal', 'BR-%1', 7))}
    <num numId="3"><abstractNumId val="1"/><lvlOverride ilvl="0"><startOverride val="1"/></lvlOverride></num>`
  const body = item('A', 1) + item('B', 1, 1) + p('Note') + item('C', 1) + item('D', 1, 1) + item('E', 2) + item('F', 3)
  expect(await lines(body, { numbering })).toEqual(['1. A', '    (a) B', 'Note', '2. C', '    (a) D', 'BR-7 E', '1. F'])
})

test('headings are known by style, by outline level, or by being bold, and contents are left out', async () => {
  const styles = `<style styleId="H"><name val="heading 1"/></style><style styleId="Own"><name val="Own"/><basedOn val="H"/></style>
    <style styleId="T"><name val="toc 1"/></style>`
  const body =
    p('Scope 2', '<pStyle val="T"/>') +
    p('Scope', '<pStyle val="Own"/>') +
    p('Terms', '<outlineLvl val="1"/>') +
    p(r('Fees', '<b/>')) +
    p(r('Tellers must not lend', '<b/>'))
  expect(await lines(body, { styles })).toEqual(['# Scope', '## Terms', '### Fees', 'Tellers must not lend'])
})

test('a whole clause in a heading style is an item', async () => {
  expect(await blocksIn('a.docx', docx(p('4.2 The buyer shall pay.', '<outlineLvl val="1"/>')))).toEqual([
    { kind: 'item', depth: 0, label: '4.2', text: 'The buyer shall pay.' },
  ])
})

test('changes count as accepted, fields give their result, and hidden text is out', async () => {
  const first = p(
    `${r('Pay ')}<del>${r('500')}</del><ins>${r('900')}</ins>${r(' secret', '<vanish/>')}`,
    '<rPr><del/></rPr>',
  )
  const second = p(`${r(' under ')}${field('REF x', '4.2')}<sdt><sdtContent>${r(' now.')}</sdtContent></sdt>`)
  expect(await lines(first + second)).toEqual(['Pay 900 under 4.2 now.'])
})

test('a text box is read once, and a note follows the text without its mark', async () => {
  const box = `<txbxContent>${p('Boxed.')}</txbxContent>`
  const body = p(
    `${r('Pay $500')}<r><footnoteReference id="2"/><AlternateContent><Choice>${box}</Choice><Fallback>${box}</Fallback></AlternateContent></r>${r(' today')}${r('3', '<vertAlign val="superscript"/>')}`,
  )
  const footnotes = `<footnote id="1">${p('Unused.')}</footnote><footnote id="2">${p('Net.')}</footnote>`
  expect(await lines(body, { footnotes })).toEqual(['Pay $500 today', 'Boxed.', 'Net.'])
})

test('a merged cell holds for its rows, and rows may start late or end early', async () => {
  const rows = [
    cell(p('A'), '<vMerge val="restart"/>') + cell(p('B'), '<gridSpan val="2"/>'),
    cell(p('A'), '<vMerge/>') + cell(p('C')) + cell(`<tbl><tr>${cell(p('x')) + cell(p('y'))}</tr></tbl>`),
    `<trPr><gridBefore val="1"/></trPr>${cell(p('D'))}`,
  ]
  const [table] = await blocksIn('a.docx', docx(`<tbl>${rows.map((row) => `<tr>${row}</tr>`).join('')}</tbl>`))
  expect(table.rows.map(String)).toEqual(['A,B,', 'A,C,x | y', ',D,'])
})

test('a date in the page header dates the document', async () => {
  const { document } = await open('a.docx', docx(p('Text.'), { header: p('Effective date: 1 March 2025') }))
  expect(document).toMatchObject({ date: '2025-03-01T00:00:00.000Z', blocks: [{ text: 'Text.' }] })
})

test('faulty XML that mammoth can read is read by it, with a warning', async () => {
  const xml =
    '<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body><w:p><w:r><w:t>Pay\x0b now.</w:t></w:r></w:p></w:body></w:document>'
  expect(await open('a.docx', zip({ 'word/document.xml': xml }))).toMatchObject({
    document: { blocks: [{ text: 'Pay now.' }] },
    warnings: [{ message: expect.stringContaining('read in a simpler way') }],
  })
})
