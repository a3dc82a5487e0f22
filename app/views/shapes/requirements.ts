import { z } from 'zod'
import { FORCES, VALUE_KINDS } from '../../../src/claims/requirement.ts'
import { ConflictKind, Link, Passage } from './basics.ts'

export const Force = z.enum(FORCES).describe('`is` states a value or an entitlement.').meta({ id: 'Force' })

export const ValueKind = z.enum(VALUE_KINDS).meta({ id: 'ValueKind' })

export const Value = z
  .object({
    kind: ValueKind,
    text: z.string().describe('As written.'),
    amount: z.number().optional(),
    unit: z.string().optional(),
    bound: z.enum(['at-most', 'at-least', 'exactly']).optional(),
    relation: z.enum(['before', 'after']).optional(),
    event: z.string().optional().describe('What the time counts from.'),
    per: z.string().optional(),
    at: z.string().optional(),
  })
  .meta({ id: 'Value' })
export type Value = z.infer<typeof Value>

const leadIn = z.string().optional().describe('A list’s lead-in, a table’s header row, or the question answered.')

export const RequirementConflict = z
  .object({
    id: z.string(),
    kind: ConflictKind,
    status: z.enum(['open', 'resolved']),
    overruled: z.boolean().describe('Whether a decision went against this requirement.'),
  })
  .meta({ id: 'RequirementConflict' })
export type RequirementConflict = z.infer<typeof RequirementConflict>

export const Requirement = z
  .object({
    id: z.string(),
    force: Force,
    leadIn,
    values: z.array(Value),
    when: z.string().optional().describe('Its condition, as the document has it.'),
    unless: z.string().optional().describe('Its exception.'),
    actors: z.array(Link),
    about: z.array(Link),
    gives: z.array(Link).describe('The primitives that its passages give. Empty for a rule that gave none.'),
    modelled: z.boolean().describe('Whether primitives and annotations hold all that it says.'),
    conflicts: z.array(RequirementConflict),
    documents: z.int(),
    sources: z.array(Passage).describe('The first few; of one requirement, the first 50.'),
  })
  .meta({ id: 'Requirement' })
export type Requirement = z.infer<typeof Requirement>

export const RequirementFilters = z
  .object({
    roles: z.array(Link.extend({ requirements: z.int() })),
    documents: z.array(z.object({ uri: z.string(), name: z.string(), requirements: z.int() })),
  })
  .meta({ id: 'RequirementFilters' })
export type RequirementFilters = z.infer<typeof RequirementFilters>

export const DutyForce = z.enum([...FORCES, 'does']).describe('`does` is a task that no requirement stands behind.')

export const Duty = z
  .object({
    force: DutyForce,
    what: z.string().describe('The passage with its lead-in; without a requirement, the operation in words.'),
    times: z.array(z.string()).describe('By when or how often.'),
    limits: z.array(z.string()).describe('Sums, rates and counts.'),
    when: z.string().optional(),
    unless: z.string().optional(),
    documents: z.int(),
    requirement: z.string().optional().describe('Its id, if it is one.'),
    primitives: z.array(z.string()).describe('Paths.'),
    conflicts: z.array(RequirementConflict),
    decided: z.array(z.string()).describe('What reviewers decided of it, each with who and when.'),
    sources: z.array(Passage).describe('The first few.'),
  })
  .meta({ id: 'Duty' })
export type Duty = z.infer<typeof Duty>

export const Duties = z
  .object({
    items: z.array(Duty),
    total: z.int(),
    next: z.int().nullable(),
    forces: z.array(z.object({ force: DutyForce, duties: z.int() })).describe('Of all the role’s duties.'),
  })
  .meta({ id: 'Duties' })
export type Duties = z.infer<typeof Duties>

export const Excerpt = Passage.extend({
  requirement: z.string().optional().describe('Its id, if the passage is one.'),
  force: Force.optional(),
  leadIn,
  highlights: z.array(z.string()).describe('The words of it that were searched for, or that are at issue.'),
}).meta({ id: 'Excerpt' })
export type Excerpt = z.infer<typeof Excerpt>

const Version = z
  .object({ id: z.string(), force: Force, leadIn, values: z.array(Value), source: Passage })
  .meta({ id: 'RequirementVersion' })

export const RequirementChange = z
  .object({
    change: z.enum(['added', 'changed', 'removed']),
    before: Version.optional(),
    after: Version.optional(),
    differs: z.enum(['values', 'force', 'condition', 'wording']).optional().describe('The weightiest that does.'),
    values: z
      .object({ before: z.array(Value), after: z.array(Value) })
      .optional()
      .describe('Those that only the old passage has, and those that only the new one has.'),
    words: z
      .array(z.object({ text: z.string(), change: z.enum(['added', 'removed']).optional() }))
      .optional()
      .describe('Both passages as one text. Without what was added it is the old one, and the reverse.'),
  })
  .meta({ id: 'RequirementChange' })
export type RequirementChange = z.infer<typeof RequirementChange>
