import type { Model } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { markdownText } from '../syntax/markdown-text.ts'
import { Commentary } from '../view/commentary.ts'
import { processesOf } from '../view/processes.ts'
import { recordsOf } from '../view/records.ts'
import { candidatesOf } from '../view/stored.ts'
import { titleOf } from '../words/describe.ts'
import { entityDiagrams } from './entity-diagrams.ts'
import { processDiagrams } from './process-diagrams.ts'

/** Markdown with a fence for each diagram, since a Mermaid file holds only one. */
export function diagrams(model: Model): string {
  const commentary = new Commentary(model)
  const entities = entityDiagrams(recordsOf(model, commentary, candidatesOf(model)), commentary)
  const processes = processesOf(model)
  const blocks = [
    `# ${markdownText(`Diagrams: ${model.domain.name}`)}`,
    `Written by Ligase: the records that have attributes or links, and ${counted(processes.length, 'process')}. Comments in each diagram cite its passages.`,
    ...(entities.length > 0 ? ['## Records', ...entities] : []),
    ...processes.flatMap((process) => [
      `## ${markdownText(titleOf(process.entry))}`,
      ...processDiagrams(process, commentary),
    ]),
  ]
  return `${blocks.join('\n\n')}\n`
}
