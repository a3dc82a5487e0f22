// What a running `ligase serve` does under exports, and over many edits.
import { setTimeout as sleep } from 'node:timers/promises'
import { writeDocument } from '../corpus/corpus.js'
import { secondsOf, serve } from './timing.js'

const FORMATS = ['csv', 'requirements', 'report', 'dna']
const PROBE_MS = 20

/** Waits until the server has nothing in hand, and its revision is past `revision`. */
async function settled(server, revision = 0) {
  for (const end = Date.now() + 600_000; Date.now() < end; await sleep(50)) {
    const status = await server.json('/api/status')
    if (status.problems.length > 0) throw new Error(status.problems.join('\n'))
    if (status.activity === 'idle' && status.revision > revision) return status.revision
  }
  throw new Error(`no revision came after ${revision} in ten minutes`)
}

/** `corpus` is an ingested corpus's `{ data, count }`. */
export async function duringExports(corpus) {
  const server = await serve(corpus)
  try {
    await settled(server)
    let [bytes, worst, isDone] = [0, 0, false]
    const download = async (format) => {
      for await (const chunk of (await server.get(`/api/exports/${format}`)).body) bytes += chunk.length
    }
    const probe = async () => {
      for (; !isDone; await sleep(PROBE_MS)) worst = Math.max(worst, await secondsOf(() => server.json('/healthz')))
    }
    const all = secondsOf(() => Promise.all(FORMATS.map(download))).finally(() => (isDone = true))
    const [seconds] = await Promise.all([all, probe()])
    return {
      measure: `The slowest /healthz during four exports at ${corpus.count} documents, in ms`,
      value: worst * 1000,
      note: `${Math.round(bytes / 1e6)} MB in ${Math.round(seconds)} s`,
      most: 250,
    }
  } finally {
    await server.stop()
  }
}

const FILES = 20
const EDITS_PER_ROUND = 5
const SAMPLES = 5

const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('SIGUSR2', () => { gc(); gc(); console.log(JSON.stringify(process.memoryUsage())) })`

/**
 * The edited files are a watched source of their own, since a scan of the whole corpus for each would take most of the
 * time. Each edit brings new words, so that whatever is kept by word or by passage would grow.
 */
export async function* overEdits(corpus, folder, recipe, edits) {
  const edit = (number) => {
    const text = `The employee must file form F-${number} within ${2 + (number % 97)} weeks.`
    writeDocument(folder, recipe, corpus.count + (number % FILES), [{ text }])
  }
  for (let number = 0; number < FILES; number++) edit(number)
  const server = await serve(corpus, {
    flags: ['--expose-gc', '--import', REPORT_MEMORY],
    args: [folder],
    env: { LIGASE_SETTLE_SECONDS: '0', LIGASE_MERGE_WAIT_SECONDS: '0' },
  })
  try {
    const rounds = Math.ceil(edits / EDITS_PER_ROUND)
    // The first fifth warms the code and fills the caches.
    const warm = Math.ceil(rounds / 5)
    const [early, late] = [[], []]
    const begun = performance.now()
    let revision = await settled(server)
    for (let round = 0; round < rounds; round++) {
      for (let at = 0; at < EDITS_PER_ROUND; at++) edit(FILES + round * EDITS_PER_ROUND + at)
      revision = await settled(server, revision)
      // What an open app asks for after a change.
      for (const path of ['primitive?path=roles.Employee', 'inbox', `revisions/${revision}/requirements`])
        await server.json(`/api/${path}`)
      if (round >= warm && round < warm + SAMPLES) early.push(await server.answerTo('SIGUSR2'))
      else if (round >= rounds - SAMPLES) late.push(await server.answerTo('SIGUSR2'))
    }
    const seconds = Math.round((performance.now() - begun) / 1000)
    for (const [field, label] of Object.entries({ heapUsed: 'heap after GC', rss: 'resident size' })) {
      const [after, before] = [late, early].map(
        (all) => all.map((usage) => usage[field] / 1e6).sort((a, b) => a - b)[all.length >> 1],
      )
      yield {
        measure: `The server’s ${label} after ${edits} edits at ${corpus.count} documents, against after a fifth`,
        value: after / before,
        note: `${after.toFixed(1)} MB / ${before.toFixed(1)} MB, in ${seconds} s`,
        most: 1.1,
      }
    }
  } finally {
    await server.stop()
  }
}
