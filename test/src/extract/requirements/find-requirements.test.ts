import { describe, expect, it } from 'vitest'
import { readMarkdown } from '../../../../adapters/formats/markdown/read-markdown.ts'
import { documentOf } from '../../../../src/document/document-of.ts'
import type { Finding } from '../../../../src/extract/findings.ts'
import { findAll } from '../../../../src/extract/rules/find-all.ts'
import { annotationWords } from '../../../../src/generate/words/describe.ts'
import { claimsOf } from '../../../../workers/analysis/document-claims.ts'
import { proseOf } from '../../../../workers/analysis/prose-claims.ts'
import { extracted } from '../../../support/chunks.ts'

const documentFrom = (markdown: string) => documentOf(readMarkdown(Buffer.from(markdown)), 'notes.md')

function read(markdown: string, findings?: Finding[]) {
  const document = documentFrom(markdown)
  const {
    claims,
    passages,
    requirements = [],
  } = claimsOf(document, proseOf(document, findings ? { findings } : findAll(document)))
  return { claims, requirements: requirements.map((one) => ({ ...one, quote: passages[one.passage]?.quote })) }
}

const requirementsOf = (markdown: string) => read(markdown).requirements
const forcesOf = (markdown: string) => requirementsOf(markdown).map(({ force }) => force)

describe('force', () => {
  it.each([
    ['Visitors must sign in.', 'must'],
    ['Lock the gate.', 'must'],
    ['As the warden, lock the gate.', 'must'],
    ['If the alarm rings, contact security.', 'must'],
    ['☐ Backups verified', 'must'],
    ['- [ ] Return the laptop', 'must'],
    ['Records are audited annually.', 'must'],
    ['The treasurer signs all cheques.', 'must'],
    ['Claims must be filed no later than Friday.', 'must'],
    ['No later than 1 May, the clerk shall file the return.', 'must'],
    ['Clubs asking that the fee be waived must apply in writing.', 'must'],
    ['Drivers are encouraged to rest.', 'should'],
    ['Please return the key.', 'should'],
    ['Members will be allowed to bring a guest.', 'may'],
    ['The club reserves the right to refuse entry.', 'may'],
    ['Posting of journals is restricted to the controller.', 'may'],
    ['No member may lend a key.', 'must-not'],
    ['Neither tellers nor clerks may approve loans.', 'must-not'],
    ['Under no circumstances may a guest drive the van.', 'must-not'],
    ['Never share a badge.', 'must-not'],
    ["Guests can't use the sauna.", 'must-not'],
    ['Interns are not eligible for the bonus.', 'must-not'],
    ['Smoking is strictly prohibited.', 'must-not'],
    ['No smoking in the yard.', 'must-not'],
    ['Contractors shall neither copy nor sell data.', 'must-not'],
    ['Staff must refrain from smoking.', 'must-not'],
    ['Approver: Finance Director', 'is'],
    ['Avoid jargon.', 'should-not'],
    ['Drivers should never rush.', 'should-not'],
    ['A cover letter is optional.', 'need-not'],
    ['The chair may, but need not, give reasons.', 'need-not'],
    ['No receipt is required.', 'need-not'],
    ['Pupils will not be required to attend.', 'need-not'],
    ['The fee is $40.', 'is'],
    ['Notice period: 30 days', 'is'],
    ['Staff receive 25 days of leave.', 'is'],
    ['Half of the trustees constitute a quorum.', 'is'],
  ])('of "%s" is %s', (text, force) => expect(forcesOf(text)).toEqual([force]))

  it.each([
    'Prices may vary.',
    'Mistakes can cost money.',
    'Most customers write by email.',
    'The club was founded with 12 members.',
    'For example, a clerk may claim $40.',
    'Last updated: 3 March 2021',
    'More details can be requested from the desk.',
    'This guide will explain how to claim.',
    'We believe that trust will follow.',
    'Claims ranged from $20 to $900.',
    'Figure 2: Steps that must be taken',
    'Select the Save button.',
    'See the wiki.',
    'Have fun!',
    'We have answered the ticket and may hear back.',
    'Der Kunde will die Rechnung mit der Post und nicht per Mail.',
    '## Background\n\nOrders are packed by hand.',
    '## Revision history\n\n- Guests must now sign in.',
    '## Loan\n\n| Field | Type | Required |\n|---|---|---|\n| amount | number | Required |\n| term | integer | Optional |',
  ])('is none in "%s"', (text) => expect(forcesOf(text)).toEqual([]))
})

