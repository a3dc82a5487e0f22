import { expect, test } from 'vitest'
import { linesIn, open } from './files.ts'

const { raw } = String
const FONTS = raw`{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset204{\*\panose 02}Arial Cyr;}{\f2\fcharset128 Mincho;}
{\f3\fcharset2 Wingdings;}{\f4\fcharset2 Symbol;}}`

const rtf = (body) => raw`{\rtf1\ansi\deff0${FONTS}${body}}`
const lines = (body) => linesIn('a.rtf', rtf(body))
const row = (definition, ...cells) =>
  raw`\trowd${definition}\pard\intbl ${cells.map((cell) => raw`${cell}\cell `).join('')}\row`

test.each([
  ['bytes in the code page of their font', raw`caf\'e9 {\f1 \'e4\'e0} \'80`, 'café да €'],
  ['a character of two bytes, one of them plain', `{\\f2 \\'83\nA\\'83\\\\}`, 'アソ'],
  ['Unicode without its fallback', raw`\u8804? 5 {\uc2\u26085\'93\'fa} {\uc0\u233 t}\u233\'e9`, '≤ 5 日 été'],
  ['a surrogate pair, and half of one', raw`\u-10179?\u-8704? \u-10179? x`, '😀 \ufffd x'],
  ['escapes and named characters', raw`\{a\\b\}\~non\_stop\emdash op\-tion\rquote s`, '{a\\b} non-stop—option’s'],
  ['symbol fonts', raw`a {\f3 \'fc}{\f3 \u-3845?} {\f4 \'a3 50}`, 'a ✓✗ ≤ 50'],
  ['a symbol field', raw`a {\field{\*\fldinst SYMBOL 252 \\f "Wingdings" \\s 11}{\fldrslt\f3}}`, 'a ✓'],
  ["a field's result", raw`See {\field{\*\fldinst {REF a}}{\fldrslt {4.2}}}.`, 'See 4.2.'],
  ['the Unicode one of two copies', raw`{\upr{?}{\*\ud{\u937?}}}`, 'Ω'],
  ['no hidden, struck or deleted text', raw`Pay {\v x}{\strike 9}{\deleted 8}{\mvf 7}\v y\v0 {\revised 5}.`, 'Pay 5.'],
  ['one paragraph where a mark is deleted', raw`Pay {\deleted never.\par }now.`, 'Pay now.'],
  ['no comments or index entries', raw`Pay{\*\atnid A}{\*\annotation Why?}{\xe pay}{\*\new x}.`, 'Pay.'],
  ['past binary data', raw`Pay{\pict\bin3 }}{} now.`, 'Pay now.'],
  ['a power', raw`10{\super 3} kg`, '10³ kg'],
])('reads %s', async (_, body, line) => {
  expect(await lines(body)).toEqual([line])
})

test.each([
  ['the code page of its header', Buffer.from(raw`{\rtf1\ansi\ansicpg1250 \'a3\'f3d\'9f}`)],
  ['bytes that are not escaped', Buffer.from('{\\rtf1\\ansi\\ansicpg1250 \xa3\xf3d\x9f}', 'latin1')],
  ['UTF-8', Buffer.from('\ufeff{\\rtf1\\ansi Łódź}\r\n\0')],
  ['UTF-16', Buffer.from('\ufeff{\\rtf1\\ansi Łódź}', 'utf16le')],
])('a file in %s is read', async (_, bytes) => {
  expect(await linesIn('a.rtf', bytes)).toEqual(['Łódź'])
})

test('a form shows its boxes and choices', async () => {
  const field = (form) => raw`{\field{\*\fldinst FORM{\*\formfield{${form}}}}{\fldrslt }} `
  const forms = [
    raw`\fftype1\ffres25\ffdefres1`,
    raw`\fftype1\ffres0\ffdefres1`,
    raw`\fftype2\ffres1{\*\ffl Low}{\*\ffl High}`,
  ]
  expect(await lines(`Risk ${forms.map(field).join('')}`)).toEqual(['Risk ☒ ☐ High'])
})

test('headings come from styles, those based on them and outline levels; contents are dropped', async () => {
  const body = raw`{\stylesheet{Normal;}{\s1 heading 1,h1;}{\*\cs2 Title;}{\s2\sbasedon1 Part;}{\s3 toc 1;}}
\pard\s3 Scope\tab 1\par\pard\s1 Scope\par\pard\s2 Terms\par\pard\outlinelevel1 Fees\par\pard Text.\par`
  expect(await lines(body)).toEqual(['# Scope', '# Terms', '## Fees', 'Text.'])
})

test('lists are counted from the list table, with its overrides', async () => {
  const body = raw`{\*\listtable{\list{\listlevel\levelnfc0\levelstartat1{\leveltext\'02\'00.;}}
{\listlevel\levelnfc4\levelstartat1{\leveltext\leveltemplateid9\'03(\'01);}}\listid7}}
{\*\listoverridetable{\listoverride\listid7\ls1}{\listoverride\listid7{\lfolevel\listoverridestartat\levelstartat5}\ls2}}
{\listtext 1.\tab}\pard\ls1 Open.\par Slowly.\par{\listtext (a)}\ilvl1 Count.\par{\listtext 2.}\pard\ls1 Close.\par\pard\ls2 Sign.\par`
  expect(await lines(body)).toEqual(['1. Open.', 'Slowly.', '    (a) Count.', '2. Close.', '5. Sign.'])
})

