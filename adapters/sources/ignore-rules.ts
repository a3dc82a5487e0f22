import ignore, { type Ignore } from 'ignore'
import { DocumentError, messageOf } from '../../src/document/document-error.ts'

export const IGNORE_FILE = '.ligaseignore'

/** Fails the whole listing: without the file, documents that do not count would enter the model. */
export class IgnoreFileError extends DocumentError {
  /** `fault` completes "the file ...". */
  constructor(folder: string, fault: unknown) {
    super(`was not listed, because ${folder}${IGNORE_FILE} ${messageOf(fault)}`, { cause: fault })
  }
}

/** Notepad and PowerShell may save UTF-16. */
function textOf(bytes: Uint8Array): string | undefined {
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8'
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return text.includes('\0') ? undefined : text
  } catch {
    return undefined
  }
}

const matcher = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true })

/**
 * The ignore files that bear on one folder, as git reads them: the deepest file with a matching pattern decides.
 * Paths are relative to the source, with `/` between their parts and at the end of a folder's.
 */
export class IgnoreRules {
  static readonly NONE: IgnoreRules = new IgnoreRules('', '')

  readonly #folder: string
  readonly #patterns: string
  readonly #above: IgnoreRules | undefined
  readonly #byDepth = new Map<number, Ignore>()

  private constructor(folder: string, patterns: string, above?: IgnoreRules) {
    this.#folder = folder.normalize()
    this.#patterns = patterns.normalize()
    this.#above = above
  }

  /** These rules with those of the ignore file in `folder`. */
  with(folder: string, bytes: Uint8Array): IgnoreRules {
    const text = textOf(bytes)
    if (text === undefined) throw new IgnoreFileError(folder, new Error('is not UTF-8 text'))
    return new IgnoreRules(folder, text, this)
  }

  /** Ask only about what is in a folder that is not ignored. */
  ignores(path: string): boolean {
    if (!this.#above) return false
    const own = path.normalize().slice(this.#folder.length)
    const { ignored, unignored } = this.#matcherAt(own.replace(/\/$/, '').split('/').length - 1).test(own)
    return ignored || (!unignored && this.#above.ignores(path))
  }

  /** A deeper file may have taken back a folder that this one ignores, so the folders on the way are let through. */
  #matcherAt(depth: number): Ignore {
    const known = this.#byDepth.get(depth)
    if (known) return known
    const folders = Array.from({ length: depth }, (_, at) => `!/${'*/'.repeat(at + 1)}`)
    const made = matcher().add(this.#patterns).add(folders)
    this.#byDepth.set(depth, made)
    return made
  }
}
