// Scores the built product on pairs of Markdown documents: npm run bench:contradictions -- PAIRS.jsonl... [--misses]
// score-pairs.js gives the shape of a pair.
import { parseArgs } from 'node:util'
import { readMarkdown } from '../dist/adapters/formats/markdown/read-markdown.js'
import { documentOf } from '../dist/src/document/document-of.js'
import { findAll } from '../dist/src/extract/rules/find-all.js'
import { reconcile } from '../dist/src/reconcile/reconcile.js'
import { claimsOf } from '../dist/workers/analysis/document-claims.js'
import { proseOf } from '../dist/workers/analysis/prose-claims.js'
import { scorePairs } from './score-pairs.js'

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
})
if (files.length === 0) {
  console.error('Name a file of pairs, such as fixtures/pairs/development.jsonl')
  process.exit(1)
}

function modelOf(documents) {
  const claiming = Object.entries(documents).map(([uri, markdown]) => {
    const document = documentOf(readMarkdown(Buffer.from(markdown)), uri)
    return {
      ...claimsOf(document, proseOf(document, findAll(document))),
      uri,
      title: document.title,
      loadedAt: document.date ?? '2025-01-01T00:00:00.000Z',
    }
  })
  return reconcile(claiming, 'bench')
}

for (const file of files) {
  const { precision, recall, right, raised, planted, misses } = scorePairs(file, modelOf)
  for (const miss of flags.misses ? misses : []) console.log(`  ${miss}`)
  console.log(
    `${file}  precision ${precision.toFixed(2)} (${right} of ${raised})  recall ${recall.toFixed(2)} (${right} of ${planted})`,
  )
}
