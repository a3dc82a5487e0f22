// Strict mode wants every property required and no others allowed. Azure, vLLM and Ollama also want at most 100
// properties, five levels, and no keywords but those that these functions give.
import { Ajv } from 'ajv'
import { messageOf } from '../../src/document/document-error.ts'

export const object = (properties: Record<string, object>): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})
export const list = (items: object): object => ({ type: 'array', items })
export const optional = (schema: object): object => ({ anyOf: [schema, { type: 'null' }] })
export const oneOf = (...words: string[]): object => ({ type: 'string', enum: words })
export const [text, number, flag] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }]

/** The reply, or what is wrong with it. */
export type Parsed<T> = { reply: T } | { fault: string }

/** What a request asks for. */
export interface ReplyFormat<T = unknown> {
  readonly name: string
  readonly schema: object
  parse(content: string): Parsed<T>
  /** How many tokens a reply is likely to take, given those of the last message. */
  expectedTokens(asked: number): number
}

const ajv = new Ajv()

/** Small models wrap their JSON in a code fence. A fault's wording is part of the key of a repair that 0.1.0 cached. */
export function parserOf<T>(schema: object): (content: string) => Parsed<T> {
  const isValid = ajv.compile<T>(schema)
  return (content) => {
    try {
      const value: unknown = JSON.parse(content.trim().replace(/^```\w*\s*|\s*```$/g, ''))
      return isValid(value) ? { reply: value } : { fault: ajv.errorsText(isValid.errors, { dataVar: 'reply' }) }
    } catch (error) {
      return { fault: `it is not JSON: ${messageOf(error)}` }
    }
  }
}
