import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { historyOf, type Revision } from '../../../adapters/store/history.ts'
import { causeWords, lapseWords, NO_CAUSE } from '../../../src/generate/words/history-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'

const MAX_LISTED = 20
const MAX_CAUSES = 5

function revisionLines({
  revision,
  createdAt,
  by,
  added,
  removed,
  changed,
  causes,
  causeCount,
  lapsed = [],
}: Revision): Lines {
  const counts = Object.entries({ added, removed, changed }).filter(([, count]) => count > 0)
  const words = counts.map(([change, count]) => `${count.toLocaleString('en')} ${change}`).join(', ')
  return [
    `Revision ${revision}  ${createdAt.slice(0, 16).replace('T', ' ')} UTC${by ? `, by ${by}` : ''}: ${words || 'no primitive changed'}`,
    indented([
      causes.slice(0, MAX_CAUSES).map((cause) => causeWords(cause, shortNameOf)),
      causeCount > MAX_CAUSES && `and ${counted(causeCount - MAX_CAUSES, 'more cause')}`,
      causeCount === 0 && revision > 1 && NO_CAUSE,
      lapsed.map((lapse) => lapseWords(lapse)),
    ]),
  ]
}

export async function run(invocation: Invocation<{ all?: boolean }>): Promise<number> {
  const { all, json } = invocation.options
  const revisions = await readStore(invocation, (db) => historyOf(db, all || json ? 2 ** 31 - 1 : MAX_LISTED))
  const earlier = (revisions.at(-1)?.revision ?? 1) - 1
  if (json) printJson(revisions)
  else
    print(
      revisions.length === 0 && 'No revisions yet.',
      revisions.map(revisionLines),
      earlier > 0 && `and ${earlier} earlier: ${suggestion(invocation, 'history', '--all')}`,
    )
  return EXIT.done
}
