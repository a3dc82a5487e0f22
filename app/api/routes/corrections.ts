import { z } from 'zod'
import { type Corrected, correct, undoDecisions } from '../../use-cases/corrections/correct.ts'
import { CorrectionRequest } from '../../use-cases/corrections/requests.ts'
import { decisionCounts, decisionsPage, listedDecisions } from '../../views/decisions.ts'
import { consequencesOf } from '../../views/effects.ts'
import { formerPrimitiveAt } from '../../views/former-primitive.ts'
import { pageShape } from '../../views/shapes/basics.ts'
import {
  Correction,
  DecisionCounts,
  DecisionKind,
  DecisionState,
  FormerPrimitive,
  ListedDecision,
} from '../../views/shapes/corrections.ts'
import { type JsonApi, paging, text } from '../json-api.ts'
import type { Service } from '../service.ts'
import { reviewerOf, signature } from './signature.ts'

const MAX_AT_ONCE = 1000

const how = {
  revision: z
    .int()
    .min(0)
    .optional()
    .describe('The one on the reviewer’s screen. 409 if another has decided on the same since.'),
  dryRun: z.boolean().optional().describe('Only say what would change.'),
  ...signature,
}

export function addCorrectionRoutes(api: JsonApi, service: Service): void {
  const { store } = service
  const replyTo = async ({ revision, decisions, effects }: Corrected): Promise<Correction> => ({
    revision,
    decisions: await store.read((db) => listedDecisions(db, decisions)),
    consequences: consequencesOf(effects),
  })
  api.route(
    {
      method: 'post',
      path: '/corrections',
      summary:
        'Rename, join, part, reassign, reclassify, set, add, confirm, reject, exclude, supersede or decide on a key: all of them, or none',
      body: { corrections: z.array(CorrectionRequest).min(1).max(MAX_AT_ONCE), ...how },
      reply: Correction,
    },
    async (input) => replyTo(await correct(service, input.corrections, reviewerOf(input, service), input)),
  )
  api.route(
    {
      path: '/decisions/list',
      summary: 'The decisions of every kind, newest first, each with its state',
      query: {
        state: DecisionState.optional(),
        kind: DecisionKind.optional(),
        q: text(200).optional(),
        path: text(4000).optional().describe('Only those that hold at this path, or inside it.'),
        ...paging(50),
      },
      reply: pageShape(ListedDecision),
    },
    (query) => store.read((db) => decisionsPage(db, query, query)),
  )
  api.route({ path: '/decisions/counts', summary: 'How many decisions are in each state', reply: DecisionCounts }, () =>
    store.read(decisionCounts),
  )
  api.route(
    {
      path: '/primitive/former',
      summary: 'What became of a primitive that is no longer at its path; null if none has left it',
      query: { path: text(4000) },
      reply: z.union([FormerPrimitive, z.null()]),
    },
    ({ path }) => store.read((db) => formerPrimitiveAt(db, path)),
  )
  api.route(
    {
      method: 'post',
      path: '/decisions/undo',
      summary: 'Take back decisions of any kind',
      body: { ids: z.array(text(100)).min(1).max(MAX_AT_ONCE), ...how },
      reply: Correction,
    },
    async (input) => replyTo(await undoDecisions(service, input.ids, reviewerOf(input, service), input)),
  )
}
