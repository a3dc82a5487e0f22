import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import type { ArchiveEntry } from '../../adapters/formats/archives/contents.ts'
import { cleanPath, UniquePaths } from '../../adapters/formats/archives/member-paths.ts'
import { byExtension, FORMATS } from '../../adapters/formats/formats.ts'
import { checkLimit, type Limits, MB } from '../../adapters/formats/limits.ts'
import { ignoreTest } from '../../adapters/sources/ignore-rules.ts'
import { isIgnored, outputAmong } from '../../adapters/sources/ignored-files.ts'
import { groupBy } from '../../src/base/lists.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import type { File } from './analyse.ts'
import { archiveFormatOf, typeOf } from './file-type.ts'

/** A document in an archive, or in an archive within it. It is plain data, which can come from a thread. */
export interface Member {
  /** Empty for the archive itself, where that is a document, as a message is, or has a fault. */
  readonly path: string
  /** Of its bytes, or of its fault. */
  readonly digest: string
  readonly modified?: string
  /** Absent where it has a fault. */
  readonly bytes?: Uint8Array
  readonly fault?: { readonly message: string; readonly unsupported: boolean }
  /** Whether it may hold members that could not be listed. */
  readonly isPartial?: boolean
}

export interface Unpacked {
  readonly members: readonly Member[]
  /** How many files the `.ligaseignore` files within it leave out. */
  readonly ignored: number
}

const digestOf = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 32)

export const faultyMember = (path: string, { message, unsupported }: DocumentError): Member => ({
  path,
  digest: digestOf(message),
  fault: { message, unsupported },
  isPartial: !unsupported,
})

/** What a folder's listing would pass over is passed over here too. */
function candidatesAmong(paths: readonly string[]): string[] {
  return [...groupBy(paths, posix.dirname).values()].flatMap((own) => {
    const output = outputAmong(own.map((path) => posix.basename(path)))
    return own.filter((path) => !path.split('/').some(isIgnored) && !output.includes(posix.basename(path)))
  })
}

/** One archive with all those within it. The limits are on all of them together. */
class Unpacking {
  readonly members: Member[] = []
  ignored = 0
  readonly #limits: Limits
  readonly #plugInTypes: readonly string[]
  readonly #paths = new UniquePaths()
  #files = 0
  #bytes = 0

  constructor(limits: Limits, plugInTypes: readonly string[]) {
    this.#limits = limits
    this.#plugInTypes = plugInTypes
  }

  /** `depth` is the number of archives around it. */
  async add(path: string, { name, bytes }: File, modified: string | undefined, depth: number): Promise<void> {
    const format = archiveFormatOf(this.#plugInTypes, name)
    const type = format && typeOf(FORMATS, name, bytes)
    const reader = byExtension(FORMATS, type ?? '')
    const itself = (): Member => ({ path, digest: digestOf(bytes), modified, bytes })
    // A Word file that is named `.zip` is read as what it is.
    if (!format || (reader && !format.extensions.includes(type ?? ''))) return void this.members.push(itself())
    try {
      checkLimit(this.#limits, 'archiveDepth', depth + 1)
      const { entries, isCutShort } = await format.open(bytes)
      const files = await this.#takeOut(entries)
      if (reader) this.members.push({ ...itself(), isPartial: isCutShort })
      else if (files === undefined) throw new DocumentError('holds no documents', { unsupported: true })
      for (const file of files ?? []) {
        const inner = this.#paths.take(path ? `${path}/${file.path}` : file.path)
        if (file.content instanceof DocumentError) this.members.push(faultyMember(inner, file.content))
        else
          await this.add(
            inner,
            { name: posix.basename(inner), bytes: file.content },
            file.modified ?? modified,
            depth + 1,
          )
      }
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error
      this.members.push(faultyMember(path, error))
    }
  }

  /** Undefined if there is nothing in it, not even what an ignore file leaves out. */
  async #takeOut(
    entries: readonly ArchiveEntry[],
  ): Promise<{ path: string; modified?: string; content: Uint8Array | DocumentError }[] | undefined> {
    const names = new UniquePaths()
    const byPath = new Map(entries.map((entry) => [names.take(cleanPath(entry.name)), entry]))
    const candidates = candidatesAmong([...byPath.keys()])
    if (candidates.length === 0) return undefined
    const isLeftOut = await ignoreTest(new Set(byPath.keys()), async (path) => {
      const content = this.#contentOf(byPath.get(path) as ArchiveEntry)
      if (content instanceof DocumentError) throw content
      return content
    })
    const wanted = candidates.filter((path) => !isLeftOut(path))
    checkLimit(this.#limits, 'members', this.#files + wanted.length)
    this.#files += wanted.length
    this.ignored += candidates.length - wanted.length
    return wanted.map((path) => {
      const entry = byPath.get(path) as ArchiveEntry
      return { path, modified: entry.modified, content: this.#contentOf(entry) }
    })
  }

  /** Returns a fault of the entry, and throws one of the archive. What comes out counts, whatever the headers claim. */
  #contentOf(entry: ArchiveEntry): Uint8Array | DocumentError {
    const { fileMb, unzippedMb } = this.#limits
    const room = Math.floor(Math.min(fileMb * MB, Math.max(unzippedMb * MB - this.#bytes, 0)))
    try {
      const bytes = entry.read(room)
      this.#bytes += bytes?.length ?? room + 1
      if (!bytes) checkLimit(this.#limits, 'fileMb', Number.POSITIVE_INFINITY)
      // A view would take all of its archive along to another thread.
      return new Uint8Array(bytes ?? [])
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error
      checkLimit(this.#limits, 'unzippedMb', this.#bytes / MB)
      return error
    }
  }
}

/** The documents in a file. One that cannot be taken out has a fault, and the others are there all the same. */
export async function unpack(file: File, limits: Limits, plugInTypes: readonly string[] = []): Promise<Unpacked> {
  const unpacking = new Unpacking(limits, plugInTypes)
  await unpacking.add('', file, undefined, 0)
  return { members: unpacking.members, ignored: unpacking.ignored }
}
