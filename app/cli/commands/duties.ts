import { oneLine } from '../../../src/generate/syntax/one-line.ts'
import { type Duty, filledColumns } from '../../../src/generate/view/duties.ts'
import { positionWords } from '../../../src/generate/words/describe.ts'
import { FORCE_WORDS, forceCountWords } from '../../../src/generate/words/requirement-words.ts'
import { counted, fileNameOf } from '../../../src/reconcile/model/wording.ts'
import { dutiesOf } from '../../use-cases/duties.ts'
import { roleCalled, wordsAt } from '../../use-cases/find-requirements.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, print, printJson } from '../terminal.ts'
import { standingLine } from '../text/requirement-lines.ts'
import { lineWidth, tableLines } from '../text/table.ts'

/** In a narrower terminal the time, limit and condition stand under the passage. */
const MIN_WIDTH_FOR_COLUMNS = 110
const MAX_LISTED = 1000
const MAX_NAME_LENGTH = 48
/** The passage beside a cell has all its words. */
const MAX_CELL_LENGTH = 80

function dutyTable(duties: readonly Duty[]): string[] {
  const filled = filledColumns(duties)
  const [beside, below] = lineWidth() < MIN_WIDTH_FOR_COLUMNS ? [[], filled] : [filled, []]
  const rows = duties.map((duty) => {
    const { force, what, documents, sources, decided = [] } = duty
    const standing = standingLine(duty)
    const place = sources
      .slice(0, 1)
      .map(
        ({ uri, location }) =>
          `(${[oneLine(fileNameOf(uri), MAX_NAME_LENGTH), positionWords(location)].filter(Boolean).join(', ')})`,
      )
    const notes = below.flatMap(({ title, cell }) =>
      cell(duty).length > 0 ? `${title}: ${cell(duty).join('; ')}` : [],
    )
    return [
      [FORCE_WORDS[force]],
      [what, ...notes, standing && `! ${standing}`, ...decided, ...place],
      ...beside.map(({ cell }) => [oneLine(cell(duty).join('; '), MAX_CELL_LENGTH)]),
      [documents.toLocaleString('en')],
    ]
  })
  const width = Math.floor(lineWidth() / 7)
  return tableLines(
    [
      { title: 'Force', width: 10 },
      { title: 'What' },
      ...beside.map(({ title }) => ({ title, width })),
      { title: 'Docs', width: 7 },
    ],
    rows,
  )
}

export async function run(invocation: Invocation<{ all?: boolean }>): Promise<number> {
  const { path, name, duties } = await readStore(invocation, async (db) => {
    const path = await roleCalled(db, invocation.args.join(' '))
    return { path, name: await wordsAt(db, path), duties: await dutiesOf(db, path) }
  })
  const shown = invocation.options.all ? duties : duties.slice(0, MAX_LISTED)
  if (invocation.options.json) printJson(duties)
  else if (duties.length > 0)
    print(
      `${name} (${path}): ${forceCountWords(duties)}.`,
      '',
      dutyTable(shown),
      shown.length < duties.length && [
        '',
        `and ${counted(duties.length - shown.length, 'more duty', 'more duties')}: ${suggestion(invocation, 'duties', path, '--all')}`,
      ],
    )
  else
    print(
      `No duties were found for ${name} (${path}).`,
      `For the requirements that mention it: ${suggestion(invocation, 'requirements', '--search', name)}`,
    )
  return EXIT.done
}
