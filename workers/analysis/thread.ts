// What the pool's threads run. An error loses its class between threads, so each reply carries it as data.

import type { Format } from '../../adapters/formats/format.ts'
import type { Limits } from '../../adapters/formats/limits.ts'
import type { Reading } from '../../src/document/document.ts'
import { DocumentError, messageOf } from '../../src/document/document-error.ts'
import { type Analysis, analyse, analysisOf, type ExtractedFile, type File, type ReadFile, read } from './analyse.ts'
import { BUILT_IN } from './toolkit.ts'
import { type Unpacked, unpack } from './unpack.ts'

// Standard output is for results, whatever a parser has to say.
console.log = console.error
console.info = console.error

interface Task {
  readonly file: File
  readonly limits: Limits
}

export type Reply<T> = { value: T } | { message: string; unsupported: boolean; overLimit?: boolean; stack?: string }

async function reply<T>(work: Promise<T>): Promise<Reply<T>> {
  try {
    return { value: await work }
  } catch (error) {
    if (error instanceof DocumentError)
      return { message: error.message, unsupported: error.unsupported, overLimit: error.overLimit }
    return {
      message: `could not be read (${messageOf(error)})`,
      unsupported: false,
      stack: (error as Error | undefined)?.stack,
    }
  }
}

export const readFile = ({ file, limits }: Task): Promise<Reply<ReadFile>> => reply(read(BUILT_IN, file, limits))

export const readBytes = ({
  bytes,
  format,
  limits,
}: {
  bytes: Uint8Array
  format: number
  limits: Limits
}): Promise<Reply<Reading>> => reply((async () => (BUILT_IN.formats[format] as Format).read(bytes, limits))())

export const analyseFile = ({ file, extractor, limits }: Task & { extractor: string }): Promise<Reply<Analysis>> =>
  reply(analyse(BUILT_IN, file, extractor, limits))

export const unpackFile = ({ file, limits, plugInTypes }: Task & { plugInTypes: string[] }): Promise<Reply<Unpacked>> =>
  reply(unpack(file, limits, plugInTypes))

export const analyseExtracted = ({ file, limits }: { file: ExtractedFile; limits: Limits }): Promise<Reply<Analysis>> =>
  reply(analysisOf(file, limits))
