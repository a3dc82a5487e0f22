import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DnaValidator } from '../../../src/dna/index.ts'
import { dnaOfModel } from '../../../src/reconcile/model/model.ts'
import { reconcile } from '../../../src/reconcile/reconcile.ts'
import { claimingDocuments } from '../../support/chunks.ts'

// Few words, so that the documents meet on most points. test/support/seed.ts seeds the runs.
const role = fc.constantFrom('clerk', 'manager', 'QM', 'Quality Manager', 'client', 'customer')
const DEEDS = ['check the claim', 'approve the claim', 'pay the claim', 'file the report', 'send the letter']
const deed = fc.constantFrom(...DEEDS)

const sentence = fc
  .tuple(role, deed, deed, fc.integer({ min: 2, max: 4 }), fc.nat(10))
  .map(
    ([who, one, other, number, form]) =>
      [
        `The ${number > 3 ? who : 'clerk'} must check the claim within ${number} days.`,
        `The ${who} must ${one} every ${number} weeks.`,
        `The ${who} may ${one} up to $${number}00.`,
        `Withdrawals are limited to $${number}00 per ${number > 2 ? 'day' : 'week'}.`,
        `Only the ${who} may ${one}.`,
        `The ${who} must not ${one}.`,
        `The ${who} must ${one} before the clerk can ${other}.`,
        `The ${number > 2 ? 'Quality Manager' : 'Queue Master'} (QM) signs the form.`,
        `The ${number > 2 ? 'status' : 'state'} of a Claim is one of Open, Paid or Stage${number}.`,
        `The reference of a Claim is stored as ${number > 2 ? 'text' : 'a whole number'}.`,
        `The reference of a Claim is ${number > 2 ? 'optional' : 'mandatory'}.`,
      ][form],
  )

const procedure = fc
  .tuple(fc.constantFrom('Claim', 'Payment'), role, fc.shuffledSubarray(DEEDS, { minLength: 2 }))
  .map(
    ([name, who, deeds]) =>
      `## ${name} Process\n\n${deeds.map((one, at) => `${at + 1}. The ${who} must ${one}.`).join('\n')}`,
  )

const document = fc
  .tuple(fc.constantFrom(2023, 2024), fc.array(sentence, { maxLength: 4 }), procedure)
  .map(([year, sentences, steps]) => [`Effective date: ${year}-01-01`, ...sentences, steps].join('\n\n'))

const contributions = fc
  .array(document, { minLength: 2, maxLength: 5 })
  .map((texts) => claimingDocuments(Object.fromEntries(texts.map((text, index) => [`${index}.md`, text]))))

/** The steps that can never start, because they wait on a loop. */
function stuckIn({ steps }) {
  const done = new Set()
  for (const _ of steps)
    for (const { id, depends_on = [] } of steps) if (depends_on.every((other) => done.has(other))) done.add(id)
  return steps.filter(({ id }) => !done.has(id))
}

test('the order of chunks never changes the model', () => {
  const shuffled = contributions.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  )
  fc.assert(
    fc.property(shuffled, ([all, others]) => {
      expect(JSON.stringify(reconcile(others, 'test'))).toBe(JSON.stringify(reconcile(all, 'test')))
    }),
    { numRuns: 40 },
  )
})

test('documents that disagree on everything give valid DNA with no loop of steps', () => {
  const validator = new DnaValidator()
  const topics = new Set()
  fc.assert(
    fc.property(contributions, (all) => {
      const model = reconcile(all, 'test')
      const dna = dnaOfModel(model)
      for (const { topic } of model.conflicts) topics.add(topic)
      expect(dna.processes.flatMap(stuckIn)).toEqual([])
      expect(validator.validate(dna, 'operational').errors).toEqual([])
      expect(validator.validateCrossLayer({ operational: dna }).errors).toEqual([])
      expect(new Set(model.conflicts.map(({ id }) => id)).size).toBe(model.conflicts.length)
    }),
    { numRuns: 80 },
  )
  expect([...topics]).toEqual(expect.arrayContaining(['order', 'access', 'threshold', 'deadline', 'type', 'values']))
})
