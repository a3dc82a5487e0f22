import { SOURCES, shortNameOf, uriOf } from '../../../adapters/sources/sources.ts'
import { latestRevision } from '../../../adapters/store/read-model.ts'
import { workspaceOf } from '../../../adapters/store/workspace.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { merge } from '../../../workers/jobs/merge.ts'
import { logOf } from '../../setup/log.ts'
import { confirmEmpty, forgetSource, moveSources, type SourcesContext } from '../../use-cases/change-sources.ts'
import { movedDecisions } from '../../use-cases/moved-decisions.ts'
import { amend, type ReviewContext } from '../../use-cases/review.ts'
import type { Invocation } from '../invocation.ts'
import { reviewerOf, withReviewContext } from '../review-context.ts'
import { EXIT, print, printJson } from '../terminal.ts'

type Change = (
  context: SourcesContext & ReviewContext,
  ...uris: [string, string]
) => Promise<{ result: object; words: string }>

/** Makes a change to the sources, and merges it. */
const command =
  (change: Change) =>
  (invocation: Invocation): Promise<number> =>
    withReviewContext(invocation, async ({ store, threads }) => {
      const { args, options } = invocation
      const { result, words } = await change(
        { store, threads, sources: SOURCES },
        uriOf(args[0] ?? ''),
        uriOf(args[1] ?? ''),
      )
      const log = logOf(options.verbose ? 'debug' : 'silent')
      if ((await merge({ store, threads, log })) === 'failed')
        throw new Error(`the source is changed, but the merge failed: ${(await store.read(workspaceOf)).merge_error}`)
      const revision = (await store.read(latestRevision))?.id ?? 0
      if (options.json) printJson({ ...result, revision })
      else print(`${words} The model is at revision ${revision}.`)
      return EXIT.done
    })

export const remove = command(async (context, uri) => {
  const removed = await forgetSource(context, uri)
  const words = `Removed ${shortNameOf(uri)} and retracted ${counted(removed, 'document')}.`
  return { result: { uri, removed }, words }
})

export const empty = command(async (context, uri) => {
  const removed = await confirmEmpty(context, uri)
  const words = `Retracted ${counted(removed, 'document')}; ${shortNameOf(uri)} is empty, and stays a source.`
  return { result: { uri, removed }, words }
})

export const move = command(async (context, from, to) => {
  const following = await context.store.read((db) => movedDecisions(db, from, to))
  const moved = await moveSources(context, from, to)
  if (following.put.length > 0) await amend(context, { by: reviewerOf({}).by, ...following })
  const words = `Moved ${counted(moved, 'document')} from ${shortNameOf(from)} to ${shortNameOf(to)}.`
  return { result: { from, to, moved }, words }
})
