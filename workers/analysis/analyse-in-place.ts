import { byExtension } from '../../adapters/formats/formats.ts'
import type { Caller } from '../../adapters/openai/caller.ts'
import { modelIn, OPENAI_VERSION } from '../../adapters/openai/settings.ts'
import type { Extractor } from '../../src/extract/findings.ts'
import { type Analysis, analysisOf, extract, type File } from './analyse.ts'
import { typeOf } from './file-type.ts'
import type { Threads } from './threads.ts'
import { BUILT_IN, recipeOf, type Toolkit } from './toolkit.ts'

export interface AnalysisContext {
  readonly toolkit: Toolkit
  readonly threads: Threads
  readonly caller: () => Promise<Caller>
}

function modelExtractor(name: string, model: string, caller: AnalysisContext['caller']): Extractor {
  const withModel: Extractor['extract'] = async (document) =>
    (await import('../../adapters/openai/extract.ts')).extractWithModel(document, model, await caller())
  return { name, version: OPENAI_VERSION, extract: withModel }
}

/**
 * Does in the pool all that can be done there. A plug-in is a function of this thread and cannot be sent to another,
 * and a call to the language model must not keep a thread waiting. Its findings go back to the pool, since making
 * claims and requirements of them takes longer than all else, and would hold up the other documents' calls.
 */
export async function analyseInPlace(
  { toolkit, threads, caller }: AnalysisContext,
  file: File,
  extractor: string,
): Promise<Analysis> {
  const type = typeOf(toolkit.formats, file.name, file.bytes)
  const isBuiltIn =
    BUILT_IN.extractors.some(({ name }) => name === extractor) &&
    recipeOf(BUILT_IN, extractor, file.name, type) === recipeOf(toolkit, extractor, file.name, type)
  if (isBuiltIn || !byExtension(toolkit.formats, type)) return threads.analyse(file, extractor)
  const model = modelIn(extractor)
  const extractors = model ? [modelExtractor(extractor, model, caller)] : toolkit.extractors
  const formats = toolkit.formats.map((format) => threads.hosting(format))
  const extracted = await extract({ formats, extractors }, file, extractor, threads.limits)
  return model ? threads.analyseExtracted(extracted) : analysisOf(extracted, threads.limits)
}
