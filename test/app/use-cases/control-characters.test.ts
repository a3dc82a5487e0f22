import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { decisionsOf } from '../../../dist/adapters/store/decisions.js'
import { decisionsFile } from '../../../dist/app/use-cases/decisions-file.js'
import { exportModel } from '../../../dist/app/use-cases/export-model.js'
import { writeOutput } from '../../../dist/app/use-cases/write-output.js'
import { EXPORTS } from '../../../dist/src/generate/exports.js'
import { correcting } from '../../support/correcting.ts'
import { tempFolder } from '../../support/folders.ts'

const CONTROLS = 'a\x1b[2J\0b\x9bc\x7fd\be\rf'
const OVERRIDES = 'g\u202eh\u2066i'
const BOTH = CONTROLS + OVERRIDES

const linesWithAny = (text) =>
  text.split(/\r?\n/).filter((line) => /[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/u.test(line))

const attributes = [
  { name: 'state', type: 'enum', values: [CONTROLS, OVERRIDES, 'open'], description: BOTH },
  { name: 'size', type: 'enum', values: [OVERRIDES, 'small'] },
  { name: BOTH, type: 'string' },
]

const DNA = {
  domain: {
    name: 'shop',
    resources: [{ name: 'Order', description: BOTH, attributes }],
    roles: [{ name: 'Clerk', description: BOTH }],
  },
  operations: [
    { name: 'Order.Ship', target: 'Order', action: 'Ship', changes: [{ attribute: 'state', set: OVERRIDES }] },
  ],
  rules: [
    {
      name: 'Ready',
      operation: 'Order.Ship',
      type: 'condition',
      conditions: [{ attribute: 'state', operator: 'eq', value: CONTROLS }],
    },
  ],
  tasks: [{ name: 'ship', actor: 'Clerk', operation: 'Order.Ship', description: BOTH }],
  processes: [
    {
      name: 'Shipping',
      operator: 'Clerk',
      startStep: 'first',
      steps: [{ id: 'first', task: 'ship', conditions: ['Ready'], description: BOTH }],
    },
  ],
}

test('no export or output file holds a control character or an override, and JSON keeps its values', async () => {
  const w = await correcting({
    'model.json': JSON.stringify(DNA),
    'a\x1b[2J\u202e.md': 'The clerk must ship each order within 3 days.',
    'b.sql': `CREATE TABLE "van${OVERRIDES}" (id int PRIMARY KEY, "tag${OVERRIDES}" text DEFAULT '${OVERRIDES}');`,
  })
  const { store } = w.context
  await w.correct({ action: 'confirm', path: 'resources.Order' }, { note: BOTH.replace('\0', '') })
  const files = { decisions: decisionsFile(await store.read(decisionsOf)) }
  for (const format of EXPORTS)
    for (const dialect of format.takes?.includes('dialect') ? ['postgres', 'sqlite'] : [undefined])
      files[[format.name, dialect ?? []].flat()] = await exportModel(store, format, { dialect, from: 0 })
  const out = tempFolder()
  await writeOutput(store, out)
  for (const name of readdirSync(out)) files[name] = readFileSync(join(out, name), 'utf8')

  expect(Object.entries(files).flatMap(([name, text]) => linesWithAny(text).map((line) => [name, line]))).toEqual([])
  expect(files.report).toContain('a\ufffd[2J\ufffdb')
  for (const dna of [files.dna, files['dna.json']])
    expect(JSON.parse(dna).domain.resources.find(({ name }) => name === 'Order').description).toBe(BOTH)
})
