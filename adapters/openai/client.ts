import OpenAI, { BadRequestError, type ClientOptions } from 'openai'
import type { Answer } from '../store/calls.ts'
import { WITHOUT_TIMEOUTS } from './dispatcher.ts'
import type { ModelRequest } from './request.ts'
import { answerOfError, RetryableError, shorterReply } from './server-errors.ts'
import { Halt, type ModelSettings } from './settings.ts'

const MAX_TIMER_MS = 2 ** 31 - 1

type CountedAnswer = Answer & { input?: number; output?: number }

interface Options {
  readonly lengthField: 'max_completion_tokens' | 'max_tokens'
  readonly replyTokens: number
  readonly temperature: number | undefined
}

/** Older vLLM sends an error's fields at the top of the body, where the `openai` package does not look for them. */
async function fetchWrappingErrors(url: string | URL | Request, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init)
  if (response.ok) return response
  const body = (await response
    .clone()
    .json()
    .catch(() => undefined)) as { object?: string } | undefined
  return body?.object === 'error' ? Response.json({ error: body }, response) : response
}

/** One request to a Chat Completions server, reworded if the server rejects an option. It never retries: the Caller does. */
export class Client {
  readonly #openai: OpenAI
  readonly #settings: ModelSettings
  /** OpenAI's or Azure's, as against one that may be a single machine. */
  readonly #isHosted: boolean
  #options: Options

  constructor(settings: ModelSettings) {
    const { apiKey, baseUrl, replyTokens } = settings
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
      timeout: MAX_TIMER_MS,
      logLevel: 'off',
      fetch: fetchWrappingErrors,
      fetchOptions: { dispatcher: WITHOUT_TIMEOUTS } as ClientOptions['fetchOptions'],
    })
    this.#isHosted = !baseUrl || /(?:openai|azure)\.com$/.test(new URL(baseUrl).hostname)
    // OpenAI's newer models take neither `max_tokens` nor a temperature. Ollama needs both, and would sample at 1.
    this.#options = this.#isHosted
      ? { lengthField: 'max_completion_tokens', replyTokens, temperature: undefined }
      : { lengthField: 'max_tokens', replyTokens, temperature: 0 }
  }

  /** `ahead` is the number of calls under way. Ollama answers one at a time, so each of them adds to the time allowed. */
  async send(request: Omit<ModelRequest, 'key'>, ahead = 0): Promise<CountedAnswer> {
    const seconds = this.#settings.timeoutSeconds * (this.#isHosted ? 1 : ahead + 1)
    // The client's own timeout ends when the headers arrive, and would miss a body that stalls.
    const signal = AbortSignal.timeout(Math.min(Math.ceil(seconds * 1000), MAX_TIMER_MS))
    for (let options = this.#options; ; ) {
      try {
        return await this.#request(request, options, signal)
      } catch (error) {
        if (error instanceof Halt) throw error
        if (signal.aborted) throw new RetryableError(`no reply came within ${seconds} seconds`)
        const change = error instanceof BadRequestError && this.#changeFor(error.message, options)
        if (!change) return { ...answerOfError(error, request.model, this.#settings.apiKey), input: 0, output: 0 }
        options = { ...options, ...change }
        // The room for a reply depends on the prompt, and so is not remembered.
        if (!change.replyTokens) this.#options = { ...this.#options, ...change }
      }
    }
  }

  #changeFor(message: string, { lengthField, replyTokens, temperature }: Options): Partial<Options> | undefined {
    const shorter = shorterReply(message, replyTokens)
    if (shorter) return { replyTokens: shorter }
    if (temperature !== undefined && message.includes('temperature')) return { temperature: undefined }
    if (lengthField === 'max_tokens' && message.includes('max_completion_tokens') && !message.includes('too large'))
      return { lengthField: 'max_completion_tokens' }
    return undefined
  }

  async #request(
    { model, messages, format }: Omit<ModelRequest, 'key'>,
    { lengthField, replyTokens, temperature }: Options,
    signal: AbortSignal,
  ): Promise<CountedAnswer> {
    const response_format = {
      type: 'json_schema',
      json_schema: { name: format.name, strict: true, schema: { ...format.schema } },
    } as const
    const { choices, usage } = await this.#openai.chat.completions.create(
      { model, messages: [...messages], response_format, temperature, [lengthField]: replyTokens },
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
    return {
      ending: refusal ? 'refused' : choice.finish_reason === 'length' ? 'cut' : 'whole',
      content: refusal || (choice.message.content ?? ''),
      input: usage?.prompt_tokens,
      output: usage?.completion_tokens,
    }
  }
}
