import { expect, test } from 'vitest'
import { readFiles } from '../../support/notations.ts'

const TICKETS = `// The help desk
{
  "kSTable": "support_tickets",
  "kJFields": {
    "kSType": "J",
    "kJKeys": {
      "code": { "kSType": "S", "kRFormat": "^T\\\\d+$", "kSBytes": "12", "kSRequired": "1" },
      "subject": { "kSType": "S", "kSRequired": "0" },
      "caller": { "kSType": "J", "kJKeys": { "phone": { "kSType": "S" } } }
    }
  },
  "kSPrimary": "code",
  "kAIndexes": ["subject"]
}`

test('a table schema is a Resource', async () => {
  const { fields, notes, cited, warnings } = await readFiles({ 'schema.jsen.json': TICKETS })
  expect(fields).toEqual([
    'SupportTicket.code: string; required',
    'SupportTicket.subject: string; optional',
    'SupportTicket.caller: reference to Support Ticket Caller',
    'SupportTicketCaller.phone: string',
  ])
  expect(notes('resources.SupportTicket.attributes.code')).toEqual({
    pattern: '^T\\d+$',
    'max-length': 12,
    'primary-key': true,
  })
  expect(notes('resources.SupportTicket.attributes.subject')).toEqual({ index: true })
  expect(cited('resources.SupportTicket.attributes.subject')[0]).toMatch(/^schema\.jsen\.json:8 "subject"/)
  expect(warnings).toEqual([])
})

test('each fault names its line', async () => {
  const faulty = TICKETS.replace('"12"', '"many"').replace('["subject"]', '["topic"]').replace('"S" }', '"Q" }')
  expect((await readFiles({ 'schema.jsen.json': faulty })).warnings).toEqual([
    expect.stringMatching(/^7: .*kSBytes of "many"/),
    expect.stringMatching(/^9: .*kSType "Q"/),
    expect.stringMatching(/^13: .*"topic" in kAIndexes/),
  ])
})
