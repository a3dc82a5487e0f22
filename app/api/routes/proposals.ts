import { z } from 'zod'
import {
  acceptProposals,
  dismissProposals,
  MAX_WAITING,
  ProposalFields,
  propose,
} from '../../use-cases/corrections/proposals.ts'
import { listedDecisions } from '../../views/decisions.ts'
import { consequencesOf } from '../../views/effects.ts'
import { plainProposal, proposalsPage } from '../../views/proposals.ts'
import { pageShape } from '../../views/shapes/basics.ts'
import { Correction } from '../../views/shapes/corrections.ts'
import { ListedProposal } from '../../views/shapes/proposals.ts'
import { type JsonApi, paging, text } from '../json-api.ts'
import type { Service } from '../service.ts'
import { reviewerOf, signature } from './signature.ts'

export function addProposalRoutes(api: JsonApi, service: Service): void {
  const ids = z.array(text(100)).min(1).max(MAX_WAITING)
  api.route(
    {
      path: '/proposals',
      summary: 'The corrections that wait for a person, oldest first',
      query: { state: z.enum(['waiting', 'dismissed']).default('waiting'), ...paging(20, 50) },
      reply: pageShape(ListedProposal),
    },
    ({ state, ...slice }) =>
      service.store.read((db) => proposalsPage(db, { dismissed: state === 'dismissed', ...slice })),
  )
  api.route(
    {
      method: 'post',
      path: '/proposals',
      summary: 'Propose a correction. It needs a real quote, and changes nothing',
      body: { ...ProposalFields, by: text(100).trim().min(1).describe('The proposer’s name.') },
      reply: ListedProposal,
    },
    async ({ by, ...request }) => plainProposal((await propose(service, request, by)).proposal),
  )
  api.route(
    {
      method: 'post',
      path: '/proposals/accept',
      summary: 'Make each proposal a decision of yours. The first that is refused stops the rest',
      body: {
        ids,
        revision: z.int().min(0).optional().describe('The one on the reviewer’s screen.'),
        dryRun: z.boolean().optional(),
        ...signature,
      },
      reply: z.array(Correction),
    },
    async (input) => {
      const accepted = await acceptProposals(service, input.ids, reviewerOf(input, service), input)
      return service.store.read(async (db) => {
        const replies: Correction[] = []
        for (const { revision, decisions, effects } of accepted)
          replies.push({
            revision,
            decisions: await listedDecisions(db, decisions),
            consequences: consequencesOf(effects),
          })
        return replies
      })
    },
  )
  api.route(
    {
      method: 'post',
      path: '/proposals/dismiss',
      summary: 'Turn proposals down. The same cannot be proposed again',
      body: { ids, ...signature },
      reply: z.array(ListedProposal),
    },
    async (input) => (await dismissProposals(service, input.ids, reviewerOf(input, service))).map(plainProposal),
  )
}
