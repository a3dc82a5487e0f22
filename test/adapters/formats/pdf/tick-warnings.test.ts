import { expect, test } from 'vitest'
import { tickWarnings } from '../../../../adapters/formats/pdf/ocr/tick-warnings.ts'

const table = (page, cell) => ({
  kind: 'table',
  text: '',
  page,
  rows: [
    ['Action', 'Clerk'],
    ['View order', cell],
  ],
})

test('only a scanned table with what may be a tick gets a warning', () => {
  const blocks = [table(1, 'x'), table(2, 'Yes'), table(3, 'v')]
  expect(tickWarnings(blocks, (page) => page > 1)).toEqual([{ message: expect.stringContaining('ticks'), page: 3 }])
})
