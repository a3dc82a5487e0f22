import { createHash } from 'node:crypto'
import type { Plan } from './plan.ts'
import { type Message, messagesFor, repairing, tokensIn } from './prompt.ts'
import { REPLY_SCHEMA } from './reply.ts'
import { excerptOf, type TextUnit } from './sections.ts'

const SCHEMA = JSON.stringify(REPLY_SCHEMA)

/** A reply repeats its quotes and adds to them, so it is usually longer than the section. */
const REPLY_TO_SECTION = 3

export interface ModelRequest {
  readonly model: string
  readonly messages: readonly Message[]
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
    key: hashOf([model, SCHEMA, messagesFor({ ...excerpt, actors: [] })]),
  }
}

export const repairOf = ({ model, messages, key }: ModelRequest, content: string, fault: string): ModelRequest => ({
  model,
  messages: repairing(messages, content, fault),
  key: hashOf([key, content]),
})

export const estimateOf = (messages: readonly Message[]): { input: number; output: number } => ({
  input: messages.reduce((sum, { content }) => sum + tokensIn(content), tokensIn(SCHEMA)),
  output: tokensIn(messages.at(-1)?.content ?? '') * REPLY_TO_SECTION,
})
