import { ARCHIVES_VERSION } from '../../adapters/formats/archives/archives.ts'
import type { Format } from '../../adapters/formats/format.ts'
import { MB } from '../../adapters/formats/limits.ts'
import { memberFingerprint, memberUri, placeOf } from '../../adapters/sources/members.ts'
import type { Fetched, Listed, Source } from '../../adapters/sources/source.ts'
import { sourceFor } from '../../adapters/sources/sources.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import { fetchWithin } from './fetch-document.ts'
import { archiveFormatOf, plugInTypesOf } from './file-type.ts'
import type { Threads } from './threads.ts'
import { faultyMember, type Member, type Unpacked } from './unpack.ts'

export interface OpenArchive {
  /** By URI. */
  readonly members: ReadonlyMap<string, Member>
  readonly ignored: number
  /** The archive's own, where its source gave one with the bytes. */
  readonly modified?: string
  readonly size: number
}

/** Besides the latest archive, which is kept whatever its size. */
const MAX_KEPT_BYTES = 100 * MB
const KEEP_MS = 60_000

/** A member's fault, which lasts for as long as it has this fingerprint. */
export class MemberError extends DocumentError {
  readonly fingerprint: string

  constructor({ path, digest, fault }: Member) {
    super(fault?.message ?? '', { unsupported: fault?.unsupported })
    this.fingerprint = memberFingerprint(path, digest)
  }
}

/** Opens archives in the threads, and keeps the latest a while, so that one is not fetched again for each member. */
export class ArchiveOpener {
  readonly #sources: readonly Source[]
  readonly #plugInTypes: readonly string[]
  readonly #threads: Threads
  readonly #opening = new Map<string, Promise<OpenArchive>>()
  /** The least recently used comes first. */
  readonly #kept = new Map<string, OpenArchive>()
  #keptBytes = 0
  #expiry: NodeJS.Timeout | undefined

  constructor(sources: readonly Source[], formats: readonly Format[], threads: Threads) {
    this.#sources = sources
    this.#plugInTypes = plugInTypesOf(formats)
    this.#threads = threads
  }

  /** All that decides what an archive gives, besides its name and bytes. */
  get recipe(): string {
    const { limits, timeoutSeconds, memoryMb } = this.#threads.settings
    const { fileMb, unzippedMb, members, archiveDepth } = limits
    const settings = [fileMb, unzippedMb, members, archiveDepth, timeoutSeconds, memoryMb]
    return [`archives@${ARCHIVES_VERSION}`, ...settings, ...this.#plugInTypes].join(' ')
  }

  /** By its name. */
  isArchive(uri: string): boolean {
    return archiveFormatOf(this.#plugInTypes, fileNameOf(uri)) !== undefined
  }

  /** As it is now. @throws if it cannot be fetched; any fault in it is that of a member. */
  async open(uri: string): Promise<OpenArchive> {
    const { bytes, modified } = await fetchWithin(sourceFor(this.#sources, uri), uri, this.#threads.limits)
    const { members, ignored } = await this.#threads
      .unpack({ name: fileNameOf(uri), bytes }, this.#plugInTypes)
      .catch((error): Unpacked => {
        if (error instanceof DocumentError) return { members: [faultyMember('', error)], ignored: 0 }
        throw error
      })
    const size = members.reduce((sum, member) => sum + (member.bytes?.length ?? 0), 0)
    const byUri = new Map(members.map((member) => [memberUri(uri, member.path), member]))
    return this.#keep(uri, { members: byUri, ignored, modified, size })
  }

  /** A listed document, whether it is a member or a file of its own. */
  async fetch({ uri, fingerprint }: Pick<Listed, 'uri' | 'fingerprint'>): Promise<Fetched> {
    const place = placeOf(uri, fingerprint)
    if (!place) return fetchWithin(sourceFor(this.#sources, uri), uri, this.#threads.limits)
    const kept = this.#kept.get(place.archive)
    const isAsListed = kept?.members.get(uri)?.digest === place.digest
    const { members } = isAsListed ? this.#keep(place.archive, kept) : await this.#openOnce(place.archive, uri)
    const member = members.get(uri)
    if (!member) throw absence(uri, place.archive, members)
    if (!member.bytes) throw new MemberError(member)
    return { bytes: member.bytes, fingerprint: memberFingerprint(member.path, member.digest) }
  }

  /** The jobs of an archive's members start together. */
  async #openOnce(archive: string, member: string): Promise<OpenArchive> {
    const opening = this.#opening.get(archive) ?? this.open(archive).finally(() => this.#opening.delete(archive))
    this.#opening.set(archive, opening)
    return opening.catch((error) => {
      throw error instanceof DocumentError && member !== archive ? within(archive, error.message) : error
    })
  }

  #keep(uri: string, archive: OpenArchive): OpenArchive {
    this.#forget(uri)
    for (const oldest of this.#kept.keys()) {
      if (this.#keptBytes <= MAX_KEPT_BYTES) break
      this.#forget(oldest)
    }
    this.#kept.set(uri, archive)
    this.#keptBytes += archive.size
    clearTimeout(this.#expiry)
    this.#expiry = setTimeout(() => {
      for (const kept of this.#kept.keys()) this.#forget(kept)
    }, KEEP_MS).unref()
    return archive
  }

  #forget(uri: string): void {
    this.#keptBytes -= this.#kept.get(uri)?.size ?? 0
    this.#kept.delete(uri)
  }
}

const within = (archive: string, fault: string): DocumentError =>
  new DocumentError(`is in ${fileNameOf(archive)}, which ${fault}`)

function absence(uri: string, archive: string, members: OpenArchive['members']): DocumentError {
  if (uri === archive) return new DocumentError('changed while it was being opened')
  for (const [outer, { fault }] of members)
    if (fault && uri.startsWith(`${outer}/`)) return within(outer, fault.message)
  return new DocumentError(`is not in ${fileNameOf(archive)}`)
}
