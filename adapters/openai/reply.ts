import { Ajv } from 'ajv'
import type { AttributeType, RuleConditionOperator } from '../../src/dna/types.ts'
import { messageOf } from '../../src/document/document-error.ts'

// Strict mode wants every property required and no others allowed. Azure, vLLM and Ollama also want at most 100
// properties, five levels, and no keywords but these.
const object = (properties: Record<string, object>): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})
const list = (items: object): object => ({ type: 'array', items })
const optional = (schema: object): object => ({ anyOf: [schema, { type: 'null' }] })
const oneOf = (...words: string[]): object => ({ type: 'string', enum: words })
const [text, number, flag] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }]

const condition = {
  attribute: text,
  operator: oneOf('eq', 'neq', 'gt', 'gte', 'lt', 'lte'),
  value: { anyOf: [text, number] },
  unit: optional(text),
}
const duration = { amount: number, unit: oneOf('minute', 'hour', 'day', 'business day', 'week', 'month', 'year') }
const predicate = object({ verb: text, object: text })

/** Each item opens with its quote, so that the model has chosen the passage before it says what it means. */
export const REPLY_SCHEMA = object({
  terms: list(
    object({
      quote: text,
      name: text,
      kind: oneOf('actor', 'system', 'thing'),
      description: optional(text),
      alias: optional(text),
      parent: optional(text),
    }),
  ),
  actions: list(
    object({
      quote: text,
      actor: optional(text),
      verb: text,
      object: text,
      modality: oneOf('does', 'may', 'must-not'),
      exclusive: flag,
      recipients: list(text),
      deadline: optional(object(duration)),
      every: optional(object(duration)),
      limits: list(object(condition)),
      case: optional(text),
      trigger: optional(predicate),
      precedes: optional(predicate),
      status: optional(text),
    }),
  ),
  procedures: list(
    object({
      name: text,
      steps: list(
        object({ action: number, after: list(number), when: optional(object(condition)), otherwise: optional(number) }),
      ),
    }),
  ),
  limits: list(object({ quote: text, owner: text, ...condition, case: optional(text) })),
  fields: list(
    object({
      quote: text,
      owner: text,
      name: text,
      type: optional(oneOf('string', 'text', 'number', 'boolean', 'date', 'datetime', 'enum')),
      required: optional(flag),
      values: list(text),
      minLength: optional(number),
      maxLength: optional(number),
      min: optional(number),
      max: optional(number),
      pattern: optional(text),
      unit: optional(text),
    }),
  ),
  links: list(object({ quote: text, from: text, to: text, many: flag })),
})

export interface SaidCondition {
  attribute: string
  operator: RuleConditionOperator
  value: string | number
  unit: string | null
}

type SaidDuration = { amount: number; unit: string } | null
type SaidPredicate = { verb: string; object: string } | null

export interface Reply {
  terms: {
    quote: string
    name: string
    kind: 'actor' | 'system' | 'thing'
    description: string | null
    alias: string | null
    parent: string | null
  }[]
  actions: {
    quote: string
    actor: string | null
    verb: string
    object: string
    modality: 'does' | 'may' | 'must-not'
    exclusive: boolean
    recipients: string[]
    deadline: SaidDuration
    every: SaidDuration
    limits: SaidCondition[]
    case: string | null
    trigger: SaidPredicate
    precedes: SaidPredicate
    status: string | null
  }[]
  /** Every number is an index into `actions`. */
  procedures: {
    name: string
    steps: { action: number; after: number[]; when: SaidCondition | null; otherwise: number | null }[]
  }[]
  limits: (SaidCondition & { quote: string; owner: string; case: string | null })[]
  fields: ({
    quote: string
    owner: string
    name: string
    type: AttributeType | null
    required: boolean | null
    values: string[]
  } & Record<'minLength' | 'maxLength' | 'min' | 'max', number | null> &
    Record<'pattern' | 'unit', string | null>)[]
  links: { quote: string; from: string; to: string; many: boolean }[]
}

const ajv = new Ajv()
const isReply = ajv.compile<Reply>(REPLY_SCHEMA)

/** The reply, or what is wrong with it. Small models wrap their JSON in a code fence. */
export function parseReply(content: string): { reply: Reply } | { fault: string } {
  try {
    const value: unknown = JSON.parse(content.trim().replace(/^```\w*\s*|\s*```$/g, ''))
    return isReply(value) ? { reply: value } : { fault: ajv.errorsText(isReply.errors, { dataVar: 'reply' }) }
  } catch (error) {
    return { fault: `it is not JSON: ${messageOf(error)}` }
  }
}

export type SaidAction = Reply['actions'][number]