describe('lead-ins', () => {
  it('give their force, actors and condition to the items of a list', () => {
    const [, ...items] = requirementsOf('While on duty, guards must not:\n\n- sleep\n- leave the gate open')
    const shared = {
      force: 'must-not',
      actors: ['guard'],
      when: 'While on duty',
      leadIn: 'While on duty, guards must not:',
    }
    expect(items).toMatchObject([shared, shared])
  })

  it('yield to an item with a force of its own', () =>
    expect(forcesOf('Applicants must provide:\n\n- a signed form\n- A photo is optional.')).toEqual([
      'must',
      'must',
      'need-not',
    ]))

  it('may be a heading', () =>
    expect(forcesOf('## Prohibited items\n\n- Knives\n- Fireworks')).toEqual(['must-not', 'must-not']))

  it('are the header row of a table', () =>
    expect(requirementsOf('| City | Nightly cap |\n|---|---|\n| Oslo | €180 |')).toMatchObject([
      { quote: 'Oslo | €180', force: 'is', leadIn: 'City | Nightly cap', values: [{ amount: 180, unit: 'EUR' }] },
    ]))

  it('give a bare number its unit and bound', () =>
    expect(
      requirementsOf('| Grade | Days of leave | Max. claim ($) |\n|---|---|---|\n| Junior | 20 | 500 |')[0]?.values,
    ).toEqual([
      { kind: 'duration', text: '20', amount: 20, unit: 'day' },
      { kind: 'money', text: '500', amount: 500, unit: 'USD', bound: 'at-most' },
    ]))

  it('are not a first row that holds a value', () =>
    expect(
      requirementsOf('| Limit | $500 |\n|---|---|\n| Notice | 2 weeks |').map(({ quote, leadIn }) => [quote, leadIn]),
    ).toEqual([
      ['Limit | $500', undefined],
      ['Notice | 2 weeks', undefined],
    ]))

  it.each(['**Can I claim for taxis?**', '## Can I claim for taxis?'])('are the question %s', (question) =>
    expect(requirementsOf(`${question}\n\nNo.`)).toMatchObject([
      { force: 'must-not', leadIn: 'Can I claim for taxis?' },
    ]),
  )
})

it.each([
  [
    'If the van, trailer or crane is damaged, the driver must call the depot.',
    'If the van, trailer or crane is damaged',
    undefined,
  ],
  [
    'Guests may swim when a guard is present, unless the flag is red.',
    'when a guard is present',
    'unless the flag is red',
  ],
  ['For urgent orders, the buyer may skip the quote.', 'For urgent orders', undefined],
  ['Staff who work nights must take a break.', 'who work nights', undefined],
  ['Staff must not travel without prior approval.', undefined, 'without prior approval'],
  ['Parking is prohibited, except for when the gate is open.', undefined, 'except for when the gate is open'],
  ['Staff must sign in even if they are late.', undefined, undefined],
])('finds what confines "%s"', (text, when, unless) => {
  const [found] = requirementsOf(text)
  expect([found?.when, found?.unless]).toEqual([when, unless])
})

