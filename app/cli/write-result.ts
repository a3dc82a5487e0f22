import { mkdir } from 'node:fs/promises'
import { dirname } from 'node:path'
import { fileFault } from '../../src/document/file-fault.ts'
import { replaceFile } from '../use-cases/replace-file.ts'
import { print } from './terminal.ts'

/** To a file, or else to standard output: byte for byte, unless that is a terminal. */
export async function writeResult(text: string, file: string | undefined): Promise<void> {
  if (file === undefined)
    return void (process.stdout.isTTY ? print(text.replaceAll('\r\n', '\n').trimEnd()) : process.stdout.write(text))
  try {
    await mkdir(dirname(file), { recursive: true })
    await replaceFile(file, [text])
  } catch (cause) {
    throw new Error(`could not write ${file}: ${fileFault(cause)}`, { cause })
  }
}
