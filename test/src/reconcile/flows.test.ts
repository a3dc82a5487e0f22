import { expect, test } from 'vitest'
import { entryAt, modelOf } from '../../support/chunks.ts'
import { arrowsOf } from '../../support/flows.ts'

const PATH = 'processes.ClaimsProcess'
const procedure = (...steps) =>
  `# Claims\n\n## Procedure\n\n${steps.map((step, index) => `${index + 1}. ${step}`).join('\n')}`
const [CHECK, SIGN, PAY] = ['The clerk checks the claim.', 'The manager signs the form.', 'The cashier pays the claim.']
const LOOP = procedure(CHECK, SIGN, `${PAY} If the payment fails, go back to step 2.`)
const rejection = (path) => ({ action: 'reject', path, by: 'ann', at: '2025-02-01T00:00:00.000Z' })

const flowsIn = (model) => (entryAt(model, PATH).annotations[PATH] ?? []).filter(({ kind }) => kind === 'flow')
const namedIn = (model) => flowsIn(model).flatMap(({ value }) => value.nodes.flatMap(({ steps }) => steps))

test.each([`${PATH}.steps.manager-sign-form`, 'roles.Manager'])('arrows lead past a step that goes with %s', (path) => {
  const model = modelOf({ 'claims.md': LOOP }, [rejection(path)])
  expect(arrowsOf(model)).toEqual(['1 > 3', '3 > 3: If the payment fails', '3 > End: Otherwise'])
  expect(namedIn(model)).toEqual(['clerk-check-claim', 'cashier-pay-claim'])
  expect(flowsIn(model)[0].evidence.map(({ quote }) => quote)).toContain('If the payment fails, go back to step 2.')
})

test('a flow follows a name that another document spells out', () => {
  const model = modelOf({
    'claims.md': procedure(CHECK, 'The QM signs the form.'),
    'roles.md': 'The Quality Manager (QM) reviews each audit.',
  })
  expect(namedIn(model)).toEqual(['clerk-check-claim', 'quality-manager-sign-form'])
})

test('a flow whose order loses is dropped', () => {
  const model = modelOf({
    'a.md': procedure(CHECK, SIGN, PAY),
    'b.md': `${procedure(CHECK, SIGN, PAY)}\n\n## Notes\n\nKept by finance.`,
    'c.md': procedure(CHECK, PAY, SIGN),
  })
  expect(namedIn(model)).toEqual(['clerk-check-claim', 'manager-sign-form', 'cashier-pay-claim'])
})

test('straight accounts with different steps are drawn as one, without numbers', () =>
  expect(arrowsOf(modelOf({ 'a.md': procedure(CHECK, SIGN), 'b.md': procedure(SIGN, PAY) }))).toEqual([
    'Check Claim > Sign Form',
    'Sign Form > Pay Claim',
  ]))

test('two wordings of a step’s case are no conflict', () => {
  const documents = ['If nobody objects', 'If nobody has objected'].map((words, index) => [
    `${index}.md`,
    procedure(CHECK, `${words}, the manager signs the form.`),
  ])
  expect(modelOf(Object.fromEntries(documents)).conflicts).toEqual([])
})
