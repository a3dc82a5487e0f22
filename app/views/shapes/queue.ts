import { z } from 'zod'
import { FactForm } from '../../use-cases/corrections/requests.ts'
import { Kind, Link, Passage, pageShape } from './basics.ts'

/** In the order in which they are asked about. */
export const REVIEW_GROUPS = ['stale', 'disputed', 'rule', 'central', 'structure', 'task', 'other', 'noun'] as const

export const QueuedFact = z
  .object({
    path: z.string(),
    kind: Kind,
    group: z.enum(REVIEW_GROUPS).describe('Why it has its place. `rule` is a right, ban, limit, deadline or schedule.'),
    dependants: z.int().describe('How many primitives name it.'),
  })
  .meta({ id: 'QueuedFact' })
export type QueuedFact = z.infer<typeof QueuedFact>

export const ReviewQueue = z
  .object({
    confirmed: z.int().describe('How many of the facts that pass the filters are confirmed.'),
    waiting: pageShape(QueuedFact).describe('The others, most important first.'),
    kinds: z.partialRecord(Kind, z.int()).describe('How many of each kind wait, whatever kind is asked for.'),
  })
  .meta({ id: 'ReviewQueue' })
export type ReviewQueue = z.infer<typeof ReviewQueue>

export const PassagesInContext = z
  .object({
    passage: Passage.describe('The first of them.'),
    lines: z
      .array(
        z.object({
          afterGap: z.boolean().describe('Whether text is left out before it.'),
          isHeading: z.boolean(),
          parts: z.array(z.object({ text: z.string(), cited: z.boolean() })),
        }),
      )
      .describe('Each a paragraph, item or table row.'),
  })
  .meta({ id: 'PassagesInContext' })
export type PassagesInContext = z.infer<typeof PassagesInContext>

export const FactToReview = Link.extend({
  revision: z.int().describe('Give it with the decision.'),
  says: z.array(z.string()).describe('What a confirmation covers besides the title.'),
  unshown: z.int().describe('How many more such lines its own page has.'),
  conflicts: z.array(z.object({ id: z.string(), summary: z.string() })),
  documents: z.int(),
  excerpts: z.array(PassagesInContext).describe('From the first few documents.'),
}).meta({ id: 'FactToReview' })
export type FactToReview = z.infer<typeof FactToReview>

export const FactDrafts = z
  .object({
    quote: z.string().describe('The whole sentences, or the rows, that the selection lies in.'),
    drafts: z.array(FactForm.partial()),
  })
  .meta({ id: 'FactDrafts' })
export type FactDrafts = z.infer<typeof FactDrafts>
