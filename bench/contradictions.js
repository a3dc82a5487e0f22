// Scores the built product on pairs of Markdown documents: npm run bench:contradictions -- PAIRS.jsonl... [--misses]
// A pair is {id, expect: "conflict" | "agree", a, b, a_key, b_key}; each key is the words that hold the point.
import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { readMarkdown } from '../dist/adapters/formats/markdown/read-markdown.js'
import { documentOf } from '../dist/src/document/document-of.js'
import { assemble } from '../dist/src/extract/assemble/assemble.js'
import { findAll } from '../dist/src/extract/rules/find-all.js'
import { reconcile } from '../dist/src/reconcile/reconcile.js'

const SIDES = ['a', 'b']

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
})
if (files.length === 0) {
  console.error('Name a file of pairs, such as fixtures/pairs/development.jsonl')
  process.exit(1)
}

function conflictsOf(pair) {
  const contributions = SIDES.map((uri) => {
    const document = documentOf(readMarkdown(Buffer.from(pair[uri])), `${uri}.md`)
    const chunk = assemble(document, findAll(document).findings)
    return { uri, loadedAt: chunk.date ?? '2025-01-01T00:00:00.000Z', chunk }
  })
  return reconcile(contributions, 'bench').conflicts.filter(({ kind }) => kind === 'scalar' || kind === 'contradiction')
}

const lettersOf = (text) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '')

function isOnPoint({ values }, pair) {
  const sources = values.map(({ source }) => source)
  const holdsKey = ({ uri, quote }) => {
    const [said, key] = [quote, pair[`${uri}_key`]].map(lettersOf)
    return said.includes(key) || key.includes(said)
  }
  return SIDES.every((side) => sources.some(({ uri }) => uri === side)) && sources.some(holdsKey)
}

for (const file of files) {
  const tally = { planted: 0, raised: 0, right: 0 }
  for (const line of readFileSync(file, 'utf8').trim().split('\n')) {
    const pair = JSON.parse(line)
    const conflicts = conflictsOf(pair)
    const planted = Number(pair.expect === 'conflict')
    const right = conflicts.some((conflict) => isOnPoint(conflict, pair)) ? planted : 0
    tally.planted += planted
    tally.raised += conflicts.length
    tally.right += right
    if (!flags.misses) continue
    if (right < planted) console.log(`  ${pair.id} missed: ${pair.a_key} / ${pair.b_key}`)
    if (right < conflicts.length)
      console.log(`  ${pair.id} wrong: ${conflicts.map(({ summary }) => summary).join(' ')}`)
  }
  const share = (total) => `${(tally.right / (total || 1)).toFixed(2)} (${tally.right} of ${total})`
  console.log(`${file}  precision ${share(tally.raised)}  recall ${share(tally.planted)}`)
}
