import { memberFingerprint } from '../../adapters/sources/members.ts'
import { isUnder, SOURCES } from '../../adapters/sources/sources.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import type { File } from '../../workers/analysis/analyse.ts'
import { ArchiveOpener } from '../../workers/analysis/archive-opener.ts'
import type { Threads } from '../../workers/analysis/threads.ts'
import { BUILT_IN } from '../../workers/analysis/toolkit.ts'
import { fetchFile } from './fetch-file.ts'

/** Files and the members of archives, for the commands that need no workspace. */
export class LooseFiles {
  readonly #opener: ArchiveOpener
  readonly #threads: Threads
  /** By URI, whether it has opened as an archive. */
  readonly #opened = new Map<string, Promise<boolean>>()
  readonly #members = new Map<string, { fingerprint: string; modified: string }>()
  readonly #named = new Set<string>()

  constructor(threads: Threads) {
    this.#opener = new ArchiveOpener(SOURCES, BUILT_IN.formats, threads)
    this.#threads = threads
  }

  /** Of all the archives that have been opened. */
  get members(): string[] {
    return [...this.#members.keys()]
  }

  /** What a URI stands for: the documents of an archive, those at a path within one, or else just itself. */
  async documentsAt(uri: string): Promise<string[]> {
    this.#named.add(uri)
    const found = (await this.#archiveAround(uri)) ? this.members.filter((member) => isUnder(member, uri)) : []
    return found.length > 0 ? found : [uri]
  }

  async fetch(uri: string): Promise<{ file: File; modified: string }> {
    const archive = await this.#archiveAround(uri)
    if (archive === undefined && !this.#opener.isArchive(uri)) return fetchFile(uri, this.#threads.limits)
    // For one that is not there, the opener says why not.
    const { fingerprint = memberFingerprint(uri.slice((archive ?? uri).length + 1), '?'), modified = '' } =
      this.#members.get(uri) ?? {}
    const { bytes } = await this.#opener.fetch({ uri, fingerprint })
    return { file: { name: fileNameOf(uri), bytes }, modified }
  }

  /** A type that nothing reads is a fault only in a file that was asked for by name. */
  isSkipped(uri: string, error: unknown): boolean {
    return error instanceof DocumentError && error.unsupported && !this.#named.has(uri)
  }

  /** The outermost archive at or above a URI. */
  async #archiveAround(uri: string): Promise<string | undefined> {
    const parts = uri.split('/')
    const places = parts.map((_, at) => parts.slice(0, at + 1).join('/')).slice(3)
    for (const place of places.filter((one) => this.#opener.isArchive(one))) {
      if (!this.#opened.has(place)) this.#opened.set(place, this.#open(place))
      if (await this.#opened.get(place)) return place
    }
    return undefined
  }

  async #open(uri: string): Promise<boolean> {
    // It may be a folder of that name. Any other fault shows when the file itself is fetched.
    const archive = await this.#opener.open(uri).catch(() => undefined)
    for (const [member, { path, digest, modified = archive?.modified ?? '' }] of archive?.members ?? [])
      this.#members.set(member, { fingerprint: memberFingerprint(path, digest), modified })
    return archive !== undefined
  }
}
