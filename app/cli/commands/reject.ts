import { counted } from '../../../src/reconcile/model/wording.ts'
import { reject, undoRejection } from '../../use-cases/review.ts'
import { type Invocation, suggestion } from '../invocation.ts'
import { type ReviewOptions, reviewerOf, withReviewContext } from '../review-context.ts'
import { EXIT, indented, print, printJson } from '../terminal.ts'
import { effectLines, effectsJson } from '../text/effect-lines.ts'
import { pathsAmong, runner } from './correct.ts'

export async function run(invocation: Invocation<ReviewOptions & { dryRun?: boolean }>): Promise<number> {
  const { args, options } = invocation
  const paths = await withReviewContext(invocation, (context) => pathsAmong(context, args, options.undo))
  if (paths.length > 1 || args.some((word) => word.includes('*'))) return runner('reject')(invocation)
  return withReviewContext(invocation, async (context) => {
    if (options.undo) {
      const { revision, path } = await undoRejection(context, args.join(' '), reviewerOf(options))
      if (options.json) printJson({ revision, path })
      else print(`${path} is no longer rejected. The model is at revision ${revision}.`)
      return EXIT.done
    }
    const { revision, path, dependants, effects } = await reject(
      context,
      args.join(' '),
      reviewerOf(options),
      options.dryRun,
    )
    const along = dependants.length > 0 ? `, and with it ${counted(dependants.length, 'dependant')}:` : '.'
    if (options.json) printJson({ revision, path, dependants, ...effectsJson(effects) })
    else
      print(
        `${options.dryRun ? 'Would reject' : 'Rejected'} ${path}${along}`,
        indented(dependants),
        effectLines(effects, [path, ...dependants]),
        !options.dryRun &&
          `The model is at revision ${revision}. To take it back: ${suggestion(invocation, 'reject', path, '--undo')}`,
      )
    return EXIT.done
  })
}
