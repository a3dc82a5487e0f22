import { type FlowNode, isJunction } from '../../claims/flowchart.ts'
import { nameLabel } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { listed } from '../../reconcile/model/wording.ts'
import { markdownText } from '../syntax/markdown-text.ts'
import type { Commentary } from '../view/commentary.ts'
import { wholeFlowOf } from '../view/flowchart.ts'
import { evidenceOf } from '../view/operations.ts'
import { type NumberedStep, type ProcessFacts, processesOf } from '../view/processes.ts'
import { titleOf } from '../words/describe.ts'
import { exitWords } from '../words/flow-words.ts'
import { decidedAt } from '../words/notes.ts'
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
  const words = [
    `${action}.`,
    orderWords(own),
    branchWords(own),
    step.description,
    ...own.decided,
    ...commentary.disputeNotes(path),
  ]
  const marker = `${number}. `
  const quotes = commentary
    .sources(evidence, 1)
    .map((source) => `${' '.repeat(marker.length)}> ${markdownText(source)}`)
  return [`${marker}${actor ? `**${markdownText(actor)}**: ` : ''}${markdownText(words.join(' '))}`, ...quotes].join(
    '\n',
  )
}

/** The document's own steps under its own numbers, each with the tasks read from it and its ways on. */
function writtenItems(
  nodes: readonly FlowNode<string>[],
  steps: readonly NumberedStep[],
  commentary: Commentary,
): string[] {
  const byId = new Map(steps.map((step) => [step.id, step]))
  const waysOn = ({ exits }: FlowNode<string>): string[] =>
    exits.flatMap((exit) => {
      const next = exit.to === 'end' ? undefined : nodes[exit.to]
      // A junction without a number has no item of its own.
      if (!next || next.number || !isJunction(next)) return exitWords(exit, nodes)
      return next.exits.map((way) =>
        exitWords({ ...way, label: [exit.label, way.label].filter(Boolean).join('. ') }, nodes),
      )
    })
  return nodes
    .filter((node) => node.number || !isJunction(node))
    .map((node) => {
      const { number, who, text = '' } = node
      const tasks = node.steps
        .flatMap((id) => byId.get(id) ?? [])
        .flatMap((own) => {
          const guard = own.step.description
            ? `${own.step.description}.`
            : branchWords({ ...own, otherwise: undefined })
          const words = [`${own.action}.`, guard, ...own.decided, ...commentary.disputeNotes(own.path)].join(' ')
          const quotes = commentary.sources(own.evidence, 1).map((source) => `    > ${markdownText(source)}`)
          return [`  - ${own.actor ? `**${markdownText(own.actor)}**: ` : ''}${markdownText(words)}`, ...quotes]
        })
      const lead = number ? `**${markdownText(`Step ${number}${who ? `, ${who}` : ''}`)}**: ` : ''
      return [
        `- ${lead}${markdownText(text)}`.trimEnd(),
        ...tasks,
        ...waysOn(node).map((way) => `  - ${markdownText(`${way}.`)}`),
      ].join('\n')
    })
}

/** Plain steps from 1 on need no more than a numbered list. */
function stepItems(entry: ProcessFacts['entry'], steps: readonly NumberedStep[], commentary: Commentary): string[] {
  const nodes =
    wholeFlowOf(
      entry,
      steps.map(({ id }) => id),
    ) ?? []
  const isPlain = ({ number, steps: own, exits }: FlowNode<string>, index: number): boolean =>
    number === String(index + 1) &&
    own.length === 1 &&
    exits.every(({ to, kind }) => !kind && (to === 'end' || to === index + 1))
  const isWritten = nodes.some(({ text }) => text) && !nodes.every(isPlain)
  return isWritten ? writtenItems(nodes, steps, commentary) : steps.map((step) => stepItem(step, commentary))
}

export function processChapter(model: Model, commentary: Commentary): string[] {
  return processesOf(model).flatMap(({ entry, triggers, steps }) => [
    ...opening(
      `### ${markdownText(titleOf(entry))}`,
      commentary.remarks(entry, entry.path, entry.primitive.description),
      [
        `Run by ${markdownText(nameLabel(entry.primitive.operator, entry.labels))}`,
        ...triggers.map((trigger) =>
          citedWords(
            { words: titleOf(trigger), evidence: evidenceOf(trigger), decided: decidedAt(trigger) },
            commentary,
          ),
        ),
      ],
    ),
    stepItems(entry, steps, commentary).join('\n'),
  ])
}
