// Contradictions between requirements, where the passages give no one Operation to meet at.
import { describe, expect, test } from 'vitest'
import { modelOf } from '../../support/chunks.ts'

const said = ({ values }) => [...new Set(values.map(({ words }) => words))].sort()
/** Without the suggestion that one document supersedes the other. */
const differences = (documents) => modelOf(documents).conflicts.filter(({ topic }) => topic !== 'versions')
const found = (documents) =>
  differences(documents).flatMap((one) =>
    one.kind.endsWith('contradiction') ? { kind: one.kind, topic: one.topic, sides: said(one) } : [],
  )

const BERTHS = (line) => `# Marina rules

## Visiting boats

Visitors moor at the outer pontoon and register at the harbour office on arrival. Fresh water and shore power are
included in the berth. ${line} Dinghies belong on the rack beside the slipway.
`
const revised = (before, after) => found({ 'old.md': BERTHS(before), 'new.md': BERTHS(after) })

describe('two versions of a section', () => {
  test.each([
    ['amount', 'The nightly rate is £28.', 'The nightly rate is £34.', ['£28', '£34']],
    [
      'duration',
      'The grace period for mooring fees is ten days.',
      'The grace period for mooring fees is 14 days.',
      ['14 days', 'ten days'],
    ],
    ['date', 'Winter rates start on 1 October.', 'Winter rates start on 1 November.', ['1 November', '1 October']],
    ['time', 'Quiet hours begin at 10 pm.', 'Quiet hours begin at 11 pm.', ['10 pm', '11 pm']],
    [
      'force',
      'Insurance papers should be on board.',
      'Insurance papers must be on board.',
      ['recommended', 'required'],
    ],
    [
      'force',
      'A deposit is required for the gate key.',
      'A deposit is not required for the gate key.',
      ['not required', 'required'],
    ],
    [
      'approver',
      'Longer stays need approval from the Commodore.',
      'Longer stays need approval from the Harbour Master.',
      ['Commodore', 'Harbour Master'],
    ],
    [
      'items',
      'Payment must be in pounds, euros or dollars.',
      'Payment must be in pounds, euros, francs or dollars.',
      ['pounds, euros, dollars', 'pounds, euros, francs, dollars'],
    ],
  ])('differ on %s: %j', (topic, before, after, sides) => {
    expect(revised(before, after)).toEqual([{ kind: 'contradiction', topic, sides }])
  })

  test.each([
    ['A stay is limited to a fortnight.', 'A stay is limited to 14 days.'],
    ['The nightly rate is £28.', 'The rate for each night comes to £28.00.'],
    ['Insurance papers shall be on board.', 'Insurance papers must be on board.'],
    ['Keep insurance papers on board.', 'Insurance papers should be kept on board.'],
    ['A stay must end after 14 days.', 'A stay cannot exceed 14 days.'],
  ])('agree on %j and %j', (before, after) => {
    expect(revised(before, after)).toEqual([])
  })

  test('differ where one drops a condition', () => {
    const rule = (who) => `Skippers may collect free laundry tokens${who} at the harbour office counter.`
    expect(revised(rule(' after five nights'), rule(''))).toMatchObject([
      { sides: expect.arrayContaining(['no such condition']) },
    ])
  })

  test('differ where a closed list gains an item, and the conflict quotes that item', () => {
    const list = (...more) =>
      `# Marina rules\n\nBoats must stay in port on the following days:\n\n${['Easter Monday', 'Regatta Day', 'Boxing Day', ...more].map((day) => `- ${day}\n`).join('')}`
    const [conflict, ...others] = differences({ 'old.md': list(), 'new.md': list('Midsummer Eve') })
    expect([conflict.topic, others]).toEqual(['items', []])
    expect(conflict.values.map(({ source }) => source.quote)).toContain('Midsummer Eve')
  })
})

describe('a retelling', () => {
  const policy = `# Locker hire

A locker is hired for twelve months at a time. The deposit for a locker key is $40. A lost key is replaced within five
days. Flammable liquids must not be stored in a locker.
`
  const faq = (deposit) => `# Lockers FAQ

**How long is it mine?**
A year, and then you can hire it again.

**What do I leave for the key?**
We hold ${deposit} until you bring it back. Lose it, and a replacement takes up to five days.
`

  test('contradicts its source in other words', () => {
    expect(found({ 'policy.md': policy, 'faq.md': faq('$60') })).toEqual([
      { kind: 'contradiction', topic: 'amount', sides: ['$40', '$60'] },
    ])
  })

  test('that agrees counts as compared', () => {
    const { conflicts, coverage } = modelOf({ 'policy.md': policy, 'faq.md': faq('forty dollars') })
    expect([conflicts, coverage.compared]).toEqual([[], 6])
  })
})

