import { HEAD_BYTES } from '../../adapters/formats/content-type.ts'
import type { Format } from '../../adapters/formats/format.ts'
import { checkLimit, type Limits, MB } from '../../adapters/formats/limits.ts'
import type { Fetched, Source } from '../../adapters/sources/source.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import { extensionOf, mayBeRead, readerOf, typeOf, unsupported } from './file-type.ts'

/** Why a file is not worth fetching, if its name and its first bytes show that nothing reads it. */
export async function reasonToSkip(
  source: Source,
  formats: readonly Format[],
  uri: string,
): Promise<DocumentError | undefined> {
  const name = fileNameOf(uri)
  const extension = extensionOf(name)
  if (readerOf(formats, extension)) return undefined
  if (!source.head) return extension === '' ? undefined : unsupported(formats, name, extension)
  // A picture that cannot be opened is still only a picture.
  const head = await source.head(uri, HEAD_BYTES).catch((error) => {
    if (error instanceof DocumentError && extension !== '') return new Uint8Array()
    throw error
  })
  return mayBeRead(formats, name, head) ? undefined : unsupported(formats, name, typeOf(formats, name, head))
}

export async function fetchWithin(source: Source, uri: string, limits: Limits): Promise<Fetched> {
  const checkSize = (bytes: number): void => checkLimit(limits, 'fileMb', bytes / MB)
  const fetched = await source.fetch(uri, checkSize)
  checkSize(fetched.bytes.length)
  return fetched
}
