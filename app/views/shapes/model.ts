import { z } from 'zod'
import { Kind, Link, Passage, pageShape } from './basics.ts'

export const Summary = Link.extend({
  note: z.string().describe('Its description, or a word on its size.'),
  documents: z.int(),
  disputed: z.boolean().describe('Whether an open conflict is about it.'),
  unassigned: z.boolean().describe('Whether it waits for someone to be named as its performer.'),
}).meta({ id: 'PrimitiveSummary' })
export type Summary = z.infer<typeof Summary>

export const Fact = z
  .object({
    id: z.string().describe('Give it as `fact` to /api/evidence.'),
    path: z.string().describe('Of the primitive, or of the attribute, action or step that it is about.'),
    section: z.enum(['about', 'attributes', 'steps', 'changes', 'actions']),
    name: z.string(),
    words: z.string(),
    link: Link.optional(),
    rejectable: z.boolean(),
    passages: z.int(),
    documents: z.int(),
    first: Passage.optional(),
  })
  .meta({ id: 'Fact' })
export type Fact = z.infer<typeof Fact>

export const Source = z
  .object({ uri: z.string(), total: z.int(), passages: z.array(Passage).describe('The first 50.') })
  .meta({ id: 'DocumentPassages' })
export type Source = z.infer<typeof Source>

export const Primitive = Summary.extend({
  summary: z.string(),
  value: z.record(z.string(), z.unknown()).describe('The primitive as it stands in dna.json.'),
  facts: pageShape(Fact),
  evidence: pageShape(Source),
  names: z.array(Link).describe('What it refers to: the first 50.'),
  namedBy: z.array(z.object({ kind: Kind, page: pageShape(Link) })).describe('Each total stops at 1,000.'),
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
    partial: z.boolean().describe('Whether it has more performers than are given.'),
  })
  .meta({ id: 'AccessRow' })
export type AccessRow = z.infer<typeof AccessRow>
