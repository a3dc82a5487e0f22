import { conflictsOf, coverageOf } from '../../../adapters/store/read-model.ts'
import { coverageWords } from '../../../src/generate/words/requirement-words.ts'
import { leadingSides, standingWords, verdictWords } from '../../../src/generate/words/sides.ts'
import { type Conflict, isOpenConflict, isOpenSuggestion, VERSIONS } from '../../../src/reconcile/model/model.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { evidenceLines } from '../text/evidence-lines.ts'

const MAX_QUOTES = 3

function conflictLines(conflict: Conflict): Lines {
  const { id, summary, path } = conflict
  const { sides, others } = leadingSides(conflict)
  const lines = sides.map((side) => {
    const { number, words, evidence } = side
    const standing = standingWords(side, conflict)
    return [
      `${number}. ${words}${standing && `   <- ${standing}`}`,
      indented([evidenceLines(evidence.slice(0, MAX_QUOTES)), evidence.length > MAX_QUOTES && 'and more passages']),
    ]
  })
  return [
    '',
    `${id}  ${summary}`,
    indented([
      path,
      lines,
      others > 0 && `and ${counted(others, 'other value')} (--json has all)`,
      conflict.differences && ['The differences:', indented(conflict.differences.map((one) => one.summary))],
      conflict.topic === VERSIONS && conflict.status === 'open' && 'The version that you pick supersedes the others.',
      verdictWords(conflict),
    ]),
  ]
}

export async function run(invocation: Invocation<{ all?: boolean }>): Promise<number> {
  const { all, json } = invocation.options
  const { conflicts, coverage } = await readStore(invocation, async (db) => ({
    conflicts: await conflictsOf(db),
    coverage: await coverageOf(db),
  }))
  const open = conflicts.filter(isOpenConflict)
  const suggestions = conflicts.filter(isOpenSuggestion)
  const others = (word: string, list: readonly Conflict[]): Lines | false =>
    list.length > 0 && [
      '',
      `${counted(list.length, word)}${all ? ':' : ` (${suggestion(invocation, 'conflicts', '--all')})`}`,
      all && list.map(conflictLines),
    ]
  const example = open.find(({ actions }) => actions.includes('choose'))
  if (json) printJson(all ? conflicts : open)
  else {
    print(
      open.length > 0 ? `${counted(open.length, 'open conflict')}:` : 'No open conflicts.',
      open.map(conflictLines),
      open.length > 0 && '',
      coverageWords(coverage),
      others(
        'possible contradiction',
        suggestions.filter(({ kind, verdict }) => kind === 'possible-contradiction' && !verdict),
      ),
      others(
        'dismissed contradiction',
        suggestions.filter(({ verdict }) => verdict),
      ),
      others(
        'suggestion',
        suggestions.filter(({ kind }) => kind !== 'possible-contradiction'),
      ),
      others(
        'resolved conflict',
        conflicts.filter(({ status }) => status === 'resolved'),
      ),
      example && ['', `To decide one: ${suggestion(invocation, 'resolve', example.id, '--pick', '1')}`],
    )
  }
  return EXIT.done
}
