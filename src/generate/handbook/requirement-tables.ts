import { groupBy } from '../../base/lists.ts'
import type { Evidence, Model } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { markdownTable, markdownText } from '../syntax/markdown-text.ts'
import type { Commentary } from '../view/commentary.ts'
import { type Duty, documentsIn, dutyOf, filledColumns } from '../view/duties.ts'
import { withinWords } from '../words/describe.ts'
import { disputeWords, FORCE_WORDS } from '../words/requirement-words.ts'

function table(duties: readonly Duty[], placeOf: (source: Evidence) => string): string {
  const columns = filledColumns(duties)
  const rows = duties.map((duty) => {
    const { force, what, documents, sources, decided = [] } = duty
    const standing = disputeWords(duty)
    const others = documents > 1 && `and ${counted(documents - 1, 'more document')}`
    return [
      FORCE_WORDS[force],
      `${standing && `**(${standing})** `}${markdownText(what)}${decided.map((words) => ` *(${markdownText(words)})*`).join('')}`,
      ...columns.map(({ cell }) => markdownText(cell(duty).join('; '))),
      markdownText([sources[0] && placeOf(sources[0]), others].filter(Boolean).join(', ')),
    ]
  })
  return markdownTable(['Force', 'What', ...columns.map(({ title }) => title), 'Source'], rows)
}

export const dutyTable = (duties: readonly Duty[], commentary: Commentary): string[] =>
  duties.length > 0 ? [table(duties, (source) => commentary.place(source))] : []

/** A table for each document. A requirement that several have stands under the first. */
export function requirementChapter({ requirements }: Model, commentary: Commentary): string[] {
  return [...groupBy(requirements, ({ sources }) => sources[0]?.uri ?? '')].flatMap(([uri, own]) => [
    `### ${markdownText(commentary.nameOf(uri))}`,
    table(
      own.map((one) => dutyOf({ ...one, documents: documentsIn(one.sources) })),
      withinWords,
    ),
  ])
}
