import { groupBy, sortedBy } from '../../base/lists.ts'
import { type Conflict, isOpenConflict, type Model } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { capitalised } from '../syntax/identifiers.ts'
import { markdownText } from '../syntax/markdown-text.ts'
import { Commentary } from '../view/commentary.ts'
import { bullets } from './blocks.ts'
import { nounChapters } from './noun-chapters.ts'
import { processChapter } from './process-chapter.ts'

function conflictItem({ summary, values, held }: Conflict, commentary: Commentary): string {
  const sides = Array.from(
    groupBy(values, ({ words }) => words),
    ([words, own]) => {
      const citations = commentary.citations(own.map(({ source }) => source))
      return `  - ${markdownText(`${capitalised(words)}: ${citations.join('; ')}`)}`
    },
  )
  return [markdownText(summary + (held ? ` This handbook follows “${held.words}”.` : '')), ...sides].join('\n')
}

/** A handbook of the business in GitHub's Markdown: what is disputed, how work flows, who does what, and to what. */
export function handbook(model: Model): string {
  const commentary = new Commentary(model)
  const { actors, records, others } = nounChapters(model, commentary)
  const documents = sortedBy(commentary.documents.values(), (name) => name.toLowerCase())
  const conflicts = model.conflicts.filter(isOpenConflict)
  const chapters = Object.entries({
    'Open conflicts': bullets(conflicts.map((conflict) => conflictItem(conflict, commentary))),
    Processes: processChapter(model, commentary),
    'People and roles': actors,
    'Records and operations': records,
    'Other operations': others,
    'Documents cited': bullets(documents.map(markdownText)),
  }).filter(([, blocks]) => blocks.length > 0)

  const blocks = [
    `# ${markdownText(`Handbook: ${model.domain.name}`)}`,
    `Written by Ligase from ${counted(documents.length, 'document')}, with ${counted(conflicts.length, 'open conflict')}.`,
    ...bullets(chapters.map(([title]) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`)),
    ...chapters.flatMap(([title, own]) => [`## ${title}`, ...own]),
  ]
  return `${blocks.join('\n\n')}\n`
}
