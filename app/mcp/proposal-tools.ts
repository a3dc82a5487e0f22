// The tools of `ligase mcp --write`. None of them changes the model, and none accepts a proposal.

import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { z } from 'zod'
import type { Slice } from '../../adapters/store/paging.ts'
import { proposalsIn } from '../../adapters/store/proposals.ts'
import { browseRequirements } from '../../adapters/store/read-requirements.ts'
import type { Db } from '../../adapters/store/store.ts'
import { type Proposal, ProposalFields, propose } from '../use-cases/corrections/proposals.ts'
import { filterFor } from '../use-cases/find-requirements.ts'
import type { ReviewContext } from '../use-cases/review.ts'
import { consequencesOf } from '../views/effects.ts'
import { pageOf, sliceOf } from '../views/page.ts'
import { listedProposal } from '../views/proposals.ts'
import { paging, READ_ONLY, toolResult } from './tools.ts'

const MAX_CONSEQUENCES = 20

async function unmodelledRules(db: Db, query: { document?: string; search?: string } & Slice): Promise<object> {
  const { items, total } = await browseRequirements(db, await filterFor(db, { ...query, unmodelled: true }), query)
  const rules = items.map(({ id, force, leadIn, primitives, sources: [source] }) => ({
    ...{ id, force, leadIn, primitives },
    document: source?.uri,
    quote: source?.quote,
  }))
  return pageOf({ items: rules, total }, query)
}

export function addProposalTools(server: McpServer, context: ReviewContext): void {
  const { store } = context
  server.registerTool(
    'list_unmodelled_rules',
    {
      title: 'List the rules that the model lacks',
      description:
        'Lists the rules that gave no primitive ("primitives" is empty), or say more than their primitives hold. Each has the document and the quote that propose_correction takes.',
      inputSchema: {
        document: z.string().max(4000).optional().describe('A URI, or a part of a file’s name.'),
        search: z.string().max(200).optional().describe('Words of the passage, in any form.'),
        ...paging('rules', 25),
      },
      annotations: READ_ONLY,
    },
    async (query) => toolResult(await store.read((db) => unmodelledRules(db, query))),
  )
  server.registerTool(
    'propose_correction',
    {
      title: 'Propose a correction',
      description:
        'Proposes to add a missed fact, or to rename, join, reassign, reclassify, set, confirm, reject, exclude or supersede. It needs a quote that the document has, and is refused if it could not be made. It changes nothing: a person accepts or dismisses it. Use the model’s own names for roles and records where it has them.',
      inputSchema: ProposalFields,
      annotations: { readOnlyHint: false, destructiveHint: false, idempotentHint: true, openWorldHint: false },
    },
    async (request) => {
      const by = server.server.getClientVersion()?.name.replace(/\p{C}/gu, '').trim().slice(0, 100) || 'an agent'
      const { proposal, isNew, effects } = await propose(context, request, by)
      const lists = Object.entries(consequencesOf(effects)).filter(([, list]) => list.length > 0)
      const ifAccepted = lists.map(([name, list]) => [
        name,
        { total: list.length, items: list.slice(0, MAX_CONSEQUENCES) },
      ])
      return toolResult({ ...listedProposal(proposal), duplicate: !isNew, ifAccepted: Object.fromEntries(ifAccepted) })
    },
  )
  server.registerTool(
    'list_proposals',
    {
      title: 'List proposals',
      description: 'Lists the proposals that wait for a person, or those that were dismissed, with the reason.',
      inputSchema: { state: z.enum(['waiting', 'dismissed']).default('waiting'), ...paging('proposals', 25) },
      annotations: READ_ONLY,
    },
    async ({ state, ...slice }) => {
      const all = await store.read((db) => proposalsIn<Proposal>(db, { dismissed: state === 'dismissed' }))
      return toolResult(
        sliceOf(
          all.map((one) => listedProposal(one)),
          slice,
        ),
      )
    },
  )
}
