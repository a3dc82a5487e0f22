/** A file as its archive holds it. */
export interface ArchiveEntry {
  /** As the archive gives it, which may be anything. */
  readonly name: string
  /** ISO 8601. */
  readonly modified?: string
  /** Undefined if it holds more than `maxBytes`. Throws a `DocumentError` if it cannot be taken out. */
  read(maxBytes: number): Uint8Array | undefined
}

export interface ArchiveContents {
  readonly entries: readonly ArchiveEntry[]
  /** Whether its end is missing, and with it perhaps some entries. */
  readonly isCutShort?: boolean
}
