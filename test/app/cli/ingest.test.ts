import { cpSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { fixture, outputIn, tempFolder, writeFiles } from '../../support/folders.ts'
import { expectGrounded } from '../../support/grounding.ts'
import { readJson } from '../../support/reference.ts'
import { freePort } from '../../support/servers.ts'

const CLAIMS = 'The clerk must check the claim.'

test('the sample gives a valid, grounded model, and a second run ingests nothing and writes the same bytes', async () => {
  const cwd = tempFolder()
  cpSync(fixture('sample'), cwd, { recursive: true })
  const first = await ligase(['ingest', '.', '--out', 'out', '--domain', 'lending'], { cwd })
  expect(first).toMatchObject({ code: 0, stderr: '' })
  expect(first.stdout).toMatch(/^5 documents: 5 ingested\.[\s\S]*open conflicts:[\s\S]*annual_income[\s\S]*Next:/)
  expect(first.stdout).toMatch(/Open the review app: +ligase serve --open/)
  expect((await ligase(['validate', 'out/dna.json'], { cwd })).code).toBe(0)
  await expectGrounded(join(cwd, 'out'))

  const written = outputIn(cwd, 'out')
  const second = await ligase(['ingest', '--out', 'out', '--json', '--fail-on', 'conflicts'], { cwd })
  expect(second.json).toMatchObject({
    revision: 1,
    domain: 'lending',
    documents: { total: 5, ingested: 0, unchanged: 5, removed: 0, failed: 0, skipped: 0 },
  })
  expect(second.code).toBe(3)
  expect(outputIn(cwd, 'out')).toEqual(written)
})

test('each bad file is named with its cause, and the rest are ingested', async () => {
  const half = (name) => readFileSync(fixture('sample', name)).subarray(0, 3000)
  const causes = {
    'empty.md': ['', 'is empty'],
    'blank.txt': [' \n\n', 'is empty'],
    'cut.docx': [half('loan-origination-sop.docx'), 'is damaged'],
    'cut.pdf': [half('loan-system-specification.pdf'), 'is damaged'],
    'locked.pdf': [readFileSync(fixture('odd', 'locked.pdf')), 'needs a password'],
    'broken.json': ['{\n"domain": ', 'is not valid JSON'],
    'invalid.json': ['{"domain": {"name": "x", "roles": [{"name": "clerk"}]}}', 'is not valid Operational DNA (line 1'],
    'logo.png': ['png', 'is not a PNG, JPEG or TIFF picture, despite its extension'],
  }
  const cwd = tempFolder({
    'good.md': CLAIMS,
    ...Object.fromEntries(Object.entries(causes).map(([name, [content]]) => [name, content])),
  })
  const { code, stdout } = await ligase(['ingest', '.'], { cwd })
  expect(code).toBe(2)
  expect(stdout).toContain('9 documents: 1 ingested, 7 failed, 1 skipped.')
  const status = await ligase(['status'], { cwd })
  for (const [name, [, cause]] of Object.entries(causes))
    for (const text of [stdout, status.stdout]) expect(text).toContain(`${name} ${cause}`)
  expect(await ligase(['retry', '--json'], { cwd })).toMatchObject({
    code: 2,
    json: { documents: { failed: 7, unchanged: 1 } },
  })
})

test('a missing source retracts nothing until its removal is confirmed', async () => {
  const cwd = tempFolder({ "it's here/a.md": CLAIMS })
  await ligase(['ingest', "it's here"], { cwd })
  renameSync(join(cwd, "it's here"), join(cwd, 'moved'))
  const missing = await ligase(['ingest', '--out', 'out'], { cwd })
  expect(missing.code).toBe(2)
  expect(missing.stdout).toContain(`ligase sources remove 'it'\\''s here'`)
  expect(readJson(cwd, 'out/dna.json').tasks).toHaveLength(1)
  expect((await ligase(['sources', 'remove', "it's here", '--json'], { cwd })).json).toMatchObject({
    removed: 1,
    revision: 2,
  })
  expect((await ligase(['sources', '--json'], { cwd })).json).toEqual([])
})

test('--dry-run says what would be done and changes nothing', async () => {
  const cwd = tempFolder({ 'docs/a.md': CLAIMS, 'docs/b.md': CLAIMS, 'docs/c.md': CLAIMS })
  expect((await ligase(['ingest', 'docs', '--dry-run'], { cwd })).stdout).toContain('Would read 3 documents')
  expect(existsSync(join(cwd, '.ligase'))).toBe(false)
  await ligase(['ingest', 'docs'], { cwd })
  writeFiles(cwd, { 'docs/a.md': `${CLAIMS}\n` })
  rmSync(join(cwd, 'docs/b.md'))
  expect((await ligase(['ingest', '--dry-run', '--json'], { cwd })).json).toMatchObject({
    read: [expect.stringMatching(/a\.md$/)],
    remove: [expect.stringMatching(/b\.md$/)],
    unchanged: 1,
  })
  expect((await ligase(['status', '--json'], { cwd })).json).toMatchObject({
    revision: 1,
    documents: { total: 3 },
    upToDate: true,
  })
})

test('a flag wins over its variable', async () => {
  const cwd = tempFolder({ 'a.md': CLAIMS })
  const { json } = await ligase(['ingest', 'a.md', '--json', '--domain', 'flag'], {
    cwd,
    env: { LIGASE_DOMAIN: 'variable', LIGASE_DATA: 'kept' },
  })
  expect([json.domain, existsSync(join(cwd, 'kept', 'ligase.db'))]).toEqual(['flag', true])
})

test.each([
  [['ingest'], {}, 'has no sources yet'],
  [['ingest', 'nowhere'], {}, 'nowhere does not exist'],
  [['ingest', 'gopher://host/x'], {}, 'is not a kind of source'],
  [['ingest', '.', '--extractor', 'magic'], {}, 'there is no extractor "magic"'],
  [['ingest', '.', '--no-work'], {}, 'LIGASE_REDIS_URL'],
  [['ingest', '.'], { LIGASE_THREADS: 'many' }, 'LIGASE_THREADS must be a whole number'],
  [
    ['ingest', '.'],
    { LIGASE_DATABASE_URL: 'mysql://u:secret@127.0.0.1/x' },
    'must be a URL that starts with postgres://',
  ],
  [['status'], {}, 'there is no workspace'],
  [['sources', 'add', 'docs'], {}, 'add one with "ligase ingest SOURCE"'],
  [['sources', 'remove', 'a', 'b'], {}, 'too many arguments'],
  [['worker'], {}, 'set LIGASE_REDIS_URL'],
  [['serve', '--host', '0.0.0.0'], {}, 'set LIGASE_TOKEN'],
  [['serve', '--schedule', 'nightly'], {}, 'is not a cron schedule'],
  [['serve', '--schedule', '0 2 * * *', '--timezone', 'Mars/Olympus'], {}, 'is not a time zone'],
])('%j with %j cannot run, says why, and leaves no workspace', async (args, env, cause) => {
  const cwd = tempFolder()
  const { code, stdout, stderr } = await ligase(args, { cwd, env })
  expect([code, stdout, existsSync(join(cwd, '.ligase'))]).toEqual([1, '', false])
  expect(stderr).toContain(cause)
  expect(stderr).not.toMatch(/secret|\n\s+at /)
})

test.each([
  ['LIGASE_DATABASE_URL', 'postgres'],
  ['LIGASE_REDIS_URL', 'redis'],
])('an unreachable %s is named without its password', async (name, scheme) => {
  const address = `127.0.0.1:${await freePort()}`
  const { code, stderr } = await ligase(['ingest', '.', '--verbose'], {
    cwd: tempFolder(),
    env: { [name]: `${scheme}://user:secret@${address}/0` },
  })
  expect([code, stderr.includes(address), stderr.includes('secret')]).toEqual([1, true, false])
})