describe('look-alikes', () => {
  const allowance = (title, sum, who = 'Staff') =>
    `# ${title}\n\n${who} receive a home office allowance of ${sum} on joining the firm.\n`

  test.each([
    [
      'titles name two countries',
      { 'a.md': allowance('Allowances (UK)', '$300'), 'b.md': allowance('Allowances (US)', '$500') },
    ],
    [
      'folders name two countries',
      { 'uk/pay.md': allowance('Allowances', '$300'), 'us/pay.md': allowance('Allowances', '$500') },
    ],
    [
      'sentences name two kinds of staff',
      {
        'a.md': allowance('Allowances', '$300', 'Part-time staff'),
        'b.md': allowance('Allowances', '$500', 'Full-time staff'),
      },
    ],
    [
      'headings name two severities',
      {
        'a.md': '# Faults\n\n## High severity\n\nThe target for a first answer is 2 hours.\n',
        'b.md': '# Faults\n\n## Low severity\n\nThe target for a first answer is 3 days.\n',
      },
    ],
    [
      'one document gives a tier for each case',
      {
        'a.md':
          'Crew who work 30 hours or more shall not be allocated over 120 hours of leave. Crew who work 29 hours or less shall not be allocated over 60 hours of leave.',
      },
    ],
  ])('raise nothing where %s', (_, documents) => {
    expect(found(documents)).toEqual([])
  })

  test('under parallel titles are only a possible contradiction, which holds no side', () => {
    const documents = {
      'a.md': allowance('Design team handbook', '$300'),
      'b.md': allowance('Support team charter', '$500'),
    }
    const parallel = {
      'a.md': allowance('Design guild charter', '$300'),
      'b.md': allowance('Welding guild charter', '$500'),
    }
    expect(found(documents)).toMatchObject([{ kind: 'contradiction' }])
    expect(modelOf(parallel).conflicts.map(({ kind, held }) => [kind, held])).toEqual([
      ['possible-contradiction', undefined],
    ])
  })
})

describe('one disagreement is one conflict', () => {
  test('across three documents, and the most of them are recommended', () => {
    const rate = (sum) => BERTHS(`The nightly rate is ${sum}.`)
    const [conflict, ...others] = differences({
      'a.md': rate('£34'),
      'b.md': rate('£28'),
      'c.md': `${rate('£28')}\nAsk at the gate.`,
    })
    expect([conflict.values.length, conflict.recommendation.value, others]).toEqual([3, '£28', []])
  })

  test('where its passages give several Operations', () => {
    const rule = (days) => `The warden must inspect and certify each mooring within ${days} days.`
    const { conflicts } = modelOf({ 'a.md': rule(3), 'b.md': rule(5) })
    expect(conflicts.map(({ path, also }) => [path, ...also.map((one) => one.path)])).toEqual([
      ['operations.Mooring.Certify', 'operations.Mooring.Inspect'],
    ])
  })

  test('where each version states the value twice, and both passages are quoted', () => {
    const twice = (days) =>
      BERTHS(`The warden must inspect each mooring within ${days} days. The inspection window is ${days} days.`)
    const [conflict, ...others] = differences({ 'a.md': twice(3), 'b.md': twice(5) })
    expect([conflict.path, conflict.values.length, others]).toEqual(['operations.Mooring.Inspect', 4, []])
  })
})

test('a rule is found among many sections that share its common words', () => {
  const filler = Array.from({ length: 60 }, (_, at) => [
    `note-${at}.md`,
    `# Notice ${'abcdefghij'[at % 10]}${'klmnop'[at % 6]}${at}\n\nThe nightly rate of pontoon ${at} is posted weekly.`,
  ])
  const documents = {
    ...Object.fromEntries(filler),
    'a.md': BERTHS('The nightly rate is £28.'),
    'b.md': BERTHS('The nightly rate is £34.'),
  }
  expect(found(documents)).toEqual([{ kind: 'contradiction', topic: 'amount', sides: ['£28', '£34'] }])
})
