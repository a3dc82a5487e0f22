import { DEFAULT_LIMITS } from '../../adapters/formats/limits.ts'
import { type Declaring, folderOf, link } from '../../adapters/notations/deepthought/link.ts'
import type { Fault } from '../../adapters/notations/dna/schema-faults.ts'
import { fencedIn, type Notation, readFenced, readNotation } from '../../adapters/notations/notations.ts'
import type { Chunk } from '../../adapters/notations/shared/chunk.ts'
import { DECLARED, wholeFileIn } from '../../adapters/notations/shared/declaration.ts'
import type { NotationReading } from '../../adapters/notations/shared/notation-file.ts'
import { SOURCES, sourceFor } from '../../adapters/sources/sources.ts'
import { groupBy } from '../../src/base/lists.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import { type File, read } from '../../workers/analysis/analyse.ts'
import { extensionOf, readerOf, typeOf } from '../../workers/analysis/file-type.ts'
import { BUILT_IN } from '../../workers/analysis/toolkit.ts'
import { fetchFile } from './fetch-file.ts'
import { jointWarnings, withReferencedFiles } from './referenced-files.ts'

export type Noted = NotationReading & { readonly notation: Notation }

/** @throws unless the file is in a notation, or has one in its code blocks. */
export async function notationIn(file: File): Promise<Noted> {
  const type = typeOf(BUILT_IN.formats, file.name, file.bytes)
  const format = readerOf(BUILT_IN.formats, type)?.name ?? ''
  const found =
    fencedIn(format).length > 0
      ? await readFenced(format, (await read(BUILT_IN, file)).document, DEFAULT_LIMITS)
      : await readNotation({ ...file, type, limits: DEFAULT_LIMITS })
  if (found) return found
  throw new DocumentError('holds no notation that can be checked', { unsupported: true })
}

/** The files in a folder, or the file itself. */
export async function filesAt(uri: string): Promise<string[]> {
  const { documents } = await sourceFor(SOURCES, uri).list(uri)
  return documents.map((document) => document.uri)
}

/** One that cannot be read is passed over: whatever it should have declared is then reported as missing. */
async function neighboursIn(folder: string, given: ReadonlyMap<string, Chunk>): Promise<[string, Chunk][]> {
  const all = await filesAt(folder).catch(() => [])
  const found: [string, Chunk][] = []
  for (const uri of all.filter((one) => folderOf(one) === folder && /^\.ya?ml$/.test(extensionOf(one)))) {
    if (given.has(uri)) continue
    const noted = await fetchFile(uri, DEFAULT_LIMITS)
      .then(({ file }) => notationIn(file))
      .catch(() => undefined)
    if (noted?.chunk.declarations && !wholeFileIn(noted.chunk.declarations)) found.push([uri, noted.chunk])
  }
  return found
}

const declaring = (uri: string, { declarations, evidence }: Chunk): Declaring => ({
  uri,
  declarations,
  passages: evidence[DECLARED] ?? [],
  claims: [],
  digest: '',
  statesDate: false,
})

/** What is wrong with an API only when it is read with the files that its `$ref`s lead to. */
async function faultsOfApi(uri: string, chunk: Chunk): Promise<Fault[]> {
  const joined = await withReferencedFiles(declaring(uri, chunk), async (other) =>
    declaring(other, (await notationIn((await fetchFile(other, DEFAULT_LIMITS)).file)).chunk),
  )
  return jointWarnings({ uri, warnings: [] }, joined?.faults ?? [])
    .filter(({ line, message }) => !chunk.warnings.some((own) => own.line === line && own.message === message))
    .map(({ line, message }) => ({ path: '/', message, line }))
}

/**
 * By URI, the faults of files that are read with others: an API with its parts, and a Deepthought file with the rest
 * of its folder, where the given files go first.
 */
export async function faultsInFolders(given: ReadonlyMap<string, Chunk>): Promise<Map<string, Fault[]>> {
  const found = new Map<string, Fault[]>()
  for (const [uri, chunk] of given)
    if (wholeFileIn(chunk.declarations)?.kind === 'api') found.set(uri, await faultsOfApi(uri, chunk))
  const entries = [...given].filter(([, { declarations }]) => !wholeFileIn(declarations))
  for (const [folder, own] of groupBy(entries, ([uri]) => folderOf(uri))) {
    const files = [...own, ...(await neighboursIn(folder, given))]
    const { faults } = link(files.map(([uri, chunk]) => ({ name: fileNameOf(uri), chunk })))
    for (const [index, [uri]] of own.entries()) {
      const mine = faults.filter(({ file }) => file === index)
      found.set(
        uri,
        mine.map(({ line, message }) => ({ path: '/', message, line })),
      )
    }
  }
  return found
}
