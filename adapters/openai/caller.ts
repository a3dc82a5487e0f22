import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import PQueue from 'p-queue'
import type { Logger } from 'pino'
import { DocumentError } from '../../src/document/document-error.ts'
import { type Answer, cachedAnswer, endCall, LEASE_MS, renewCall, startCall, type Turn } from '../store/calls.ts'
import type { Store } from '../store/store.ts'
import { halt } from '../store/workspace.ts'
import { Client } from './client.ts'
import { estimateOf, type ModelRequest } from './request.ts'
import { RetryableError } from './server-errors.ts'
import { Halt, type ModelSettings } from './settings.ts'

const MAX_TRIES = 6
const POLL_MS = 20

export interface CallerContext {
  readonly store: Store
  readonly log: Logger
  readonly retryMs: number
  /** Once aborted, no further call is started. */
  readonly stopping: AbortSignal
}

/** Makes each call once, within the limits that all of a workspace's processes share. */
export class Caller {
  readonly #settings: ModelSettings
  readonly #context: CallerContext
  /** One at a time until a call has worked, so that a bad key costs one request. */
  readonly #turns = new PQueue({ concurrency: 1 })
  #client: Client | undefined

  constructor(settings: ModelSettings, context: CallerContext) {
    this.#settings = settings
    this.#context = context
  }

  cached(key: string): Promise<Answer | undefined> {
    return this.#context.store.read((db) => cachedAnswer(db, key))
  }

  /** @throws a `Halt`, which has been recorded for the other processes, or a `DocumentError`. */
  async call(request: ModelRequest): Promise<Answer> {
    const { store } = this.#context
    const work = (): Promise<Answer> =>
      this.#withRetries(request).catch(async (error: unknown) => {
        const isNews =
          error instanceof Halt &&
          error.reason !== 'stopping' &&
          (await store.write((db) => halt(db, error.reason === 'budget', error.message)))
        if (isNews) this.#context.log.warn(`reading has stopped until the next run: ${error.message}`)
        throw error
      })
    return (await this.cached(request.key)) ?? this.#turns.add(work)
  }

  async #pause(ms: number): Promise<void> {
    await sleep(ms, undefined, { signal: this.#context.stopping }).catch(() => {})
  }

  /** Its place in the queue is held while backing off, so that a struggling server gets fewer requests, not other ones. */
  async #withRetries(request: ModelRequest): Promise<Answer> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.#attempt(request)
      } catch (error) {
        if (!(error instanceof RetryableError)) throw error
        if (tries >= MAX_TRIES && error.unreachable) throw new Halt('fault', error.message)
        if (tries >= MAX_TRIES)
          throw new DocumentError(`got no answer from the model in ${MAX_TRIES} tries (${error.message})`, {
            overLimit: true,
          })
        this.#context.log.warn(`a call to the model will be tried again: ${error.message}`)
        await this.#pause(Math.max(error.waitMs, this.#context.retryMs * 2 ** (tries - 1) * (0.75 + Math.random() / 2)))
      }
    }
  }

  async #turnOf(call: Parameters<typeof startCall>[1]): Promise<Extract<Turn, { kind: 'go' | 'answered' }>> {
    const { store, stopping } = this.#context
    for (;;) {
      if (stopping.aborted) throw new Halt('stopping', 'the process is stopping')
      const turn = await store.write((db) => startCall(db, call, this.#settings))
      if (turn.kind === 'halted') throw new Halt(turn.forBudget ? 'budget' : 'fault', turn.message)
      if (turn.kind !== 'wait') return turn
      await this.#pause(Math.max(turn.ms, POLL_MS * (1 + Math.random())))
    }
  }

  async #attempt(request: ModelRequest): Promise<Answer> {
    const { key, format } = request
    const { store } = this.#context
    const estimate = estimateOf(request)
    // Azure's rate counts the longest reply that is allowed, however short the real one.
    const tokens = estimate.input + this.#settings.replyTokens
    const call = { id: randomUUID(), key, tokens, expectedTokens: estimate.input + estimate.output }
    this.#client ??= new Client(this.#settings)
    const turn = await this.#turnOf(call)
    if (turn.kind === 'answered') return turn.answer
    const heartbeat = setInterval(() => void store.write((db) => renewCall(db, call.id)).catch(() => {}), LEASE_MS / 3)
    try {
      const {
        ending,
        content,
        input = estimate.input,
        output = estimate.output,
      } = await this.#client.send(request, turn.ahead)
      const usable = ending === 'whole' && 'reply' in format.parse(content)
      this.#turns.concurrency = this.#settings.concurrency
      await store.write((db) => endCall(db, call, { ending, content, usable, input, output }))
      return { ending, content }
    } catch (error) {
      await store.write((db) => endCall(db, call))
      throw error
    } finally {
      clearInterval(heartbeat)
    }
  }
}
