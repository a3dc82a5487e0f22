import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../../adapters/formats/limits.ts'
import { unpack } from '../../../workers/analysis/unpack.ts'
import { docx, p } from '../../adapters/formats/files.ts'
import {
  attachment,
  html,
  mail,
  mailWith,
  multipart,
  part,
  plain,
  withEntry,
  withPassword,
  zipOf,
} from '../../support/archives.ts'
import { outlookFile } from '../../support/outlook.ts'

const unpacked = (name, content, limits = {}, plugInTypes = []) =>
  unpack({ name, bytes: Buffer.from(content) }, { ...DEFAULT_LIMITS, ...limits }, plugInTypes)

const pathsIn = async (...args) => (await unpacked(...args)).members.map(({ path }) => path)

/** By path, each member's text or its fault. */
const contentsOf = async (...args) =>
  Object.fromEntries(
    (await unpacked(...args)).members.map(({ path, bytes, fault }) => [
      path,
      fault?.message ?? Buffer.from(bytes).toString(),
    ]),
  )

test('no name leads out of the archive, and namesakes are told apart', async () => {
  const names = ['../../a.md', '/etc/b.md', 'C:\\hr\\c.md', 'x/../a.md', './d\u0007.md', 'a (2).md', 'e/ ../f.md']
  expect(await contentsOf('a.zip', zipOf(Object.fromEntries(names.map((name, at) => [name, `${at}`]))))).toEqual({
    'a.md': '0',
    'etc/b.md': '1',
    'hr/c.md': '2',
    'a (2).md': '3',
    'd.md': '4',
    'a (2) (2).md': '5',
    'f.md': '6',
  })
})

test('a name is UTF-8 where it can be, and otherwise code page 437', async () => {
  const zip = withEntry(zipOf({ 'B_ro.md': 'a', 'Cafe\u0301.md': 'b' }), 'B_ro.md', (entry) =>
    entry.writeUInt8(0x81, 47),
  )
  expect(await pathsIn('a.zip', zip)).toEqual(['Büro.md', 'Café.md'])
})

test('what a folder passes over is passed over, and an ignore file within applies', async () => {
  const names = ['__MACOSX/._a.md', '.DS_Store', 'hr/~$a.docx', 'hr/Thumbs.db', 'hr/', 'hr/old.md', 'hr/a.md']
  const zip = zipOf({ ...Object.fromEntries(names.map((name) => [name, ''])), 'hr/.ligaseignore': 'old.md' })
  expect(await unpacked('a.zip', zip)).toMatchObject({ members: [{ path: 'hr/a.md' }], ignored: 1 })
})

test('a member has its own date, unless that is a placeholder', async () => {
  const zip = zipOf({ 'a.md': 'a', 'b.md': [Buffer.from('b'), { mtime: new Date(1980, 0, 2) }] })
  const { members } = await unpacked('a.zip', zip)
  expect(members.map(({ modified }) => modified)).toEqual(['2023-05-06T07:08:00.000Z', undefined])
})

test('a member that cannot be taken out fails alone', async () => {
  let zip = zipOf({
    'a.md': 'a',
    'b.md': 'b',
    'c.md': 'c',
    'd.md': 'd',
    'e.md': 'e'.repeat(5000),
    'f.zip': 'PK',
    'g.md': 'g',
  })
  zip = withPassword(zip, 'a.md')
  zip = withEntry(zip, 'b.md', (entry) => entry.writeUInt32LE(0, 16))
  zip = withEntry(zip, 'c.md', (entry) => entry.writeUInt16LE(12, 10))
  zip = withEntry(zip, 'd.md', (entry) => entry.writeUInt16LE(0o120777, 40))
  expect(await contentsOf('a.zip', zip, { fileMb: 0.004 })).toEqual({
    'a.md': 'needs a password; save a copy without one',
    'b.md': expect.stringContaining('is damaged'),
    'c.md': expect.stringContaining('is compressed with bzip2'),
    'd.md': expect.stringContaining('is a link'),
    'e.md': expect.stringContaining('raise LIGASE_MAX_FILE_MB'),
    'f.zip': expect.stringContaining('is damaged (it is cut short)'),
    'g.md': 'g',
  })
})

test.each([
  ['is empty', ''],
  ['is not a ZIP archive', 'Not found'],
  ['holds no documents', zipOf({ '.DS_Store': 'x' })],
  [
    'list of contents is broken',
    withEntry(zipOf({ 'a.md': 'a', 'b.md': 'b' }), 'b.md', (entry) => entry.fill(0, 0, 4)),
  ],
])('an archive itself has the fault "%s"', async (message, content) => {
  expect(await contentsOf('a.zip', content)).toEqual({ '': expect.stringContaining(message) })
})

