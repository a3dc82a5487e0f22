// Scores the built CLI on a folder of labelled cases: npm run bench:extraction -- FOLDER [--misses]
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { OperationalDNA } from 'ligase'
import { scoredFactsOf } from './scored-facts.ts'
import { SCORERS } from './scorers.ts'
import { figuresOf, type Tally } from './tally.ts'

interface Case {
  readonly id: string
  readonly text?: string
  /** Relative to the folder of cases. */
  readonly file?: string
  readonly gold: never
}

const {
  values: flags,
  positionals: [folder],
} = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' }, extractor: { type: 'string', default: 'rules' } },
})
const sets = Object.keys(SCORERS).filter((set) => folder && existsSync(join(folder, `${set}.jsonl`)))
if (!folder || sets.length === 0) {
  console.error(
    `Name a folder that has any of: ${Object.keys(SCORERS)
      .map((set) => `${set}.jsonl`)
      .join(', ')}`,
  )
  process.exit(1)
}

const linesOf = <T>(text: string): T[] =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

function extract(files: readonly string[]): { dna?: OperationalDNA }[] {
  const cli = join(import.meta.dirname, '../../../dist/app/cli/main.js')
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [cli, 'extract', '--json', '--extractor', flags.extractor, ...files],
    { encoding: 'utf8', maxBuffer: 2 ** 30 },
  )
  // A document that fails states nothing.
  if (status !== 0 && status !== 2) throw new Error(stderr)
  return linesOf(stdout)
}

const scratch = mkdtempSync(join(tmpdir(), 'ligase-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

for (const set of sets) {
  const cases = linesOf<Case>(readFileSync(join(folder, `${set}.jsonl`), 'utf8'))
  const files = cases.map(({ file }, index) => (file ? resolve(folder, file) : join(scratch, `${set}-${index}.md`)))
  for (const [index, { file, text = '' }] of cases.entries()) if (!file) writeFileSync(files[index] ?? '', text)
  const results = extract(files).map(
    ({ dna }, index) => SCORERS[set]?.(scoredFactsOf(dna), (cases[index] as Case).gold) ?? {},
  )
  for (const metric of Object.keys(results[0] ?? {})) {
    const tallies = results.map((result) => result[metric] as Tally)
    const figures = Object.entries(figuresOf(tallies)).map(([name, value]) => `${name} ${value.toFixed(2)}`)
    console.log(`${set}.${metric}`.padEnd(24), figures.join('  '))
    for (const [index, { wrong, missed }] of flags.misses ? tallies.entries() : [])
      console.log(`  ${cases[index]?.id}: ${JSON.stringify({ wrong, missed })}`)
  }
}
