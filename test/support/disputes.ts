import { conflictsOf, modelOf } from '../../adapters/store/read-model.ts'
import { resolve } from '../../app/use-cases/review.ts'
import { openClaimStore } from './claim-store.ts'

const two = (text, one, other) => ({ 'a.md': text(one), 'b.md': text(other) })
const fields = (row) => `# Accounts\n\n## Account fields\n\n| Field | Type | Required |\n|---|---|---|\n| ${row} |\n`
const steps = (lines) =>
  `# Claims\n\n## Handling steps\n\n${lines.map((line, at) => `${at + 1}. ${line}`).join('\n')}\n`
const [record, review, pay] = [
  'The clerk records the claim.',
  'The assessor reviews the claim.',
  'The cashier pays the claim.',
]
const teller = (scope) => ({
  domain: {
    name: 'bank',
    groups: [{ name: 'Branch' }, { name: 'Region' }, { name: 'HeadOffice' }],
    roles: [{ name: 'Teller', scope }],
  },
})

/** Documents that give one conflict each. */
export const DISPUTES = {
  deadline: two((time) => `The assessor must review the claim within ${time}.`, '3 business days', '5 business days'),
  schedule: two((time) => `The auditor must check the ledger ${time}.`, 'every week', 'every month'),
  limit: two((sum) => `The amount of a refund must not exceed ${sum}.`, '$500', '$800'),
  values: two((list) => fields(`Status | One of: ${list} | Yes`), 'open, closed', 'open, frozen'),
  type: two((type) => fields(`Code | ${type} | Yes`), 'Date', 'Integer'),
  required: two((answer) => fields(`Code | Date | ${answer}`), 'Yes', 'No'),
  only: {
    ...two((role) => `Only ${role} may approve claims.`, 'branch managers', 'underwriters'),
    'c.md': 'The claims auditor checks the ledger.',
  },
  ban: { 'a.md': 'Clerks must not approve claims.', 'b.md': 'Clerks may approve claims.' },
  order: two(steps, [record, review, pay], [review, record, pay]),
  scope: { 'a.json': teller('Branch'), 'b.json': teller('Region') },
}

export async function openDispute(name) {
  const context = await openClaimStore()
  await context.hold(DISPUTES[name])
  const [{ id }] = await context.store.read(conflictsOf)
  return {
    context,
    id,
    decide: (ruling) => resolve(context, id, ruling, { by: 'Ana', note: 'Agreed' }),
    model: () => context.store.read(modelOf),
  }
}
