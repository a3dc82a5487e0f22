import { expect, test } from 'vitest'
import { readBack } from '../../../src/generate/words/sides.ts'
import { openDispute } from '../../support/disputes.ts'

test.each([
  ['deadline', '1 week and 2 days', '9 days'],
  ['deadline', '0 days', 'the same day'],
  ['deadline', '4', '4 business days'],
  ['deadline', { amount: 48, unit: 'hours' }, '48 hours'],
  ['schedule', 'every Thursday at 2 pm', 'every Thursday at 14:00'],
  ['schedule', { amount: 1, unit: 'week', weekday: 0, hour: 9 }, 'every Sunday at 9:00'],
  ['limit', '$40,000', 'at most 40,000 USD'],
  ['limit', 'under 1.5k', 'under 1,500 USD'],
  ['limit', 650, 'at most 650 USD'],
  ['values', 'active, suspended, closed', '3 values: “active”, “suspended” and “closed”'],
  ['values', ['lost, stolen'], '1 value: “lost, stolen”'],
  ['type', 'Boolean', 'boolean'],
  ['required', 'no', 'optional'],
  ['ban', 'allowed', 'allowed'],
  ['only', 'only Branch Manager and underwriters', 'only Branch Manager and Underwriter'],
  ['only', ['claims auditor'], 'only Claims Auditor'],
  ['order', ['review Claim', 'record Claim'], 'review Claim, then record Claim'],
  ['order', 'Record the claim and then review the claim', 'record Claim, then review Claim'],
  ['order', 'Cashier: pay Claim\nClerk: record Claim\nClaim.Review', 'pay Claim, then record Claim, then review Claim'],
  ['scope', 'head office', 'HeadOffice'],
])('%s: %j is shown back by a dry run, which changes nothing, and saved as shown', async (name, value, words) => {
  const { decide, model } = await openDispute(name)
  const before = await model()
  expect(readBack((await decide({ value, dryRun: true })).conflict)).toBe(words)
  expect(await model()).toEqual(before)
  expect(readBack((await decide({ value })).conflict)).toBe(words)
})

test.each([
  ['deadline', '4 days unless urgent', 'cannot be kept'],
  ['deadline', -1, 'negative'],
  ['deadline', { amount: 4, units: 'day' }, 'not a value'],
  ['deadline', { amount: 4, hour: 9 }, 'cannot be kept'],
  ['deadline', ' ', 'empty'],
  ['schedule', 'every Monday and Thursday', 'one day of the week'],
  ['schedule', 0, 'some time between'],
  ['schedule', { amount: 1, unit: 'day', hour: 25 }, 'time of day'],
  ['limit', -5, 'negative'],
  ['limit', '-$5', 'negative'],
  ['limit', { value: -5 }, 'negative'],
  ['limit', '€400', 'in USD, not in EUR'],
  ['limit', 'at least 400', 'give the amount alone'],
  ['values', ['open', ''], 'not a value'],
  ['only', 'Underwriter, Astronaut', 'no role called “Astronaut”'],
  ['order', ['review Claim', 'shred Claim'], '“shred Claim” is not a step here'],
  ['order', 'review Claim', 'at least two'],
  ['order', 'review Claim, Claim.Review', 'twice'],
])('%s: %j is refused with a reason', async (name, value, reason) => {
  const { decide, model } = await openDispute(name)
  await expect(decide({ value })).rejects.toMatchObject({ reason: 'invalid', message: expect.stringContaining(reason) })
  expect((await model()).decisions).toEqual([])
})

test('steps that are typed as the screen spells them take that order', async () => {
  const { decide, model } = await openDispute('order')
  for (const verbs of [
    ['review', 'record'],
    ['record', 'review'],
  ]) {
    await decide({ value: verbs.map((verb) => `${verb} Claim`) })
    const { steps } = (await model()).entries.find(({ collection }) => collection === 'processes').primitive
    expect(steps.map(({ id }) => id.split('-')[1])).toEqual([...verbs, 'pay'])
  }
})
