import { groupBy } from '../../../base/lists.ts'
import { flowOfSteps } from '../../../claims/flowchart.ts'
import type { ProcedureFinding } from '../../findings.ts'
import { isActorWord } from '../../language/actor-words.ts'
import { ENDING_VERBS, JUMP_VERBS, PROCESS_NOUNS } from '../../words/flow.ts'
import { SEQUENCE_WORDS } from '../../words/function-words.ts'
import { GENERIC_WORDS, MAIN_FLOW, PROCEDURE_CUE, SIDE_SECTIONS, SUB_FLOWS } from '../../words/headings.ts'
import { type BodyBlock, isBoilerplate } from '../body.ts'
import { headOf, namesIn } from '../entity-index.ts'
import type { ActionGroup } from './actions.ts'
import { type BlockSequence, blockSequencesOf } from './block-sequences.ts'
import { jumpsIn } from './jumps.ts'
import { StepGraph } from './steps.ts'
import { isIn, writtenFlow } from './written-flow.ts'
import { asidesFor, isRemark, linesOf, type WrittenStep, writtenStepsOf } from './written-steps.ts'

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

function isProcedure({ kind, body }: BlockSequence, groups: readonly ActionGroup[], groupCount: number): boolean {
  const [first] = body
  const [heading = ''] = first?.headings ?? []
  if (MAIN_FLOW.test(heading)) return true
  if (!first || groups.length < 2 || SIDE_SECTIONS.test(heading) || SUB_FLOWS.test(heading)) return false
  if (kind === 'list' && body.some(({ block }) => jumpsIn(block.text).some(({ target }) => /^\d/.test(target))))
    return true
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

/** "Go to step 4" and "This ends the process" steer the work, and are none of it. */
function isSteering({ actions: [action], sentence }: ActionGroup): boolean {
  const [verb = '', head] = [action?.verb.split(/\W/)[0], headOf(action?.object ?? '')]
  const steers = /^step\b/i.test(action?.object ?? '')
    ? JUMP_VERBS.has(verb) || verb === 'repeat'
    : ENDING_VERBS.has(verb) && PROCESS_NOUNS.has(head)
  return steers && jumpsIn(sentence.text).length > 0
}

/** What a step orders without saying by whom is for the one in its Who column: "The form must be signed". */
function withPerformer(group: ActionGroup, { row }: WrittenStep, all: readonly ActionGroup[]): ActionGroup {
  const [named, second] = namesIn(row?.cell('actor') ?? '')
  // The step's commands have that performer already, under the name that the rest of the document uses.
  const commanded = all.find(({ frame, actions }) => frame.agents.length === 0 && !frame.passive && actions[0]?.actor)
  const actor = named && (commanded?.actions[0]?.actor ?? named)
  const isOrdered =
    group.clause.role === 'main' && (!isPlain(group) || !group.frame.passive) && group.frame.agents.length === 0
  if (!actor || second || !isOrdered || group.isShown) return group
  return {
    ...group,
    actions: group.actions.map((action) =>
      action.modality === 'does' ? { ...action, actor: action.actor ?? actor } : action,
    ),
  }
}

/** Under a heading that is a step, its text tells the step; the heading itself serves where the text does not. */
function groupsOf(step: WrittenStep, byBlock: GroupsByBlock): ActionGroup[] {
  const { heading, lines } = step
  const told = [...new Set(lines.map(({ bodyBlock }) => bodyBlock))]
    .filter(({ headings }) => !SIDE_SECTIONS.test(headings[0] ?? ''))
    .flatMap((bodyBlock) => stepsIn(bodyBlock, byBlock))
    .filter((group) => lines.some((line) => isIn(group, line)))
  return (told.length === 0 && heading ? stepsIn(heading, byBlock) : told).map((group) =>
    withPerformer(group, step, told),
  )
}

/** A narrative has a flow of its own only where it has cases, alternatives, loops or ends. */
function narratedFlow({ body }: BlockSequence, byBlock: GroupsByBlock): Pick<ProcedureFinding, 'steps' | 'flow'> {
  const graph = new StepGraph()
  const spans = body.flatMap((bodyBlock) => {
    const groups = stepsIn(bodyBlock, byBlock)
    return linesOf(bodyBlock).flatMap((line) => {
      const count = graph.steps.length
      graph.add(groups.filter((group) => isIn(group, line)))
      const hasSteps = graph.steps.length > count
      return graph.addJump(line.text, { hasSteps }) || hasSteps ? line.span : []
    })
  })
  const { steps, ordered } = graph
  const isPlainOrder = ordered.every(({ guard, isChoice, endings }) => !guard && !isChoice && !endings)
  return isPlainOrder ? { steps } : { steps, flow: { nodes: flowOfSteps(ordered), spans } }
}

/** Numbered steps, a table of steps, numbered headings, a use case, or a narrative. */
export function findProcedures(
  body: readonly BodyBlock[],
  groups: readonly ActionGroup[],
  title: string,
): ProcedureFinding[] {
  const byBlock = groupBy(
    groups.filter((group) => group.actions[0]?.modality !== 'must-not' && !isSteering(group)),
    ({ sentence }) => sentence.bodyBlock,
  )
  const asides = asidesFor(body)
  return blockSequencesOf(body).flatMap((sequence): ProcedureFinding[] => {
    const own = sequence.body.flatMap((bodyBlock) => stepsIn(bodyBlock, byBlock))
    const [first] = own
    if (!first || !isProcedure(sequence, own, groups.length)) return []
    const written = [...writtenStepsOf(sequence), ...asides(first.sentence.bodyBlock)]
      .map((step) => ({ step, groups: groupsOf(step, byBlock) }))
      .filter(({ step, groups }) => groups.length > 0 || sequence.kind !== 'prose' || !isRemark(step))
    const told =
      written.length > 0
        ? writtenFlow(
            written.map(({ step }) => step),
            written.map(({ groups }) => groups),
          )
        : narratedFlow(sequence, byBlock)
    return [{ kind: 'procedure', name: nameOf(sequence, first, title), ...told, span: first.sentence.span }]
  })
}
