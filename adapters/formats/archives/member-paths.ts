import { posix } from 'node:path'

/** With its source's URI before it and percent-encoded, a path must still fit in a key of PostgreSQL's indexes. */
const MAX_PATH_BYTES = 400

function shortened(path: string): string {
  if (Buffer.byteLength(path) <= MAX_PATH_BYTES) return path
  const end = Buffer.from(path).subarray(-MAX_PATH_BYTES).toString()
  return `…${end.replace(/^\ufffd+/, '')}`
}

/** A relative path that stays within its archive: `C:\hr\..\leave.docx` and `/../leave.docx` give `leave.docx`. */
export function cleanPath(name: string): string {
  const slashed = name
    .replaceAll('\\', '/')
    .replace(/^[a-z]:\//i, '')
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '')
    .normalize()
  const parts = slashed.split('/').map((part) => part.trim())
  return shortened(posix.resolve('/', ...parts).slice(1)) || 'unnamed'
}

/** Tells entries of one name apart, in their order: `leave.docx`, `leave (2).docx`. */
export class UniquePaths {
  /** By path, the last number that a namesake was given. */
  readonly #taken = new Map<string, number>()

  take(path: string): string {
    const extension = posix.extname(path)
    let [free, number] = [path, this.#taken.get(path) ?? 1]
    while (this.#taken.has(free)) free = `${path.slice(0, path.length - extension.length)} (${++number})${extension}`
    this.#taken.set(free, 1).set(path, number)
    return free
  }
}
