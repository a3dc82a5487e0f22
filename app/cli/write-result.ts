import { mkdir } from 'node:fs/promises'
import { dirname } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { fileFault } from '../../src/document/file-fault.ts'
import { replaceFile } from '../use-cases/replace-file.ts'
import { print } from './terminal.ts'

/** To a file, or else to standard output: byte for byte, unless that is a terminal. */
export async function writeResult(content: string | Iterable<string>, file: string | undefined): Promise<void> {
  const pieces = typeof content === 'string' ? [content] : content
  if (file === undefined && process.stdout.isTTY) return print([...pieces].join('').replaceAll('\r\n', '\n').trimEnd())
  if (file === undefined) return pipeline(pieces, process.stdout, { end: false })
  try {
    await mkdir(dirname(file), { recursive: true })
    await replaceFile(file, pieces)
  } catch (cause) {
    throw new Error(`could not write ${file}: ${fileFault(cause)}`, { cause })
  }
}
