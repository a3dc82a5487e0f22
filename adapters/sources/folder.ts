import type { BigIntStats } from 'node:fs'
import { type FileHandle, lstat, open, readdir, readFile, realpath, stat } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { codeOf, DocumentError, messageOf } from '../../src/document/document-error.ts'
import { IGNORE_FILE, IgnoreFileError, IgnoreRules } from './ignore-rules.ts'
import { isIgnored, outputAmong } from './ignored-files.ts'
import type { Fetched, Listed, Listing } from './source.ts'

const LASTING_FAULTS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'cannot be read: permission denied',
  EPERM: 'cannot be read: permission denied',
  EISDIR: 'is a folder, not a file',
  ELOOP: 'is a link that leads back to itself',
  ERR_FS_FILE_TOO_LARGE: 'is too large to read',
}

function classified(error: unknown): unknown {
  const lasting = LASTING_FAULTS[codeOf(error)]
  return lasting ? new DocumentError(lasting, { cause: error }) : error
}

/** The change time shows an edit that kept the size and put the modification time back. */
const sightingOf = ({ size, mtimeNs, ctimeNs, mtime }: BigIntStats): Omit<Listed, 'uri'> => ({
  fingerprint: `${size} ${mtimeNs} ${ctimeNs}`,
  modified: mtime.toISOString(),
})

const isWithin = (path: string, folder: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep)

function candidatesAmong(names: readonly string[]): string[] {
  const output = outputAmong(names)
  return names.filter((name) => !isIgnored(name) && !output.includes(name))
}

/** For a folder that is ignored. No link is followed, and what cannot be listed is no fault. */
async function countFiles(path: string): Promise<number> {
  const entries = await readdir(path, { withFileTypes: true }).catch(() => [])
  let count = 0
  for (const entry of entries.filter(({ name }) => !isIgnored(name)))
    count += entry.isDirectory() ? await countFiles(join(path, entry.name)) : 1
  return count
}

async function readIgnoreFile(path: string, folder: string): Promise<Uint8Array> {
  const file = join(path, IGNORE_FILE)
  try {
    if (!(await stat(file)).isFile()) throw new Error('is not a file')
    return await readFile(file)
  } catch (error) {
    throw new IgnoreFileError(folder, classified(error))
  }
}

class Walk implements Listing {
  readonly documents: Listed[] = []
  readonly gaps: { uri: string; cause: string }[] = []
  ignored = 0
  readonly #root: string
  readonly #entered = new Set<string>()
  /** By URI, the files that any ignore file bears on. */
  readonly #ruled = new Map<string, { path: string; rules: IgnoreRules }>()

  constructor(realRoot: string) {
    this.#root = realRoot
  }

  /** `folder` is its path within the source, as the rules of the folders above it know it. */
  async visit(path: string, stats: BigIntStats, folder = '', above = IgnoreRules.NONE): Promise<void> {
    if (stats.isFile()) {
      const uri = pathToFileURL(path).href
      this.documents.push({ uri, ...sightingOf(stats) })
      if (above !== IgnoreRules.NONE) this.#ruled.set(uri, { path: folder.slice(0, -1), rules: above })
    }
    if (!stats.isDirectory() || !this.#mayEnter(await realpath(path))) return
    const all = (await readdir(path)).sort()
    const rules = all.includes(IGNORE_FILE) ? above.with(folder, await readIgnoreFile(path, folder)) : above
    const names = candidatesAmong(all)
    const found = await Promise.allSettled(names.map((name) => stat(join(path, name), { bigint: true })))
    for (const [index, name] of names.entries()) {
      const [child, inner] = [join(path, name), `${folder}${name}/`]
      const result = found[index] as PromiseSettledResult<BigIntStats>
      if (result.status === 'rejected') {
        // It may be a file or a folder.
        if (!rules.ignores(inner)) await this.#noteGap(child, result.reason)
        continue
      }
      const isFolder = result.value.isDirectory()
      if (isFolder && (await this.#isShortcut(child))) continue
      if (rules.ignores(isFolder ? inner : folder + name)) this.ignored += isFolder ? await countFiles(child) : 1
      else await this.visit(child, result.value, inner, rules).catch((error) => this.#noteGap(child, error))
    }
  }

  readonly ignoresMember = (archive: string, member: string): boolean => {
    const file = this.#ruled.get(archive)
    return file?.rules.ignoresMember(file.path, member) ?? false
  }

  #mayEnter(real: string): boolean {
    return this.#entered.size < this.#entered.add(real).size
  }

  /** A link to a folder that is listed under its own name, or to one around the source, which would be a loop. */
  async #isShortcut(path: string): Promise<boolean> {
    if (!(await lstat(path).catch(() => undefined))?.isSymbolicLink()) return false
    const real = await realpath(path)
    return (
      isWithin(this.#root, real) ||
      (isWithin(real, this.#root) && !real.slice(this.#root.length).split(sep).some(isIgnored))
    )
  }

  async #noteGap(path: string, error: unknown): Promise<void> {
    if (error instanceof IgnoreFileError) throw error
    const uri = pathToFileURL(path).href
    if (codeOf(error) === 'ELOOP') return
    if (codeOf(error) !== 'ENOENT') this.gaps.push({ uri, cause: messageOf(classified(error)) })
    else if (await lstat(path).catch(() => undefined))
      this.gaps.push({ uri, cause: 'is a link to something that is missing' })
    else if (path.includes('\ufffd')) this.gaps.push({ uri, cause: 'has a name that is not UTF-8; rename it' })
    // Otherwise it was deleted a moment ago, and its absence is the truth.
  }
}

/** Lists a file, or all the files under a folder. */
export async function listFolder(uri: string): Promise<Listing> {
  const path = fileURLToPath(uri)
  try {
    const stats = await stat(path, { bigint: true })
    if (!stats.isFile() && !stats.isDirectory()) throw new DocumentError('is neither a file nor a folder')
    const walk = new Walk(await realpath(path))
    await walk.visit(path, stats)
    return { documents: walk.documents, gaps: walk.gaps, ignored: walk.ignored, ignoresMember: walk.ignoresMember }
  } catch (error) {
    throw classified(error)
  }
}

async function withFile<T>(uri: string, work: (file: FileHandle) => Promise<T>): Promise<T> {
  const file = await open(fileURLToPath(uri)).catch((error) => Promise.reject(classified(error)))
  try {
    return await work(file)
  } catch (error) {
    throw classified(error)
  } finally {
    await file.close()
  }
}

export function fetchFile(uri: string, checkSize?: (bytes: number) => void): Promise<Fetched> {
  return withFile(uri, async (file) => {
    const before = await file.stat({ bigint: true })
    checkSize?.(Number(before.size))
    const bytes = await file.readFile()
    const after = sightingOf(await file.stat({ bigint: true }))
    if (sightingOf(before).fingerprint !== after.fingerprint) throw new Error('it is still being written')
    return { bytes, ...after }
  })
}

export function headOfFile(uri: string, length: number): Promise<Uint8Array> {
  return withFile(uri, async (file) => {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, 0)
    return buffer.subarray(0, bytesRead)
  })
}
