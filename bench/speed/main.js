// Prints the figures of docs/performance.md. Run it with `npm run bench`.
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { writeCorpus } from '../corpus/corpus.js'
import { answering, startingUp } from './answering.js'
import { changing } from './changing.js'
import { againstParsing, atScale, coldIngest } from './ingesting.js'
import { merging } from './merging.js'
import { duringExports, overEdits } from './serving.js'
import { sharing } from './sharing.js'

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    documents: { type: 'string', default: '10000' },
    length: { type: 'string', default: '1' },
    edits: { type: 'string', default: '1000' },
    only: { type: 'string' },
  },
})
const most = Number(values.documents)
const edits = Number(values.edits)
const recipe = { seed: values.seed, length: Number(values.length) }
const scratch = mkdtempSync(join(tmpdir(), 'ligase-bench-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
process.on('SIGINT', () => process.exit(130))

function corpusOf(count) {
  const folder = join(scratch, `corpus-${count}`)
  if (!existsSync(folder)) writeCorpus(folder, recipe, count)
  return { count, folder, data: join(scratch, `data-${count}`) }
}

/** With the workspace that an earlier part has left, or else a new one. */
async function ingested(count) {
  const corpus = corpusOf(count)
  if (!existsSync(corpus.data)) await coldIngest(corpus.folder, corpus.data)
  return corpus
}

const PARTS = {
  async *cold() {
    const data = join(scratch, 'data')
    for (const folder of folders) yield againstParsing(folder, resolve(process.env.INIT_CWD ?? '', folder), data, 1.5)
    if (folders.length === 0) yield againstParsing('300 documents', corpusOf(300).folder, data, 1)
  },
  async *scale() {
    const [large, small] = [corpusOf(most), corpusOf(100)]
    yield* atScale(corpusOf(Math.round(most / 10)), large, recipe)
    await coldIngest(small.folder, small.data)
    yield* answering(large, small)
    const few = corpusOf(200)
    await coldIngest(few.folder, few.data)
    yield* changing(large, few, recipe)
  },
  async *exports() {
    yield duringExports(await ingested(most))
  },
  async *edits() {
    yield* overEdits(await ingested(most), join(scratch, 'edited'), recipe, edits)
  },
  async *merge() {
    yield merging()
  },
  async *workers() {
    yield sharing(corpusOf(Math.round(most / 5)).folder)
  },
  async *help() {
    yield startingUp()
  },
}

const short = (number) => Number(number.toPrecision(3))

function lineOf({ measure, of, value = of && of[0] / of[1], note, most, least, skipped }) {
  if (skipped) return `${measure}: skipped; it ${skipped}`
  const target = least ? `at least ${least}` : `at most ${most}`
  const isMet = least ? value >= least : value <= most
  const detail = of ? `${short(of[0])} s / ${short(of[1])} s` : note
  return `${measure}: ${short(value)} (${detail ? `${detail}; ` : ''}target ${target}: ${isMet ? 'met' : 'MISSED'})`
}

const wanted = values.only?.split(',') ?? (folders.length > 0 ? ['cold'] : Object.keys(PARTS))
if (!wanted.every((name) => Object.hasOwn(PARTS, name)) || !(most > 200 && edits >= 100 && recipe.length >= 1)) {
  console.error(
    `Usage: npm run bench -- [FOLDER...] [--seed S] [--length N] [--documents N>200] [--edits N>=100] [--only ${Object.keys(PARTS)}]`,
  )
  process.exit(1)
}
console.log(`Node ${process.version}, ${availableParallelism()} cores`)
for (const name of wanted) for await (const figure of PARTS[name]()) console.log(lineOf(figure))
