import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { blocksIn, docx, linesIn, open, p, r, xlsx, zip } from './files.ts'

const font = (name) => `<rFonts ascii="${name}" hAnsi="${name}"/>`
const control = (checked, run) =>
  `<sdt><sdtPr><checkbox><checked val="${checked}"/></checkbox></sdtPr><sdtContent>${run}</sdtContent></sdt>`
const formField = (state) =>
  `<r><fldChar fldCharType="begin"><ffData><checkBox>${state}</checkBox></ffData></fldChar><instrText>FORMCHECKBOX</instrText><fldChar fldCharType="end"/></r>`
const rowsIn = async (name, content) => (await blocksIn(name, content)).find(({ rows }) => rows).rows.map(String)

describe('in Word', () => {
  test.each([
    ['Wingdings', r('üûþý¨', font('Wingdings')), '✓✗☑☒☐'],
    ['Wingdings 2', r('P O R £', font('Wingdings 2')), '✓ ✗ ☑ ☐'],
    ['Wingdings 2, as Word stores it', r('\uf050\uf0a3', font('Wingdings 2')), '✓☐'],
    ['Webdings', r('a r', font('Webdings')), '✓ ✗'],
    ['Marlett', r('a', font('Marlett')), '✓'],
    ['Symbol', r('£ 5', font('Symbol')), '≤ 5'],
    ['a character style', r('ü', '<rStyle val="Tick"/>'), '✓'],
    ['an inserted symbol', '<r><sym font="Webdings" char="F061"/></r>', '✓'],
    ['WordArt', '<r><pict><shape><textpath string="due"/></shape></pict></r>', 'due'],
    ['words left in Wingdings', r('top box', font('Wingdings')), 'top box'],
    ['a letter in a font of text', r('ü', font('Arial')), 'ü'],
    ['controls with signs of their own', control(1, r('J', font('Wingdings'))) + control(0, r('-')), '☒☐'],
    ['form fields', formField('<default val="0"/><checked/>') + formField('<default val="0"/>'), '☒☐'],
  ])('%s', async (_, runs, shown) => {
    const styles = `<style styleId="Tick"><rPr>${font('Wingdings')}</rPr></style>`
    expect(await linesIn('a.docx', docx(p(r('Is ') + runs), { styles }))).toEqual([`Is ${shown}`])
  })

  test('a box that is a bullet counts only where another is ticked', async () => {
    const list = (id, bullet) =>
      `<abstractNum abstractNumId="${id}"><lvl ilvl="0"><numFmt val="bullet"/><lvlText val="${bullet}"/></lvl></abstractNum><num numId="${id}"><abstractNumId val="${id}"/></num>`
    const item = (text, id) => p(text, `<numPr><numId val="${id}"/></numPr>`)
    const lines = (body, numbering) => linesIn('a.docx', docx(body, { numbering }))
    expect(await lines(item('A', 1), list(1, '\uf0a8'))).toEqual(['- A'])
    expect(await lines(item('A', 1) + item('B', 2), list(1, '\uf0a8') + list(2, '\uf0fe'))).toEqual(['- ☐ A', '- ☑ B'])
  })

  test('ActiveX controls are not read, and a warning says so', async () => {
    const { warnings } = await open('a.docx', docx(p(`<r><object><control/></object></r>${r('Pay.')}`)))
    expect(warnings).toEqual([{ message: expect.stringContaining('ActiveX') }])
  })

  test('a Word 97 file gives its boxes, lists of choices, symbols and merged cells', async () => {
    expect(await linesIn('a.doc', readFileSync('fixtures/formats/ticks.doc'))).toEqual([
      '- ☒ The clerk may view invoices.',
      '- ☐ The clerk may delete invoices.',
      'Approver: Manager',
      '| Action | Clerk | Manager |',
      '| View invoice | ✓ | ✓ |',
      '| Approve invoice | ✗ | ✓ |',
    ])
  })
})

