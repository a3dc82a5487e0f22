import { describe, expect, it } from 'vitest'
import {
  enteredAmount,
  enteredDuration,
  enteredFrequency,
  enteredList,
  UnreadValue,
} from '../../../src/claims/entered.ts'

function refuses(read, cases) {
  it.each(cases)('refuses "%s"', (text, reason) => {
    expect(() => read(text)).toThrow(UnreadValue)
    expect(() => read(text)).toThrow(reason)
  })
}

describe('a typed duration', () => {
  it.each([
    ['4 business days', 4, 'business day'],
    [' Within five (5) working days. ', 5, 'business day'],
    ['1 week and 2 days', 9, 'day'],
    ['1 year, 6 months', 18, 'month'],
    ['1h30min', 90, 'minute'],
    ['one hundred and twenty days', 120, 'day'],
    ['a fortnight', 2, 'week'],
    ['half an hour', 0.5, 'hour'],
    ['48hrs', 48, 'hour'],
    ['0 days', 0, 'day'],
    ['the same business day', 0, 'business day'],
  ])('reads "%s"', (text, amount, unit) => expect(enteredDuration(text)).toEqual({ amount, unit }))

  refuses(enteredDuration, [
    ['', 'empty'],
    ['4', 'not one length of time'],
    ['-5 days', 'negative'],
    ['3-5 days', 'not one length of time'],
    ['3 days or 5 days', '“or 5 days” cannot be kept'],
    ['4 days unless urgent', '“unless urgent” cannot be kept'],
    ['1 month and 2 days', 'do not add up'],
    ['1 week and 2 business days', 'do not add up'],
    ['five (6) days', 'not one number'],
    ['two three days', 'not one number'],
    ['1,5 days', 'not one length of time'],
  ])
})

describe('a typed frequency', () => {
  it.each([
    ['every 2 weeks', { amount: 2, unit: 'week' }],
    ['Quarterly', { amount: 3, unit: 'month' }],
    ['every other month', { amount: 2, unit: 'month' }],
    ['twice a year', { amount: 6, unit: 'month' }],
    ['3 times daily', { amount: 8, unit: 'hour' }],
    ['once every 10 days', { amount: 10, unit: 'day' }],
    ['on a monthly basis', { amount: 1, unit: 'month' }],
    ['every weekday', { amount: 1, unit: 'business day' }],
    ['every Monday', { amount: 1, unit: 'week', weekday: 1 }],
    ['on Sundays at noon', { amount: 1, unit: 'week', weekday: 0, hour: 12, minute: 0 }],
    ['weekly on Friday at 4:30 p.m.', { amount: 1, unit: 'week', weekday: 5, hour: 16, minute: 30 }],
    ['every day at 0:00', { amount: 1, unit: 'day', hour: 0, minute: 0 }],
  ])('reads "%s"', (text, value) => expect(enteredFrequency(text)).toEqual(value))

  refuses(enteredFrequency, [
    ['every Monday and Thursday', 'one day of the week'],
    ['monthly on Mondays', 'only a weekly'],
    ['every other Monday', 'only a weekly'],
    ['every 0 days', 'some time between'],
    ['0 times a week', 'not a schedule'],
    ['daily at 25:00', 'not one time of day'],
    ['daily at 9 and 17', 'not one time of day'],
    ['hourly at 9:00', 'cannot name a time'],
    ['every month on the 15th', 'not a schedule'],
    ['daily except Sunday', 'not a schedule'],
    ['often', 'not a schedule'],
  ])
})

describe('a typed list', () => {
  it.each([
    ['active, suspended, closed', ['active', 'suspended', 'closed']],
    ['active, suspended, or closed', ['active', 'suspended', 'closed']],
    ['active; on hold and closed', ['active', 'on hold', 'closed']],
    ['- open\r\n- sold and paid\n\n- lost, stolen', ['open', 'sold and paid', 'lost', 'stolen']],
    ['"lost, stolen" or “sold and paid”', ['lost, stolen', 'sold and paid']],
    ['open, and sold or lent', ['open', 'sold or lent']],
    ['["a", "b"]', ['a', 'b']],
    ['under 1,000, other (big, small)', ['under 1,000', 'other (big, small)']],
  ])('reads %j', (text, items) => expect(enteredList(text)).toEqual(items))

  refuses(enteredList, [
    [' , ', 'empty'],
    ['open, Open', 'twice'],
    ['"open, shut', 'not closed'],
  ])
})

describe('a typed amount', () => {
  it.each([
    ['$40,000', { amount: 40000, unit: 'USD' }],
    ['40000', { amount: 40000 }],
    ['at most 40k euros', { amount: 40000, unit: 'EUR', operator: 'lte' }],
    ['< £1.5 million', { amount: 1500000, unit: 'GBP', operator: 'lt' }],
    ['$200 CAD', { amount: 200, unit: 'CAD' }],
    ['12.5 per cent', { amount: 12.5, unit: '%' }],
    ['thirty characters', { amount: 30, unit: 'character' }],
    ['3 working days', { amount: 3, unit: 'business day' }],
  ])('reads "%s"', (text, value) => expect(enteredAmount(text)).toEqual(value))

  it('goes below zero only where asked to', () => {
    expect(enteredAmount('-5 degrees', { signed: true })).toEqual({ amount: -5, unit: 'degree' })
  })

  refuses(enteredAmount, [
    ['-5', 'negative'],
    ['$-5', 'negative'],
    ['40,00', 'not one amount'],
    ['$10 to $20', 'not one amount'],
    ['$40,000 per year', 'not one amount'],
    ['€5 USD', 'two units'],
    ['9'.repeat(30), 'too large'],
  ])
})
