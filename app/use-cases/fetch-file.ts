import type { Limits } from '../../adapters/formats/limits.ts'
import { SOURCES, sourceFor } from '../../adapters/sources/sources.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import type { File } from '../../workers/analysis/analyse.ts'
import { fetchWithin, reasonToSkip } from '../../workers/analysis/fetch-document.ts'
import { BUILT_IN } from '../../workers/analysis/toolkit.ts'

/** One file, for the commands that need no workspace. With `limits` it is a document, and may be refused unfetched. */
export async function fetchFile(uri: string, limits?: Limits): Promise<{ file: File; modified: string }> {
  const source = sourceFor(SOURCES, uri)
  const refusal = limits && (await reasonToSkip(source, BUILT_IN.formats, uri))
  if (refusal) throw refusal
  const { bytes, modified = '' } = await (limits ? fetchWithin(source, uri, limits) : source.fetch(uri))
  return { file: { name: fileNameOf(uri), bytes }, modified }
}
