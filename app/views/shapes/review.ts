import { z } from 'zod'
import { ConflictKind, Link } from './basics.ts'
import { Excerpt } from './requirements.ts'

export const Listing = z.enum(['conflict', 'suggestion', 'resolved'])
export type Listing = z.infer<typeof Listing>

export const InboxItem = z
  .object({
    id: z.string(),
    list: Listing,
    kind: ConflictKind,
    topic: z.string(),
    summary: z.string(),
    reopened: z.boolean(),
  })
  .meta({ id: 'InboxItem' })
export type InboxItem = z.infer<typeof InboxItem>

export const Side = z
  .object({
    pick: z.int().describe('Give it as `pick` to choose this side.'),
    words: z.string(),
    recommended: z.boolean(),
    held: z.boolean().describe('Whether the model holds it.'),
    passages: z.array(Excerpt),
  })
  .meta({ id: 'Side' })
export type Side = z.infer<typeof Side>

export const ValueForm = z
  .object({
    kind: z.enum(['text', 'number', 'list', 'choice']),
    hint: z.string(),
    options: z.array(z.object({ value: z.string(), words: z.string() })).optional(),
  })
  .meta({ id: 'ValueForm' })
export type ValueForm = z.infer<typeof ValueForm>

export const Case = InboxItem.extend({
  version: z.string().describe('Send it back with a decision, which is refused if the conflict has changed.'),
  subject: Link.optional(),
  part: z.object({ path: z.string(), title: z.string() }).optional().describe('The field or step, if it is about one.'),
  requirement: z.string().optional().describe('The id of one of them, if it is between requirements.'),
  overrules: z.boolean().describe('Whether a decision has overruled the sides that are not held.'),
  sides: z.array(Side),
  reason: z.string().describe('For the recommendation.'),
  actions: z.array(z.enum(['choose', 'same', 'distinct'])),
  strictestBinds: z.boolean().describe('Whether keeping all sides means that the strictest of them binds.'),
  form: ValueForm.optional().describe('How a value that no document gives can be entered.'),
  verdict: z.array(z.string()).describe('Who decided what. Empty without a decision.'),
}).meta({ id: 'ConflictCase' })
export type Case = z.infer<typeof Case>

export const Rejected = z
  .object({
    path: z.string(),
    title: z.string(),
    by: z.string(),
    at: z.string(),
    note: z.string().optional(),
    removed: z.int().describe('How many things it keeps out of the model.'),
  })
  .meta({ id: 'Rejection' })
export type Rejected = z.infer<typeof Rejected>

export const Revised = z.object({ revision: z.int() }).meta({ id: 'Revised' })
export type Revised = z.infer<typeof Revised>

export const Resolved = Revised.extend({
  understood: z.string().optional().describe('The value that holds, or would hold, in words.'),
}).meta({ id: 'Resolved' })
export type Resolved = z.infer<typeof Resolved>

export const Consequences = z
  .object({
    removed: z.array(z.string()).describe('Every primitive that leaves the model.'),
    added: z.array(z.string()),
    changed: z.array(z.string()).describe('Each change to a primitive that stays.'),
    conflicts: z
      .array(z.object({ id: z.string(), summary: z.string(), sides: z.array(z.string()) }))
      .describe('Those that go, with all their sides.'),
    lapsed: z.array(z.string()).describe('The decisions that stop applying.'),
  })
  .meta({ id: 'Consequences' })
export type Consequences = z.infer<typeof Consequences>

export const Removal = Revised.extend({
  dependants: z.int().describe('How many other things go with it.'),
  examples: z.array(z.string()).describe('The first ten of them.'),
  consequences: Consequences,
}).meta({ id: 'Removal' })
export type Removal = z.infer<typeof Removal>

export const Revision = z
  .object({
    revision: z.int(),
    createdAt: z.string(),
    by: z.string().optional(),
    added: z.int(),
    changed: z.int(),
    removed: z.int(),
    requirements: z.object({ added: z.int(), changed: z.int(), removed: z.int() }),
    causes: z
      .array(
        z.object({
          words: z.string(),
          uri: z.string().optional(),
          reasons: z.array(z.string()).optional().describe('Why a decision was made, and why it was undone.'),
        }),
      )
      .describe('The first ten.'),
    causeCount: z.int(),
    lapsed: z.array(z.string()).describe('The decisions that stopped applying, in words.'),
  })
  .meta({ id: 'Revision' })
export type Revision = z.infer<typeof Revision>

const Way = z.enum(['added', 'changed', 'removed'])

export const Change = z
  .object({
    change: z.enum([...Way.options, 'opened', 'resolved', 'gone']),
    title: z.string(),
    primitive: Link.optional(),
    conflict: z.string().optional(),
    details: z.array(z.object({ change: Way, words: z.string() })),
  })
  .meta({ id: 'Change' })
export type Change = z.infer<typeof Change>
