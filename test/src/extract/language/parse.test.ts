import fc from 'fast-check'
import { expect, test } from 'vitest'
import { numberOf } from '../../../../src/claims/quantities/numbers.ts'
import { isForeign } from '../../../../src/extract/language/english.ts'
import { verbOfNominalisation } from '../../../../src/extract/language/nominalisations.ts'
import { sentencesOf } from '../../../../src/extract/language/sentences.ts'
import { factsOf } from '../../../support/facts.ts'

test('numbers are read in digits, words and both', () => {
  const texts = ['25,000', '1.1k', '2 million', 'five hundred', 'forty-eight (48)', 'two thousand and fifty']
  expect(texts.map(numberOf)).toEqual([25_000, 1100, 2e6, 500, 48, 2050])
})

test('a nominalisation leads back to its verb', () => {
  expect(
    ['approval', 'verification', 'inspection', 'submission', 'payment', 'posting', 'loan'].map(verbOfNominalisation),
  ).toEqual(['approve', 'verify', 'inspect', 'submit', 'pay', 'post', undefined])
})

test('an abbreviation does not end a sentence', () => {
  const text = 'Call Dr. Ames, e.g. By phone. Then wait.'
  expect(sentencesOf(text).map(({ start, end }) => text.slice(start, end))).toEqual([
    'Call Dr. Ames, e.g. By phone.',
    'Then wait.',
  ])
})

test('other languages are told from terse English', () => {
  const texts = [
    'Le responsable doit signer la demande.',
    'Менеджер утверждает заявку.',
    'Verify ePHI backups daily.',
    'Finance reviews purchase orders.',
  ]
  expect(texts.map(isForeign)).toEqual([true, true, false, false])
})

test('any jumble of words gives valid DNA, and the same each time', () => {
  const words = `the a clerk manager claim form signs approve must not may only if when by of to and or , . : ( ) " is has one $500 over within 3 days every night before checking it its QM 1+X ' \n \n\n \n1. | # type status marks as name — 😀 __proto__ constructor`
  const text = fc
    .array(fc.constantFrom(...words.split(' ')), { minLength: 5, maxLength: 60, size: 'max' })
    .map((all) => all.join(' '))
  fc.assert(
    fc.property(text, (jumble) => void expect(factsOf(jumble)).toEqual(factsOf(jumble))),
    { numRuns: 400 },
  )
})