describe('in Excel', () => {
  const cell = (at, text, style = 0) => `<c r="${at}" s="${style}" t="str"><v>${text}</v></c>`
  const row = (line, ...texts) =>
    `<row r="${line}">${texts.map((text, at) => (text ? cell('ABCD'[at] + line, text) : '')).join('')}</row>`
  const book = (parts) => xlsx('<sheet name="S" id="one"/>', parts)

  test("a cell's font and a run's own decide what a letter shows", async () => {
    const file = book({
      styles: '<fonts><font/><font><name val="Wingdings"/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs>',
      sharedStrings: '<si><t>ü</t></si><si><r><t>þ</t></r><r><rPr><rFont val="Arial"/></rPr><t> x</t></r></si>',
      one: `<row><c t="s"><v>0</v></c><c t="s" s="1"><v>0</v></c><c t="s" s="1"><v>1</v></c>${cell('D1', 'û', 1)}</row>`,
    })
    expect(await rowsIn('a.xlsx', file)).toEqual(['ü,✓,☑ x,✗'])
  })

  test('a merged cell holds for its rows, and a merged tick for its columns', async () => {
    const merges = ['A2:A3', 'C2:D2'].map((range) => `<mergeCell ref="${range}"/>`).join('')
    const one = row(1, 'Area', 'Task', 'X', 'Y') + row(2, 'Loans', 'View', '✓') + row(3, '', 'Edit', '', '✓') + merges
    expect(await rowsIn('a.xlsx', book({ one }))).toEqual(['Area,Task,X,Y', 'Loans,View,✓,✓', 'Loans,Edit,,✓'])
  })

  test('a check box is read in the cell that it lies over', async () => {
    const box = (anchor, state) =>
      `<v:shape><v:textbox><br></v:textbox><x:ClientData ObjectType="Checkbox"><x:Anchor>${anchor}</x:Anchor>${state}</x:ClientData></v:shape>`
    const file = zip({
      'xl/workbook.xml': '<workbook><sheets><sheet name="S" id="s"/></sheets></workbook>',
      'xl/_rels/workbook.xml.rels': '<a><Relationship Id="s" Type="x/worksheet" Target="s.xml"/></a>',
      'xl/_rels/s.xml.rels': '<a><Relationship Id="v" Type="x/vmlDrawing" Target="v.vml"/></a>',
      'xl/s.xml': `<sheet>${row(1, 'Task', 'X', 'Y') + row(2, 'View')}</sheet>`,
      'xl/v.vml': box('0, 60, 0, 17, 1, 40, 2, 2', '<x:Checked>1</x:Checked>') + box('2, 9, 1, 0, 3, 4, 2, 1', ''),
    })
    expect(await rowsIn('a.xlsx', file)).toEqual(['Task,X,Y', 'View,☒,☐'])
  })
})

describe('in HTML', () => {
  test.each([
    ['<input type=checkbox checked><input type=radio>', '☒ ☐'],
    [`<span style='font-family:"Wingdings 2"'>P</span><font face=Wingdings>û</font>`, '✓✗'],
    ['<span class=xl65>ü</span><span class=Tick>a</span>', '✓✓'],
    ['<img class="emoticon" data-emoticon-name="blue-star" data-emoji-fallback="✅" alt="(blue star)">', '✅'],
    ['<img src="/images/icons/emoticons/error.png">', '✗'],
    ['<ac:emoticon ac:name="plus"/>', '(+)'],
    ['<img class="emoticon" data-emoticon-name="warning">', '(warning)'],
    ['<ac:emoticon ac:name="tick"/><ac:emoticon ac:name="blue-star" ac:emoji-shortname=":x:"/>', '✓ ✗'],
    ['<i class="fa fa-check"></i><img src="logo.png" alt="Logo">', '✓'],
    ['<ul class="inline-task-list"><li class="checked" data-inline-task-id="1"><span>&nbsp;</span></li></ul>', '☒'],
  ])('a cell with %s shows %s', async (content, shown) => {
    const css = '<style>.xl65 {font-family:Wingdings, serif} span.Tick {font-family:Webdings}</style>'
    expect(await rowsIn('a.html', `${css}<table><tr><td>A<td>${content}</table>`)).toEqual([`A,${shown}`])
  })

  test('a box stays with words that have a paragraph of their own, and a picture outside a table is no tick', async () => {
    const html = `<ul><li role=checkbox aria-checked=false><img role=checkbox alt=unchecked><p>Pay.</p></ul><p><img src="close.png">Go.`
    expect(await linesIn('a.html', html)).toEqual(['- ☐ Pay.', 'Go.'])
  })

  test('copies of a merged cell count against the limit on cells', async () => {
    const html = `<table><tr><td rowspan=99>${'word '.repeat(200)}<td>a${'<tr><td>b'.repeat(98)}</table>`
    await expect(open('a.html', html, { cells: 1000 })).rejects.toThrow('LIGASE_MAX_CELLS')
  })
})

test('in RTF, a merged cell holds for its rows', async () => {
  const row = (merge, first, second) =>
    `\\trowd\\${merge}\\cellx900\\cellx1800\\intbl ${first}\\cell ${second}\\cell\\row`
  expect(await rowsIn('a.rtf', `{\\rtf1${row('clvmgf', 'A', 'B')}${row('clvmrg', '', 'C')}}`)).toEqual(['A,B', 'A,C'])
})

test('in a CSV file, the upper row of a header stays in the table, and a property of the sheet does not', async () => {
  const rest = ',Teller,Clerk,Manager\nView it,x,x,x\n'
  expect((await rowsIn('a.csv', `Action,Roles,,\nAction${rest}`))[0]).toBe('Action,Roles,,')
  expect((await rowsIn('a.csv', `Action,Roles,,\n${rest}`))[0]).toBe('Action,Roles,,')
  expect((await rowsIn('a.csv', `Author,Ann Lee,,\nAction${rest}`))[0]).toBe('Action,Teller,Clerk,Manager')
})

test('in plain text, each line with a box is an item that keeps it', async () => {
  expect(await linesIn('a.txt', '[x] pay by card\n[ ] pay in cash\n□ pay later')).toEqual([
    '- [x] pay by card',
    '- [ ] pay in cash',
    '- □ pay later',
  ])
})
