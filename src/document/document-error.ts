/** A fault in the file itself, which trying again will not mend. The message completes "<file name> ...". */
export class DocumentError extends Error {
  /** True when the file is sound but not of a kind that Ligase reads. */
  readonly unsupported: boolean

  constructor(message: string, options: { unsupported?: boolean; cause?: unknown } = {}) {
    super(message, options)
    this.unsupported = options.unsupported ?? false
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))
