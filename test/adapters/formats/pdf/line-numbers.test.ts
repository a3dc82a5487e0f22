import { expect, test } from 'vitest'
import { lines, row, rule, text } from './build-pdf.js'
import { briefly } from './reading.ts'

const PARAGRAPH = [
  'The purchasing officer compares at least three written quotations before an order is placed with',
  'any supplier, and records the reasons for the choice in the purchasing file within a period of',
  '10 days after the decision. The finance director signs each order above the limit and returns it',
  'to the officer.',
]
const WHOLE = PARAGRAPH.join(' ')
const TEXT = lines(72, 100, [...PARAGRAPH, ...PARAGRAPH, ...PARAGRAPH])
const numbers = (x, count, { first = 1, every = 1, pitch = 14 } = {}) =>
  Array.from({ length: count }, (_, at) =>
    (first + at) % every ? [] : text(x, 100 + at * pitch, `${first + at}`, { size: 9 }),
  )

test.each([
  ['on every line', numbers(45, 12)],
  ['on every fifth line', numbers(45, 12, { every: 5 })],
  ['at the right', numbers(565, 12)],
  ['at the right of every fifth line', numbers(565, 12, { every: 5, first: 101 })],
  ['of pleading paper', [numbers(40, 28, { pitch: 22 }), rule(60, 0, 60, 792), rule(63, 0, 63, 792)]],
])('numbers %s are left out', async (_, margin) => {
  expect(await briefly([margin, TEXT])).toEqual([WHOLE, WHOLE, WHOLE])
})

test.each([1, 13])('a short last page that starts at line %i follows the page before', async (first) => {
  const last = [numbers(45, 2, { first }), lines(72, 100, ['The clerk files the slip.', 'The guard locks the door.'])]
  expect((await briefly([numbers(45, 12), TEXT], last)).slice(3)).toEqual([
    'The clerk files the slip.',
    'The guard locks the door.',
  ])
})

test('the numbers of clauses stay beside those of lines', async () => {
  const clauses = [text(72, 100, '1'), lines(96, 100, PARAGRAPH), text(72, 156, '2'), lines(96, 156, PARAGRAPH)]
  expect(await briefly([numbers(45, 8), clauses])).toEqual([`[1] ${WHOLE}`, `[2] ${WHOLE}`])
})

test.each([1, 10])('clauses that are numbered by %i in the margin keep their numbers', async (step) => {
  const clauses = [0, 1, 2].map((at) => [
    text(45, 100 + at * 56, `${(at + 1) * step}`),
    lines(72, 100 + at * 56, PARAGRAPH),
  ])
  expect(await briefly(clauses)).toEqual([1, 2, 3].map((count) => `[${count * step}] ${WHOLE}`))
})

test('steps of one line each keep their numbers', async () => {
  const steps = [
    'The teller counts the cash.',
    'The clerk files the slip.',
    'The guard locks the door.',
    'The manager signs.',
  ]
  expect(await briefly([numbers(45, 4), lines(72, 100, steps)])).toEqual(steps.map((step, at) => `[${at + 1}] ${step}`))
})

test("a table's column of numbers stays", async () => {
  const table = [
    ['#', 'Field', 'Type'],
    ...['name', 'street', 'city', 'phone'].map((field, at) => [`${at + 1}`, field, 'text']),
  ]
  expect(
    await briefly(table.map((cells, at) => row([45, 90, 220], 100 + at * 16, cells, { font: at ? 'plain' : 'bold' }))),
  ).toEqual([table])
})

test('double-spaced lines that stop short of the margin make one paragraph', async () => {
  const typed = [
    'The purchasing officer compares at least three written quotations before an order',
    'is placed with any supplier, and records the reasons for the choice in the file within',
    '10 days after the decision.',
  ]
  const page = typed.map((line, at) => text(72, 100 + at * 22, line, { size: 11 }))
  expect(await briefly([numbers(40, 28, { pitch: 22 }), page])).toEqual([typed.join(' ')])
})
