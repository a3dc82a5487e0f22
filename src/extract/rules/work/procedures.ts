import { groupBy } from '../../../base/lists.ts'
import type { ProcedureFinding } from '../../findings.ts'
import { isActorWord } from '../../language/actor-words.ts'
import { SEQUENCE_WORDS } from '../../words/function-words.ts'
import { GENERIC_WORDS, MAIN_FLOW, PROCEDURE_CUE, SIDE_SECTIONS, SUB_FLOWS } from '../../words/headings.ts'
import { type BodyBlock, isBoilerplate } from '../body.ts'
import { headOf } from '../entity-index.ts'
import type { ActionGroup } from './actions.ts'
import { type BlockSequence, blockSequencesOf } from './block-sequences.ts'
import { StepGraph } from './steps.ts'

type GroupsByBlock = ReadonlyMap<BodyBlock, readonly ActionGroup[]>

const isSequenced = ({ sentence }: ActionGroup): boolean => sentence.tokens.some(({ word }) => SEQUENCE_WORDS.has(word))
const isPlain = ({ frame }: ActionGroup): boolean => frame.modality === 'plain'
const isActive = (group: ActionGroup): boolean =>
  isPlain(group) && (!group.frame.passive || group.actions[0]?.actor !== undefined)
const share = (groups: readonly ActionGroup[], test: (group: ActionGroup) => boolean): number =>
  groups.filter(test).length / groups.length

/** Whether later actions refer back to the objects of earlier ones: "a request", then "the request". */
function hasCoreference(groups: readonly ActionGroup[]): boolean {
  const isCarried = ({ actions: [action], frame }: ActionGroup, index: number): boolean =>
    frame.things[0]?.determiner === 'the' &&
    groups.slice(Math.max(0, index - 3), index).some(({ actions }) => actions[0]?.object === action?.object)
  return groups.filter(isCarried).length >= Math.max(2, groups.length / 5)
}

/** Numbered clauses of a policy are not steps. Steps are announced as such, or tell what is done, one after another. */
function listsSteps({ parent, headings: [heading = ''] }: BodyBlock, groups: readonly ActionGroup[]): boolean {
  const context = `${parent?.block.kind === 'item' ? '' : heading} ${parent?.block.text.split('. ').at(-1) ?? ''}`
  if (/responsib|duties|principles|rules/i.test(context) && !/\bsteps\b|in (?:this )?order/i.test(context)) return false
  return PROCEDURE_CUE.test(context) || share(groups, isActive) >= 0.7 || share(groups, isSequenced) >= 0.4
}

/** Actions with different frequencies, such as nightly and monthly, are not steps of one procedure. */
const hasMixedFrequencies = (groups: readonly ActionGroup[]): boolean =>
  new Set(groups.flatMap(({ actions: [action] }) => (action?.frequency ? [JSON.stringify(action.frequency)] : [])))
    .size > 1

/** A narrative needs more signs of order where it is one section of many than where it is the whole document. */
function narratesSteps(
  { headings: [heading = ''] }: BodyBlock,
  groups: readonly ActionGroup[],
  { isWhole }: { isWhole: boolean },
): boolean {
  const order = share(groups, isSequenced)
  const isNarrative =
    share(groups, ({ actions }) => actions[0]?.actor !== undefined) >= 0.4 ||
    order >= 0.4 ||
    groups.length > 5 ||
    hasCoreference(groups) ||
    PROCEDURE_CUE.test(groups[0]?.sentence.text ?? '')
  const isSingleSentence = order === 0 && groups.every(({ sentence }) => sentence === groups[0]?.sentence)
  if (groups.length < 3 || isSingleSentence || !isNarrative || share(groups, isPlain) < (isWhole ? 0.5 : 0.65))
    return false
  if (order < 0.35 && hasMixedFrequencies(groups)) return false
  if (isWhole)
    return order >= 0.15 || hasCoreference(groups) || (groups.length >= 6 && (order > 0 || PROCEDURE_CUE.test(heading)))
  return (
    groups.length <= 30 && (order >= 0.35 || (PROCEDURE_CUE.test(heading) && (order >= 0.15 || hasCoreference(groups))))
  )
}

function isProcedure(
  { kind, body: [first] }: BlockSequence,
  groups: readonly ActionGroup[],
  groupCount: number,
): boolean {
  const [heading = ''] = first?.headings ?? []
  if (MAIN_FLOW.test(heading)) return true
  if (!first || groups.length < 2 || SIDE_SECTIONS.test(heading) || SUB_FLOWS.test(heading)) return false
  if (kind === 'list')
    return groups.some(({ sentence }) => sentence !== groups[0]?.sentence) && listsSteps(first, groups)
  return kind !== 'prose' || narratesSteps(first, groups, { isWhole: groups.length * 2 > groupCount })
}

