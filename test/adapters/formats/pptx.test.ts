import { expect, test } from 'vitest'
import { blocksIn, linesIn, open, zip } from './files.ts'
import { body, box, cell, graphic, group, line, placeholder, pptx, table, title } from './slides.js'

const lines = (...slides) => linesIn('a.pptx', pptx(slides))
/** What one slide gives under its title. */
const under = async (shapes) => (await lines(shapes + title('Refunds'))).slice(1)

test('slides come in the order of the show, under their titles and sections, each with its number', async () => {
  const slides = [
    { shapes: placeholder('type="ctrTitle"', line('Cash') + line('handling')), layout: 'title' },
    { shapes: title('Tills'), layout: 'secHead' },
    body('Count.') + title('Opening') + placeholder('type="ftr"', 'Internal'),
    table([[cell('a'), cell('b')]]),
  ]
  expect(await blocksIn('a.pptx', pptx(slides))).toMatchObject([
    { kind: 'heading', level: 1, text: 'Cash handling', page: 1 },
    { kind: 'heading', level: 2, text: 'Tills', page: 2 },
    { kind: 'heading', level: 3, text: 'Opening', page: 3 },
    { kind: 'item', text: 'Count.', page: 3 },
    { kind: 'heading', level: 3, text: 'Slide 4', page: 4 },
    { kind: 'table', page: 4 },
  ])
})

test('a text box at the top is a title, and a title that states a rule is a paragraph', async () => {
  const typed = box('Count.', [0, 400, 900, 100]) + box('Opening', [0, 50, 900, 100])
  expect(await lines(typed, title('Managers must approve refunds'))).toEqual([
    ...['# Opening', 'Count.'],
    ...['# Slide 2', 'Managers must approve refunds'],
  ])
})

test('a slide that goes on shares its heading, and the notes follow', async () => {
  const slides = [
    { shapes: title('Refunds') + body('Check.'), notes: 'Ask for the receipt.' },
    title('Refunds (cont.)') + body('Pay.'),
  ]
  expect(await lines(...slides)).toEqual([
    '# Refunds',
    '- Check.',
    '- Pay.',
    '## Speaker notes',
    'Ask for the receipt.',
  ])
})

test('bullets and places are inherited from the layout and the master', async () => {
  const text = line('Check.') + line('Twice.', '<pPr lvl="1"/>') + line('Done.', '<pPr><buNone/></pPr>')
  expect(await under(body(text) + placeholder('idx="2"', 'First:'))).toEqual([
    'First:',
    '- Check.',
    '    - Twice.',
    'Done.',
  ])
})

test('numbers go on past deeper and empty paragraphs only', async () => {
  const step = (text, type = 'type="arabicPeriod"', level = 0) =>
    line(text, `<pPr lvl="${level}"><buAutoNum ${type}/></pPr>`)
  const text = [
    ...[step('Open.'), step('Count.', 'type="alphaLcParenBoth"', 1), step(''), step('Close.'), line('Or.')],
    ...[step('Lock.'), step('Go.', 'type="romanUcParenR" startAt="4"')],
  ]
  expect(await under(body(text.join('')))).toEqual([
    '1. Open.',
    '    (a) Count.',
    '2. Close.',
    '- Or.',
    '1. Lock.',
    'IV) Go.',
  ])
})

test('struck text and hidden shapes are left out, and symbols are shown', async () => {
  const text = `<p><r><t>Paid </t></r><r><rPr strike="sngStrike"/><t>late </t></r><r><rPr><sym typeface="Wingdings"/></rPr><t>\uf0fc</t></r></p>`
  expect(await under(box(text, [0, 300, 9, 9]) + box('Old.', [0, 400, 9, 9], 'hidden="1"'))).toEqual(['Paid ✓'])
})

test('bold words head plain text only', async () => {
  const bold = (text) => line(text, '', 'b="1"')
  const shapes =
    box(bold('By card') + line('Swipe it.'), [0, 300, 900, 90]) + box(bold('Start here'), [0, 600, 900, 90])
  expect(await under(shapes)).toEqual(['## By card', 'Swipe it.', 'Start here'])
})

