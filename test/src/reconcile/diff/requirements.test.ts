import fc from 'fast-check'
import { expect, test } from 'vitest'
import { markedChange, markedPassage } from '../../../../src/generate/words/change-words.ts'
import { markedWords, requirementChanges } from '../../../../src/reconcile/diff/requirements.ts'
import { modelOf } from '../../../support/chunks.ts'

const registerOf = (documents) =>
  modelOf(typeof documents === 'string' ? { 'a.md': documents } : documents).requirements.flatMap((one) =>
    one.sources.map((source) => ({ ...one, sources: [source] })),
  )
const changes = (before, after) => requirementChanges(registerOf(before), registerOf(after)).map(markedChange)
const summaries = (before, after) => changes(before, after).map(({ change, summary }) => `${change}: ${summary}`)

const TRAVEL = '## Travel\n\nDrivers must log each trip within 2 days. The meal allowance is $40.\n'
const KEYS = '## Keys\n\nWardens must:\n\n- lock the gate by 6 pm\n- count the keys every week\n'

test('a changed sum is marked whole, in both passages', () => {
  const [{ summary, words }, ...others] = changes('The boot stipend is $816.', 'The boot stipend is $749.')
  expect([summary, others]).toEqual(['$816 -> $749', []])
  expect(markedPassage(words, 'removed')).toBe('The boot stipend is [-$816-].')
  expect(markedPassage(words, 'added')).toBe('The boot stipend is {+$749+}.')
})

test('words that change together are one mark, and either passage can be read back', () => {
  expect(markedPassage(markedWords('Pay by May 8, 2031.', 'Pay by June 9, 2032.'), 'added')).toBe(
    'Pay by {+June 9, 2032+}.',
  )
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', ',', '$1', '\n', '😀') })
  const without = (words, side) => words.flatMap(({ text, change }) => (change === side ? [] : text)).join('')
  fc.assert(
    fc.property(text, text, (was, is) => {
      expect(['added', 'removed'].map((side) => without(markedWords(was, is), side))).toEqual([was, is])
    }),
  )
})

test('values come first, then force, then what went and came, then other words', () => {
  const before = 'Cooks must wash the big pans. Porters must wear gloves. Guests may ring the bell. The fee is $5.'
  const after =
    'Cooks must wash the large pans. Guests must ring the bell. The fee is $6. Nurses should sign every chart.'
  expect(summaries(before, after)).toEqual([
    'changed: $5 -> $6',
    'changed: may -> must',
    'removed: must',
    'added: should',
    'changed: “big” -> “large”',
  ])
})

test('a new condition is named', () => {
  const rule = 'Drivers may take the van home'
  expect(summaries(`${rule}.`, `${rule} if the depot is shut.`)).toEqual([
    'changed: no condition -> “if the depot is shut”',
  ])
})

test('a list’s items change with their lead-in', () => {
  const found = changes(KEYS, KEYS.replace('Wardens', 'Porters'))
  expect(found.map(({ words }) => markedPassage(words, 'added'))).toContain(
    '{+Porters+} must: count the keys every week',
  )
})

test('two sections that trade values have both changed', () => {
  const leave = (north, south) =>
    `## North\n\nStaff must book ${north} days of leave.\n\n## South\n\nStaff must book ${south} days of leave.\n`
  expect(changes(leave(20, 10), leave(10, 20))).toMatchObject([{ differs: 'values' }, { differs: 'values' }])
})

test('a rule that changes in a renamed file is one change', () => {
  expect(summaries({ 'a.md': TRAVEL }, { 'b.md': TRAVEL.replace('$40', '$45') })).toEqual(['changed: $40 -> $45'])
})

test.each([
  ['rewrapped', (TRAVEL + KEYS).replaceAll(' each ', '\neach\n')],
  [
    'with other bullets',
    TRAVEL + KEYS.replace('- lock', '1. Lock').replace('- count', '2. Count').replace('pm', 'pm;'),
  ],
  ['with emphasis', TRAVEL.replace('must', '**must**').replace('$40', '_$40_') + KEYS],
  ['with its sections moved', `${KEYS}\n${TRAVEL}`],
  ['with numbered and renamed headings', TRAVEL.replace('Travel', '1. Trips') + KEYS.replace('Keys', '2. Keys')],
  ['renamed', { 'b.md': TRAVEL + KEYS }],
  ['split in two', { 'a.md': TRAVEL, 'b.md': KEYS }],
])('a document %s changes no requirement', (_, after) => {
  expect(registerOf(after).length).toBeGreaterThanOrEqual(4)
  expect(changes(TRAVEL + KEYS, after)).toEqual([])
})
