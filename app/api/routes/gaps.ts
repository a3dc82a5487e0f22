import PQueue from 'p-queue'
import { latestRevision } from '../../../adapters/store/read-model.ts'
import { workspaceOf } from '../../../adapters/store/workspace.ts'
import { type GapReview, gapsOf } from '../../../src/reconcile/gaps/gaps.ts'
import { taskResult } from '../../use-cases/child-task.ts'
import { gapsView } from '../../views/gaps.ts'
import { Gaps, GapsView } from '../../views/shapes/gaps.ts'
import type { JsonApi } from '../json-api.ts'
import type { Service } from '../service.ts'

export function addGapRoutes(api: JsonApi, service: Service): void {
  // To find them takes the text of every document, so they are kept until a document or the model changes.
  let kept: { readonly state: string; readonly review: GapReview } | undefined
  const turns = new PQueue({ concurrency: 1 })
  const current = (): Promise<GapReview> =>
    turns.add(async () => {
      const state = await service.store.read(
        async (db) => `${(await latestRevision(db))?.id} ${(await workspaceOf(db)).changed}`,
      )
      if (kept?.state !== state) kept = { state, review: await taskResult(service, { kind: 'gaps' }) }
      return kept.review
    })
  api.route({ path: '/gaps', summary: 'Each table and column against the documents', reply: Gaps }, async () =>
    gapsOf(await current()),
  )
  api.route(
    { path: '/gaps/review', summary: 'The same, with the paths and reasons that a reviewer needs', reply: GapsView },
    async () => gapsView(await current()),
  )
}
