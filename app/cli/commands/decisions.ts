import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { appliedDecisions } from '../../../adapters/store/read-model.ts'
import { Store } from '../../../adapters/store/store.ts'
import { sortedBy } from '../../../src/base/lists.ts'
import { decisionWords } from '../../../src/generate/words/history-words.ts'
import { isResolution, targetOf } from '../../../src/reconcile/model/decision.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { decisionsFile, planImport, readDecisions } from '../../use-cases/decisions-file.ts'
import { amend } from '../../use-cases/review.ts'
import { type Invocation, readStore } from '../invocation.ts'
import { reviewerOf, withReviewContext } from '../review-context.ts'
import { EXIT, indented, print, printJson } from '../terminal.ts'
import { writeResult } from '../write-result.ts'

const STATE_WORDS = {
  applied: '',
  reopened: ' (reopened)',
  stale: ' (stale: the fact or its passages have changed)',
  dormant: ' (dormant: the documents do not give it now)',
}

export async function run(invocation: Invocation): Promise<number> {
  const decisions = sortedBy(await readStore(invocation, appliedDecisions), ({ at }) => at)
  if (invocation.options.json) printJson(decisions.map((decision) => ({ id: targetOf(decision), ...decision })))
  else
    print(
      decisions.length === 0 && 'No decisions yet.',
      decisions.map((decision) => [
        `${decision.at.slice(0, 10)}  ${decisionWords(decision)}${STATE_WORDS[decision.state]}`,
        indented([
          isResolution(decision) ? `${decision.conflict}  ${decision.summary}` : targetOf(decision),
          decision.note && `“${decision.note}”`,
        ]),
      ]),
    )
  return EXIT.done
}

export async function exportFile(invocation: Invocation): Promise<number> {
  const [file] = invocation.args
  const decisions = await readStore(invocation, decisionsOf)
  await writeResult(decisionsFile(decisions), file)
  if (file !== undefined && invocation.options.json) printJson({ file, decisions: decisions.length })
  else if (file !== undefined) print(`Wrote ${counted(decisions.length, 'decision')} to ${file}.`)
  return EXIT.done
}

export async function importFile(invocation: Invocation<{ replace?: boolean }>): Promise<number> {
  const {
    args: [file = ''],
    options,
    settings,
  } = invocation
  const given = readDecisions(file)
  // A fresh checkout may import before its first ingest.
  if (!Store.exists(settings)) await (await Store.open(settings)).close()
  return withReviewContext(invocation, async (context) => {
    const { put, undo, unchanged, kept } = planImport(
      await context.store.read(decisionsOf),
      given,
      options.replace ?? false,
    )
    const { revision } = await amend(context, { by: reviewerOf({}).by, put, undo }).catch((error: Error) => {
      throw new Error(`${file} was ${error.message}`)
    })
    if (options.json) printJson({ revision, imported: put.length, unchanged, undone: undo.length, kept })
    else
      print(
        `Imported ${counted(put.length, 'decision')}; ${unchanged} unchanged${options.replace ? `, ${undo.length} undone` : ''}. The model is at revision ${revision}.`,
        kept.length > 0 && ['These are later than the file’s, and stay:', indented(kept.map(decisionWords))],
      )
    return EXIT.done
  })
}
