import { SOURCES, sourceFor } from '../adapters/sources/sources.ts'
import { fileNameOf } from '../src/reconcile/wording.ts'
import type { File } from '../workers/analysis/analyse.ts'

/** One file, for the commands that need no workspace. */
export async function fetchFile(uri: string): Promise<{ file: File; modified: string }> {
  const { bytes, modified = '' } = await sourceFor(SOURCES, uri).fetch(uri)
  return { file: { name: fileNameOf(uri), bytes }, modified }
}
