import { DocumentError, messageOf } from '../../../src/document/document-error.ts'

export const needsPassword = (): DocumentError => new DocumentError('needs a password; save a copy without one')

/** Whatever went wrong in taking a file apart, as a fault of that file. */
export function damaged(cause: unknown, program: string): DocumentError {
  if (cause instanceof DocumentError) return cause
  const detail = cause instanceof RangeError ? 'it points beyond its own end' : messageOf(cause).replace(/\.$/, '')
  return new DocumentError(`is damaged (${detail}); open it in ${program} and save it again`, { cause })
}
