import { expect, test } from 'vitest'
import { readMarkdown } from '../../../adapters/formats/markdown/read-markdown.ts'
import { extractWithModel } from '../../../adapters/openai/extract.ts'
import { documentOf } from '../../../src/document/document-of.ts'
import { NOTHING, said } from '../../support/model-server.js'

async function grounded(markdown, reply) {
  const call = async () => ({ ending: 'whole', content: JSON.stringify({ ...NOTHING, ...reply }) })
  const document = documentOf(readMarkdown(Buffer.from(markdown)), 'notes.md')
  const { findings, warnings } = await extractWithModel(document, 'any', { call, cached: async () => undefined })
  return { findings, warnings: warnings.map(({ message }) => message) }
}

/** The quote is the text's last line, and `words` is "actor verb object". */
const action = (text, words, more) =>
  grounded(text, { actions: [said(text.split('\n').at(-1), ...words.split(' '), more)] })

const [MAY, BAN] = [{ modality: 'may' }, { modality: 'must-not' }]
const within = (amount, unit) => ({ deadline: { amount, unit } })
const amount = (operator, value) => ({ limits: [{ attribute: 'amount', operator, value, unit: 'USD' }] })

test.each([
  ['Let us know about any damage.', 'employee inform damage'],
  ['The clerk must notify the tenant.', 'clerk inform tenant'],
  ['The clerk answers each letter in a day, on form 7.', 'clerk answer letter', within(1, 'day')],
  ['The clerk answers each letter in 24-48hrs.', 'clerk answer letter', within(48, 'hour')],
  ['Avoid sharing passwords.', 'employee share password', BAN],
  ['Arrears are grounds for the landlord to withhold the deposit.', 'landlord withhold deposit', MAY],
  ['An inspection by the warden is required.', 'warden perform inspection'],
  ['Tenants may request that the fee be waived.', 'tenant request waiver', MAY],
  ['Guests are welcome to use the gym.', 'guest use gym', MAY],
  ['Claims may not be paid without approval from the director.', 'director approve claim'],
  ['Nobody except the editor may publish a page.', 'editor publish page', { ...MAY, exclusive: true }],
  ['Managers may approve loans, but tellers must not approve loans.', 'manager approve loan', MAY],
  ['Visitors must not:\n\n- Drive. Or park.\n- open the safe', 'visitor open safe', BAN],
  ['## Prohibited conduct\n\n- Sharing a password with a visitor', 'visitor share password', BAN],
])('"%s" supports "%s"', async (text, words, more = {}) => {
  expect(await action(text, words, more)).toMatchObject({ findings: [more], warnings: [] })
})

test.each([
  ['Neither tellers nor clerks may approve loans.', 'clerk approve loan', MAY],
  ['Tellers must not approve loans over $5,000.', 'teller approve loan', { ...MAY, ...amount('gt', 5000) }],
  ['Tellers must not approve loans over $5,000.', 'teller approve loan', { ...MAY, ...amount('lte', 5000) }],
  ['Tellers must not approve loans, except on Fridays.', 'teller approve loan', { ...MAY, exclusive: true }],
  ['Tellers must not, on any account, approve loans.', 'teller authorize loan'],
  ['No teller, however senior, may approve loans.', 'teller approve loan', MAY],
  ['No inspection by the warden is required.', 'warden perform inspection'],
  ['The clerk must go to step 4.', 'clerk go step'],
  ['Do not let the tenant know.', 'employee inform tenant'],
  ['Avoid sharing passwords.', 'employee share password'],
  ['The clerk may pay without checking the invoice.', 'clerk check invoice'],
  ['The clerk need not check the invoice.', 'clerk check invoice', BAN],
  ['The clerk must check the invoice without delay.', 'clerk check invoice', BAN],
  ['The clerk must check the invoice no later than Friday.', 'clerk check invoice', BAN],
  ['Managers may approve loans, but tellers must not approve loans.', 'manager approve loan', BAN],
  ['Nobody except the editor may publish a page.', 'editor publish page', BAN],
  ['The auditor signs.\n\nThe clerk may open the safe.', 'auditor open safe', MAY],
  ['Visitors must not:\n\n- in the bank:\n  - open the safe', 'visitor open safe'],
  ['Tellers may approve loans.', 'teller approve loan', { ...MAY, case: 'for pensioners' }],
])('"%s" does not support "%s" with %j', async (text, words, more = {}) => {
  expect(await action(text, words, more)).toEqual({ findings: [], warnings: [expect.stringContaining('dropped')] })
})

