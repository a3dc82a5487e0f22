import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readMarkdown } from '../../../adapters/formats/markdown/read-markdown.ts'
import { extractWithModel } from '../../../adapters/openai/extract.ts'
import { planOf } from '../../../adapters/openai/plan.ts'
import { messagesFor, tokensIn } from '../../../adapters/openai/prompt.ts'
import { parseReply, REPLY_SCHEMA } from '../../../adapters/openai/reply.ts'
import { requestFor } from '../../../adapters/openai/request.ts'
import { SECTION_TOKENS } from '../../../adapters/openai/sections.ts'
import { DnaValidator } from '../../../src/dna/index.ts'
import { documentOf } from '../../../src/document/document-of.ts'
import { extracted } from '../../support/chunks.ts'
import { NOTHING, said, strictFaults } from '../../support/model-server.js'

const documentFrom = (markdown) => documentOf(readMarkdown(Buffer.from(markdown)), 'notes.md')

async function answered(markdown, reply) {
  const document = documentFrom(markdown)
  const call = async () => ({ ending: 'whole', content: JSON.stringify({ ...NOTHING, ...reply }) })
  const { findings, warnings } = await extractWithModel(document, 'any', { call, cached: async () => undefined })
  return { ...extracted(document, { findings }), warnings: warnings.map(({ message }) => message) }
}

function requestsOf(markdown) {
  const plan = planOf(documentFrom(markdown))
  return plan.sections.map((units) => requestFor('any', units, plan))
}

const excerptsOf = (markdown) => requestsOf(markdown).map(({ messages }) => JSON.parse(messages.at(-1).content))

test('the schema is strict and portable, and the check for that can fail', () => {
  expect(strictFaults(REPLY_SCHEMA)).toEqual([])
  expect(strictFaults({ type: 'object', properties: { a: { type: 'string', minLength: 1 } } })).toHaveLength(3)
})

test('the prompt’s own examples pass the schema and the grounding, and give valid DNA of every kind', async () => {
  const [, ...turns] = messagesFor({ headings: [], terms: [], text: '' })
  const chunks = []
  for (const at of [0, 2]) {
    const { audience, headings, text } = JSON.parse(turns[at].content)
    chunks.push(
      await answered(`# ${headings.at(-1)}\n\n${audience}\n\n${text}`, parseReply(turns[at + 1].content).reply),
    )
  }
  expect(chunks.flatMap(({ warnings }) => warnings)).toEqual([])
  for (const { dna } of chunks) expect(new DnaValidator().validateCrossLayer({ operational: dna }).errors).toEqual([])
  const [policy, steps] = chunks
  expect(policy.dna.rules.map(({ type }) => type).sort()).toEqual(['access', 'condition', 'condition'])
  expect(policy.dna.triggers.map(({ source }) => source).sort()).toEqual(['operation', 'schedule'])
  expect(policy.dna.relationships[0].name).toBe('Repair.bus')
  expect(Object.values(policy.annotations).flatMap((all) => all.map(({ kind }) => kind))).toEqual(
    expect.arrayContaining(['alias', 'prohibited', 'max-length', 'frequency']),
  )
  expect(steps.dna.processes[0].steps[1]).toMatchObject({
    else: 'dispatcher-book-repair',
    depends_on: ['driver-send-fault-report'],
  })
})

describe('a quote', () => {
  const TEXT = 'Customers are not allowed to return the goods within 30 days of a sale.'
  const ban = (quote, more) => ({
    actions: [said(quote, 'customer', 'return', 'goods', { modality: 'must-not', ...more })],
  })

  test.each([
    TEXT,
    TEXT.toUpperCase(),
    'Customers are not allowed to return goods within thirty days of the sale',
    'not allowed to return the goods',
  ])('is stored in the document’s words: %s', async (quote) => {
    const { evidence, warnings } = await answered(`Sales are final. ${TEXT}`, ban(quote))
    expect(warnings).toEqual([])
    expect(evidence['roles.Customer'].map((passage) => passage.quote)).toEqual([TEXT])
  })

  test.each([
    TEXT.replace('not ', ''),
    TEXT.replace('30', '60'),
    TEXT.replace('are not', 'may not be'),
    'Returns need a receipt.',
    '',
  ])('that differs in force is dropped with a warning: %s', async (quote) => {
    const { evidence, warnings } = await answered(TEXT, ban(quote))
    expect(evidence).toEqual({})
    expect(warnings).toEqual([expect.stringContaining('does not support its quote')])
  })
})

const DUTY = 'The clerk must check the claim within 5 business days.'
const BOUND = 'Managers may approve refunds of up to $500.'
const BAN = 'Tellers must not approve loans.'

