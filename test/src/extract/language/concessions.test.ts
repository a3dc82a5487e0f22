import { expect, test } from 'vitest'
import { readMarkdown } from '../../../../adapters/formats/markdown/read-markdown.ts'
import { documentOf } from '../../../../src/document/document-of.ts'
import { findAll } from '../../../../src/extract/rules/find-all.ts'

const findingsOf = (markdown, kind) =>
  findAll(documentOf(readMarkdown(Buffer.from(markdown)), 'notes.md')).findings.filter((own) => own.kind === kind)

const UNCONDITIONAL = { circumstance: undefined, limits: undefined, deadline: undefined, frequency: undefined }

test.each([
  'Tellers must never approve loans, even when the manager is away.',
  'Tellers must never approve loans even if the manager is away.',
  'Even if the manager is away, tellers must not approve loans.',
  'Even if the manager is away tellers must not approve loans.',
  'Tellers, even when the manager is away, must not approve loans.',
  'Tellers must not approve loans, even if the manager is away or if the customer calls.',
  'Tellers must not approve loans, even if they are under $500.',
  'Tellers must not approve loans, even if the customer needs them within two days.',
  'Tellers must not approve loans, even for urgent orders.',
  'Tellers must not approve loans, regardless of whether the manager is away.',
  'Tellers must not approve loans regardless of size, type or value.',
  'Tellers must not approve loans, whether or not they exceed $500.',
  'Tellers must not approve loans whether they exceed $500 or not.',
  'Whether or not the manager is away, tellers must not approve loans.',
  'Tellers must not approve loans, no matter when the customer calls.',
  'No matter who asks, tellers must not approve loans.',
])('%j is an unconditional ban', (text) =>
  expect(findingsOf(text, 'action')).toMatchObject([
    { actor: expect.stringMatching(/^teller$/i), verb: 'approve', modality: 'must-not', ...UNCONDITIONAL },
  ]),
)

test.each([
  'The clerk sends a letter even when the manager approves the loan.',
  'The clerk sends a letter even after the manager approves the loan.',
  'The clerk sends a letter even after approval of the loan.',
])('%j has no trigger, and gives nobody else a task', (text) => {
  const [action, ...others] = findingsOf(text, 'action')
  expect([action.verb, action.trigger, others]).toEqual(['send', undefined, []])
})

test.each([
  'If the claim is late, even when the manager is away, the clerk calls the client.',
  'The clerk calls the client, regardless of the amount, if the claim is late.',
])('%j keeps its real condition', (text) =>
  expect(findingsOf(text, 'action')).toMatchObject([{ circumstance: 'the claim is late' }]),
)

test('a step is conditional after "if", and not after "even if"', () => {
  const conditionAfter = (words) =>
    findingsOf(`1. The clerk checks the claim.\n2. ${words} it exceeds $500, the clerk pays the claim.`, 'procedure')[0]
      .steps[1].when
  expect(['If', 'Even if'].map(conditionAfter)).toEqual([expect.objectContaining({ value: 500 }), undefined])
})

test('what is checked is no concession', () =>
  expect(findingsOf('The clerk checks whether or not the form is complete.', 'action')).toMatchObject([
    { verb: 'check', object: 'form' },
  ]))
