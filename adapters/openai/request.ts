import { createHash } from 'node:crypto'
import type { Plan } from './plan.ts'
import { type Message, messagesFor, repairing, tokensIn } from './prompt.ts'
import { FINDINGS } from './reply.ts'
import type { ReplyFormat } from './reply-format.ts'
import { excerptOf, type TextUnit } from './sections.ts'

const SCHEMA = JSON.stringify(FINDINGS.schema)

export interface ModelRequest {
  readonly model: string
  readonly messages: readonly Message[]
  readonly format: ReplyFormat
  /** What its reply is cached under. */
  readonly key: string
}

export const hashOf = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex')

/**
 * The key covers the model, the schema, the prompt, and the section with its context. It leaves out the list of actors,
 * or else one more mention of a role would repeat every call of its document.
 */
export function requestFor(model: string, units: readonly TextUnit[], { terms, participants }: Plan): ModelRequest {
  const { leadIns = [] } = units[0] ?? {}
  const excerpt = { ...participants, ...excerptOf([...leadIns, ...units], terms) }
  return {
    model,
    messages: messagesFor(excerpt),
    format: FINDINGS,
    key: hashOf([model, SCHEMA, messagesFor({ ...excerpt, actors: [] })]),
  }
}

export const repairOf = ({ messages, key, ...same }: ModelRequest, content: string, fault: string): ModelRequest => ({
  ...same,
  messages: repairing(messages, content, fault),
  key: hashOf([key, content]),
})

export const estimateOf = ({ messages, format }: ModelRequest): { input: number; output: number } => ({
  input: messages.reduce((sum, { content }) => sum + tokensIn(content), tokensIn(JSON.stringify(format.schema))),
  output: format.expectedTokens(tokensIn(messages.at(-1)?.content ?? '')),
})
