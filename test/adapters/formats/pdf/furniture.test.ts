import { expect, test } from 'vitest'
import { buildPdf, lattice, row, text } from './build-pdf.js'
import { briefly, read } from './reading.ts'

test('a sentence that recurs at the top of some pages is not taken for a header', async () => {
  const firsts = ['Keep a copy.', 'Tellers count.', 'Keep a copy.', 'Clerks file.', 'Keep a copy.', 'Auditors check.']
  const pages = firsts.map((first, at) => [text(72, 90, first), text(72, 130, `Form ${at * at} applies.`)])
  expect((await briefly(...pages)).filter((words) => !words.startsWith('Form'))).toEqual(firsts)
})

test('title and date come from the metadata, unless a running header states the date', async () => {
  const info = { Title: 'Microsoft Word - Leave Policy.docx', CreationDate: 'D:20240305120000Z' }
  const page = (words) => [text(72, 40, 'HR-7 Effective date: 1 June 2025', { size: 9 }), text(72, 100, words)]
  expect(await read(buildPdf([[text(72, 100, 'Clerks file.')]], info))).toMatchObject({
    title: 'Leave Policy',
    date: '2024-03-05T00:00:00.000Z',
  })
  expect((await read(buildPdf([page('Clerks file.'), page('Tellers count.')], info))).date).toBe(
    '2025-06-01T00:00:00.000Z',
  )
})

const SENTENCES = ['Clerks file.', 'Tellers count.', 'Auditors check.']

test('a box of particulars that heads every page is left out', async () => {
  const box = (page) => [
    lattice([72, 300, 540], [36, 56, 76, 96]),
    row([76, 304], 50, ['Acme Foods', 'SOP-014']),
    row([76, 304], 70, ['Cleaning of Tanks', 'Revision 3']),
    row([76, 304], 90, ['Owner: Quality', `Page ${page} of 3`]),
  ]
  expect(await briefly(...SENTENCES.map((words, at) => [box(at + 1), text(72, 130, words)]))).toEqual(SENTENCES)
})

test('a header that names the chapter is known by the page number beside it', async () => {
  const header = (name, page) => row([72, 530], 44, [name, `${page}`])
  const pages = ['Filing', 'Cash', 'Audit'].map((name, at) => [header(name, at + 17), text(72, 90, SENTENCES[at])])
  expect(await briefly(...pages)).toEqual(SENTENCES)
})

test('numbered headings that each start a page are kept', async () => {
  const pages = SENTENCES.map((words, at) => [
    text(72, 90, `Step ${at + 1}`, { size: 14, font: 'bold' }),
    text(72, 120, words),
  ])
  expect(await briefly(...pages)).toEqual(SENTENCES.flatMap((words, at) => [`# Step ${at + 1}`, words]))
})
