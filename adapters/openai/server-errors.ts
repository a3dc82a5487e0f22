// What each server's errors mean, by the wording in its tracker.
import { APIConnectionError, APIError } from 'openai'
import { messageOf } from '../../src/document/document-error.ts'
import type { Answer } from '../store/calls.ts'
import { Halt } from './settings.ts'

/** A failure that may not recur, so that the call is tried again. */
export class RetryableError extends Error {
  /** How long the server asked us to wait. */
  readonly waitMs: number
  readonly unreachable: boolean

  constructor(message: string, { waitMs = 0, unreachable = false }: { waitMs?: number; unreachable?: boolean } = {}) {
    super(message)
    this.waitMs = waitMs
    this.unreachable = unreachable
  }
}

const MAX_WAIT_MS = 120_000
const MIN_REPLY_TOKENS = 250

/** OpenAI and vLLM say "context length", llama.cpp "context size", and Azure "model output limit". */
const TOO_LONG = /context (?:length|window|size)|model output limit was reached/i

function waitOf(headers: Headers | undefined): number {
  const seconds = headers?.get('retry-after') ?? ''
  const wait = Number(headers?.get('retry-after-ms')) || Number(seconds) * 1000 || Date.parse(seconds) - Date.now()
  return wait > 0 ? Math.min(wait, MAX_WAIT_MS) : 0
}

/**
 * The shorter reply to ask for, where a server rejects the `asked` length. vLLM wants prompt and reply to fit its
 * context together. Its newer versions say only "at least N input tokens", and then the length is halved.
 */
export function shorterReply(message: string, asked: number): number | undefined {
  const figure = (pattern: RegExp): number => Number(pattern.exec(message)?.[1])
  const context = figure(/maximum context length is (\d+)/)
  const prompt = figure(/(?<!at least )\b(\d+) (?:in the messages|input tokens)/)
  const room = prompt ? context - prompt : /\d output tokens/.test(message) ? Math.min(context, asked) >> 1 : 0
  const tokens = figure(/supports at most (\d+) completion tokens/) || room
  return tokens >= MIN_REPLY_TOKENS && tokens < asked ? tokens : undefined
}

/** An error that is about this one text is an answer. Any other is thrown, as a RetryableError or a Halt. */
export function answerOfError(error: unknown, model: string, apiKey: string | undefined): Answer {
  const words = (apiKey ? messageOf(error).replaceAll(apiKey, '***') : messageOf(error)).slice(0, 300)
  if (error instanceof APIConnectionError)
    throw new RetryableError(
      `the model's server could not be reached (${messageOf((error.cause as Error | undefined)?.cause ?? error)})`,
      { unreachable: true },
    )
  if (!(error instanceof APIError)) throw new RetryableError(words)
  const { status = 500, code, headers } = error
  if (code === 'insufficient_quota' || status === 402) throw new Halt('fault', `the model's quota is spent (${words})`)
  if (status === 403 && code === 'model_not_found')
    throw new Halt('fault', `the key's project may not use "${model}"; allow it there, or change --model (${words})`)
  if (status === 401 || status === 403)
    throw new Halt('fault', `the model's server refused OPENAI_API_KEY (${status}); check the key and its rights`)
  if (status === 404)
    throw new Halt('fault', `the server has no model "${model}"; check --model and OPENAI_BASE_URL (${words})`)
  if (code === 'content_filter' || code === 'invalid_prompt') return { ending: 'refused', content: words }
  // llama.cpp has sent this one with status 500.
  if (code === 'context_length_exceeded' || status === 413 || (status !== 429 && TOO_LONG.test(words)))
    return { ending: 'cut', content: '' }
  if (status === 408 || status === 409 || status === 429 || status >= 500)
    throw new RetryableError(words, { waitMs: waitOf(headers) })
  throw new Halt('fault', `the model's server rejected the request (${words})`)
}
