import type { Model } from '../../reconcile/model/model.ts'
import { listed, spaced } from '../../reconcile/model/wording.ts'
import { markdownText } from '../syntax/markdown-text.ts'
import type { Commentary } from '../view/commentary.ts'
import { evidenceOf } from '../view/operations.ts'
import { type NumberedStep, processesOf } from '../view/processes.ts'
import { titleOf } from '../words/describe.ts'
import { citedWords, opening } from './blocks.ts'

/** Nothing is said of a step that simply follows the one before. */
function orderWords({ number, after }: NumberedStep): string {
  if (after.length === 0) return number === 1 ? '' : 'Waits for no other step.'
  if (after.length === 1 && after[0] === number - 1) return ''
  return `After ${after.length > 1 ? 'steps' : 'step'} ${listed(after.map(String), 'and')}.`
}

function branchWords({ conditions, otherwise }: NumberedStep): string {
  if (conditions.length === 0) return ''
  const instead = otherwise === 'abort' ? '; otherwise stop' : otherwise ? `; otherwise go to step ${otherwise}` : ''
  return `Only if ${listed(conditions, 'and')}${instead}.`
}

function stepItem(own: NumberedStep, commentary: Commentary): string {
  const { number, actor, action, step, path, evidence } = own
  const words = [`${action}.`, orderWords(own), branchWords(own), step.description, ...commentary.disputeNotes(path)]
  const marker = `${number}. `
  const quotes = commentary
    .sources(evidence, 1)
    .map((source) => `${' '.repeat(marker.length)}> ${markdownText(source)}`)
  return [`${marker}${actor ? `**${markdownText(actor)}**: ` : ''}${markdownText(words.join(' '))}`, ...quotes].join(
    '\n',
  )
}

export function processChapter(model: Model, commentary: Commentary): string[] {
  return processesOf(model).flatMap(({ entry, triggers, steps }) => [
    ...opening(`### ${spaced(entry.key)}`, commentary.remarks(entry, entry.path, entry.primitive.description), [
      `Run by ${spaced(entry.primitive.operator)}`,
      ...triggers.map((trigger) => citedWords(titleOf(trigger), evidenceOf(trigger), commentary)),
    ]),
    steps.map((step) => stepItem(step, commentary)).join('\n'),
  ])
}