test("WordPad's lists are read, with or without their numbers as text", async () => {
  const body = raw`\pard{\pntext 3.\tab}{\*\pn\pnlvlbody\pndec{\pntxta.}}\li360 Open.\par{\pntext 4.\tab}Count.\par
\pard{\pntext\f4\'b7\tab}{\*\pn\pnlvlblt{\pntxtb\'b7}}\li720 Coins.\par\pard Then:\par
\pard{\*\pn\pnlvlbody\pnlcltr\pnstart2{\pntxtb(}{\pntxta)}}Lock.\par Leave.\par`
  expect(await lines(body)).toEqual(['3. Open.', '4. Count.', '    - Coins.', 'Then:', '(b) Lock.', '(c) Leave.'])
})

test("a paragraph in TextEdit's list has no number unless the file gives it one", async () => {
  const body = raw`\cocoartf2757{\*\listtable{\list{\listlevel\levelnfc0{\leveltext\'02\'00.;}}\listid1}}
{\*\listoverridetable{\listoverride\listid1\ls1}}\ls1 First:\par{\listtext 1.}Open.\par`
  expect(await lines(body)).toEqual(['First:', '1. Open.'])
})

test("TextEdit's paragraphs end with a backslash", async () => {
  expect(await lines('Open.\\\nClose.\\\r\nLock\\uc0\\u8232 Leave')).toEqual(['Open.', 'Close.', 'Lock', 'Leave'])
})

test('a wide cell keeps the columns after it in place, and a nested table becomes lines', async () => {
  const nested = raw`\itap2 x\nestcell y\nestcell{\*\nesttableprops\trowd\cellx5\cellx900\nestrow}{\nonesttables\par}\itap1 `
  const three = raw`\cellx1000\cellx2000\cellx3000`
  const body =
    row(three, 'A', 'B', 'C') + row(raw`\trleft-108\cellx2000\cellx3000`, 'a', 'c') + row(three, 'd', nested, 'f')
  expect(await lines(raw`${body}\pard After.`)).toEqual([
    '| A | B | C |',
    '| a |  | c |',
    '| d | x \\| y | f |',
    'After.',
  ])
})

test('a cell that is merged downwards holds for each of its rows', async () => {
  const rows = [raw`\cellx900`, raw`\clvmgf\cellx900`, raw`\clvmrg\cellx900`].map((first, at) =>
    row(raw`${first}\cellx2000`, ['A', 'a', ''][at], `b${at}`),
  )
  expect(await lines(rows.join(''))).toEqual(['| A | b0 |', '| a | b1 |', '| a | b2 |'])
})

test('a text box follows its paragraph, once, and notes come last', async () => {
  const box = raw`{\shp{\*\shpinst{\sp{\sn a}{\sv 1}}{\shptxt Boxed.\par}}{\shprslt Boxed.}}`
  const body = raw`Pay${box}{\super\chftn{\footnote\pard{\super\chftn} In cash.}} now.\par Leave.{\deleted{\footnote Old.}}`
  expect(await lines(body)).toEqual(['Pay now.', 'Boxed.', 'Leave.', 'In cash.'])
})

test('the title and date come from the metadata, unless a page header states a date', async () => {
  const info = raw`{\info{\title Caf\'e9}{\author A}{\creatim\yr2020\mo1\dy2}{\revtim\yr2024\mo3\dy4}}`
  const documentOf = async (header) => (await open('a.rtf', rtf(`${info}${header}Text.`))).document
  expect(await documentOf('')).toMatchObject({ title: 'Café', date: expect.stringContaining('2024-03-04') })
  expect(await documentOf(raw`{\header Effective date: 5 June 2023\par}`)).toMatchObject({
    date: expect.stringContaining('2023-06-05'),
    blocks: [{ text: 'Text.' }],
  })
})

test.each([
  [
    rtf(raw`Text.{\*\shppict{\pict 00}}{\nonshppict{\pict 00}}{\object{\*\objdata 00}{\result{\pict 00}}}`),
    'has 1 picture and 1 embedded file, which were not read',
  ],
  [rtf('Text.').slice(0, -1), 'ends before its last closing brace, so its end may be missing'],
])('what is missing gets a warning', async (file, message) => {
  expect((await open('a.rtf', file)).warnings).toMatchObject([{ message }])
})

test('a closing brace too many loses nothing', async () => {
  expect(await lines(raw`Open.\par} Close.\par`)).toEqual(['Open.', 'Close.'])
})

test.each([
  ['Not found', 'is not an RTF file'],
  [rtf('{'.repeat(50_000)), 'raise LIGASE_MAX_NESTING'],
  [rtf(raw`\itap99999999 a\par`), 'raise LIGASE_MAX_NESTING'],
  [rtf(row(raw`\cellx100\cellx200`, 'a', 'b').repeat(60)), 'raise LIGASE_MAX_CELLS'],
])('a bad file is refused with the cause', async (file, cause) => {
  await expect(open('a.rtf', file, { cells: 100 })).rejects.toThrow(cause)
})

test.each([
  ['1 stateless form field', raw`{\field{\*\fldinst { FORMCHECKBOX }}{\fldrslt {}}}`],
  ['1 WordArt shape', raw`{\shp{\*\shpinst{\sp{\sn gtextUNICODE}{\sv Wear a helmet}}}}`],
])('a warning counts %s', async (counted, body) => {
  const { warnings } = await open('a.rtf', rtf(`Pay. ${body}`))
  expect(warnings).toMatchObject([{ message: `has ${counted}, which was not read` }])
})
