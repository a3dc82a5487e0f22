import { z } from 'zod'
import { Kind, Link, pageShape, Span } from './basics.ts'

export const Status = z
  .object({
    domain: z.string(),
    revision: z.int(),
    pruned: z.int().describe('The revisions up to this one have been pruned.'),
    stamp: z.string().describe('It changes whenever the model does.'),
    primitives: z.record(Kind, z.int()),
    singleSource: z.int(),
    unassigned: z.int(),
    coverage: z.object({
      requirements: z.int().describe('Passages that are requirements.'),
      compared: z.int().describe('Those of them that met a passage on the same subject in another document.'),
    }),
    inbox: z.object({ conflict: z.int(), suggestion: z.int(), resolved: z.int(), rejected: z.int() }),
    proposals: z.int().describe('How many wait for a person.'),
    documents: z.object({
      total: z.int(),
      pending: z.int(),
      failed: z.int(),
      skipped: z.int(),
      ignored: z.int().describe('Files that a .ligaseignore leaves out. They are not in the total.'),
    }),
    activity: z.enum(['scanning', 'reading', 'merging', 'idle']),
    problems: z.array(z.string()).describe('What keeps the model from being up to date.'),
    emptySources: z
      .array(z.object({ uri: z.string(), name: z.string(), problem: z.string() }))
      .describe('Those of the problems that /api/sources/empty settles.'),
    uploads: z.object({ place: z.string(), maxMb: z.number() }).nullable(),
    queues: z.boolean().describe('Whether /queues shows the jobs in Redis.'),
    guarded: z.boolean().describe('Whether the server asks for a token.'),
    reviewer: z.string().describe('Who signs a decision that names no one.'),
  })
  .meta({ id: 'Status' })
export type Status = z.infer<typeof Status>

export const Queued = z.object({ queued: z.literal(true) }).meta({ id: 'Queued' })

export const SourceState = z
  .object({
    uri: z.string(),
    name: z.string(),
    documents: z.int(),
    ignored: z.int().describe('Files that its .ligaseignore leaves out.'),
    scannedAt: z.string().nullable(),
    error: z.string().nullable(),
    suddenlyEmpty: z.boolean().describe('Whether it keeps its documents until /api/sources/empty confirms it.'),
  })
  .meta({ id: 'Source' })
export type SourceState = z.infer<typeof SourceState>

export const DocumentLabel = z
  .object({
    uri: z.string(),
    label: z.string().describe('The file’s name, after as many folders as tell it from others of that name.'),
    dateSource: z
      .enum(['stated', 'metadata', 'modified'])
      .nullable()
      .describe('Unless the document states its date, that is a guess: from its metadata, or its modification time.'),
  })
  .meta({ id: 'DocumentLabel' })
export type DocumentLabel = z.infer<typeof DocumentLabel>

export const DocumentState = z
  .object({
    ...DocumentLabel.shape,
    name: z.string(),
    title: z.string().nullable(),
    date: z.string().nullable(),
    state: z.enum(['pending', 'ingested', 'failed', 'skipped']),
    error: z.string().nullable(),
    keptLastGood: z.boolean().describe('Whether an earlier version still counts, though this one failed.'),
    excluded: z
      .object({ decision: z.string(), action: z.string(), words: z.string() })
      .optional()
      .describe('The exclusion or supersession that keeps it out of the model.'),
    warnings: z.int(),
    cited: z.int().describe('How many of its passages the model cites.'),
  })
  .meta({ id: 'DocumentState' })
export type DocumentState = z.infer<typeof DocumentState>

export const DocumentDetail = DocumentState.extend({
  location: z.string(),
  uploaded: z.boolean(),
  uploadedIn: z.string().optional().describe('The name of the uploaded archive or message that holds it.'),
  notes: z.array(z.string()).describe('The first 100 warnings.'),
}).meta({ id: 'Document' })
export type DocumentDetail = z.infer<typeof DocumentDetail>

export const Line = z
  .object({
    kind: z.enum(['heading', 'paragraph', 'item', 'row', 'code']),
    block: z.int(),
    depth: z.int().describe('A heading’s level, a list item’s depth, or a row’s index.'),
    label: z.string().optional(),
    page: z.int().optional(),
    cells: z.array(z.object({ start: z.int(), text: z.string() })).describe('Only a row has more than one.'),
  })
  .meta({ id: 'Line' })
export type Line = z.infer<typeof Line>

export const Mark = Span.extend({
  place: z.string(),
  fingerprint: z.string().describe('What a link knows it by, wherever it moves.'),
  gives: z.array(Link).describe('Empty for a passage that was overruled or rejected, or is only a requirement.'),
  requirement: z
    .object({
      id: z.string(),
      primitives: z.int().describe('How many it gives, apart from the nouns that it names.'),
      overruled: z.boolean(),
    })
    .optional(),
}).meta({ id: 'Mark' })
export type Mark = z.infer<typeof Mark>

export const DocumentText = z
  .object({
    offset: z.int(),
    lines: pageShape(Line),
    marks: z.array(Mark),
    passage: Span.nullable().optional().describe('Where the passage asked for is now. Null if it has changed or gone.'),
  })
  .meta({ id: 'DocumentText' })
export type DocumentText = z.infer<typeof DocumentText>

export const Download = z
  .object({ name: z.string(), summary: z.string(), fileName: z.string(), takes: z.array(z.string()) })
  .meta({ id: 'Export' })
export type Download = z.infer<typeof Download>

export const Pruned = z
  .object({
    pruned: z.int().describe('How many revisions were dropped.'),
    oldest: z.int().describe('The oldest that is kept.'),
    revision: z.int().describe('The latest.'),
    bytesBefore: z.int(),
    bytesAfter: z.int(),
    dryRun: z.literal(true).optional(),
  })
  .meta({ id: 'Pruned' })
