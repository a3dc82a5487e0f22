import { DocumentError } from '../../../src/document/document-error.ts'

export const locked = (): DocumentError => new DocumentError('needs a password; save a copy without one')

export const damaged = (reason: string, cause?: unknown): DocumentError =>
  new DocumentError(`is damaged or is not a PDF (${reason.replace(/\.$/, '')})`, { cause })
