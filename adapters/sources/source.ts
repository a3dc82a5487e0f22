/** A document as a listing shows it. */
export interface Listed {
  /** Its last segment is the file's name, whose extension suggests the format. */
  readonly uri: string
  /** Any text that changes whenever the content may have. */
  readonly fingerprint: string
  /** ISO 8601. It dates a document that does not date itself. */
  readonly modified: string
}

export interface Listing {
  readonly documents: readonly Listed[]
  /** Places that could not be listed. What was known at or under them is kept. */
  readonly gaps?: readonly { readonly uri: string; readonly cause: string }[]
  /** Nothing shows that the place exists: a prefix without a single object, which may be mistyped. */
  readonly absent?: boolean
  /** How many files its `.ligaseignore` files leave out. */
  readonly ignored?: number
  /** Whether they leave out the member at `path` of a listed archive. */
  ignoresMember?(archive: string, path: string): boolean
}

/** The fingerprint and date are those of the bytes, where they may be newer than the listing's. */
export interface Fetched extends Partial<Omit<Listed, 'uri'>> {
  readonly bytes: Uint8Array
}

/**
 * A kind of place that holds documents. It never changes them.
 * A `DocumentError` says that a fault will last; after any other error the call is tried again.
 */
export interface Source {
  /** Of the URIs that it takes, without the colon. */
  readonly scheme: string
  list(uri: string): Promise<Listing>
  /** `checkSize` throws if a file of that many bytes is too large. Call it before reading, if the size is known. */
  fetch(uri: string, checkSize?: (bytes: number) => void): Promise<Fetched>
  /** The first bytes of a file. Without it, a file with an unknown extension is skipped unseen. */
  head?(uri: string, length: number): Promise<Uint8Array>
}
