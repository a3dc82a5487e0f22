import { createHash } from 'node:crypto'
import { type Message, tokensIn } from './prompt.ts'
import { REPLY_SCHEMA } from './reply.ts'

const SCHEMA = JSON.stringify(REPLY_SCHEMA)

/** A reply repeats its quotes and adds to them, so it is usually longer than the section. */
const REPLY_TO_SECTION = 3

/** All that shapes a reply: the model, the schema, the prompt, and the section with its context. */
export const keyOf = (model: string, messages: readonly Message[]): string =>
  createHash('sha256')
    .update(JSON.stringify([model, SCHEMA, messages]))
    .digest('hex')

export const estimateOf = (messages: readonly Message[]): { input: number; output: number } => ({
  input: messages.reduce((sum, { content }) => sum + tokensIn(content), tokensIn(SCHEMA)),
  output: tokensIn(messages.at(-1)?.content ?? '') * REPLY_TO_SECTION,
})
