import { expect, test } from 'vitest'
import { BlockText, sliceText } from '../../../src/document/block-text.ts'
import { parseDate } from '../../../src/document/dates.ts'
import { documentOf } from '../../../src/document/document-of.ts'
import { quoter } from '../../../src/document/passage.ts'
import { rowSpans, tableOf } from '../../../src/document/table.ts'
import { toMarkdown } from '../../../src/document/to-markdown.ts'

const paragraph = (text) => ({ kind: 'paragraph', text })
const heading = (level, text, label) => ({ kind: 'heading', level, text, label })

test.each(['2025-03-14', '14th of March, 2025', 'Mar. 14, 2025', '14/03/2025', '3/14/2025'])('%s is a date', (text) => {
  expect(parseDate(text)).toBe('2025-03-14T00:00:00.000Z')
})

test.each(['03/04/2025', '31 February 2025', 'soon'])('%s gives no date', (text) => {
  expect(parseDate(text)).toBeUndefined()
})

test('the effective date wins over the revision date, and that over the metadata', () => {
  const blocks = [paragraph('Revised: 1 May 2024'), paragraph('Effective date: 1 June 2024')]
  const dateOf = (count) => documentOf({ blocks: blocks.slice(0, count), date: '2020-01-01' }, 'a.md').date.slice(0, 7)
  expect([2, 1, 0].map(dateOf)).toEqual(['2024-06', '2024-05', '2020-01'])
})

test("the title is the one top heading, else the metadata's, else the file's name", () => {
  expect(documentOf({ blocks: [heading(1, 'A'), heading(2, 'B')], title: 'M' }, 'f.md').title).toBe('A')
  expect(documentOf({ blocks: [heading(1, 'A'), heading(1, 'B')], title: 'M' }, 'f.md').title).toBe('M')
  expect(documentOf({ blocks: [] }, 'fee_policy.md').title).toBe('fee policy')
})

test('text is tidied, and a passage or a slice of it knows its line', () => {
  const text = new BlockText()
    .add('Cafe', { line: 1 })
    .add('\u0301\u00a0 ﬁle', { line: 1 })
    .add(' it', { line: 2 })
    .build()
  const quote = quoter([heading(1, 'Fees', '4'), { kind: 'paragraph', ...text }])
  expect(text.text).toBe('Café file it')
  expect(sliceText(text, 5)).toEqual({ text: 'file it', line: 1, breaks: [{ offset: 5, line: 2 }] })
  expect(quote({ block: 1, start: 10, end: 12 })).toMatchObject({
    quote: 'it',
    location: { headings: ['4 Fees'], line: 2 },
  })
  expect(() => quote({ block: 1, start: 10, end: 13 })).toThrow(RangeError)
})

test('a table drops its empty rows, knows where its cells are, and is escaped as Markdown', () => {
  const [table] = tableOf([{ cells: ['a', 'b|c'] }, { cells: ['', ''] }, { cells: ['<i>', 'e'] }])
  expect(table.text.slice(rowSpans(table.rows)[1].cellStarts[1])).toBe('e')
  expect(toMarkdown({ blocks: [table] })).toBe('| a | b\\|c |\n| --- | --- |\n| \\<i> | e |')
})