const LONG = ['The clerk checks it.', 'The manager signs it.']
test.each([
  ['an even grid by rows', ['one', 'two', 'three', 'four'], [20, 20], [0, 1, 2, 3]],
  ['columns that stand apart', ['one', 'two', 'three', 'four'], [90, 10], [0, 2, 1, 3]],
  ['a label with the text beside it', ['Low', LONG[0], 'High', LONG[1]], [90, 10], [0, 1, 2, 3]],
  ['a label with the text under it', ['Low', 'High', ...LONG], [10, 90], [0, 2, 1, 3]],
])('reads %s', async (_, texts, [across, down], order) => {
  const boxes = texts.map((text, at) =>
    box(text, [(at % 2) * (300 + across), 300 + (at >> 1) * (100 + down), 300, 100]),
  )
  expect(await under(boxes.reverse().join(''))).toEqual(order.map((at) => texts[at]))
})

test('a group is read together, at its own place', async () => {
  const inner = box('three', [0, 90, 9, 9]) + box('two', [0, 0, 9, 9])
  expect(await under(group(inner, [0, 600, 900, 200]) + box('one', [0, 300, 900, 99]))).toEqual(['one', 'two', 'three'])
})

test('merged cells keep their columns', async () => {
  const rows = [
    [cell('A'), cell('B'), cell('C')],
    [cell('a', 'rowSpan="2"'), cell('b', 'gridSpan="2"'), cell('old', 'hMerge="1"')],
    [cell('old', 'vMerge="1"'), cell('c'), cell('d')],
  ]
  expect(await under(table(rows))).toEqual(['| A | B | C |', '| a | b |  |', '| a | c | d |'])
})

test('SmartArt is the nested list of its links, even where they loop', async () => {
  const points = ['Pay', 'Twice', 'Check'].map((text) => `<pt modelId="${text}"><t>${line(text)}</t></pt>`).join('')
  const link = (from, to, order) => `<cxn srcId="${from}" destId="${to}" srcOrd="${order}"/>`
  const links = link(0, 'Pay', 1) + link(0, 'Check', 0) + link('Check', 'Twice', 0) + link('Twice', 'Check', 0)
  const diagram = `<ptLst><pt modelId="0" type="doc"/>${points}</ptLst><cxnLst>${links}</cxnLst>`
  expect(await lines({ shapes: graphic('<relIds r:dm="d"/>'), diagram })).toEqual(['- Check', '    - Twice', '- Pay'])
})

test('hidden slides, pictures and charts are left out with a warning', async () => {
  const slides = [{ shapes: title('Old'), hidden: true }, `${title('New')}<pic/>${graphic('<chart/>')}`]
  const { document, warnings } = await open('a.pptx', pptx(slides))
  expect(document.blocks).toMatchObject([{ text: 'New', page: 2 }])
  expect(warnings).toMatchObject([
    { message: expect.stringContaining('slide 1 is hidden') },
    { message: 'has 1 picture and 1 chart on slide 2, which were not read' },
  ])
})

test.each([
  ['is not a PowerPoint file', 'Not found'],
  ['slide 1 is missing', zip({ 'ppt/presentation.xml': '<presentation><sldIdLst><sldId/></sldIdLst></presentation>' })],
  ['raise LIGASE_MAX_PAGES', pptx(['', '', ''])],
  ['raise LIGASE_MAX_CELLS', pptx([table([[cell('a', 'gridSpan="999"'), cell('b')]])])],
])('a bad file is refused with "%s"', async (cause, file) => {
  await expect(open('a.pptx', file, { pages: 2, cells: 100 })).rejects.toThrow(cause)
})

test('a hidden shape with text gets a warning', async () => {
  const { warnings } = await open('a.pptx', pptx([title('New') + box('Old.', [0, 400, 9, 9], 'hidden="1"')]))
  expect(warnings).toMatchObject([{ message: 'has 1 hidden shape on slide 1, which was not read' }])
})
