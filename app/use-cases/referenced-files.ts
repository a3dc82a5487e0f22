import type { Declaring } from '../../adapters/notations/deepthought/link.ts'
import { folderOf } from '../../adapters/notations/deepthought/link.ts'
import { fileNamedBy } from '../../adapters/notations/json-schema/references.ts'
import { referencesToFilesIn } from '../../adapters/notations/json-schema/whole-file.ts'
import type { FileFault } from '../../adapters/notations/openapi/link-files.ts'
import { IS_SPLIT } from '../../adapters/notations/openapi/read-openapi.ts'
import { wholeFileIn } from '../../adapters/notations/shared/declaration.ts'
import { isUnder, SOURCES, shortNameOf, sourceFor } from '../../adapters/sources/sources.ts'
import type { Warning } from '../../src/document/document.ts'

const pathsIn = ({ declarations }: Declaring): string[] => {
  const whole = wholeFileIn(declarations)
  return whole ? referencesToFilesIn(whole.entry).flatMap(({ text }) => fileNamedBy(text) ?? []) : []
}

/**
 * For the commands that need no workspace: a file together with those that its `$ref`s lead to, of the files in and
 * under its own folder. Undefined if it refers to none. One that cannot be read is reported as missing.
 * In an archive, that folder's files are among `members`.
 */
export async function withReferencedFiles<T extends Declaring>(
  first: T,
  read: (uri: string) => Promise<T>,
  members: readonly string[] = [],
): Promise<{ documents: T[]; faults: FileFault[] } | undefined> {
  if (pathsIn(first).length === 0) return undefined
  const { addressFrom, addressOf, linkFiles } = await import('../../adapters/notations/openapi/link-files.ts')
  const folder = folderOf(first.uri)
  const listing = await sourceFor(SOURCES, folder)
    .list(folder)
    .catch(() => undefined)
  const near = listing?.documents.map(({ uri }) => uri) ?? members.filter((uri) => isUnder(uri, folder))
  const unread = new Map(near.map((uri) => [addressOf(uri), uri]))
  unread.delete(addressOf(first.uri))
  const documents = [first]
  for (const document of documents) {
    for (const address of pathsIn(document).map((path) => addressFrom(document.uri, path))) {
      const uri = unread.get(address)
      unread.delete(address)
      const other = uri && /\.(?:ya?ml|json)$/i.test(uri) && (await read(uri).catch(() => undefined))
      if (other) documents.push(other)
    }
  }
  const { linked, faults } = linkFiles(documents)
  return { documents: linked, faults }
}

/** A file's own warnings, and the faults that were found when it was read with the others. */
export function jointWarnings(
  { uri, warnings }: { uri: string; warnings: readonly Warning[] },
  faults: readonly FileFault[],
): Warning[] {
  const joint = faults.map(({ uri: where, line, message }) =>
    where === uri ? { line, message } : { message: `leads to ${shortNameOf(where)}, whose line ${line} ${message}` },
  )
  const all = [...warnings.filter(({ message }) => !message.startsWith(IS_SPLIT)), ...joint]
  return [...new Map(all.map((warning) => [`${warning.line} ${warning.message}`, warning])).values()]
}
