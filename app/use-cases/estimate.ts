import PQueue from 'p-queue'
import { byExtension } from '../../adapters/formats/formats.ts'
import { legacyReplies } from '../../adapters/openai/legacy.ts'
import { planOf } from '../../adapters/openai/plan.ts'
import { estimateOf, requestFor } from '../../adapters/openai/request.ts'
import { type Answer, cachedAnswer, type Usage } from '../../adapters/store/calls.ts'
import { Store } from '../../adapters/store/store.ts'
import type { Document } from '../../src/document/document.ts'
import { typeOf } from '../../workers/analysis/file-type.ts'
import { Threads } from '../../workers/analysis/threads.ts'
import { BUILT_IN } from '../../workers/analysis/toolkit.ts'
import type { Settings } from '../setup/settings.ts'
import { LooseFiles } from './loose-files.ts'

export interface Estimate extends Usage {
  /** Replies that the workspace has already. */
  readonly cached: number
}

async function proseAt(uri: string, files: LooseFiles, threads: Threads): Promise<Document | undefined> {
  const { file } = await files.fetch(uri)
  const isProse = byExtension(BUILT_IN.formats, typeOf(BUILT_IN.formats, file.name, file.bytes))
  return isProse && (await threads.read(file)).document
}

/** What the language model would be asked about these documents. One that cannot be read costs nothing. */
export async function estimate(uris: readonly string[], model: string, settings: Settings): Promise<Estimate> {
  const store = Store.exists(settings) ? await Store.open(settings) : undefined
  const threads = new Threads(settings)
  const files = new LooseFiles(threads)
  const total = { calls: 0, cached: 0, inputTokens: 0, outputTokens: 0 }
  const seen = new Set<string>()
  const cached = async (key: string): Promise<Answer | undefined> => store?.read((db) => cachedAnswer(db, key))
  async function count(uri: string): Promise<void> {
    const document = await proseAt(uri, files, threads).catch(() => undefined)
    if (!document) return
    const plan = planOf(document)
    const legacy = await legacyReplies(plan, model, cached)
    total.cached += legacy?.length ?? 0
    for (const request of legacy ? [] : plan.sections.map((units) => requestFor(model, units, plan))) {
      const { key } = request
      if (seen.size === seen.add(key).size) continue
      if (await cached(key)) total.cached++
      else {
        const { input, output } = estimateOf(request)
        total.calls++
        total.inputTokens += input
        total.outputTokens += output
      }
    }
  }
  try {
    await new PQueue({ concurrency: settings.threads }).addAll(uris.map((uri) => () => count(uri)))
    return total
  } finally {
    await threads.close()
    await store?.close()
  }
}
