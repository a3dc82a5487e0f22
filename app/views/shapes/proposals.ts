import { z } from 'zod'
import { Passage } from './basics.ts'

export const ListedProposal = z
  .object({
    id: z.string(),
    words: z.string().describe('What it would do.'),
    correction: z.record(z.string(), z.unknown()),
    by: z.string().describe('The name that the proposer gave itself.'),
    at: z.string(),
    reason: z.string().optional(),
    document: z.string().describe('Its name.'),
    quote: z.string().describe('The whole sentence.'),
    passage: Passage.optional().describe('Absent if the document no longer has the quote.'),
    dismissed: z.object({ by: z.string(), at: z.string(), note: z.string().optional() }).optional(),
  })
  .meta({ id: 'Proposal' })
export type ListedProposal = z.infer<typeof ListedProposal>
