import { describe, expect, it } from 'vitest'
import { valuesIn } from '../../../../src/extract/requirements/values.ts'

const summary = (text: string): string =>
  valuesIn(text)
    .map(({ kind, amount, unit, at, per, bound, relation, event }) =>
      [kind, amount, unit, at, per && `per ${per}`, bound, relation, event]
        .filter((part) => part !== undefined)
        .join(' '),
    )
    .join('; ')

const reads = (cases: [string, string][]): void =>
  it.each(cases)('reads "%s"', (text, expected) => expect(summary(text)).toBe(expected))

describe('sums and rates', () =>
  reads([
    ['≤ $700', 'money 700 USD at-most'],
    ['refunds not exceeding EUR 1,500.50', 'money 1500.5 EUR at-most'],
    ['over five hundred dollars', 'money 500 USD at-least'],
    ['$1.5k or less', 'money 1500 USD at-most'],
    ['45p per mile', 'money 0.45 GBP per mile'],
    ['$90 CAD', 'money 90 CAD'],
    ['£50 a night', 'money 50 GBP per night'],
    ['$40/month', 'money 40 USD per month'],
    ['a monthly stipend of $40', 'money 40 USD per month'],
    ['between $5 and $10', 'money 5 USD at-least; money 10 USD at-most'],
  ]))

describe('percentages and fractions', () =>
  reads([
    ['ten per cent (10%) or more of the votes', 'percent 10 % at-least'],
    ['two-thirds (2/3) of the members', 'percent 66.67 %'],
    ['a 3/4 vote', 'percent 75 %'],
    ['more than one-half (50%) of them', 'percent 50 % at-least'],
    ['by a simple majority', 'percent 50 % at-least'],
  ]))

describe('counts and sizes', () =>
  reads([
    ['at most nine (9) trustees', 'count 9 trustee at-most'],
    ['twenty-six pay periods', 'count 26 pay period'],
    ['three written quotes', 'count 3 quote'],
    ['one manager signs', 'count 1 manager'],
    ['a five-member panel', 'count 5 member'],
    ['three of the five judges', 'count 3 judge'],
    ['three to five people', 'count 3 person at-least; count 5 person at-most'],
    ['at least three and at most five judges', 'count 3 judge at-least; count 5 judge at-most'],
    ['less than 4GB', 'count 4 GB at-most'],
    ['1,100 kilograms', 'count 1100 kg'],
    ['The maximum size of a crew is 12.', 'count 12 at-most'],
  ]))

describe('lengths of time', () =>
  reads([
    ['24-48hrs', 'duration 24 hour at-least; duration 48 hour at-most'],
    ['a fortnight', 'duration 2 week'],
    ['an hour and a half', 'duration 1.5 hour'],
    ['one and a half hours', 'duration 1.5 hour'],
    ['half a year', 'duration 6 month'],
    ['ten vacation days', 'duration 10 day'],
    ['20 or more hours a week', 'duration 20 hour per week at-least'],
    ['120 hours at most', 'duration 120 hour at-most'],
    ['within five (5) working days of receipt.', 'duration 5 business day at-most after receipt'],
    ['at least 30 days before the hearing', 'duration 30 day at-least before the hearing'],
    ['no later than four weeks before the fair', 'duration 4 week at-least before the fair'],
    ["two weeks' notice", 'duration 2 week at-least before'],
    ['has 30 days to appeal', 'duration 30 day at-most'],
    ['must wait 10 days', 'duration 10 day at-least'],
    ['within the last month', 'duration 1 month at-most'],
    ['The maximum number of hours on a shift is 12.', 'duration 12 hour at-most'],
  ]))

describe('bounds under negation', () =>
  reads([
    ['Gifts must not exceed $50.', 'money 50 USD at-most'],
    ['You cannot carry over more than 40 hours.', 'duration 40 hour at-most'],
    ['No shift may run past nine hours.', 'duration 9 hour at-most'],
    ['At no time shall the float fall below $500.', 'money 500 USD at-least'],
    ['You may carry over 40 hours.', 'duration 40 hour'],
    ['Claims of more than $50 must not be paid.', 'money 50 USD at-least'],
    ['You do not need a receipt for less than $25.', 'money 25 USD at-most'],
  ]))

describe('frequencies', () =>
  reads([
    ['twice a year', 'frequency 6 month'],
    ['on a semi-monthly basis', 'frequency 0.5 month'],
    ['every other month', 'frequency 2 month'],
    ['at sixty-day intervals', 'frequency 60 day'],
    ['at intervals not exceeding 12 months', 'frequency 12 month'],
    ['monthly on Mondays', 'frequency 1 month monday'],
    ['on Thursdays and Mondays', 'frequency 1 week monday,thursday'],
    ['on the third Monday of each month', 'frequency 1 month 3rd monday'],
    ['monthly by the 15th', 'frequency 1 month 15th'],
    ['every twenty-one days', 'frequency 21 day'],
    ['an annual review', 'frequency 1 year'],
    ['at least quarterly', 'frequency 3 month at-least'],
  ]))

describe('dates and clock times', () =>
  reads([
    ['before September 30', 'date --09-30 at-most'],
    ['on 8 December 2021', 'date 2021-12-08'],
    ['on Dec. 8th, 2021', 'date 2021-12-08'],
    ['on 2021-12-08', 'date 2021-12-08'],
    ['on 2021/12/08', 'date 2021-12-08'],
    ['on 8.12.2021', 'date 2021-12-08'],
    ['on 25/12/2021', 'date 2021-12-25'],
    ['in December 2021', 'date 2021-12'],
    ['by 10:00 am the following business day', 'time 10:00 at-most; duration 1 business day at-most'],
    ['by Friday', 'date friday at-most'],
    ['9-5pm', 'time 09:00 at-least; time 17:00 at-most'],
    ['not before noon', 'time 12:00 at-least'],
  ]))

it.each([
  'See Section 4.2 and steps 3 and 4.',
  'Use version 2 or v1.2.3.',
  'Call (555) 010-2345.',
  'Goal 3.1 Safer roads',
  'Control AC-2 follows ISO 27001.',
  'As Rowe (2019) found, and in 2021 auditors agreed.',
  'See https://example.org/2021/03/15-days.',
  'No one may use one of them.',
  'Annual income is shown at the Annual Meeting.',
  'The 401(k) desk is open 24/7.',
])('finds no value in "%s"', (text) => expect(valuesIn(text)).toEqual([]))

it('says where each value stands', () => {
  const text = 'Pay $50 a night within two weeks.'
  expect(valuesIn(text).map(({ start, end, text: own }) => [own, text.slice(start, end)])).toEqual([
    ['$50 a night', '$50 a night'],
    ['two weeks', 'two weeks'],
  ])
})
