import PQueue from 'p-queue'
import { linkFolders } from '../../../adapters/notations/deepthought/link.ts'
import { chooseExtractor, Halt, modelIn } from '../../../adapters/openai/settings.ts'
import { shortNameOf, uriOf } from '../../../adapters/sources/sources.ts'
import { groupBy } from '../../../src/base/lists.ts'
import type { Warning } from '../../../src/document/document.ts'
import { annotationsOf, dnaOfModel, type Model, provenanceOf } from '../../../src/reconcile/model/model.ts'
import { counted, KIND_NAMES } from '../../../src/reconcile/model/wording.ts'
import { reconcile } from '../../../src/reconcile/reconcile.ts'
import { type AnalysisContext, analyseInPlace } from '../../../workers/analysis/analyse-in-place.ts'
import { documentOfAnalysis } from '../../../workers/analysis/document-claims.ts'
import { BUILT_IN, extractorVersion } from '../../../workers/analysis/toolkit.ts'
import { causeOf } from '../../../workers/jobs/job.ts'
import { logOf } from '../../setup/log.ts'
import { ScratchContext } from '../../setup/scratch-context.ts'
import { LooseFiles } from '../../use-cases/loose-files.ts'
import { jointWarnings, withReferencedFiles } from '../../use-cases/referenced-files.ts'
import type { Invocation } from '../invocation.ts'
import { complain, EXIT, indented, print, printJson } from '../terminal.ts'
import { entryLines } from '../text/entry-lines.ts'
import { usageWords, warningLine } from '../text/overview-lines.ts'
import { requirementLines } from '../text/requirement-lines.ts'

interface Extracted {
  readonly uri: string
  readonly model?: Model
  readonly warnings: readonly Warning[]
  readonly error?: string
  /** For a member of an archive that is of a type that nothing reads. */
  readonly skipped?: string
}

async function extract(
  uri: string,
  context: AnalysisContext,
  files: LooseFiles,
  extractor: string,
  domain: string,
): Promise<Extracted | Halt> {
  try {
    const read = async (one: string): Promise<ReturnType<typeof documentOfAnalysis> & { warnings: Warning[] }> => {
      const { file, modified } = await files.fetch(one)
      const analysis = await analyseInPlace(context, file, extractor)
      return { ...documentOfAnalysis(analysis, one, modified), warnings: JSON.parse(analysis.warnings) }
    }
    const document = await read(uri)
    const joined = await withReferencedFiles(document, read, files.members)
    const model = reconcile(joined?.documents ?? linkFolders([document]), domain)
    return { uri, model, warnings: joined ? jointWarnings(document, joined.faults) : document.warnings }
  } catch (error) {
    if (error instanceof Halt && error.reason === 'fault') return error
    const words = `${shortNameOf(uri)} ${causeOf(error)}`
    return files.isSkipped(uri, error) ? { uri, warnings: [], skipped: words } : { uri, warnings: [], error: words }
  }
}

function show({ uri, model, warnings, error, skipped }: Extracted): void {
  const sections = Array.from(
    groupBy(model?.entries ?? [], ({ collection }) => collection),
    ([collection, entries]) => [
      `${counted(entries.length, KIND_NAMES[collection])}:`,
      indented(entries.map(entryLines)),
    ],
  )
  const { requirements = [] } = model ?? {}
  const register = requirements.length > 0 && [
    `${counted(requirements.length, 'requirement')}:`,
    indented(requirements.map(requirementLines)),
  ]
  if (model) print(shortNameOf(uri), indented([register, sections]), '')
  for (const warning of warnings) complain(`warning: ${warningLine(uri, warning)}`)
  if (skipped) complain(`skipped: ${skipped}`)
  if (error) complain(`error: ${error}`)
}

function showJson({ uri, model, warnings, error, skipped }: Extracted): void {
  const found = model && {
    dna: dnaOfModel(model),
    provenance: provenanceOf(model),
    annotations: annotationsOf(model),
    conflicts: model.conflicts,
    requirements: model.requirements,
  }
  printJson({ uri, ...found, warnings, error, skipped }, 0)
}

export async function run({ args, options, settings }: Invocation): Promise<number> {
  const extractor = chooseExtractor(settings)
  extractorVersion(BUILT_IN, extractor)
  const context = new ScratchContext(settings, logOf(options.verbose ? 'debug' : 'error'))
  const queue = new PQueue({ concurrency: settings.threads + (modelIn(extractor) ? settings.calls.concurrency : 1) })
  const files = new LooseFiles(context.threads)
  const results: Promise<Extracted | Halt>[] = []
  let failed = false
  try {
    for (const typed of args)
      for (const uri of await files.documentsAt(uriOf(typed)))
        results.push(queue.add(() => extract(uri, context, files, extractor, settings.domain ?? 'business')))
    for (let next = results.shift(); next; next = results.shift()) {
      const result = await next
      if (result instanceof Halt) throw result
      failed ||= result.error !== undefined
      if (options.json) showJson(result)
      else show(result)
    }
  } finally {
    queue.clear()
    const usage = await context.close()
    if (usage?.calls) complain(`This run used ${usageWords(usage)}.`)
  }
  return failed ? EXIT.someFailed : EXIT.done
}
