import { describe, expect, test } from 'vitest'
import { claimingDocument } from '../../../support/chunks.ts'
import { factsOf } from '../../../support/facts.ts'

const inPolicy = (text: string): string =>
  `# Policy\n\n## Scope\n\n${'The policy is in force. '.repeat(10)}\n\n## Rules\n\n${text}`

const PREAMBLE =
  'In the first week of the new financial year at the main office of the firm in the old town by the river near the northern gate,'

describe('a clause whose reading is mostly guessed gives no primitive', () => {
  test.each([
    ['subordinate', 'The gate stays shut until the porter signs the form.', 'porter-sign-form'],
    [
      'late in its sentence and far from its subject',
      `${PREAMBLE} the clerk checks the forms in the tray on the desk and files the report.`,
      'clerk-file-report',
    ],
    [
      'a long list of objects',
      'The clerk checks the invoice, receipt, order, claim and contract.',
      'clerk-check-claim',
    ],
    ['a list after "of"', 'The clerk files a summary of the claim and the receipts.', 'clerk-file-receipt'],
  ])('%s', (_sign, text, task) => {
    expect(factsOf(text).tasks).toContain(task)
    expect(factsOf(inPolicy(text)).tasks).not.toContain(task)
  })

  test('an exception that the claim would lose; the register keeps the passage', () => {
    const text = 'The clerk must file the invoice and the porter must sign the form, except on a holiday.'
    const { claims, requirements, passages } = claimingDocument('policy.md', inPolicy(text))
    expect(claims.filter(({ subject }) => subject.verb === 'file')).toEqual([])
    expect(requirements.find(({ passage }) => passages[passage].quote === text)).toMatchObject({ modelled: false })
  })
})

describe('one sign is not enough', () => {
  test.each([
    [`${PREAMBLE} the clerk files the report.`, 'clerk-file-report'],
    ['The clerk checks the forms in the tray on the desk and files the report.', 'clerk-file-report'],
    ['Once the manager approves the claim, it is final.', 'manager-approve-claim'],
    ['The ruling is final, although the manager must sign the form.', 'manager-sign-form'],
  ])('%s', (text, task) => expect(factsOf(inPolicy(text)).tasks).toContain(task))
})
