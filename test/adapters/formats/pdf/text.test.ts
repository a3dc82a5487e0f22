import { expect, test } from 'vitest'
import { buildPdf, lines, row, rule, shade, text } from './build-pdf.js'
import { briefly, read } from './reading.ts'

const OPENING = 'The underwriter reviews each loan application that a branch sends in, and then passes it on to the'
const bold = { font: 'bold' }

test('lines are joined into paragraphs, which a gap or a short line ends', async () => {
  const page = [
    lines(72, 100, [OPENING, 'Chief Credit Officer.', 'Tellers count cash.']),
    text(72, 160, 'Clerks file.'),
  ]
  expect(await briefly(page)).toEqual([`${OPENING} Chief Credit Officer.`, 'Tellers count cash.', 'Clerks file.'])
})

test('a paragraph runs on past a footnote, a footer and a header, and knows where its page changes', async () => {
  const furniture = (page) => [
    text(72, 40, 'Lending Manual', { size: 9 }),
    text(280, 760, `Page ${page} of 2`, { size: 9 }),
  ]
  const note = [text(72, 712, '1', { size: 5 }), text(76, 715, 'As defined by law.', { size: 8 })]
  const pages = [
    [furniture(1), text(72, 680, OPENING), note],
    [furniture(2), text(72, 90, 'branch manager.')],
  ]
  expect((await read(buildPdf(pages))).blocks).toEqual([
    {
      kind: 'paragraph',
      text: `${OPENING} branch manager.`,
      page: 1,
      breaks: [{ offset: OPENING.length + 1, page: 2 }],
    },
    { kind: 'paragraph', text: 'As defined by law.', page: 1 },
  ])
})

test.each([
  ['ap-', 'proval', 'approval'],
  ['third-', 'party', 'third-party'],
  ['non-', 'refundable', 'non-refundable'],
  ['under-', 'writer', 'underwriter'],
  ['anti-', 'Fraud', 'anti-Fraud'],
])('"%s" and "%s" on two lines are "%s"', async (head, tail, whole) => {
  expect(await briefly(lines(72, 100, [`It needs the ${head}`, `${tail} at once.`]))).toEqual([
    `It needs the ${whole} at once.`,
  ])
})

test('a footnote marker is not glued to its word or figure, and a power stays one', async () => {
  const raised = (y, before, digit) =>
    `BT /plain 11 Tf 72 ${792 - y} Td (${before}) Tj /plain 7 Tf 4 Ts (${digit}) Tj /plain 11 Tf 0 Ts (.) Tj ET`
  const page = [raised(100, 'The limit is $500', 1), raised(130, 'Ask the teller', 2), raised(160, 'It has 40 m', 2)]
  expect(await briefly(page)).toEqual(['The limit is $500.', 'Ask the teller.', 'It has 40 m².'])
})

test('text that is drawn twice is read once', async () => {
  const letters = [...'WALLS'].map((letter, at) =>
    [0, 0.4].map((shift) => text(72 + at * 6.6 + shift, 140, letter, { font: 'mono' })),
  )
  const twice = [text(72, 100, 'Keep all books.'), text(72.9, 100.3, 'Keep all books.')]
  expect((await read(buildPdf([[twice, letters]]))).blocks.map((block) => block.text)).toEqual([
    'Keep all books.',
    'WALLS',
  ])
})

test('struck text is left out with a warning, and underlined text is kept', async () => {
  const page = [
    text(72, 100, 'Pay 500900 at once.', { font: 'mono', size: 10 }),
    rule(96, 97, 114, 97),
    rule(114, 101.5, 132, 101.5),
  ]
  expect(await read(buildPdf([page]))).toMatchObject({
    blocks: [{ text: 'Pay 900 at once.' }],
    warnings: [{ page: 1, message: expect.stringContaining('struck through') }],
  })
})

test('a slanting watermark is left out', async () => {
  const stamp = 'BT /bold 60 Tf 0.7 0.7 -0.7 0.7 200 300 Tm (DRAFT) Tj ET'
  expect(await briefly([stamp, text(72, 100, 'Clerks file.')])).toEqual(['Clerks file.'])
})

test('headings get levels from their size and number, and keep their labels', async () => {
  const page = [
    text(72, 90, 'Lending Policy', { size: 20 }),
    text(72, 130, '4 Limits', bold),
    text(72, 155, '4.1 Amounts', bold),
    lines(72, 180, [OPENING, 'manager.']),
    text(72, 230, 'RECORDS'),
    text(72, 255, 'Clerks file.'),
    text(72, 290, '5 Audit', bold),
    text(72, 315, 'Auditors check.'),
  ]
  expect(await briefly(page)).toEqual([
    '# Lending Policy',
    '## 4 Limits',
    '### 4.1 Amounts',
    `${OPENING} manager.`,
    '#### RECORDS',
    'Clerks file.',
    '## 5 Audit',
    'Auditors check.',
  ])
})

test('list items have hanging labels and depths, and bullets may be shapes', async () => {
  const long = 'The teller pays out the sum once the manager has approved it in writing and within three'
  const page = [
    row([72, 108], 100, ['9.', long]),
    text(108, 114, '(3) business days.'),
    row([108, 132], 128, ['(a)', 'Count the cash.']),
    shade(140, 136, 4, 4, 0),
    text(152, 142, 'Twice.'),
    row([66, 108], 156, ['10.', 'File the slip.']),
    text(72, 190, 'The rules follow.'),
    row([72, 108], 220, ['BR-7', 'Loans need collateral.']),
  ]
  expect(await briefly(page)).toEqual([
    `[9.] ${long} (3) business days.`,
    '  [(a)] Count the cash.',
    '    [-] Twice.',
    '[10.] File the slip.',
    'The rules follow.',
    '[BR-7] Loans need collateral.',
  ])
})

const LEFT = [
  'The clerk opens the mail and sorts it',
  'by the branch that it concerns, then',
  'stamps each letter with the date on',
  'which it came and enters it into the',
  'register that the manager keeps for',
]
const RIGHT = [
  'that purpose in the safe, where it is',
  'held for seven years from the end of',
  'the year in which the last entry was',
  'made, and is then destroyed by the',
  'archivist in the presence of a clerk.',
]

test.each([
  ['one after the other', [lines(72, 130, LEFT), lines(290, 130, RIGHT)]],
  ['line by line', LEFT.map((left, at) => row([72, 290], 130 + at * 14, [left, RIGHT[at]]))],
])('two columns that are drawn %s are read in order', async (_, columns) => {
  const page = [text(150, 90, 'How the Mail Is Handled', { size: 20 }), columns]
  expect(await briefly(page)).toEqual(['# How the Mail Is Handled', [...LEFT, ...RIGHT].join(' ')])
})

test.each([
  [90, '1 0 0 1 0 0'],
  [180, '1 0 0 1 0 0'],
  [270, '1 0 0 1 0 0'],
  [90, '0 1 -1 0 792 0'],
  [0, '0 -1 1 0 -200 792'],
  [0, '-1 0 0 -1 612 792'],
])('a page turned by %i degrees with its text at %s is read upright', async (rotate, matrix) => {
  const content = [`${matrix} cm`, lines(72, 300, ['Tellers count cash.', 'Clerks file the slips.'])]
  expect(await briefly({ rotate, content })).toEqual(['Tellers count cash.', 'Clerks file the slips.'])
})
