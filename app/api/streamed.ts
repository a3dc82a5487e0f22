import { randomUUID } from 'node:crypto'
import { open, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { addAbortSignal } from 'node:stream'
import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import PQueue from 'p-queue'
import { type Task, taskOutput } from '../use-cases/child-task.ts'
import type { Service } from './service.ts'

/** Each holds the model in memory. There is one queue for the process, whichever route is asked. */
const turns = new PQueue({ concurrency: 2 })

/** A client that takes nothing for so long is cut off. */
const STALLED_MS = 300_000
const CHECK_MS = 1000

type Chunks = AsyncIterableIterator<Uint8Array>

/** Aborted once the reply is sent or its client has gone. */
function closing({ incoming: { socket }, outgoing }: HttpBindings): AbortSignal {
  const closed = new AbortController()
  const abort = (): void => {
    socket.off('close', abort)
    closed.abort(new HTTPException(400, { message: 'the client has gone' }))
  }
  socket.once('close', abort)
  outgoing.once('close', abort)
  if (socket.destroyed) abort()
  return closed.signal
}

/** Takes all that is left into a file without a name, which goes when it is closed. */
async function spooled(chunks: Chunks, closed: AbortSignal): Promise<Chunks> {
  const path = join(tmpdir(), `ligase-${randomUUID()}`)
  const file = await open(path, 'wx+', 0o600)
  try {
    await rm(path)
    await writeFile(file, chunks)
  } catch (error) {
    await file.close()
    throw error
  }
  const stream = file.createReadStream({ start: 0 }).on('error', () => {})
  return addAbortSignal(closed, stream)[Symbol.asyncIterator]()
}

/** Resolves, when the task's turn has come, to the function that ends the turn. `closed` ends it too. */
const turnFor = (closed: AbortSignal): Promise<() => void> =>
  new Promise((resolve, reject) => {
    turns.add(() => new Promise<void>((end) => resolve(end)), { signal: closed }).catch(reject)
  })

/**
 * A task's output as the body of a reply. It resolves at the first bytes, so a refusal still gets its status.
 * A slow client holds its task back, unless others wait for a turn: then the rest is kept for it in a file.
 */
export async function streamed(c: Context, service: Service, task: Task): Promise<ReadableStream<Uint8Array>> {
  const bindings: HttpBindings = c.env
  const closed = closing(bindings)
  const endTurn = await turnFor(closed)
  const output = taskOutput(service, task, closed)
  const first = await output.next().catch((error: unknown) => {
    throw closed.aborted ? closed.reason : error
  })
  let chunks: Chunks | Promise<Chunks> = output
  let isReading = false

  // The connection is broken, so that no client takes a part for the whole.
  const fail = (error: unknown): void => {
    if (!closed.aborted) service.log.error({ err: error, path: c.req.path }, 'a download failed part way')
    bindings.outgoing.destroy()
  }
  const check = setInterval(() => {
    if (closed.aborted) return clearInterval(check)
    if (isReading || turns.size === 0) return
    clearInterval(check)
    chunks = spooled(output, closed)
    chunks.then(endTurn, fail)
  }, CHECK_MS).unref()
  bindings.outgoing.setTimeout(STALLED_MS)

  return new ReadableStream({
    start: (controller) => (first.done ? controller.close() : controller.enqueue(first.value)),
    async pull(controller) {
      isReading = true
      try {
        const { done, value } = await (await chunks).next()
        if (done) controller.close()
        else controller.enqueue(value)
      } catch (error) {
        fail(error)
      }
      isReading = false
    },
  })
}
