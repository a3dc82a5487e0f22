import { existsSync } from 'node:fs'
import { mkdir, rm, utimes } from 'node:fs/promises'
import { dirname, join, resolve, sep } from 'node:path'
import { PassThrough } from 'node:stream'
import { BackupError, type UploadPiece } from '../../adapters/store/backup-file.ts'
import { replaceFile } from './replace-file.ts'

interface Current {
  readonly name: string
  /** Absent for a file that is passed over. */
  readonly writing?: { readonly bytes: PassThrough; readonly done: Promise<void> }
}

/** Puts a backup's uploads into a folder, each whole or not at all. A file that is there already stays. */
export class UploadWriter {
  readonly #folder: string
  readonly #written: string[] = []
  readonly #kept: string[] = []
  #current: Current | undefined

  constructor(folder: string) {
    this.#folder = resolve(folder)
  }

  async #begin({ upload: name, modified }: UploadPiece): Promise<Current> {
    const path = join(this.#folder, name)
    if (!path.startsWith(this.#folder + sep)) throw new BackupError('holds an upload outside the uploads folder')
    if (existsSync(path)) {
      this.#kept.push(name)
      return { name }
    }
    await mkdir(dirname(path), { recursive: true })
    this.#written.push(path)
    const bytes = new PassThrough().on('error', () => {})
    // A document without a date of its own takes its file's.
    const done = replaceFile(path, bytes).then(() => utimes(path, modified / 1000, modified / 1000))
    done.catch(() => {})
    return { name, writing: { bytes, done } }
  }

  async #end(): Promise<void> {
    const writing = this.#current?.writing
    this.#current = undefined
    writing?.bytes.end()
    await writing?.done
  }

  async add(piece: UploadPiece): Promise<void> {
    if (piece.upload !== this.#current?.name) await this.#end()
    this.#current ??= await this.#begin(piece)
    const { writing } = this.#current
    if (!writing) return
    const taken = new Promise((resolve) => writing.bytes.write(piece.bytes, 'base64', resolve))
    await Promise.race([taken, writing.done])
  }

  async finish(): Promise<{ uploads: number; keptUploads: string[] }> {
    await this.#end()
    return { uploads: this.#written.length, keptUploads: this.#kept }
  }

  /** Removes all that this has written. */
  async undo(): Promise<void> {
    this.#current?.writing?.bytes.destroy()
    await this.#end().catch(() => {})
    for (const path of this.#written.splice(0)) await rm(path, { force: true })
    this.#kept.length = 0
  }
}
