import { correct, undoDecisions } from '../../use-cases/corrections/correct.ts'
import { type GapVerdict, gapDecisionsMeant, gapRequests } from '../../use-cases/corrections/on-gaps.ts'
import type { Invocation } from '../invocation.ts'
import { type ReviewOptions, reviewerOf, withReviewContext } from '../review-context.ts'
import { EXIT } from '../terminal.ts'
import { printCorrected } from './correct.ts'

interface Options extends ReviewOptions {
  readonly key?: boolean
  readonly references?: string
  readonly dryRun?: boolean
}

export const runner =
  (verb: GapVerdict['verb']) =>
  (invocation: Invocation<Options>): Promise<number> =>
    withReviewContext(invocation, async (context) => {
      const { args: names, options } = invocation
      const { key = false, references, dryRun, undo } = options
      const verdict = { verb, names, references, isOnKeys: key || references !== undefined }
      const [reviewer, { store }] = [reviewerOf(options), context]
      const corrected = undo
        ? undoDecisions(context, await store.read((db) => gapDecisionsMeant(db, verdict)), reviewer, { dryRun })
        : correct(context, await store.read((db) => gapRequests(db, verdict)), reviewer, { dryRun })
      printCorrected(invocation, await corrected)
      return EXIT.done
    })
