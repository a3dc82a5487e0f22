/** A document as a listing shows it. */
export interface Listed {
  /** Its last segment is the file's name, which chooses the format. */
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
  fetch(uri: string): Promise<Fetched>
}
