// Times single changes in this process, with threads and code warm, as a running service makes them.
import { pathToFileURL } from 'node:url'
import { markPending } from '../../dist/adapters/store/documents.js'
import { citingDocumentsAt } from '../../dist/adapters/store/read-evidence.js'
import { latestRevision, openConflictsOf } from '../../dist/adapters/store/read-model.js'
import { logOf } from '../../dist/app/setup/log.js'
import { settingsOf } from '../../dist/app/setup/settings.js'
import { reject, resolve } from '../../dist/app/use-cases/review.js'
import { Engine } from '../../dist/workers/engine.js'
import { runJob } from '../../dist/workers/jobs/run-job.js'
import { writeDocument } from '../corpus/corpus.js'
import { medians, secondsOf } from './timing.js'

const ROUNDS = 21
const reviewer = { by: 'Benchmark' }

/** Each round changes another document, conflict or task, spread evenly over those that there are. */
const spread = (all, round) => all[Math.floor(((round + 0.5) * all.length) / ROUNDS)]

async function changesTo({ folder, data }, recipe, numbers) {
  const engine = await Engine.open(settingsOf({ data, threads: 1 }, {}), logOf('silent'))
  const { context } = engine
  const { store } = context
  const conflicts = await store.read(openConflictsOf)
  const revision = async () => (await store.read(latestRevision)).id
  const rounds = { edit: 0, decision: 0, preview: 0 }
  const uris = []
  return {
    close: () => engine.close(),
    /** From the moment that a scan has found the file changed, to the new revision. */
    async edit() {
      const round = rounds.edit++
      const text = `The employee must suspend each purchase request within ${round + 2} weeks.`
      const uri = pathToFileURL(writeDocument(folder, recipe, spread(numbers, round), [{ text }])).href
      const before = await revision()
      const seconds = await secondsOf(async () => {
        const generation = await store.write((db, tick) =>
          markPending(db, tick, [{ uri, fingerprint: '', modified: '', recipe: '' }], 0).then(() => tick),
        )
        await runJob({ kind: 'ingest', document: uri, generation }, context)
        await runJob({ kind: 'merge' }, context)
      })
      if ((await revision()) !== before + 1) throw new Error(`the edit of ${uri} made no revision`)
      uris.push(uri)
      return seconds
    },
    decision: () => secondsOf(() => resolve(context, spread(conflicts, rounds.decision++).id, { pick: 1 }, reviewer)),
    /** Of a task that one of the edited documents gives. */
    async preview() {
      const round = rounds.preview++
      const [{ cites }] = (await store.read((db) => citingDocumentsAt(db, [uris[round]]))).values()
      const tasks = Object.keys(cites).filter((key) => /^tasks\.[a-z-]+$/.test(key))
      return secondsOf(() => reject(context, spread(tasks, round), reviewer, true))
    },
  }
}

/** `large` and `small` are each an ingested corpus's `{ folder, data, count }`. The same documents are edited in both. */
export async function* changing(large, small, recipe) {
  const numbers = Array.from({ length: small.count }, (_, number) => number)
  const both = [await changesTo(large, recipe, numbers), await changesTo(small, recipe, numbers)]
  try {
    for (const [name, label] of Object.entries({
      edit: 'An edit, without the listing,',
      decision: 'A decision',
      preview: 'A rejection’s preview',
    })) {
      const of = await medians(ROUNDS, ...both.map((changes) => changes[name]))
      yield { measure: `${label} at ${large.count} documents, against ${small.count}`, of, most: 1.5 }
    }
  } finally {
    for (const { close } of both) await close()
  }
}
