import { expect, test } from 'vitest'
import { lattice, row, rule, shade, text } from './build-pdf.js'
import { listPdf, tablePdf } from './long-pdfs.js'
import { briefly, read } from './reading.ts'

const XS = [76, 206, 306]
const EDGES = [72, 202, 302, 540]
const HEAD = ['Field', 'Type', 'Description']
const head = row(XS, 114, HEAD, { font: 'bold' })
const body = [
  row(XS, 134, ['Annual', 'Decimal', 'Before tax, as shown on the latest']),
  row(XS, 147, ['income', '', 'pay slip']),
  row(XS, 167, ['Branch', '', 'Where it was taken']),
  row(XS, 187, ['Term', 'Integer', 'In months']),
]
const ROWS = [
  HEAD,
  ['Annual income', 'Decimal', 'Before tax, as shown on the latest pay slip'],
  ['Branch', '', 'Where it was taken'],
  ['Term', 'Integer', 'In months'],
]
const YS = [100, 120, 153, 173, 193]
const stripe = (y, height) => EDGES.slice(1).map((right, at) => shade(EDGES[at], y, right - EDGES[at], height))

test.each([
  ['all its rules', lattice(EDGES, YS)],
  ['no outer rules', [YS.slice(1, -1).map((y) => rule(72, y, 540, y)), [202, 302].map((x) => rule(x, 100, x, 193))]],
  ['level rules only', YS.map((y) => rule(72, y, 540, y))],
  ['a rule under the header only', lattice(EDGES, [100, 120, 193])],
  ['a shaded header', stripe(100, 20)],
  ['stripes', [stripe(100, 20), stripe(153, 20)]],
  ['no rules', []],
])('a table with %s keeps its wrapped and empty cells', async (_, drawing) => {
  const after = 'Every one of these fields is printed on the form that the borrower signs at the branch.'
  expect(await briefly([text(72, 80, 'The fields are these.'), drawing, head, body, text(72, 220, after)])).toEqual([
    'The fields are these.',
    ROWS,
    after,
  ])
})

test('a merged cell is given once, and the cells beside it keep their columns', async () => {
  const rules = [lattice([72, 302, 540], [100, 120, 140]), rule(202, 120, 202, 140)]
  const page = [
    rules,
    row([150, 306], 114, ['What is asked for', 'Why']),
    row(XS, 134, ['Term', 'Integer', 'For the plan']),
  ]
  expect(await briefly(page)).toEqual([
    [
      ['What is asked for', '', 'Why'],
      ['Term', 'Integer', 'For the plan'],
    ],
  ])
})

test('a frame round a paragraph is not a table', async () => {
  expect(await briefly([lattice([72, 540], [100, 140]), text(80, 120, 'Never share a password.')])).toEqual([
    'Never share a password.',
  ])
})

test('a row that a page break cuts is one row', async () => {
  const first = [
    lattice(EDGES, [660, 680, 700]),
    row(XS, 674, HEAD),
    row(XS, 694, ['Income', 'Decimal', 'As shown on the']),
  ]
  const second = [
    lattice(EDGES, [100, 120, 140, 160]),
    row(XS, 114, HEAD),
    text(306, 134, 'pay slip'),
    row(XS, 154, ROWS[3]),
  ]
  expect(await briefly(first, second)).toEqual([[HEAD, ['Income', 'Decimal', 'As shown on the pay slip'], ROWS[3]]])
})

test('the last row of a table without rules may stand alone on the next page', async () => {
  const last = ['Rate', 'Decimal', 'A year']
  expect(await briefly([head, body], [row(XS, 90, last), text(72, 130, 'Clerks file.')])).toEqual([
    [...ROWS, last],
    'Clerks file.',
  ])
})

test.each([{ ruled: true }, { ruled: false }, { ruled: false, tagged: true }])(
  'a table over many pages has its header once, and the page of each row: %o',
  async (options) => {
    const { blocks } = await read(tablePdf(200, options))
    const rows = Array.from({ length: 200 }, (_, index) => [`Field ${index + 1}`, 'Integer', 'Yes'])
    expect(blocks).toMatchObject([{ page: 1, rows: [['Field', 'Type', 'Required'], ...rows] }])
    expect(blocks[0].breaks.at(-1)).toEqual({ page: 7, offset: blocks[0].text.indexOf('Field 200') })
  },
)

test.each([{ tagged: false }, { tagged: true }])(
  'a long list is not a table, and loses no item: %o',
  async (options) => {
    const { blocks } = await read(listPdf(1100, options))
    expect(blocks.map(({ kind, depth, label }) => `${kind} ${depth} ${label}`)).toEqual(
      Array.from({ length: 1100 }, (_, index) => `item 0 ${index + 1}.`),
    )
  },
)

test('cells that are centred against each other, with no rules and hardly a gap, are told apart', async () => {
  const mono = { font: 'mono', size: 10 }
  const page = [
    row([72, 136], 100, ['Step', 'Who does it'], mono),
    [text(72, 115, 'Open a new', mono), text(72, 127, 'Account', mono), text(136, 121, 'The teller', mono)],
    [text(72, 148, 'Close it', mono), text(136, 142, 'The head of', mono), text(136, 154, 'Operations', mono)],
  ]
  expect(await briefly(page)).toEqual([
    [
      ['Step', 'Who does it'],
      ['Open a new Account', 'The teller'],
      ['Close it', 'The head of Operations'],
    ],
  ])
})
