import { WEEKDAYS } from '../../src/claims/words/measures.ts'
import type { AttributeType, RuleConditionOperator } from '../../src/dna/types.ts'
import { LEGACY_SCHEMA } from './legacy-request.ts'
import {
  flag,
  list,
  number,
  object,
  oneOf,
  optional,
  type Parsed,
  parserOf,
  type ReplyFormat,
  text,
} from './reply-format.ts'

const condition = {
  attribute: text,
  operator: oneOf('eq', 'neq', 'gt', 'gte', 'lt', 'lte', 'present', 'absent'),
  value: { anyOf: [text, number, flag, { type: 'null' }] },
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
      oneOf: flag,
      recipients: list(text),
      deadline: optional(object(duration)),
      every: optional(object({ ...duration, weekday: optional(oneOf(...WEEKDAYS)), time: optional(text) })),
      limits: list(object(condition)),
      case: optional(text),
      trigger: optional(predicate),
      precedes: list(predicate),
      status: optional(text),
    }),
  ),
  involvements: list(
    object({ quote: text, actor: text, how: oneOf('accountable', 'consulted', 'informed'), verb: text, object: text }),
  ),
  procedures: list(
    object({
      name: text,
      steps: list(
        object({ action: number, after: list(number), when: optional(object(condition)), otherwise: optional(number) }),
      ),
    }),
  ),
  jumps: list(object({ quote: text, to: text, case: optional(text) })),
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
      statedType: optional(text),
      list: flag,
      resource: optional(text),
      requiredWhen: optional(text),
      description: optional(text),
    }),
  ),
  links: list(object({ quote: text, from: text, to: text, many: flag })),
})

export interface SaidCondition {
  attribute: string
  operator: RuleConditionOperator
  value: string | number | boolean | null
  unit: string | null
}

type SaidDuration = { amount: number; unit: string }
export type SaidFrequency = SaidDuration & { weekday: string | null; time: string | null }
type SaidPredicate = { verb: string; object: string }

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
    oneOf: boolean
    recipients: string[]
    deadline: SaidDuration | null
    every: SaidFrequency | null
    limits: SaidCondition[]
    case: string | null
    trigger: SaidPredicate | null
    precedes: SaidPredicate[]
    status: string | null
  }[]
  involvements: (SaidPredicate & { quote: string; actor: string; how: 'accountable' | 'consulted' | 'informed' })[]
  /** Every number is an index into `actions`. */
  procedures: {
    name: string
    steps: { action: number; after: number[]; when: SaidCondition | null; otherwise: number | null }[]
  }[]
  /** `to` is a step's number as the text has it, or "end". */
  jumps: { quote: string; to: string; case: string | null }[]
  limits: (SaidCondition & { quote: string; owner: string; case: string | null })[]
  fields: ({
    quote: string
    owner: string
    name: string
    type: AttributeType | null
    required: boolean | null
    values: string[]
    list: boolean
  } & Record<'minLength' | 'maxLength' | 'min' | 'max', number | null> &
    Record<'pattern' | 'unit' | 'statedType' | 'resource' | 'requiredWhen' | 'description', string | null>)[]
  links: { quote: string; from: string; to: string; many: boolean }[]
}

const parseCurrent = parserOf<Reply>(REPLY_SCHEMA)
const parseOlder = parserOf<Reply>(JSON.parse(LEGACY_SCHEMA))

/** A reply to the schema of 0.1.0, with what that lacked left empty. */
export function parseLegacyReply(content: string): Parsed<Reply> {
  const parsed = parseOlder(content)
  if ('fault' in parsed) return parsed
  const actions = parsed.reply.actions.map(({ every, precedes, ...rest }) => ({
    ...rest,
    oneOf: false,
    every: every && { ...every, weekday: null, time: null },
    precedes: [precedes ?? []].flat(),
  }))
  const fields = parsed.reply.fields.map((field) => ({
    ...field,
    statedType: null,
    list: false,
    resource: null,
    requiredWhen: null,
    description: null,
  }))
  return { reply: { ...parsed.reply, actions, fields, involvements: [], jumps: [] } }
}

/** The reply, or what is wrong with it. One that fits only the older, smaller schema is not worth a repair. */
export function parseReply(content: string): Parsed<Reply> {
  const parsed = parseCurrent(content)
  const older = 'fault' in parsed && parseLegacyReply(content)
  return older && 'reply' in older ? older : parsed
}

export const FINDINGS: ReplyFormat<Reply> = {
  name: 'findings',
  schema: REPLY_SCHEMA,
  parse: parseReply,
  // A reply repeats its quotes and adds to them, so it is usually longer than the section.
  expectedTokens: (section) => section * 3,
}

export type SaidAction = Reply['actions'][number]
