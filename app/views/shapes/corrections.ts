import { z } from 'zod'
import { Link } from './basics.ts'
import { Consequences, Revision } from './review.ts'

export const DecisionState = z.enum(['applied', 'reopened', 'stale', 'dormant']).meta({ id: 'DecisionState' })

export const DecisionKind = z
  .enum(['conflict', 'reject', 'correction', 'confirm', 'documents'])
  .meta({ id: 'DecisionKind' })
export type DecisionKind = z.infer<typeof DecisionKind>

export const ListedDecision = z
  .object({
    id: z.string(),
    action: z.string(),
    kind: DecisionKind,
    state: DecisionState,
    words: z.string().describe('Who decided what.'),
    by: z.string(),
    at: z.string(),
    note: z.string().optional(),
    quote: z.string().optional().describe('The passage of an added fact.'),
    paths: z.array(z.string()).describe('Where it holds today, or the first documents that it keeps out.'),
    primitive: Link.optional().describe('The primitive that it holds for today.'),
    conflict: z.string().optional(),
  })
  .meta({ id: 'Decision' })
export type ListedDecision = z.infer<typeof ListedDecision>

export const Correction = z
  .object({ revision: z.int(), decisions: z.array(ListedDecision), consequences: Consequences })
  .meta({ id: 'Correction' })
export type Correction = z.infer<typeof Correction>

export const DecisionCounts = z.record(DecisionState, z.int()).meta({ id: 'DecisionCounts' })
export type DecisionCounts = z.infer<typeof DecisionCounts>

export const Confirmed = z
  .object({
    id: z.string().describe('Of the decision.'),
    by: z.string(),
    at: z.string(),
    stale: z.boolean().describe('Whether the fact, or a passage behind it, has changed since.'),
  })
  .meta({ id: 'Confirmed' })
export type Confirmed = z.infer<typeof Confirmed>

export const FormerPrimitive = z
  .object({
    title: z.string(),
    ended: Revision.describe('The revision in which it left its path.'),
    successor: Link.optional().describe('What it is today.'),
  })
  .meta({ id: 'FormerPrimitive' })
export type FormerPrimitive = z.infer<typeof FormerPrimitive>