test('the limits are on an archive together with those in it, whatever sizes it claims', async () => {
  const inner = withEntry(zipOf({ 'a.md': 'a'.repeat(700_000) }), 'a.md', (entry) => entry.writeUInt32LE(1, 24))
  const zip = zipOf({ 'one.zip': inner, 'two.zip': inner })
  expect(await pathsIn('a.zip', zip)).toEqual(['one.zip/a.md', 'two.zip/a.md'])
  expect((await contentsOf('a.zip', zip, { unzippedMb: 1 }))['two.zip']).toContain('LIGASE_MAX_UNZIPPED_MB')
  expect((await contentsOf('a.zip', zip, { members: 3 }))['two.zip']).toContain('LIGASE_MAX_MEMBERS')
  expect(await contentsOf('a.zip', zip, { members: 1 })).toEqual({ '': expect.stringContaining('LIGASE_MAX_MEMBERS') })
})

test('a ZIP in a message in a ZIP is opened, as deep as the limit allows', async () => {
  const zip = zipOf({ 'm.eml': mailWith('Rules', 'See the files.', { 'b.zip': zipOf({ 'hr/c.md': 'c' }) }) })
  expect(await pathsIn('a.zip', zip)).toEqual(['m.eml', 'm.eml/b.zip/hr/c.md'])
  expect((await contentsOf('a.zip', zip, { archiveDepth: 2 }))['m.eml/b.zip']).toContain('LIGASE_MAX_ARCHIVE_DEPTH')
})

test('a Word file, a jar and what a plug-in takes are not opened', async () => {
  const inner = zipOf({ 'a.md': 'a' })
  const zip = zipOf({ 'word.zip': docx(p('Text.')), 'b.jar': inner, 'c.eml': mailWith('A', 'B', { 'c.md': 'c' }) })
  expect(await pathsIn('a.zip', zip, {}, ['.eml'])).toEqual(['word.zip', 'b.jar', 'c.eml'])
})

test('attachments and attached messages are members with their dates, and logos and signatures are not', async () => {
  const earlier = mailWith('Limits 3/2020', 'Attached.', { 'old.md': 'old' }).replace('4 Mar 2024', '2 Mar 2020')
  const logo = part(['Content-Type: image/png; name=logo.png', 'Content-ID: <logo>'], 'x')
  const body = multipart('mixed', [
    multipart('related', [html('<p>Hello<img src="cid:logo">'), logo]),
    attachment('=?utf-8?Q?B=C3=BCro.md?=', 'a'),
    attachment('scan.png', 'b'),
    part(
      ['Content-Type: text/plain', 'Content-Disposition: inline;', ' filename="schema.sql"'],
      'create table a (b int);',
    ),
    part('Content-Type: message/rfc822', earlier),
    part('Content-Type: application/pkcs7-signature; name=smime.p7s', 'x'),
  ])
  const { members } = await unpacked('a.eml', mail('Files', body))
  expect(members.map(({ path, modified }) => [path, modified?.slice(0, 10)])).toEqual([
    ['', undefined],
    ['Büro.md', '2024-03-04'],
    ['scan.png', '2024-03-04'],
    ['schema.sql', '2024-03-04'],
    ['Limits 3-2020.eml', '2024-03-04'],
    ['Limits 3-2020.eml/old.md', '2020-03-02'],
  ])
})

test('a message that is cut short may hold more than it shows, and the attachment that was cut fails', async () => {
  const whole = mail(
    'Files',
    multipart('mixed', [plain('Hello'), attachment('a.md', 'a'), attachment('b.md', 'b'.repeat(99))]),
  )
  const { members } = await unpacked('a.eml', whole.slice(0, -60))
  expect(members).toMatchObject([
    { path: '', isPartial: true },
    { path: 'a.md', bytes: new Uint8Array([97]) },
    { path: 'b.md', fault: { message: expect.stringContaining('is cut short') } },
  ])
})

test('the attachments of an Outlook message are members', async () => {
  const file = outlookFile({ subject: 'Files', body: 'Hello', files: { 'a.zip': zipOf({ 'b.md': 'b' }), 'c.md': 'c' } })
  expect(await contentsOf('a.msg', file)).toMatchObject({ 'a.zip/b.md': 'b', 'c.md': 'c' })
})
