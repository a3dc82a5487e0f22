import PQueue from 'p-queue'
import { shortNameOf, uriOf } from '../../../adapters/sources/sources.ts'
import { groupBy } from '../../../src/dna/lists.ts'
import type { Warning } from '../../../src/document/document.ts'
import { annotationsOf, dnaOfModel, type Model, provenanceOf } from '../../../src/reconcile/model.ts'
import { reconcile } from '../../../src/reconcile/reconcile.ts'
import { counted, KIND_NAMES } from '../../../src/reconcile/wording.ts'
import { Threads } from '../../../workers/analysis/threads.ts'
import { BUILT_IN, extractorNamed } from '../../../workers/analysis/toolkit.ts'
import { causeOf } from '../../../workers/jobs/job.ts'
import { fetchFile } from '../../fetch-file.ts'
import type { Invocation } from '../invocation.ts'
import { complain, EXIT, indented, print, printJson } from '../terminal.ts'
import { entryLines } from '../text/entry-lines.ts'
import { warningLine } from '../text/overview-lines.ts'

interface Extracted {
  readonly uri: string
  readonly model?: Model
  readonly warnings: readonly Warning[]
  readonly error?: string
}

async function extract(uri: string, threads: Threads, extractor: string, domain: string): Promise<Extracted> {
  try {
    const { file, modified } = await fetchFile(uri, threads.limits)
    const { chunk, date, warnings } = await threads.analyse(file, extractor)
    return {
      uri,
      model: reconcile([{ uri, loadedAt: date ?? modified, chunk: JSON.parse(chunk) }], domain),
      warnings: JSON.parse(warnings),
    }
  } catch (error) {
    return { uri, warnings: [], error: `${shortNameOf(uri)} ${causeOf(error)}` }
  }
}

function show({ uri, model, warnings, error }: Extracted): void {
  const sections = Array.from(
    groupBy(model?.entries ?? [], ({ collection }) => collection),
    ([collection, entries]) => [
      `${counted(entries.length, KIND_NAMES[collection])}:`,
      indented(entries.map(entryLines)),
    ],
  )
  if (model) print(shortNameOf(uri), indented(sections), '')
  for (const warning of warnings) complain(`warning: ${warningLine(uri, warning)}`)
  if (error) complain(`error: ${error}`)
}

function showJson({ uri, model, warnings, error }: Extracted): void {
  const found = model && {
    dna: dnaOfModel(model),
    provenance: provenanceOf(model),
    annotations: annotationsOf(model),
    conflicts: model.conflicts,
  }
  printJson({ uri, ...found, warnings, error }, 0)
}

export async function run({ args, options, settings }: Invocation): Promise<number> {
  const { name } = extractorNamed(BUILT_IN, settings.extractor ?? 'rules')
  const uris = args.map(uriOf)
  const threads = new Threads(settings)
  const queue = new PQueue({ concurrency: settings.threads + 1 })
  const results = uris.map((uri) => queue.add(() => extract(uri, threads, name, settings.domain ?? 'business')))
  let failed = false
  for (let next = results.shift(); next; next = results.shift()) {
    const result = await next
    failed ||= result.error !== undefined
    if (options.json) showJson(result)
    else show(result)
  }
  await threads.close()
  return failed ? EXIT.someFailed : EXIT.done
}
