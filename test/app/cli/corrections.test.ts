import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { outputIn, tempFolder } from '../../support/folders.ts'

const FILES = {
  'docs/claims.md':
    '# Claims\n\nThe loan officer must review the claim within 3 days.\n\nThe clerk files the dossier.\n\nSign-off rests with the treasurer.\n',
  'docs/old/claims.md': '# Claims\n\nThe porter locks the gate.\n',
  'docs/draft.md': 'The cook bakes the loaf.\n',
}

async function open() {
  const cwd = tempFolder(FILES)
  const tried = (...args) => ligase(args, { cwd, env: { LIGASE_USER: 'Ana' } })
  async function run(...args) {
    const ended = await tried(...args)
    expect(ended.code, ended.stderr).toBe(0)
    return ended
  }
  await run('ingest', 'docs', '--out', 'first')
  return { cwd, run, tried }
}

test('each correction is made by its command, and undone by the same words', async () => {
  const { cwd, run } = await open()
  const commands = [
    ['correct', 'join', 'dossier', 'claim'],
    ['correct', 'rename', 'resources.Claim', 'Case'],
    ['correct', 'actor', 'tasks.clerk-file-case', 'filing', 'clerk'],
    ['correct', 'kind', 'gate', 'role'],
    ['correct', 'set', 'Case.Review', 'deadline', '4 business days'],
    [
      'correct',
      'add',
      '--document',
      'docs/claims.md',
      '--quote',
      'rests with',
      '--actor',
      'treasurer',
      '--verb',
      'sign',
      '--object',
      'case',
      '--only',
    ],
    ['confirm', 'loan', 'officer'],
    ['exclude', 'docs/draft.md'],
    ['supersede', 'old/claims.md', 'docs/claims.md'],
  ]
  for (const command of commands) await run(...command, '--note', 'Checked')
  const { json } = await run('decisions', '--json')
  expect(json.map(({ action, by, note }) => `${action} ${by} ${note}`)).toEqual(
    commands.map(([first, second]) => `${first === 'correct' ? second : first} Ana Checked`),
  )
  expect(json.filter(({ state }) => state !== 'applied')).toMatchObject([{ action: 'kind', state: 'dormant' }])
  expect((await run('history')).stdout).toContain('Ana gave tasks.clerk-file-case to “filing clerk” (“Checked”)')
  for (const command of commands.toReversed()) await run(...command, '--undo')
  await run('ingest', '--out', 'last')
  expect(outputIn(cwd, 'last')).toEqual(outputIn(cwd, 'first'))
})

test('several paths and patterns are rejected at once, and a dry run only lists them', async () => {
  const { run } = await open()
  const dry = await run('reject', 'roles.Cook', '*-lock-*', '--dry-run')
  expect(dry.stdout).toMatch(/Would decide:.*tasks.cook-bake-loaf.*Nothing was changed/s)
  const { json } = await run('reject', 'roles.Cook', '*-lock-*', '--json')
  expect(json).toMatchObject({ revision: 2, decisions: [{ path: 'roles.Cook' }, { path: 'tasks.porter-lock-gate' }] })
  await run('decisions', 'undo', ...json.decisions.map(({ id }) => id))
  expect((await run('decisions', '--json')).json).toEqual([])
})

test('a missing argument is named', async () => {
  const { tried } = await open()
  expect((await tried('correct', 'rename', 'clerk')).stderr).toContain('give the name too')
  expect((await tried('correct', 'add', '--verb', 'sign')).stderr).toContain(
    'give --document, --quote and --object too',
  )
})
