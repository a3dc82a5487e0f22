// A correction as a reviewer asks for it, in their own words.

import { z } from 'zod'
import { SETTABLE_FIELDS } from '../../../src/reconcile/model/correction.ts'
import { text } from '../text-input.ts'

const path = text(4000).min(1).describe('A path, or a name that means one thing.')
const name = text(200).trim().min(1)
const identifier = text(500).min(1).describe('As the schema spells it.')
const words = text(500).trim().min(1)
const document = text(4000).min(1).describe('A URI, a path, or a name within its source.')

export const FactForm = z
  .object({
    object: name.describe('What is acted on, or has the field or the relationship: "loan application".'),
    actor: name.optional(),
    verb: name.optional().describe('In its base form: "approve".'),
    force: z.enum(['does', 'may', 'only', 'must-not']).optional().describe('Default: does, which is a task.'),
    deadline: words.optional().describe('"3 business days"'),
    schedule: words.optional().describe('"every Monday"'),
    limit: words.optional().describe('"at most $5,000", or with the field that it bounds: "term at most 60 months"'),
    when: words.optional().describe('The case to which it is confined: "for urgent orders".'),
    field: name.optional().describe('A field of the object, in place of a verb.'),
    type: name.optional(),
    required: z.boolean().optional(),
    values: text(4000).optional().describe('"active, suspended, closed"'),
    has: name.optional().describe('A record that the object refers to, in place of a verb.'),
    many: z.boolean().optional().describe('Whether it has several of those.'),
  })
  .meta({ id: 'FactForm' })
export type FactForm = z.infer<typeof FactForm>

export const CorrectionRequest = z
  .discriminatedUnion('action', [
    z.strictObject({ action: z.literal('rename'), path, name }),
    z.strictObject({ action: z.literal('join'), path, into: path }),
    z.strictObject({ action: z.literal('actor'), path, role: name }),
    z.strictObject({ action: z.literal('kind'), path, kind: z.enum(['role', 'resource']) }),
    z.strictObject({
      action: z.literal('set'),
      path,
      field: z.enum(SETTABLE_FIELDS),
      value: text(4000).describe('As a person would type it. "none" takes a deadline or a description away.'),
    }),
    z.strictObject({ action: z.literal('add'), document, quote: text(4000).min(1), ...FactForm.shape }),
    z.strictObject({ action: z.literal('confirm'), path }),
    z.strictObject({ action: z.literal('reject'), path }),
    z.strictObject({ action: z.literal('part'), table: identifier, column: identifier.optional(), name }),
    z.strictObject({
      action: z.literal('key'),
      table: identifier,
      column: identifier,
      references: identifier,
      accepted: z.boolean(),
    }),
    z.strictObject({ action: z.literal('exclude'), pattern: document.describe('In git’s syntax, or one document.') }),
    z.strictObject({ action: z.literal('supersede'), document, successor: document }),
  ])
  .meta({ id: 'CorrectionRequest' })
export type CorrectionRequest = z.infer<typeof CorrectionRequest>
