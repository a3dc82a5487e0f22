import { expect, test } from 'vitest'
import { linesIn, open, zip } from './files.ts'

const TYPE = 'application/vnd.oasis.opendocument.text'
const inner = (text, styles = '') => `<automatic-styles>${styles}</automatic-styles><body><text>${text}</text></body>`
const odt = (text, styles, parts = {}) =>
  zip({ mimetype: TYPE, 'content.xml': `<document-content>${inner(text, styles)}</document-content>`, ...parts })
const lines = (text, styles) => linesIn('a.odt', odt(text, styles))

const span = (name, properties) => `<style name="${name}" family="text"><text-properties ${properties}/></style>`
const SPANS = [
  span('hidden', 'display="none"'),
  span('struck', 'text-line-through-style="solid"'),
  span('raised', 'text-position="super 58%"'),
  span('signs', `font-family="'Wingdings'"`),
].join('')
const item = (text, attributes = '') => `<list-item ${attributes}><p>${text}</p></list-item>`
const row = (...cells) => `<table-row>${cells.join('')}</table-row>`
const cell = (text, attributes = '') => `<table-cell ${attributes}><p>${text}</p></table-cell>`

test.each([
  ['text and elements in their order', 'a<s/><span>b <a>c</a> d</span><tab/>e<sequence>1</sequence>', 'a b c d e1'],
  ['no hidden or struck text', 'Pay <span style-name="hidden">9</span><span style-name="struck">8</span>5.', 'Pay 5.'],
  ['no comments', 'Pay<annotation><creator>A</creator><p>Why?</p></annotation>.', 'Pay.'],
  [
    'no prompts',
    'Pay<placeholder>sum</placeholder><content-control showing-place-holder="true">x</content-control>',
    'Pay',
  ],
  ['a power', '10<span style-name="raised">3</span> kg', '10³ kg'],
  ['symbol fonts', 'Paid <span style-name="signs">ü</span>', 'Paid ✓'],
  [
    "Word's check boxes",
    'Paid <fieldmark type="x.FORMCHECKBOX"><param name="Checkbox_Checked" value="true"/></fieldmark> <fieldmark type="x.FORMCHECKBOX"/>',
    'Paid ☒ ☐',
  ],
])('reads %s', async (_, content, line) => {
  expect(await lines(`<p>${content}</p>`, SPANS)).toEqual([line])
})

test("a form's controls show their present state", async () => {
  const form = `<forms><form><checkbox id="a" label="Urgent" current-state="checked"/><checkbox id="b" label="Late"/>
    <listbox id="c"><option label="Low"/><option label="High" current-selected="true"/></listbox></form></forms>`
  const text = '<p><control control="a"/></p><p><control control="b"/></p><control control="c"/>'
  expect(await lines(form + text)).toEqual(['- ☒ Urgent', '- ☐ Late', 'High'])
})

test('tracked changes count as accepted, wherever the deleted text is kept', async () => {
  const changes = `<tracked-changes><changed-region id="a"><deletion><p>never</p></deletion></changed-region>
    <changed-region id="b"><insertion/></changed-region><changed-region id="c"><deletion/></changed-region></tracked-changes>`
  const text = `<p>Pay <change change-id="a"/><change-start change-id="b"/>now<change-end change-id="b"/><change-start change-id="c"/>.</p>
    <p>Then wait<change-end change-id="c"/> in cash.</p>`
  expect(await lines(changes + text)).toEqual(['Pay now in cash.'])
})

test('headings are numbered by the outline; contents and hidden sections are dropped', async () => {
  const styles = `<outline-style name="Outline"><outline-level-style level="1" num-format="1"/>
    <outline-level-style level="2" num-format="1" display-levels="2"/></outline-style>
    <style name="plain" family="paragraph" list-style-name=""/>`
  const text = `<table-of-content><index-body><p>Scope 1</p></index-body></table-of-content><h outline-level="1">Scope</h>
    <h outline-level="2"><number>9</number>Terms</h><section display="none"><p>Draft.</p></section><h style-name="plain">Annex</h>`
  expect(await lines(text, styles)).toEqual(['# 1 Scope', '## 1.1 Terms', '# Annex'])
})

test('lists nest, go on and start again', async () => {
  const styles = `<list-style name="L"><list-level-style-number level="1" num-format="1" num-suffix="."/>
    <list-level-style-number level="2" num-format="a" num-prefix="(" num-suffix=")"/><list-level-style-bullet level="3"/></list-style>`
  const text = `<list id="one" style-name="L"><list-item><p>Open.</p><list><list-item><p>Count.</p><list>${item('Coins.')}</list>
    </list-item></list><p>Slowly.</p></list-item></list><list style-name="L">${item('Other.')}</list>
    <list style-name="L" continue-numbering="true">${item('More.')}${item('Skip.', 'start-value="7"')}</list>
    <list style-name="L" continue-list="one"><list-header><p>Then:</p></list-header>${item('Close.')}</list>`
  expect(await lines(text, styles)).toEqual([
    ...['1. Open.', '    (a) Count.', '        - Coins.', 'Slowly.'],
    ...['1. Other.', '2. More.', '7. Skip.', 'Then:', '2. Close.'],
  ])
})

