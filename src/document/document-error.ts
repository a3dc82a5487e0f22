/** A fault in the file itself, which trying again will not mend. The message completes "<file name> ...". */
export class DocumentError extends Error {
  /** True when the file is sound but not of a kind that Ligase reads. */
  readonly unsupported: boolean
  /** True when the file was refused for its size, so that it is worth another try under other settings. */
  readonly overLimit: boolean

  constructor(message: string, options: { unsupported?: boolean; overLimit?: boolean; cause?: unknown } = {}) {
    super(message, options)
    this.unsupported = options.unsupported ?? false
    this.overLimit = options.overLimit ?? false
  }
}

/** A connection refused at several addresses is an AggregateError with no message of its own. */
export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0])
  return error instanceof Error ? error.message : String(error)
}

/** Such as `ENOENT`; empty if the error has none. */
export const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code ?? '')
