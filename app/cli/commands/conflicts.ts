import { conflictsOf } from '../../../adapters/store/read-model.ts'
import { reasonWords } from '../../../src/generate/describe.ts'
import { sidesOf } from '../../../src/generate/sides.ts'
import { type Conflict, isOpenConflict, isSuggestion } from '../../../src/reconcile/model.ts'
import { counted } from '../../../src/reconcile/wording.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { evidenceLines } from '../text/evidence-lines.ts'

const MOST_QUOTES = 3

function conflictLines(conflict: Conflict): Lines {
  const { id, summary, path, recommendation } = conflict
  const sides = sidesOf(conflict).map(({ number, words, evidence, held }) => [
    `${number}. ${words}${held ? `   <- in the model: ${reasonWords(recommendation.reason)}` : ''}`,
    indented([
      evidenceLines(evidence.slice(0, MOST_QUOTES)),
      evidence.length > MOST_QUOTES && `and ${counted(evidence.length - MOST_QUOTES, 'more passage')}`,
    ]),
  ])
  return ['', `${id}  ${summary}`, indented([path, sides])]
}

export async function run(invocation: Invocation<{ all?: boolean }>): Promise<number> {
  const { all, json } = invocation.options
  const conflicts = await readStore(invocation, conflictsOf)
  const [open, suggestions] = [conflicts.filter(isOpenConflict), conflicts.filter(isSuggestion)]
  const hint = all ? ':' : ` (${suggestion(invocation, 'conflicts', '--all')})`
  if (json) printJson(all ? conflicts : open)
  else {
    print(
      open.length > 0 ? `${counted(open.length, 'open conflict')}:` : 'No open conflicts.',
      open.map(conflictLines),
      suggestions.length > 0 && [
        '',
        `${counted(suggestions.length, 'suggestion')}${hint}`,
        all && suggestions.map(conflictLines),
      ],
    )
  }
  return EXIT.done
}
