import ignore, { type Ignore } from 'ignore'
import { DocumentError, messageOf } from '../../src/document/document-error.ts'
import { isIgnored } from './ignored-files.ts'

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

  /** For a path within the archive at `archive`, which counts as a folder. */
  ignoresMember(archive: string, path: string): boolean {
    const parts = path.split('/')
    const folders = parts.map((_, at) => `${[archive, ...parts.slice(0, at)].join('/')}/`)
    return [...folders, `${archive}/${path}`].some((one) => this.ignores(one))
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

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1)

/**
 * For a flat list of paths, as a bucket or an archive has: tells which of them, or of an archive's members, the ignore
 * files among them leave out. One in an ignored folder is not read.
 */
export async function ignoreTest(
  paths: ReadonlySet<string>,
  read: (path: string) => Promise<Uint8Array>,
): Promise<(path: string, member?: string) => boolean> {
  const rulesIn = new Map<string, IgnoreRules | undefined>()
  async function enter(folder: string): Promise<IgnoreRules | undefined> {
    if (rulesIn.has(folder)) return rulesIn.get(folder)
    const above = folder === '' ? IgnoreRules.NONE : await enter(folderOf(folder.slice(0, -1)))
    let rules = above?.ignores(folder) ? undefined : above
    if (rules && paths.has(folder + IGNORE_FILE)) {
      const bytes = await read(folder + IGNORE_FILE).catch((error) => {
        throw error instanceof DocumentError ? new IgnoreFileError(folder, error) : error
      })
      rules = rules.with(folder, bytes)
    }
    rulesIn.set(folder, rules)
    return rules
  }
  for (const path of paths) if (!folderOf(path).split('/').some(isIgnored)) await enter(folderOf(path))
  return (path, member) => {
    const rules = rulesIn.get(folderOf(path))
    return !rules || (member === undefined ? rules.ignores(path) : rules.ignoresMember(path, member))
  }
}