describe('actors', () => {
  it.each([
    ['Invoices must be signed by the treasurer.', ['treasurer']],
    ['The regulator requires suppliers to report faults.', ['supplier']],
    ['The treasurer must be notified.', []],
    ['People & Operations must approve the request.', []],
    ['They must sign the timesheets of their clerks.', []],
    ['If you are a contractor, you must sign in.\n\nYou must wear a badge.', []],
    ['This policy applies to all contractors.\n\nYou must wear a badge.', ['contractor']],
    ['## Warden\n\n- Lock the gate.', ['Warden']],
    ['## Inviting a guest\n\n- Lock the gate.', []],
    ['| Task | Who |\n|---|---|\n| Lock the gate | Warden |', ['Warden']],
    [
      'A Storage Provider (SP) holds the files. SPs must report outages to the following parties within one hour:',
      ['Storage Provider'],
    ],
  ])('of "%s" are %j', (text, actors) => expect(requirementsOf(text).at(-1)?.actors).toEqual(actors))

  it('and things are spelled as the claims spell them', () => {
    const { claims, requirements } = read(
      'The Loan Officer approves the loan. A loan officer should be proud of each Loan.',
    )
    const { role, noun } = claims.find(({ subject }) => subject.kind === 'task')?.subject ?? {}
    expect(requirements.at(-1)).toMatchObject({ actors: [role], about: [noun] })
  })
})

it.each([
  ['The clerk must approve the claim within five days.', true],
  ['Managers may approve loans of up to $25,000.', true],
  ['The clerk should approve the claim.', false],
  ['The clerk must approve the claim unless it is late.', false],
  ['The clerk must approve the claim by 5pm.', false],
  ['Managers must not approve their own claims.', false],
])('says whether claims hold all of "%s"', (text, modelled) =>
  expect(requirementsOf(text)).toMatchObject([{ modelled }]),
)

describe('times', () => {
  const timesOf = (text: string) => read(text).claims.filter(({ kind }) => /deadline|frequency|annotation/.test(kind))

  it.each([
    [
      'The secretary must send the agenda at least 30 days before the meeting.',
      'At least 30 days before the meeting (secretary)',
    ],
    [
      'The secretary must send the agenda no later than two weeks before the meeting.',
      'At least 2 weeks before the meeting (secretary)',
    ],
    ['The clerk sends the invoice at least 10 days after delivery.', 'At least 10 days after delivery (clerk)'],
  ])('of "%s" are a minimum and no deadline', (text, words) => {
    expect(timesOf(text).map(({ kind }) => kind)).toEqual(['annotation'])
    const document = documentFrom(text)
    const annotations = Object.values(extracted(document, findAll(document)).annotations).flat()
    expect(annotations.map((one) => annotationWords(one as never).toLowerCase())).toEqual([words.toLowerCase()])
  })

  it.each([
    [
      'The clerk must approve the claim within half an hour.',
      { kind: 'deadline', value: { amount: 30, unit: 'minute' } },
    ],
    ['The clerk must approve the claim within 24-48hrs.', { kind: 'deadline', value: { amount: 48, unit: 'hour' } }],
    [
      'The clerk must check the ledger at sixty-day intervals.',
      { kind: 'frequency', value: { amount: 60, unit: 'day' } },
    ],
  ])('are supplied for "%s"', (text, claim) => expect(timesOf(text)).toMatchObject([claim]))
})

describe('with another extractor', () => {
  const action = (block: number, end: number): Finding => ({
    kind: 'action',
    actor: 'porter',
    verb: 'carry',
    object: 'bag',
    modality: 'does',
    span: { block, start: 0, end },
  })

  it('finds requirements where it found nothing', () =>
    expect(read('Guests must sign in.', []).requirements).toHaveLength(1))

  it('takes its word for a passage that the rules pass over', () =>
    expect(
      read('Bags? Porters, of course.\n\n## References\n\nBags are for porters.', [action(2, 21)]).requirements,
    ).toMatchObject([{ quote: 'Bags are for porters.', force: 'must', actors: ['porter'], about: ['bag'] }]))
})

it('reads only the start of a huge row for its values, and quotes it whole', () => {
  const cell = `The clerk must pay $5. ${'And so on. '.repeat(2000)}The clerk must pay $7.`
  const rows = requirementsOf(`| Case | Rule |\n|---|---|\n| x | ${cell} |`)
  expect(rows.map(({ quote, values }) => [quote, values.map(({ text }) => text)])).toEqual([[`x | ${cell}`, ['$5']]])
})
