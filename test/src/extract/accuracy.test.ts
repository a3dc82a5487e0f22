// Floors for accuracy on the project's own fixtures, a little under the measured figures. Raise them when those rise.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { scoredFactsOf } from '../../../bench/extraction/scored-facts.ts'
import { SCORERS } from '../../../bench/extraction/scorers.ts'
import { figuresOf } from '../../../bench/extraction/tally.ts'
import { scorePairs } from '../../../bench/score-pairs.js'
import { modelOf } from '../../support/chunks.ts'
import { factsOf } from '../../support/facts.ts'
import { fixture } from '../../support/folders.ts'

function expectFloors(figures, floors, misses) {
  for (const name of ['precision', 'recall'])
    expect(figures[name], `${name}, with these misses:\n${misses.join('\n')}\n`).toBeGreaterThanOrEqual(floors[name])
}

test.each([
  ['development', { precision: 0.99, recall: 0.9 }],
  ['kept-aside', { precision: 1, recall: 0.93 }],
  ['kept-aside-2', { precision: 1, recall: 0.81 }],
])('contradictions in the %s pairs reach %j', (name, floors) => {
  const score = scorePairs(fixture('pairs', `${name}.jsonl`), modelOf)
  expectFloors(score, floors, score.misses)
})

const scores = readFileSync(fixture('accuracy', 'documents.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => {
    const { file, gold } = JSON.parse(line)
    const { dna } = factsOf(readFileSync(fixture('accuracy', file), 'utf8'))
    return SCORERS.documents(scoredFactsOf(dna), gold)
  })

test.each([
  ['actors', { precision: 0.97, recall: 0.97 }],
  ['resources', { precision: 0.86, recall: 0.97 }],
  ['tasks', { precision: 0.92, recall: 0.98 }],
  ['fields', { precision: 0.97, recall: 0.92 }],
])('%s in the labelled documents reach %j', (measure, floors) => {
  const tallies = scores.map((score) => score[measure])
  const misses = tallies.map(({ wrong, missed }) => JSON.stringify({ wrong, missed }))
  expectFloors(figuresOf(tallies), floors, misses)
})
