import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeDocument } from '../corpus/corpus.js'
import { BASELINE, buildBaseline } from './release.js'
import { ingest, medians, timed } from './timing.js'

const BARE_PARSE = join(import.meta.dirname, 'bare-parse.js')

/** Into a new workspace, which is left at `data`. */
export async function coldIngest(folder, data, cli) {
  rmSync(data, { recursive: true, force: true })
  return ingest([folder, '--data', data], {}, cli)
}

export async function againstParsing(label, folder, data, most) {
  const [whole, bare] = await medians(
    3,
    async () => (await coldIngest(folder, data)).seconds,
    async () => (await timed([BARE_PARSE, folder])).seconds,
  )
  return { measure: `Cold ingest of ${label}, against bare parsing`, of: [whole, bare], most }
}

function expectRead({ summary: { documents, revision } }, count, wanted) {
  if (documents.ingested !== count || revision !== wanted)
    throw new Error(`expected ${count} read and revision ${wanted}, but got ${documents.ingested} and ${revision}`)
}

/** `small` and `large` are each a corpus's `{ folder, data, count }`. */
export async function* atScale(small, large, recipe) {
  const [few] = await medians(3, async () => (await coldIngest(small.folder, small.data)).seconds)
  const cold = await coldIngest(large.folder, large.data)
  expectRead(cold, large.count, 1)
  yield { measure: `${large.count} documents, against ${small.count}`, of: [cold.seconds, few], most: 11 }
  yield { measure: 'Peak memory of that run, in GB', value: cold.gigabytes, most: 0.8 }
  const measure = `That run, against ${BASELINE.version}’s`
  const baseline = buildBaseline(`${large.data}-release`)
  const before = baseline && (await coldIngest(large.folder, `${large.data}-baseline`, baseline))
  yield before
    ? { measure, of: [cold.seconds, before.seconds], most: 1.1 }
    : { measure, skipped: 'needs git and the project’s history' }
  rmSync(`${large.data}-baseline`, { recursive: true, force: true })

  const again = async (read, revision) => {
    const run = await ingest(['--data', large.data])
    expectRead(run, read, revision)
    return run.seconds
  }
  const [unchanged] = await medians(3, () => again(0, 1))
  yield { measure: 'Re-ingest with none changed, against the cold run', of: [unchanged, cold.seconds], most: 0.02 }

  let edits = 0
  const [edited] = await medians(3, () => {
    const text = `The employee must renew each purchase request within ${++edits} weeks.`
    writeDocument(large.folder, recipe, edits, [{ text }])
    return again(1, 1 + edits)
  })
  yield { measure: 'Re-ingest with one edited, against the cold run', of: [edited, cold.seconds], most: 0.02 }
}