test.each([
  ['the number 6', within(6, 'business day'), { deadline: undefined }],
  ['the number 7', within(7, 'business day'), { deadline: undefined }],
  ['the unit "day"', within(5, 'day'), { deadline: undefined }],
  ['the name "auditor"', { actor: 'auditor' }, { actor: undefined }],
  ['the name "bank"', { recipients: ['bank'] }, { recipients: [] }],
  ['"only"', { exclusive: true }, { exclusive: false }],
  ['the value "closed"', { status: 'closed' }, { status: undefined }],
])('an action is kept without %s', async (part, more, kept) => {
  expect(await action('The clerk must check claim 7 within 5 business days.', 'clerk check claim', more)).toMatchObject(
    {
      findings: [{ verb: 'check', ...kept }],
      warnings: [expect.stringContaining(`${part} in a finding of the model's, which was kept without it`)],
    },
  )
})

test.each([
  ['Tellers may approve loans.', {}, { modality: 'may' }],
  ['Tellers must not approve loans without a witness.', BAN, { circumstance: 'without a witness' }],
  ['Tellers must not approve loans over $5,000.', { ...BAN, ...amount('gt', 5000) }, { circumstance: 'over $5,000' }],
  ['Tellers may approve loans unless they are new.', { ...MAY, case: 'new' }, { circumstance: 'unless they are new' }],
])('"%s" keeps its own force and condition', async (text, more, kept) => {
  expect((await action(text, 'teller approve loan', more)).findings).toMatchObject([kept])
})

test('a reply can give a time of day, several later actions and an involvement', async () => {
  const weekly = 'Weekly, by 2.30 pm on Friday, the clerk counts the cash before it is bagged or banked.'
  const told = 'The auditor is consulted when the cash is counted.'
  const every = { amount: 1, unit: 'week', weekday: 'friday', time: '14:30' }
  const precedes = ['bag', 'bank'].map((verb) => ({ verb, object: 'cash' }))
  const involved = { actor: 'auditor', how: 'consulted', verb: 'count', object: 'cash' }
  expect(
    await grounded(`${weekly} ${told}`, {
      actions: [said(weekly, 'clerk', 'count', 'cash', { every, precedes })],
      involvements: [{ quote: told, ...involved }],
    }),
  ).toMatchObject({ findings: [{ frequency: { weekday: 5, hour: 14, minute: 30 }, precedes }, involved], warnings: [] })
})

test('a reply can give alternative actors, and a list of records that is required in some cases', async () => {
  const [either, row] = ['The clerk or the teller signs the form.', 'A trip has a list of stops, required if known.']
  const unstated = 'type minLength maxLength min max pattern unit statedType description'.split(' ')
  const stated = { owner: 'trip', name: 'stops', list: true, resource: 'stop', requiredWhen: 'required if known' }
  const field = { ...Object.fromEntries(unstated.map((key) => [key, null])), ...stated, required: true, values: [] }
  const { findings } = await grounded(`${either} ${row}`, {
    actions: [said(either, 'clerk', 'sign', 'form', { oneOf: true })],
    fields: [{ quote: row, ...field }],
  })
  expect(findings).toMatchObject([{ ...stated, type: 'reference', required: undefined }, { oneOf: true }])
})

test('a condition that a list completes stays with its permission', async () => {
  const lead = 'The warden may waive the fee if:'
  const { findings } = await grounded(`${lead}\n\n- the stay is short; and\n- the boat is small.`, {
    actions: [said(lead, 'warden', 'waive', 'fee', MAY)],
  })
  expect(findings).toMatchObject([{ circumstance: 'if: the stay is short; and the boat is small' }])
})

test('how long a thing lasts is its duration', async () => {
  const quote = 'A stay should not last more than a week.'
  const limit = { quote, owner: 'stay', attribute: 'duration', operator: 'lte', value: 1, unit: 'week', case: null }
  expect(await grounded(quote, { limits: [limit] })).toMatchObject({ findings: [{ kind: 'limit' }], warnings: [] })
})
