import { groupBy, sortedBy } from '../../base/lists.ts'
import { type Conflict, isOpenConflict, type Model } from '../../reconcile/model/model.ts'
import { capitalised } from '../syntax/identifiers.ts'
import { markdownText } from '../syntax/markdown-text.ts'
import { Commentary } from '../view/commentary.ts'
import { isBetweenRequirements, verdictWords } from '../words/sides.ts'
import { summaryWords } from '../words/summary-words.ts'
import { bullets } from './blocks.ts'
import { nounChapters } from './noun-chapters.ts'
import { processChapter } from './process-chapter.ts'
import { requirementChapter } from './requirement-tables.ts'

function conflictItem(conflict: Conflict, commentary: Commentary): string {
  const { summary, values, held } = conflict
  const sides = Array.from(
    groupBy(values, ({ words }) => words),
    ([words, own]) => {
      const citations = commentary.citations(own.map(({ source }) => source))
      return `  - ${markdownText(`${capitalised(words)}: ${citations.join('; ')}`)}`
    },
  )
  const followed = held && !isBetweenRequirements(conflict) ? [`This handbook follows “${held.words}”.`] : []
  return [markdownText([summary, ...followed, ...verdictWords(conflict)].join(' ')), ...sides].join('\n')
}

/** A handbook of the business in GitHub's Markdown: what is disputed, how work flows, who does what, and to what. */
export function handbook(model: Model): string {
  const commentary = new Commentary(model)
  const { actors, records, others } = nounChapters(model, commentary)
  const documents = sortedBy(commentary.documents.values(), (name) => name.toLowerCase())
  const listing = (isWanted: (conflict: Conflict) => boolean): string[] =>
    bullets(model.conflicts.filter(isWanted).map((conflict) => conflictItem(conflict, commentary)))
  const chapters = Object.entries({
    'Open conflicts': listing(isOpenConflict),
    'Possible contradictions': listing(({ kind, status }) => kind === 'possible-contradiction' && status === 'open'),
    Processes: processChapter(model, commentary),
    'People and roles': actors,
    Requirements: requirementChapter(model, commentary),
    'Decided requirements': listing((conflict) => isBetweenRequirements(conflict) && conflict.status === 'resolved'),
    'Records and operations': records,
    'Other operations': others,
    'Documents cited': bullets(documents.map(markdownText)),
  }).filter(([, blocks]) => blocks.length > 0)

  const blocks = [
    `# ${markdownText(`Handbook: ${model.domain.name}`)}`,
    `Written by Ligase. ${markdownText(summaryWords(model, documents.length).join(' '))}`,
    ...bullets(chapters.map(([title]) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`)),
    ...chapters.flatMap(([title, own]) => [`## ${title}`, ...own]),
  ]
  return `${blocks.join('\n\n')}\n`
}
