// The `ligase/pipeline` entry point. Whatever is exported here must keep working in every later release.
import type { Format } from '../../adapters/formats/format.ts'
import type { Limits } from '../../adapters/formats/limits.ts'
import type { Source } from '../../adapters/sources/source.ts'
import { modelOf } from '../../adapters/store/read-model.ts'
import type { OperationalDNA } from '../../src/dna/types.ts'
import type { Extractor } from '../../src/extract/findings.ts'
import {
  type Annotation,
  annotationsOf,
  type Conflict,
  dnaOfModel,
  type Evidence,
  provenanceOf,
  type Requirement,
} from '../../src/reconcile/model/model.ts'
import { logOf } from '../setup/log.ts'
import { settingsOf } from '../setup/settings.ts'
import { type IngestSummary, runIngest } from '../use-cases/run-ingest.ts'

export type { Fetched, Listed, Listing } from '../../adapters/sources/source.ts'
export type { Value } from '../../src/claims/requirement.ts'
export type { Block, Document, Reading, Warning } from '../../src/document/document.ts'
export { DocumentError } from '../../src/document/document-error.ts'
export type { Extraction, Finding } from '../../src/extract/findings.ts'
export type { Annotation, Conflict, Evidence, Extractor, Format, Limits, Requirement, Source }

export interface IngestOptions {
  /** Files, folders and URIs to add to those that the workspace has. */
  readonly sources?: readonly string[]
  /** The workspace's folder. Default: `.ligase`. */
  readonly data?: string
  readonly databaseUrl?: string
  readonly domain?: string
  /** A folder for the six output files. */
  readonly out?: string
  /** A built-in extractor's name, or your own. Default: what the workspace last used. */
  readonly extractor?: string | Extractor
  /** For the `openai` extractor. The key and the URL default to `OPENAI_API_KEY` and `OPENAI_BASE_URL`. */
  readonly openai?: {
    readonly model?: string
    readonly apiKey?: string
    readonly baseUrl?: string
    readonly tokenBudget?: number
  }
  /** They come before the built-in ones. */
  readonly plugIns?: { readonly sources?: readonly Source[]; readonly formats?: readonly Format[] }
  /** What one file may take. Those that are left out keep their defaults. */
  readonly limits?: Partial<Limits>
  /** Stops the run once the documents under way are done. The next run goes on from there. */
  readonly signal?: AbortSignal
}

export interface IngestResult extends IngestSummary {
  readonly dna: OperationalDNA
  readonly provenance: Readonly<Record<string, readonly Evidence[]>>
  readonly annotations: Readonly<Record<string, readonly Annotation[]>>
  readonly conflicts: readonly Conflict[]
  readonly requirements: readonly Requirement[]
}

/**
 * Does what `ligase ingest` does, with the jobs in this process, and returns the model. It reads no `LIGASE_` variable.
 * Documents that fail are listed in the result; it throws only when the run cannot be made.
 */
export async function ingest(options: IngestOptions = {}): Promise<IngestResult> {
  const { sources = [], data, databaseUrl, domain, out, extractor, openai = {}, signal } = options
  const {
    model: modelName,
    tokenBudget,
    apiKey = process.env.OPENAI_API_KEY,
    baseUrl = process.env.OPENAI_BASE_URL,
  } = openai
  const own = typeof extractor === 'object' ? [extractor] : []
  const settings = settingsOf(
    {
      data,
      databaseUrl,
      domain,
      extractor: typeof extractor === 'object' ? extractor.name : extractor,
      model: modelName,
      tokenBudget,
    },
    { OPENAI_API_KEY: apiKey, OPENAI_BASE_URL: baseUrl },
  )
  const { result: model, summary } = await runIngest(
    { ...settings, limits: { ...settings.limits, ...options.limits } },
    logOf('silent'),
    { sources, out, signal, plugIns: { ...options.plugIns, extractors: own } },
    modelOf,
  )
  return {
    ...summary,
    dna: dnaOfModel(model),
    provenance: provenanceOf(model),
    annotations: annotationsOf(model),
    conflicts: model.conflicts,
    requirements: model.requirements,
  }
}
