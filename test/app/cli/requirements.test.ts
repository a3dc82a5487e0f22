import { copyFileSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv/dist/2020.js'
import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { fixture, readText, root, tempFolder, writeFiles } from '../../support/folders.ts'
import { NURSERY, RULES } from '../../support/nursery.ts'

async function workspace() {
  const cwd = tempFolder()
  writeFiles(join(cwd, 'docs'), NURSERY)
  const run = (...args) => ligase(args, { cwd })
  return { cwd, run, first: await run('ingest', 'docs', '--out', 'out') }
}

test('the register is counted, listed, searched and explained', async () => {
  const { cwd, run, first } = await workspace()
  const all = (await run('requirements', '--json')).json
  expect(all).toEqual(JSON.parse(readText(cwd, 'out/requirements.json')))
  expect(new Ajv().validate(JSON.parse(readText(root, 'schemas/output/requirements.json')), all)).toBe(true)
  expect(first.stdout).toContain(`has ${all.length} requirements, `)
  for (const { stdout } of [first, await run('status'), await run('conflicts')])
    expect(stdout).toContain(`of the ${all.length} requirements met a passage on the same subject`)
  expect((await run('status', '--json')).json).toMatchObject({
    requirementCount: all.length,
    coverage: { requirements: all.length },
  })

  const { stdout } = await run('requirements', '--search', '749')
  expect(stdout).toContain(`docs/pay.md\n  states     ${RULES.stipend}\n             = $749 per year\n`)
  const [path] = stdout.match(/requirements\.\w+/)
  expect((await run('why', path)).stdout).toContain(`“${RULES.stipend}”`)
  expect((await run('why', path, '--json')).json).toMatchObject([{ path, value: { force: 'is' }, documents: 1 }])
  expect((await run('extract', 'docs/pay.md')).stdout).toContain(path)
  expect(await run('why', 'requirements.none')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no requirement "none"'),
  })
  expect(await run('requirements', '--search', 'zebra', '--json')).toMatchObject({ code: 0, json: [] })
})

test('duties are a table, by name or alias', async () => {
  const { run } = await workspace()
  const { stdout } = await run('duties', 'gardeners')
  expect(stdout).toMatch(/^Force +What +When +Condition +Docs$/m)
  expect(stdout.match(/^(?:must not|must|does|may)\b/gm)).toEqual(['must', 'must', 'must not', 'may'])
  expect((await run('duties', 'NSO', '--json')).json.map(({ what }) => what)).toEqual([RULES.inspect, RULES.share])
  expect(await run('duties', 'head', 'gardener')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no role called "head gardener"; try "Gardener"'),
  })
})

test('a changed sum shows in the diff and the history, though no primitive changed', async () => {
  const { cwd, run } = await workspace()
  writeFiles(cwd, { 'docs/pay.md': NURSERY['pay.md'].replace('749', '816') })
  await run('ingest')
  for (const { stdout } of [await run('diff'), await run('history')]) {
    expect(stdout).toContain(': 1 requirement changed')
    expect(stdout).toMatch(/~ \$749.* -> \$816.*pay\.md, line 3.*\n +was: .*\[-\$749-\].*\n +now: .*\{\+\$816\+\}/)
  }
  const change = {
    change: 'changed',
    before: { sources: [{ quote: RULES.stipend }] },
    words: expect.arrayContaining([{ text: '$816', change: 'added' }]),
  }
  expect((await run('diff', '--json')).json).toMatchObject({ changes: [], requirements: [change] })
  expect((await run('history', '--json')).json[0].requirementChanges).toMatchObject([change])
})

test('saving documents as DOCX or PDF changes no requirement', { timeout: 180_000 }, async () => {
  const [cwd, docs] = [tempFolder(), tempFolder()]
  for (const ending of ['.md', '.docx', '.tagged.pdf', '.untagged.pdf']) {
    for (const name of readdirSync(docs)) rmSync(join(docs, name))
    for (const name of readdirSync(fixture('saved-as')).filter((one) => one.endsWith(ending)))
      copyFileSync(fixture('saved-as', name), join(docs, name))
    expect((await ligase(['ingest', docs, '--json'], { cwd })).json.requirementCount).toBeGreaterThan(20)
    if (ending !== '.md') expect((await ligase(['diff', '--json'], { cwd })).json.requirements).toEqual([])
  }
})
