import { expect, test } from 'vitest'
import { findPassage } from '../../../app/views/find-passage.ts'
import { fingerprintOf } from '../../../app/views/fingerprint.ts'

const RULE = 'Managers approve leave.'
const blocksOf = (...texts) =>
  texts.map((text) =>
    text.startsWith('#') ? { kind: 'heading', level: 1, text: text.slice(1) } : { kind: 'paragraph', text },
  )

function found(place, ...texts) {
  const linked = { block: 1, start: 0, end: RULE.length }
  return findPassage(blocksOf(...texts), [], linked, fingerprintOf({ quote: RULE, place }))
}

test('a sentence is found in another block, and further along in one', () => {
  expect(found('line 3', 'One.', 'Two.', `Three. ${RULE}`)).toEqual({ block: 2, start: 7, end: 30 })
})

test('of two copies, that under the same heading is taken, though the other is in its old place', () => {
  expect(found('line 3, under “UK”', '#US', RULE, '#UK', RULE)).toMatchObject({ block: 3 })
})

test('a renamed heading does not lose it', () => {
  expect(found('line 3, under “UK”', '#Britain', 'New.', RULE)).toMatchObject({ block: 2 })
})

test('a sentence that has changed is not found, even if it ends in the old words', () => {
  expect(found('line 3', 'One.', 'Managers approve loans.')).toBeUndefined()
  expect(found('line 3', 'One.', `No ${RULE}`)).toBeUndefined()
})
