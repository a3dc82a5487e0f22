import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { prunedCount } from '../../../adapters/store/prune.ts'
import { changeCountWords } from '../../../src/generate/words/change-words.ts'
import { causeWords, lapseWords, NO_CAUSE, NO_CHANGE } from '../../../src/generate/words/history-words.ts'
import { prunedWords } from '../../../src/generate/words/pruned-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { type DetailedRevision, detailedHistoryOf, requirementsTouched } from '../../use-cases/requirement-history.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { requirementChangeLines } from '../text/requirement-lines.ts'

const MAX_LISTED = 20
const MAX_CAUSES = 5
const MAX_CHANGES = 5

function revisionLines(invocation: Invocation, detailed: DetailedRevision): Lines {
  const { revision, createdAt, by, requirements, requirementChanges = [], causes, causeCount, lapsed = [] } = detailed
  const counts = [
    requirements && changeCountWords(requirements, 'requirement'),
    changeCountWords(detailed, 'primitive'),
  ]
  const words = counts.filter(Boolean).join('; ')
  const shown = requirementChanges.slice(0, MAX_CHANGES)
  return [
    `Revision ${revision}  ${createdAt.slice(0, 16).replace('T', ' ')} UTC${by ? `, by ${by}` : ''}: ${words || NO_CHANGE}`,
    indented([
      causes.slice(0, MAX_CAUSES).map((cause) => causeWords(cause, shortNameOf)),
      causeCount > MAX_CAUSES && `and ${counted(causeCount - MAX_CAUSES, 'more cause')}`,
      causeCount === 0 && revision > 1 && NO_CAUSE,
      lapsed.map((lapse) => lapseWords(lapse)),
      shown.map(requirementChangeLines),
      revision > 1 &&
        requirementsTouched(detailed) > shown.length &&
        `All its changes: ${suggestion(invocation, 'diff', String(revision))}`,
    ]),
  ]
}

export async function run(invocation: Invocation<{ all?: boolean }>): Promise<number> {
  const { all, json } = invocation.options
  const { revisions, pruned } = await readStore(invocation, async (db) => ({
    revisions: await detailedHistoryOf(db, all || json ? 2 ** 31 - 1 : MAX_LISTED),
    pruned: await prunedCount(db),
  }))
  const earlier = (revisions.at(-1)?.revision ?? 1) - 1 - pruned
  if (json) printJson(revisions)
  else
    print(
      revisions.length === 0 && 'No revisions yet.',
      revisions.map((revision) => revisionLines(invocation, revision)),
      earlier > 0 && `and ${earlier} earlier: ${suggestion(invocation, 'history', '--all')}`,
      pruned > 0 && prunedWords(pruned),
    )
  return EXIT.done
}
