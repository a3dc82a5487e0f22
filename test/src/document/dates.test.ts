import { expect, test } from 'vitest'
import { statedDate } from '../../../src/document/dates.ts'
import { tableOf } from '../../../src/document/table.ts'

const blockOf = (one) =>
  typeof one === 'string' ? { kind: 'paragraph', text: one } : tableOf(one.map((cells) => ({ cells })))[0]
const dayOf = (...blocks) => statedDate(blocks.map(blockOf))?.slice(0, 10)

test.each([
  'Version 4\nMarch 14th, 2025',
  'Version 4.1 | 14 March 2025',
  'Rev. 4 – 14 March 2025',
  'v2.0 (14 March 2025)',
  'Friday, 14 March 2025',
  'Port of Elm\nHarbour Office\n2025-03-14',
])('a cover that has %j dates its document', (cover) => {
  expect(dayOf('Mooring Rules', cover)).toBe('2025-03-14')
})

test('the other dates of a document say whether the day or the month comes first', () => {
  expect(dayOf('03/04/2025', 'The survey ended on 12/25/2023.')).toBe('2025-03-04')
  expect(dayOf('03/04/2025', 'The survey ended on 25/12/2023.')).toBe('2025-04-03')
  expect(dayOf('03/04/2025', 'It ran from 12/25/2023 to 26/12/2023.')).toBeUndefined()
  expect(dayOf('03/04/2025')).toBeUndefined()
})

test('the date of something that a sentence names is not the document’s', () => {
  const other = 'The Harbour Act, issued July 2, 2011, requires a permit.'
  expect(dayOf('Mooring Rules', 'May 9, 2020', other)).toBe('2020-05-09')
  expect(dayOf(other)).toBeUndefined()
  expect(dayOf('This guide, issued July 2, 2011, explains permits.')).toBe('2011-07-02')
  expect(dayOf('Mooring Rules (revised July 2, 2011)')).toBe('2011-07-02')
})

test('without a cover date, the latest of the revision history counts, and that of no other table', () => {
  const table = [
    ['Version', 'Date', 'Change'],
    ['2', '9 May 2022', 'New fees'],
    ['1', '1 June 2019', 'First issue'],
  ]
  expect(dayOf('Mooring Rules', 'Revision history', table)).toBe('2022-05-09')
  expect(statedDate(['Revision history', table].map(blockOf), 'of the front matter')).toBe('of the front matter')
  expect(dayOf('Mooring Rules', 'Planned software releases', table)).toBeUndefined()
})

test('a period or a deadline on a cover is no date of the document', () => {
  expect(dayOf('Mooring Rules', 'Season\n1 May 2025 – 30 September 2025')).toBeUndefined()
  expect(dayOf('Mooring Rules', 'Send comments by 1 May 2025')).toBeUndefined()
})
