import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { type Diff, diffOf, revisionBeforeLastChange } from '../../../adapters/store/history.ts'
import { groupBy } from '../../../src/base/lists.ts'
import { changeCountWords, markedChange } from '../../../src/generate/words/change-words.ts'
import { titleOf } from '../../../src/generate/words/describe.ts'
import { causeWords, detailWords, lapseWords, NO_CAUSE, NO_CHANGE } from '../../../src/generate/words/history-words.ts'
import type { Cause } from '../../../src/reconcile/diff/causes.ts'
import { changeCounts } from '../../../src/reconcile/diff/requirements.ts'
import { KIND_NAMES } from '../../../src/reconcile/model/wording.ts'
import { revisionIn } from '../../use-cases/export-model.ts'
import { type Invocation, readStore } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { MARKS, requirementChangeLines } from '../text/requirement-lines.ts'

const MAX_CAUSES = 3

function because(causes: readonly Cause[]): string {
  const words = causes.slice(0, MAX_CAUSES).map((cause) => causeWords(cause, shortNameOf))
  const rest = causes.length > MAX_CAUSES ? [`and ${causes.length - MAX_CAUSES} more`] : []
  return [...words, ...rest].join('; ') || NO_CAUSE
}

function changeLines({ change, entry, details }: Diff['changes'][number]): Lines {
  const lines = details.map((detail) => detailWords(detail, entry.path, entry.labels))
  return [
    `${MARKS[change]} ${KIND_NAMES[entry.collection]} ${titleOf(entry)}  (${entry.path})`,
    indented(indented(lines.map((line) => `${MARKS[line.change]} ${line.words}`))),
  ]
}

function diffLines({ from, to, causes, changes, requirements, conflicts, lapsed }: Diff): Lines {
  const groups = groupBy(changes, (change) => because(change.causes))
  const counts = [
    changeCountWords(changeCounts(requirements), 'requirement'),
    changeCountWords(changeCounts(changes), 'primitive'),
  ]
  return [
    `From revision ${from} to ${to}: ${counts.filter(Boolean).join('; ') || NO_CHANGE}.`,
    changes.length === 0 && causes.length > 0 && `Cause: ${because(causes)}.`,
    requirements.length > 0 && [
      '',
      'Requirements:',
      indented(requirements.map(markedChange).map(requirementChangeLines)),
    ],
    Array.from(groups, ([words, own]) => ['', `Because ${words}:`, indented(own.map(changeLines))]),
    conflicts.length > 0 && [
      '',
      'Conflicts:',
      indented(conflicts.map(({ change, id, summary }) => `${change.padEnd(8)} ${id}  ${summary}`)),
    ],
    lapsed.length > 0 && ['', 'Decisions:', indented(lapsed.map((lapse) => lapseWords(lapse)))],
  ]
}

export async function run(invocation: Invocation): Promise<number> {
  const [first, second] = invocation.args
  const diff = await readStore(invocation, async (db) => {
    const to = await revisionIn(db, second ?? first)
    if (first === undefined) return diffOf(db, await revisionBeforeLastChange(db), to)
    return diffOf(db, second === undefined ? Math.max(to - 1, 0) : await revisionIn(db, first, 'start'), to)
  })
  if (invocation.options.json) {
    const changes = diff.changes.map(({ change, entry: { path, primitive }, details, causes }) => ({
      ...{ change, path, value: primitive },
      ...{ details, causes: causes.slice(0, 20) },
    }))
    printJson({ ...diff, changes, requirements: diff.requirements.map(markedChange) })
  } else print(diffLines(diff))
  return EXIT.done
}
