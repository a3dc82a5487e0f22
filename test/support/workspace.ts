// Threads run built JavaScript, so whatever starts them is taken from dist/.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { inject, onTestFinished } from 'vitest'
import { modelOf } from '../../dist/adapters/store/read-model.js'
import { requestScans } from '../../dist/adapters/store/sources.js'
import { logOf } from '../../dist/app/setup/log.js'
import { settingsOf } from '../../dist/app/setup/settings.js'
import { start } from '../../dist/app/setup/start.js'
import { countChanges, overviewOf } from '../../dist/app/use-cases/overview.js'
import { catchUp } from '../../dist/workers/catch-up.js'
import { startBucket } from './bucket.ts'
import { tempFolder, writeFiles } from './folders.ts'
import { createDatabase } from './servers.ts'

/** Reads each block of three words as actor, verb and object, and notes the titles that it was shown. */
export function threeWords() {
  const extractor = {
    name: 'three-words',
    version: '1',
    seen: [],
    extract({ title, blocks }) {
      extractor.seen.push(title)
      const findings = blocks.map(({ text }, block) => {
        const [actor, verb, object] = text.split(' ')
        return { kind: 'action', actor, verb, object, modality: 'does', span: { block, start: 0, end: text.length } }
      })
      return { findings }
    },
  }
  return extractor
}

export const PLACES = {
  folder: async () => {
    const uri = tempFolder()
    return { uri, put: (name, text) => writeFiles(uri, { [name]: text }), remove: (name) => rmSync(join(uri, name)) }
  },
  s3: () => startBucket(),
}

export async function storeSettings(store) {
  const databaseUrl = store === 'postgres' ? await createDatabase(inject('postgres')) : undefined
  return { data: tempFolder(), databaseUrl }
}

/** A workspace in this process. `sync` does what one `ligase ingest` does. */
export async function openWorkspace({
  store = 'sqlite',
  queue = 'local',
  sources = [],
  plugIns,
  work = true,
  extractor = threeWords(),
} = {}) {
  const flags = {
    ...(await storeSettings(store)),
    redisUrl: queue === 'redis' ? inject('redis') : undefined,
    extractor: extractor.name,
  }
  const settings = settingsOf(flags, { LIGASE_RETRY_SECONDS: '0.01' })
  const request = {
    sources,
    plugIns: { extractors: extractor.extract ? [extractor] : [], ...plugIns },
    retry: 'passing',
    settleMs: 0,
    mayBeEmpty: true,
  }
  const { engine } = await start(settings, logOf('silent'), request)
  onTestFinished(() => engine.close())
  const { context } = engine
  let [last, idle] = [[], work]
  return {
    engine,
    extractor,
    store: context.store,
    model: () => context.store.read(modelOf),
    async sync(scan) {
      const ticket = await context.store.write((db, tick) => requestScans(db, tick, scan).then(() => tick))
      if (idle) engine.work()
      idle = false
      await catchUp(engine, ticket)
      const { overview, documents } = await context.store.read(overviewOf)
      const counts = countChanges(last, documents)
      last = documents
      const tasks = (await context.store.read(modelOf)).entries.filter(({ collection }) => collection === 'tasks')
      return { ...counts, ...overview, tasks: tasks.map(({ key }) => key) }
    },
  }
}