test('merged and repeated cells keep their columns', async () => {
  const table = `<table><table-header-rows>${row(cell('A'), cell('B'), cell('C'))}</table-header-rows>
    ${row(cell('a', 'number-rows-spanned="2"'), cell('b', 'number-columns-spanned="2"'), '<covered-table-cell/>')}
    ${row('<covered-table-cell><p>old</p></covered-table-cell>', cell('c', 'number-columns-repeated="2"'))}</table>`
  expect(await lines(table)).toEqual(['| A | B | C |', '| a | b |  |', '| a | c | c |'])
})

test('a text box follows its paragraph, notes come last, and pictures get a warning', async () => {
  const frames = `<frame><text-box><p>Boxed.</p></text-box></frame><frame><image/><title>Logo</title></frame><frame><object/><image/></frame>`
  const note = '<note><note-citation>1</note-citation><note-body><p>In cash.</p></note-body></note>'
  const file = odt(`<p>Pay${frames}${note} now.</p><p>Leave.</p>`)
  expect(await linesIn('a.odt', file)).toEqual(['Pay now.', 'Boxed.', 'Leave.', 'In cash.'])
  expect((await open('a.odt', file)).warnings).toMatchObject([
    { message: 'has 1 picture and 1 embedded file, which were not read' },
  ])
})

test('the title and date come from the metadata, unless a page header states a date', async () => {
  const meta = { 'meta.xml': '<a><meta><title>Cash</title><date>2024-03-04T10:00:00.5</date></meta></a>' }
  const header =
    '<a><master-styles><master-page><header><p>Effective date: 5 June 2023</p></header></master-page></master-styles></a>'
  const documentOf = async (parts) => (await open('a.odt', odt('<p>Text.</p>', '', parts))).document
  expect(await documentOf(meta)).toMatchObject({ title: 'Cash', date: expect.stringContaining('2024-03-04') })
  expect(await documentOf({ ...meta, 'styles.xml': header })).toMatchObject({
    date: expect.stringContaining('2023-06-05'),
    blocks: [{ text: 'Text.' }],
  })
})

test.each([
  ['a.ott', odt('<p>Text.</p>')],
  ['a.docx', odt('<p>Text.</p>')],
  ['rezipped.odt', zip({ 'content.xml': `<a>${inner('<p>Text.</p>')}</a>`, mimetype: TYPE })],
  [
    'a.fodt',
    `<?xml version="1.0"?>\n<office:document office:mimetype="${TYPE}">${inner('<p>Text.</p>')}</office:document>`,
  ],
])('%s is read', async (name, content) => {
  expect(await linesIn(name, content)).toEqual(['Text.'])
})

test.each([
  ['is not an OpenDocument text', 'Not found'],
  ['its text is missing', zip({ mimetype: TYPE })],
  ['needs a password', odt('', '', { 'META-INF/manifest.xml': '<a><manifest:encryption-data/></a>' })],
  ['raise LIGASE_MAX_NESTING', odt(`${'<list>'.repeat(5000)}${'</list>'.repeat(5000)}`)],
  ['raise LIGASE_MAX_CELLS', odt(`<table>${row(cell('a', 'number-columns-repeated="999999999"'))}</table>`)],
  ['raise LIGASE_MAX_CELLS', odt(`<table><table-row number-rows-repeated="999999999"/></table>`)],
  ['raise LIGASE_MAX_UNZIPPED_MB', odt(`<p>${'x'.repeat(2_000_000)}</p>`)],
])('a bad file is refused with "%s"', async (cause, file) => {
  await expect(open('a.odt', file, { unzippedMb: 1 })).rejects.toThrow(cause)
})

test.each([
  ['covered cells, where its span is wrong', 3, '<covered-table-cell/>'],
  ['its span, where there are no covered cells', 2, ''],
])('a cell is merged downwards by %s', async (_, span, covered) => {
  const rows = [
    row(cell('A'), cell('B')),
    row(cell('a'), cell('Yes', `number-rows-spanned="${span}"`)),
    row(cell('b'), covered),
    row(cell('c'), cell('No')),
  ]
  expect((await lines(`<table>${rows.join('')}</table>`)).slice(1)).toEqual([
    '| a | Yes |',
    '| b | Yes |',
    '| c | No |',
  ])
})
