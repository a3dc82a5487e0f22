import type { CallLimits } from '../store/calls.ts'

const DEFAULT_MODEL = 'gpt-5.4-mini'

/** Change it whenever the same replies would give other findings, or the prompt, schema or sections change. */
export const OPENAI_VERSION = '4'

export interface ModelSettings extends CallLimits {
  readonly apiKey?: string
  readonly baseUrl?: string
  readonly replyTokens: number
  readonly timeoutSeconds: number
}

/** No document is at fault, and none can go on: the key is bad, the quota or the budget is spent, or the process is stopping. */
export class Halt extends Error {
  readonly reason: 'fault' | 'budget' | 'stopping'

  constructor(reason: Halt['reason'], message: string) {
    super(message)
    this.reason = reason
  }
}

/** A workspace names this extractor together with its model: "openai:gpt-5.4-mini". */
export const modelIn = (extractor: string): string | undefined => /^openai:(.+)$/.exec(extractor)?.[1]

/** What a run uses, given what it asks for and what the workspace last used. */
export function chooseExtractor({ extractor, model }: { extractor?: string; model?: string }, last = 'rules'): string {
  const wantsModel = extractor === undefined ? modelIn(last) !== undefined : extractor === 'openai'
  return wantsModel ? `openai:${model ?? modelIn(last) ?? DEFAULT_MODEL}` : (extractor ?? last)
}
