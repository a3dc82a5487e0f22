import OpenAI, { APIConnectionError, APIError } from 'openai'
import { messageOf } from '../../src/document/document-error.ts'
import type { Answer } from '../store/calls.ts'
import type { Message } from './prompt.ts'
import { REPLY_SCHEMA } from './reply.ts'
import { Halt, type ModelSettings } from './settings.ts'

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

function waitOf(headers: Headers | undefined): number {
  const seconds = headers?.get('retry-after') ?? ''
  const wait = Number(headers?.get('retry-after-ms')) || Number(seconds) * 1000 || Date.parse(seconds) - Date.now()
  return wait > 0 ? Math.min(wait, MAX_WAIT_MS) : 0
}

/** One request to a Chat Completions server. It never retries: the Caller does. */
export class Client {
  readonly #openai: OpenAI
  readonly #settings: ModelSettings
  /** OpenAI's newer models know only the first, and Ollama only the second. */
  #lengthField: 'max_completion_tokens' | 'max_tokens'

  constructor(settings: ModelSettings) {
    const { apiKey, baseUrl } = settings
    if (!apiKey && !baseUrl)
      throw new Halt(
        'fault',
        'the openai extractor needs OPENAI_API_KEY, or OPENAI_BASE_URL for a server that takes no key',
      )
    if (baseUrl && !(/^https?:/.test(baseUrl) && URL.canParse(baseUrl)))
      throw new Halt('fault', 'OPENAI_BASE_URL must be a URL, such as http://localhost:11434/v1')
    this.#settings = settings
    this.#openai = new OpenAI({
      apiKey: apiKey ?? 'none',
      baseURL: baseUrl ?? 'https://api.openai.com/v1',
      maxRetries: 0,
      timeout: 2 ** 31 - 1,
      logLevel: 'off',
    })
    this.#lengthField =
      !baseUrl || /(?:openai|azure)\.com$/.test(new URL(baseUrl).hostname) ? 'max_completion_tokens' : 'max_tokens'
  }

  async send(model: string, messages: readonly Message[]): Promise<Answer & { input?: number; output?: number }> {
    const { replyTokens, timeoutSeconds } = this.#settings
    // The client's own timeout ends when the headers arrive, and would miss a body that stalls.
    const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000))
    const response_format = {
      type: 'json_schema',
      json_schema: { name: 'findings', strict: true, schema: { ...REPLY_SCHEMA } },
    } as const
    const field = this.#lengthField
    try {
      const { choices, usage } = await this.#openai.chat.completions.create(
        { model, messages: [...messages], response_format, [field]: replyTokens },
        { signal },
      )
      const choice = choices?.[0]
      if (!choice?.message)
        throw new Halt(
          'fault',
          'the server at OPENAI_BASE_URL does not answer as a Chat Completions server does; its URL usually ends in /v1',
        )
      const refusal =
        choice.message.refusal || (choice.finish_reason === 'content_filter' && 'its content filter stopped the reply')
      const ending = refusal ? 'refused' : choice.finish_reason === 'length' ? 'cut' : 'whole'
      return {
        ending,
        content: refusal || (choice.message.content ?? ''),
        input: usage?.prompt_tokens,
        output: usage?.completion_tokens,
      }
    } catch (error) {
      if (error instanceof Halt) throw error
      if (signal.aborted) throw new RetryableError(`no reply came within ${timeoutSeconds} seconds`)
      if (
        error instanceof APIError &&
        error.status === 400 &&
        field === 'max_tokens' &&
        error.message.includes('max_completion_tokens')
      ) {
        this.#lengthField = 'max_completion_tokens'
        return this.send(model, messages)
      }
      return { ...this.#classifyError(error, model), input: 0, output: 0 }
    }
  }

  /** An error that is about this one text is an answer. Any other is thrown, as a RetryableError or a Halt. */
  #classifyError(error: unknown, model: string): Answer {
    const { apiKey } = this.#settings
    const words = (apiKey ? messageOf(error).replaceAll(apiKey, '***') : messageOf(error)).slice(0, 300)
    if (error instanceof APIConnectionError)
      throw new RetryableError(
        `the model's server could not be reached (${messageOf((error.cause as Error | undefined)?.cause ?? error)})`,
        { unreachable: true },
      )
    if (!(error instanceof APIError)) throw new RetryableError(words)
    const { status = 500, code, headers } = error
    if (code === 'insufficient_quota' || status === 402)
      throw new Halt('fault', `the model's quota is spent (${words})`)
    if (status === 401 || status === 403)
      throw new Halt('fault', `the model's server refused OPENAI_API_KEY (${status}); check the key and its rights`)
    if (status === 404)
      throw new Halt('fault', `the server has no model "${model}"; check --model and OPENAI_BASE_URL (${words})`)
    if (status === 408 || status === 409 || status === 429 || status >= 500)
      throw new RetryableError(words, { waitMs: waitOf(headers) })
    if (code === 'content_filter') return { ending: 'refused', content: words }
    if (code === 'context_length_exceeded' || status === 413 || /context (?:length|window)/i.test(words))
      return { ending: 'cut', content: '' }
    throw new Halt('fault', `the model's server rejected the request (${words})`)
  }
}
