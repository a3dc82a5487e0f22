import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { init, type Methods } from '@embedpdf/pdfium'

/** The bare exports. The package's wrappers cost more than the calls that they wrap. */
type Exports = Record<keyof Methods | 'malloc' | 'free', (...args: number[]) => number> & {
  readonly memory: { readonly buffer: ArrayBuffer }
}

const SCRATCH_BYTES = 4096
const ARGUMENT_BYTES = 64
/** WebAssembly memory never shrinks, so an engine that has grown past this is not kept for the next file. */
const KEPT_BYTES = 256 * 2 ** 20

/** One instance of PDFium, and the means to pass values to and from it. */
export class Engine {
  readonly call: Exports
  /** Where calls may write their results. */
  readonly out: number
  readonly #argument: number
  #floats = new Float32Array(0)
  #doubles = new Float64Array(0)
  #integers = new Int32Array(0)

  constructor(call: Exports) {
    this.call = call
    call.PDFiumExt_Init()
    this.out = call.malloc(SCRATCH_BYTES)
    this.#argument = call.malloc(ARGUMENT_BYTES)
  }

  /** Valid until the next call: memory that grows leaves its views empty. */
  bytes(at: number, length: number): Buffer {
    return Buffer.from(this.call.memory.buffer, at >>> 0, length)
  }

  float(index: number): number {
    if (this.#floats.length === 0) this.#floats = new Float32Array(this.call.memory.buffer, this.out, 8)
    return this.#floats[index] ?? 0
  }

  double(index: number): number {
    if (this.#doubles.length === 0) this.#doubles = new Float64Array(this.call.memory.buffer, this.out, 4)
    return this.#doubles[index] ?? 0
  }

  integer(index: number): number {
    if (this.#integers.length === 0) this.#integers = new Int32Array(this.call.memory.buffer, this.out, 8)
    return this.#integers[index] ?? 0
  }

  /** A short name as a C string, valid until the next one. */
  name(text: string): number {
    this.bytes(this.#argument, ARGUMENT_BYTES).write(`${text}\0`, 'latin1')
    return this.#argument
  }

  /** The text of a call that fills a buffer and returns the length, terminator included. */
  text(fill: (buffer: number, size: number) => number, encoding: 'utf16le' | 'latin1' = 'utf16le'): string {
    const size = fill(this.out, SCRATCH_BYTES)
    const length = size - (encoding === 'latin1' ? 1 : 2)
    if (length <= 0) return ''
    if (size <= SCRATCH_BYTES) return this.bytes(this.out, length).toString(encoding)
    const buffer = this.call.malloc(size)
    if (buffer === 0) throw new Error('PDFium is out of memory')
    fill(buffer, size)
    const text = this.bytes(buffer, length).toString(encoding)
    this.call.free(buffer)
    return text
  }
}

async function start(): Promise<Engine> {
  const wasmBinary = await readFile(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'))
  const silent = (): void => {}
  const { pdfium } = await init({ wasmBinary, print: silent, printErr: silent })
  return new Engine(pdfium.wasmExports as Exports)
}

let idle: Engine | undefined

/** Lends an engine to one file. One that throws may have aborted in mid-call, and is never used again. */
export async function withEngine<T>(work: (engine: Engine) => Promise<T>): Promise<T> {
  const kept = idle
  idle = undefined
  const engine = kept ?? (await start())
  const result = await work(engine)
  if (engine.call.memory.buffer.byteLength <= KEPT_BYTES) idle = engine
  return result
}
