import { z } from 'zod'
import { Kind, Link, Passage, pageShape } from './basics.ts'
import { Confirmed } from './corrections.ts'
import { RequirementConflict } from './requirements.ts'

export const MarkedLink = Link.extend({ disputed: z.boolean().describe('Whether an open conflict is about it.') }).meta(
  { id: 'MarkedLink' },
)
export type MarkedLink = z.infer<typeof MarkedLink>

export const MarkedPassage = Passage.extend({
  conflicts: z.array(RequirementConflict).describe('Those that quote it.'),
}).meta({ id: 'MarkedPassage' })
export type MarkedPassage = z.infer<typeof MarkedPassage>

const decided = z.array(z.string()).describe('Who decided it and when, in words.')

export const Summary = MarkedLink.extend({
  note: z.string().describe('Its description, or a word on its size.'),
  documents: z.int(),
  unassigned: z.boolean().describe('Whether it waits for someone to be named as its performer.'),
  confirmed: Confirmed.optional(),
}).meta({ id: 'PrimitiveSummary' })
export type Summary = z.infer<typeof Summary>

export const Fact = z
  .object({
    id: z.string().describe('Give it as `fact` to /api/evidence.'),
    path: z.string().describe('Of the primitive, or of the attribute, action or step that it is about.'),
    section: z.enum(['about', 'attributes', 'steps', 'changes', 'actions']),
    name: z.string(),
    words: z.string(),
    link: MarkedLink.optional(),
    rejectable: z.boolean(),
    settable: z.enum(['deadline', 'schedule']).optional().describe('The field to set, to correct this fact.'),
    confirmed: Confirmed.optional(),
    passages: z.int(),
    documents: z.int(),
    first: MarkedPassage.optional(),
    decided,
    conflicts: z.array(z.string()).describe('The ids of the open conflicts about it.'),
  })
  .meta({ id: 'Fact' })
export type Fact = z.infer<typeof Fact>

export const Source = z
  .object({ uri: z.string(), total: z.int(), passages: z.array(MarkedPassage).describe('The first 50.') })
  .meta({ id: 'DocumentPassages' })
export type Source = z.infer<typeof Source>

export const Primitive = Summary.extend({
  summary: z.string(),
  decided,
  times: z
    .array(z.object({ words: z.string(), decided, operation: z.string() }))
    .describe('A task’s deadlines and schedules, which are facts of its operation.'),
  value: z.record(z.string(), z.unknown()).describe('The primitive as it stands in dna.json.'),
  facts: pageShape(Fact),
  evidence: pageShape(Source),
  names: z.array(MarkedLink).describe('What it refers to: the first 50.'),
  namedBy: z.array(z.object({ kind: Kind, page: pageShape(MarkedLink) })).describe('Each total stops at 1,000.'),
  conflicts: z.array(z.object({ id: z.string(), summary: z.string(), suggestion: z.boolean() })),
}).meta({ id: 'Primitive' })
export type Primitive = z.infer<typeof Primitive>

export const Step = z
  .object({
    number: z.int(),
    actor: z.string(),
    actorPath: z.string().optional(),
    deed: z.string(),
    task: z.string().optional().describe('The path of its task.'),
    after: z.array(z.int()).describe('The numbers of the steps that it waits for.'),
    conditions: z.array(z.string()),
    otherwise: z.union([z.int(), z.literal('abort')]).optional(),
  })
  .meta({ id: 'Step' })
export type Step = z.infer<typeof Step>

export const FlowShape = z
  .object({
    id: z.string(),
    kind: z.enum(['step', 'decision', 'end']),
    number: z.string().optional().describe('The document’s own number for it.'),
    actor: z.string().optional(),
    text: z.string(),
    task: z.string().optional().describe('The path of the first task that was read from it.'),
    arrows: z.array(
      z.object({
        to: z.string().describe('The id of a shape.'),
        label: z.string().optional(),
        isReference: z.boolean().optional().describe('It leads to a sub-flow, and gives no order.'),
      }),
    ),
  })
  .meta({ id: 'FlowShape' })
export type FlowShape = z.infer<typeof FlowShape>

export const Neighbour = Link.extend({
  side: z.enum(['in', 'out']).describe('`in` acts on it or refers to it; `out` is the reverse.'),
  words: z.array(z.string()),
}).meta({ id: 'Neighbour' })
export type Neighbour = z.infer<typeof Neighbour>

export const Neighbours = z.object({ items: z.array(Neighbour), partial: z.boolean() }).meta({ id: 'Neighbours' })
export type Neighbours = z.infer<typeof Neighbours>

export const Right = z.enum(['forbidden', 'only', 'may', 'does'])
export type Right = z.infer<typeof Right>

export const AccessRow = z
  .object({
    operation: Link,
    cells: z.array(z.object({ role: z.string(), right: Right, path: z.string().describe('Of what says so.') })),
    shutOut: z
      .array(z.object({ role: z.string(), path: z.string().describe('Of the rule that reserves it.') }))
      .describe('The roles on this page that an “only” leaves out.'),
    disputes: z
      .array(z.object({ role: z.string(), conflict: z.string() }))
      .describe('The roles whose right an open conflict is about.'),
    partial: z.boolean().describe('Whether it has more performers than are given.'),
  })
  .meta({ id: 'AccessRow' })
export type AccessRow = z.infer<typeof AccessRow>
