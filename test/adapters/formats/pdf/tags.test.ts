import { expect, test } from 'vitest'
import { buildPdf, lines, tag, text } from './build-pdf.js'
import { brief, briefly, read } from './reading.ts'

const OPENING = 'The underwriter reviews each loan application that a branch sends in, and then passes it on to the'

test('tags tell what the layout does not show', async () => {
  const cells = (y, ...words) =>
    tag(
      'TR',
      words.map((word, at) => tag('TD', word ? text(72 + at * 40, y, word) : [])),
    )
  const page = [
    tag('H2', text(72, 100, 'What tellers do')),
    tag('P', text(72, 114, `${OPENING} CEO.`)),
    tag('P', text(72, 128, 'Clerks file.')),
    tag('Table', cells(160, 'Role', 'May', 'Must'), cells(174, 'Clerk', '', 'File')),
  ]
  expect(await briefly(page)).toEqual([
    '## What tellers do',
    `${OPENING} CEO.`,
    'Clerks file.',
    [
      ['Role', 'May', 'Must'],
      ['Clerk', '', 'File'],
    ],
  ])
})

test.each([
  ['the page is one paragraph', (all) => [tag('P', all)]],
  ['every line is a paragraph', (all) => all.map((line) => tag('P', line))],
  ['the page is a figure', (all) => [tag('Figure', all)]],
  ['the page is one cell', (all) => [tag('Table', tag('TR', tag('TD', all)))]],
  ['the page is one heading', (all) => [tag('H1', all)]],
  ['only one line is tagged', ([first, ...others]) => [tag('P', first), others]],
])('the layout decides where tags say that %s', async (_, tagged) => {
  const all = [
    text(72, 90, 'Loans', { size: 16 }),
    ...lines(72, 120, [OPENING, 'manager.', '• Count the cash.', '• File the slip.']),
  ]
  const { blocks } = await read(buildPdf([tagged(all)]))
  expect(blocks.map(brief)).toEqual(['# Loans', `${OPENING} manager.`, '[-] Count the cash.', '[-] File the slip.'])
})
