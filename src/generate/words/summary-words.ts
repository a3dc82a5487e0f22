import { isOpenConflict, type Model } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { coverageWords, forceCountWords, requirementCountWords } from './requirement-words.ts'

/** What a handbook or a report opens with, a sentence to a line. */
export function summaryWords(
  { requirements, conflicts, coverage, isPart }: Model & { readonly isPart?: boolean },
  documents: number,
): string[] {
  const open = conflicts.filter(isOpenConflict).length
  const possible = conflicts.filter(({ kind, status }) => kind === 'possible-contradiction' && status === 'open').length
  const forces = forceCountWords(requirements)
  const passages = isPart ? requirements.reduce((sum, { sources }) => sum + sources.length, 0) : coverage.requirements
  return [
    ...(isPart ? ['This is only a part of the model.'] : []),
    `${counted(documents, 'document gives', 'documents give')} ${requirementCountWords(requirements.length, { ...coverage, requirements: passages })}${forces && `: ${forces}`}.`,
    `${open > 0 ? counted(open, 'conflict is', 'conflicts are') : 'No conflict is'} open${possible > 0 ? `, and ${counted(possible, 'possible contradiction needs', 'possible contradictions need')} a look` : ''}.`,
    ...(isPart ? [] : [coverageWords(coverage)]),
  ]
}
