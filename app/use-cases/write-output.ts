import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { documentsOf } from '../../adapters/store/documents.ts'
import { modelOf } from '../../adapters/store/read-model.ts'
import type { Db, Store } from '../../adapters/store/store.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import { messageOf } from '../../src/document/document-error.ts'
import { fileFault } from '../../src/document/file-fault.ts'
import { report } from '../../src/generate/report/report.ts'
import { jsonFile, jsonPieces } from '../../src/generate/syntax/pieces.ts'
import { annotationsOf, dnaOfModel, provenanceOf } from '../../src/reconcile/model/model.ts'
import type { Engine } from '../../workers/engine.ts'
import { taskResult } from './child-task.ts'
import { gapReview } from './gaps.ts'
import { replaceFile } from './replace-file.ts'

const json = (value: unknown): Iterable<string> => jsonPieces(jsonFile(value))

async function reportInputsOf(db: Db): Promise<Parameters<typeof report>> {
  const model = await modelOf(db)
  return [model, await documentsOf(db), await gapReview(db, model)]
}

/** Writes the six files, each atomically. `dna.json` is last: it only ever appears among the others, so scans know it. */
export async function writeOutput(store: Store, folder: string): Promise<void> {
  const [model, documents, gaps] = await store.read(reportInputsOf)
  const files: Record<string, () => Iterable<string>> = {
    'annotations.json': () => json(annotationsOf(model)),
    'conflicts.json': () => json(model.conflicts),
    'provenance.json': () => json(provenanceOf(model)),
    'requirements.json': () => json(model.requirements),
    'report.html': () => [report(model, documents, gaps)],
    'dna.json': () => json(dnaOfModel(model)),
  }
  try {
    await mkdir(folder, { recursive: true })
    for (const [name, content] of Object.entries(files)) await replaceFile(join(folder, name), content())
  } catch (cause) {
    throw new Error(`could not write to ${folder} (${fileFault(cause)}); the workspace itself is up to date`, { cause })
  }
}

/** Writes them anew after each merge, whichever process made it. Merges that come during a write share the next. */
export async function keepOutput(engine: Engine, folder: string, signal: AbortSignal): Promise<void> {
  const { store, log } = engine.context
  for (let written = 0; !signal.aborted; await engine.rest(1000, signal)) {
    try {
      const { saved } = await store.read(workspaceOf)
      if (saved > written) await taskResult(engine.context, { kind: 'output', folder })
      written = saved
    } catch (error) {
      log.error(messageOf(error))
      await engine.rest(10_000, signal)
    }
  }
}
