import { expect, test } from 'vitest'
import { lines, row, tag, text } from './build-pdf.js'
import { briefly } from './reading.ts'

const CLAUSE = [
  'The contractor submits the shop drawings to the architect within ten days of the award and',
  'keeps one copy on the site.',
]
const clause = (label, at) => [text(60, 100 + at * 34, label), lines(115, 100 + at * 34, CLAUSE)]
const itemsOf = (labels) => labels.map((label) => `[${label}] ${CLAUSE.join(' ')}`)

test.each([
  [['.1', '.2', '.3']],
  [['1.1.1', '1.1.2', '1.1.3']],
  [['(a)', '(b)', '(c)']],
  [['(aa)', '(bb)', '(cc)']],
  [['A.', 'B.', 'C.']],
  [['§ 3', '§ 4', '§ 4a']],
  [['Art. 1', 'Art. 2', 'Art. 3']],
  [['4.2(a)', '4.2(b)', '4.2(c)']],
])('clauses with the hanging labels %j are items', async (labels) => {
  expect(await briefly(labels.map(clause))).toEqual(itemsOf(labels))
})

test('a table that only sets labels beside their clauses is a list', async () => {
  const rows = ['.1', '.2'].map((label, at) =>
    tag(
      'TR',
      clause(label, at).map((cell) => tag('TD', cell)),
    ),
  )
  expect(await briefly([tag('Table', rows)])).toEqual(itemsOf(['.1', '.2']))
})

test('subclauses nest, and may carry on the sentence above', async () => {
  const page = [
    row([60, 100], 100, ['1.2', 'The buyer must:']),
    row([100, 130], 118, ['.1', 'check the price;']),
    row([100, 130], 136, ['.2', 'sign the order.']),
  ]
  expect(await briefly(page)).toEqual(['[1.2] The buyer must:', '  [.1] check the price;', '  [.2] sign the order.'])
})

test('a table with a header keeps its column of labels', async () => {
  const table = [
    ['Clause', 'Duty'],
    ['.1', 'The buyer checks the price.'],
    ['.2', 'The buyer signs the order.'],
  ]
  expect(
    await briefly(table.map((cells, at) => row([72, 150], 100 + at * 18, cells, { font: at ? 'plain' : 'bold' }))),
  ).toEqual([table])
})
