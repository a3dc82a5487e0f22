import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../../adapters/formats/limits.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { unpack } from '../../../workers/analysis/unpack.ts'
import { open } from '../../adapters/formats/files.ts'
import { attachment, html, mail, multipart, plain, zipOf } from '../../support/archives.ts'
import { DAMAGED_COPIES, harmed, harms } from '../../support/damage.ts'
import { outlookFile } from '../../support/outlook.ts'

const FILES = { 'hr/leave.md': '# Leave\n\nA manager must approve leave.', 'b.txt': 'The limit is 300 euros.' }
const REPLY = 'The limit is 300 euros.\n\nRegards,\nAnn\n\nOn 1 March 2024, Bo wrote:\n> What is the limit?'
const BODY = multipart('alternative', [plain(REPLY), html('<p>It is <b>300</b>.<blockquote type=cite>What is it?')])
const MAIL = Buffer.from(mail('RE: Limit', multipart('mixed', [BODY, attachment('a.zip', zipOf(FILES))])))

test.each([
  ['a.eml', MAIL],
  ['a.msg', outlookFile({ subject: 'RE: Limit', body: REPLY, files: FILES })],
  ['a.zip', zipOf({ ...FILES, 'm.eml': MAIL })],
])('each member of a damaged copy of %s gives a result or a DocumentError', async (name, bytes) => {
  const property = fc.asyncProperty(harms, async (harm) => {
    const { members } = await unpack({ name, bytes: harmed(bytes, harm) }, DEFAULT_LIMITS)
    expect(members.length).toBeGreaterThan(0)
    for (const { path, bytes: content } of members.filter(({ fault }) => !fault)) {
      const result = await open(path || name, content).catch((error) => error)
      if (result instanceof Error) expect(result).toBeInstanceOf(DocumentError)
      else expect(result.document.blocks.length).toBeGreaterThan(0)
    }
  })
  await fc.assert(property, { numRuns: DAMAGED_COPIES })
})

test('a damaged ZIP never gives a member with other bytes than it had', async () => {
  const property = fc.asyncProperty(harms, async ({ cut, changes }) => {
    const bytes = harmed(zipOf(FILES), { cut, changes: changes.slice(0, 2) })
    const { members } = await unpack({ name: 'a.zip', bytes }, DEFAULT_LIMITS)
    for (const member of members.filter(({ fault }) => !fault))
      expect(Object.values(FILES)).toContain(Buffer.from(member.bytes).toString())
  })
  await fc.assert(property, { numRuns: DAMAGED_COPIES })
})
