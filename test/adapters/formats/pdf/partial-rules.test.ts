import { expect, test } from 'vitest'
import { lattice, row, rule } from './build-pdf.js'
import { briefly } from './reading.ts'

const TABLE = [
  ['Field', 'Type', 'Required', 'Note'],
  ['Plate', 'Text', 'Yes', 'As registered'],
  ['Mileage', 'Integer', 'No', ''],
  ['Bought on', 'Date', 'Yes', 'Day of the invoice'],
  ['Colour', 'Text', 'No', 'Main colour'],
]
const XS = [72, 170, 250, 330, 480]
const YS = [100, 122, 144, 166, 188, 210]
const textOf = (table, xs = XS.map((x) => x + 6)) =>
  table.map((cells, at) => row(xs, YS[at] + 15, cells, { font: at ? 'plain' : 'bold' }))
const only = (all, ...places) => places.map((place) => all[place])

test.each([
  ['one upright rule', lattice(only(XS, 0, 1, 4), YS)],
  ['an upright rule before the last column', lattice(only(XS, 0, 3, 4), YS)],
  ['a cross', [rule(170, 100, 170, 210), rule(72, 122, 480, 122)]],
  ['a box round each title', lattice(XS, only(YS, 0, 1))],
  ['upright rules only in its header', [lattice(XS, only(YS, 0, 1)), lattice(only(XS, 0, 4), YS)]],
  [
    'a frame, and upright rules only in its header',
    [lattice(XS, only(YS, 0, 1)), lattice(only(XS, 0, 4), only(YS, 0, 5))],
  ],
  ['no rules round its header', lattice(XS, YS.slice(1))],
  ['a rule after every second row', lattice(XS, only(YS, 0, 1, 3, 5))],
])('a table with %s has all its rows and columns', async (_, rules) => {
  expect(await briefly([rules, textOf(TABLE)])).toEqual([TABLE])
})

test('a sign of currency that stands apart makes no column', async () => {
  const table = [
    ['Role', 'Limit', ''],
    ['Clerk', '$', '500'],
    ['Manager', '$', '9,000'],
  ]
  expect(await briefly([lattice([72, 170, 300], YS.slice(0, 4)), textOf(table, [78, 176, 260])])).toEqual([
    [
      ['Role', 'Limit'],
      ['Clerk', '$ 500'],
      ['Manager', '$ 9,000'],
    ],
  ])
})
