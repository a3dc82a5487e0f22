import { availableParallelism } from 'node:os'
import { LIMITS, type Limits } from '../../adapters/formats/limits.ts'
import type { ModelSettings } from '../../adapters/openai/settings.ts'
import type { EngineSettings } from '../../workers/engine.ts'
import type { WatchSettings } from '../../workers/watch.ts'

export interface Settings extends EngineSettings, WatchSettings {
  /** Unset means what the workspace last used. */
  readonly domain?: string
  readonly extractor?: string
  readonly model?: string
  readonly tokenBudget?: number
  readonly token?: string
  readonly mergeWaitSeconds: number
  /** Where the review app puts uploads: a folder, a prefix or `off`. */
  readonly uploads?: string
  readonly maxUploadMb: number
}

export type Flags = Partial<
  Record<'data' | 'domain' | 'extractor' | 'model' | 'databaseUrl' | 'redisUrl' | 'uploads', string> &
    Record<'threads' | 'tokenBudget', string | number>
>

type Environment = Readonly<Record<string, string | undefined>>

/** The longest that a timer can wait. */
const MAX_SECONDS = 2_000_000

function numberOf(
  name: string,
  text: string | number | undefined,
  fallback: number,
  least: number,
  most = MAX_SECONDS,
): number {
  if (text === undefined || text === '') return fallback
  const number = Number(text)
  const wantsWhole = least >= 1
  if (number >= least && number <= most && (!wantsWhole || Number.isInteger(number))) return number
  throw new Error(`${name} must be a ${wantsWhole ? 'whole ' : ''}number from ${least} to ${most}, not "${text}"`)
}

/** The value stays out of the message, because it may hold a password. */
function urlOf(name: string, text: string | undefined, ...schemes: string[]): string | undefined {
  if (!text) return undefined
  if (schemes.some((scheme) => text.startsWith(`${scheme}://`)) && URL.canParse(text.replace(/@(?=\/)/, '@localhost')))
    return text
  throw new Error(
    `${name} must be a URL that starts with ${schemes[0]}://, with any odd characters in its password percent-encoded`,
  )
}

function nameOf(name: string, text: string | undefined): string | undefined {
  if (text === undefined || (text.trim() !== '' && !/\p{Cc}/u.test(text))) return text
  throw new Error(`${name} must be a name, such as "lending"`)
}

/** Beyond this depth, the readers that recurse would run out of stack. */
const MAX_NESTING = 1000

function limitsOf(env: Environment): Limits {
  const entries = Object.entries(LIMITS).map(([name, { variable, most }]) => [
    name,
    numberOf(
      variable,
      env[variable],
      most,
      name.endsWith('Mb') ? 0.001 : name === 'scannedPages' ? 0 : 1,
      name === 'nesting' ? MAX_NESTING : 1_000_000_000,
    ),
  ])
  return Object.fromEntries(entries)
}

function callsOf(env: Environment): ModelSettings {
  const whole = (name: string, fallback: number, most = 1e12): number => numberOf(name, env[name], fallback, 1, most)
  return {
    apiKey: env.OPENAI_API_KEY?.trim() || undefined,
    baseUrl: env.OPENAI_BASE_URL || undefined,
    concurrency: whole('LIGASE_MODEL_CONCURRENCY', 8, 1000),
    callsPerMinute: whole('LIGASE_MODEL_CALLS_PER_MINUTE', 0),
    tokensPerMinute: whole('LIGASE_MODEL_TOKENS_PER_MINUTE', 0),
    replyTokens: whole('LIGASE_MODEL_REPLY_TOKENS', 8000),
    timeoutSeconds: numberOf('LIGASE_MODEL_TIMEOUT_SECONDS', env.LIGASE_MODEL_TIMEOUT_SECONDS, 180, 0.05),
  }
}

/** A flag wins over its variable, and an empty variable is an unset one. @throws if any is not valid. */
export function settingsOf(flags: Flags, env: Environment): Settings {
  const seconds = (name: string, fallback: number, least: number): number => numberOf(name, env[name], fallback, least)
  return {
    data: flags.data || env.LIGASE_DATA || '.ligase',
    domain: nameOf('the domain', flags.domain ?? (env.LIGASE_DOMAIN || undefined)),
    extractor: flags.extractor ?? (env.LIGASE_EXTRACTOR || undefined),
    model: flags.model || env.LIGASE_MODEL || undefined,
    tokenBudget:
      numberOf('--token-budget or LIGASE_TOKEN_BUDGET', flags.tokenBudget ?? env.LIGASE_TOKEN_BUDGET, 0, 1, 1e12) ||
      undefined,
    calls: callsOf(env),
    databaseUrl: urlOf('LIGASE_DATABASE_URL', flags.databaseUrl ?? env.LIGASE_DATABASE_URL, 'postgres', 'postgresql'),
    redisUrl: urlOf('LIGASE_REDIS_URL', flags.redisUrl ?? env.LIGASE_REDIS_URL, 'redis', 'rediss'),
    token: env.LIGASE_TOKEN || undefined,
    threads: numberOf(
      '--threads or LIGASE_THREADS',
      flags.threads ?? env.LIGASE_THREADS,
      Math.min(availableParallelism(), 8),
      1,
      256,
    ),
    // From 2,048 on, V8 lets a thread's garbage grow twice as far before it collects.
    memoryMb: numberOf('LIGASE_MEMORY_MB', env.LIGASE_MEMORY_MB, 2000, 128, 1_000_000),
    limits: limitsOf(env),
    timeoutSeconds: seconds('LIGASE_TIMEOUT_SECONDS', 600, 0.1),
    retrySeconds: seconds('LIGASE_RETRY_SECONDS', 1, 0),
    pollSeconds: seconds('LIGASE_POLL_SECONDS', 30, 0.1),
    settleSeconds: seconds('LIGASE_SETTLE_SECONDS', 2, 0),
    mergeWaitSeconds: seconds('LIGASE_MERGE_WAIT_SECONDS', 20, 0),
    uploads: flags.uploads || env.LIGASE_UPLOADS || undefined,
    maxUploadMb: numberOf('LIGASE_MAX_UPLOAD_MB', env.LIGASE_MAX_UPLOAD_MB, 50, 0.001, 2000),
  }
}