test.each([
  ['the name "auditor"', said(BOUND, 'auditor', 'approve', 'refund', { modality: 'may' })],
  ['the words "destroy"', said(DUTY, 'clerk', 'destroy', 'claim')],
  ['a ban', said(DUTY, 'clerk', 'check', 'claim', { modality: 'must-not' })],
  [
    'the number 5000',
    said(BOUND, 'manager', 'approve', 'refund', {
      limits: [{ attribute: 'amount', operator: 'lte', value: 5000, unit: 'USD' }],
    }),
  ],
  [
    '"gt 500"',
    said(BOUND, 'manager', 'approve', 'refund', {
      limits: [{ attribute: 'amount', operator: 'gt', value: 500, unit: 'USD' }],
    }),
  ],
  ['"approve" without its negation', said(BAN, 'teller', 'approve', 'loan')],
])('a true quote does not carry %s', async (what, action) => {
  const { dna, warnings } = await answered([DUTY, BOUND, BAN].join(' '), { actions: [action] })
  expect(dna.operations ?? []).toEqual([])
  expect(warnings).toEqual([expect.stringContaining(`does not support ${what}`)])
})

test.each([
  ['even when', undefined],
  ['when', 'the manager is away'],
])('what follows "%s" gives the circumstance %j', async (opener, circumstance) => {
  const text = `Tellers must never approve loans, ${opener} the manager is away.`
  const actions = [said(text, 'teller', 'approve', 'loan', { modality: 'must-not', case: 'the manager is away' })]
  const call = async () => ({ ending: 'whole', content: JSON.stringify({ ...NOTHING, actions }) })
  const { findings } = await extractWithModel(documentFrom(text), 'any', { call, cached: async () => undefined })
  expect(findings).toMatchObject([{ modality: 'must-not', circumstance }])
})

describe('sections', () => {
  test('carry their headings and the terms that they use, and leave field tables to the rules', () => {
    const filler = Array.from({ length: 150 }, (_, n) => `The clerk must file form ${n} in the cabinet.`).join('\n\n')
    const table =
      '## Claim\n\n| Field | Type | Required |\n|---|---|---|\n| amount | number | yes |\n| date | date | no |'
    const excerpts = excerptsOf(
      `# Claims\n\nThe Claims Officer (CO) leads.\n\n${table}\n\n## Filing\n\n${filler}\n\nThe CO signs.`,
    )
    expect(excerpts.at(-1)).toMatchObject({ headings: ['Claims', 'Filing'], terms: ['Claims Officer (CO)'] })
    expect(excerpts.map(({ text }) => text).join()).not.toContain('amount')
  })

  test('carry the document’s audience and actors, and share a call when they are small', () => {
    const parts = Array.from({ length: 200 }, (_, n) => `## Rule ${n}\n\nYou must file form ${n} in the cabinet.`)
    const opening = 'This policy applies to all contractors. The Depot Manager signs. The Trust will pay.'
    const excerpts = excerptsOf([opening, ...parts].join('\n\n'))
    expect(excerpts.length).toBeOneOf([2, 3, 4, 5, 6, 7, 8])
    expect(excerpts.at(-1)).toMatchObject({
      audience: 'This policy applies to all contractors.',
      actors: ['contractor', 'Depot Manager', 'Trust'],
      text: expect.stringMatching(/^## Rule/),
    })
  })

  test('repeat the lead-in of a list that they cut', () => {
    const items = Array.from({ length: 400 }, (_, n) => `- open drawer ${n} of the cabinet by the window`)
    const texts = excerptsOf(`Visitors must not:\n\n${items.join('\n')}`).map(({ text }) => text.split('\n')[0])
    expect([texts.length > 1, new Set(texts)]).toEqual([true, new Set(['Visitors must not:'])])
  })

  test('stay within the budget, even where a text has no punctuation', () => {
    const sizes = excerptsOf('word '.repeat(20_000)).map(({ text }) => tokensIn(text))
    expect(sizes.length).toBeGreaterThan(5)
    expect(Math.max(...sizes)).toBeLessThanOrEqual(SECTION_TOKENS)
  })

  test('an edit, a new paragraph or a deletion anywhere in a long document makes at most two new ones', () => {
    const paragraphs = Array.from({ length: 300 }, (_, n) =>
      n % 25 ? `The clerk must check claim ${n}. `.repeat(1 + (n % 7)) : `## Part ${n}`,
    )
    const keysOf = (all) => requestsOf(all.join('\n\n')).map(({ key }) => key)
    const before = new Set(keysOf(paragraphs))
    expect(before.size).toBeGreaterThan(5)
    const edits = fc.tuple(
      fc.nat(299).filter((at) => at % 25),
      fc.nat(1),
      fc.option(fc.integer({ min: 1, max: 60 })),
    )
    fc.assert(
      fc.property(edits, ([at, removed, length]) => {
        const edited = paragraphs.toSpliced(
          at,
          removed,
          ...(length ? ['The manager may approve the refund. '.repeat(length)] : []),
        )
        expect(keysOf(edited).filter((key) => !before.has(key)).length).toBeLessThanOrEqual(2)
      }),
      { numRuns: 60 },
    )
  })
})