const isGeneric = (name: string): boolean =>
  (name.toLowerCase().match(/\p{L}+/gu) ?? []).every((word) => GENERIC_WORDS.has(word))

/** The process that the text names, else the nearest heading that says what the steps are for. "Procedure" could be any document's. */
function nameOf({ kind, body: [first] }: BlockSequence, { sentence }: ActionGroup, title: string): string {
  const named =
    kind === 'prose' && /\b(?:[Ii]n|[Uu]nder) (?:the|our) ((?:\p{Lu}\p{L}+ )+)[Pp]rocess\b/u.exec(sentence.text)?.[1]
  const name =
    named ||
    [...(first?.headings ?? []), title].find(
      (heading) =>
        !isGeneric(heading) &&
        !(
          heading.split(' ').length <= 3 &&
          isActorWord(headOf(heading), { acts: false }) &&
          !/management$/i.test(heading) &&
          !MAIN_FLOW.test(first?.headings[0] ?? '')
        ) &&
        !MAIN_FLOW.test(heading) &&
        !/\bgo to\b/i.test(heading) &&
        !isBoilerplate(heading),
    ) ||
    title
  return name
    .replace(/\s*\(.*\)| (?:use case|steps)$/gi, '')
    .replace(/^(?:how to |(?:steps|procedures?|flow of events|overview) (?:to|for|of) )?(?:the )?/i, '')
}

/** In a numbered step, "if ..." and "to ..." say when and why it happens; they are not steps themselves. */
function stepsIn(bodyBlock: BodyBlock, byBlock: GroupsByBlock): ActionGroup[] {
  const isStep = ({ clause, actions }: ActionGroup): boolean =>
    clause.role === 'main' ||
    (bodyBlock.block.kind === 'paragraph' &&
      !bodyBlock.step &&
      clause.opener !== 'to' &&
      clause.opener !== 'for' &&
      (clause.role !== 'relative' || actions[0]?.actor !== undefined))
  return (byBlock.get(bodyBlock) ?? []).filter(isStep)
}

/** Under a heading that is a step, its text tells the step; the heading itself serves where the text does not. */
function addHeadedSteps(graph: StepGraph, { body }: BlockSequence, byBlock: GroupsByBlock): void {
  const ends = new Map<string, number[]>()
  for (const [heading, own] of groupBy(body, (bodyBlock) => bodyBlock.step ?? bodyBlock)) {
    const told = own.filter((bodyBlock) => bodyBlock !== heading).flatMap((bodyBlock) => stepsIn(bodyBlock, byBlock))
    const row = own.find(({ table }) => table?.rows.length === 1)?.table?.rows[0]
    const awaited = (
      /\bafter steps? (\d+(?:(?:,| or| and) \d+)*)/i.exec(row?.cells.join(' ') ?? '')?.[1]?.match(/\d+/g) ?? []
    ).flatMap((number) => ends.get(number) ?? [])
    if (awaited.length > 0) graph.resumeFrom(awaited)
    graph.add(told.length > 0 ? told : stepsIn(heading, byBlock))
    ends.set(row?.cell('step') || String(ends.size + 1), graph.ends)
  }
}

/** Numbered steps, a table of steps, numbered headings, a use case, or a narrative. */
export function findProcedures(
  body: readonly BodyBlock[],
  groups: readonly ActionGroup[],
  title: string,
): ProcedureFinding[] {
  const byBlock = groupBy(
    groups.filter(({ actions }) => actions[0]?.modality !== 'must-not'),
    ({ sentence }) => sentence.bodyBlock,
  )
  const subFlows = groupBy(
    body.filter(({ headings }) => SUB_FLOWS.test(headings[0] ?? '')),
    ({ headings }) => headings[1],
  )
  return blockSequencesOf(body).flatMap((sequence): ProcedureFinding[] => {
    const own = sequence.body.flatMap((bodyBlock) => stepsIn(bodyBlock, byBlock))
    const [first] = own
    if (!first || !isProcedure(sequence, own, groups.length)) return []
    const graph = new StepGraph()
    if (sequence.kind === 'headings') addHeadedSteps(graph, sequence, byBlock)
    else graph.add(own)
    const [heading = '', useCase] = first.sentence.bodyBlock.headings
    const { ends } = graph
    for (const bodyBlock of (MAIN_FLOW.test(heading) && subFlows.get(useCase)) || []) {
      graph.resumeFrom(ends)
      graph.add(stepsIn(bodyBlock, byBlock))
    }
    return [{ kind: 'procedure', name: nameOf(sequence, first, title), steps: graph.steps, span: first.sentence.span }]
  })
}
