import { groupBy } from '../../../base/lists.ts'
import type { ProcedureFinding } from '../../findings.ts'
import { isActorWord } from '../../language/actor-words.ts'
import { SEQUENCE_WORDS } from '../../words/function-words.ts'
import { GENERIC_WORDS, MAIN_FLOW, PROCEDURE_CUE, SIDE_SECTIONS, SUB_FLOWS } from '../../words/headings.ts'
import { isBoilerplate, type Part } from '../body.ts'
import { headOf } from '../cast.ts'
import type { Act } from './actions.ts'
import { type Run, runsOf } from './runs.ts'
import { StepGraph } from './steps.ts'

type ActsByPart = ReadonlyMap<Part, readonly Act[]>

const isSequenced = ({ statement }: Act): boolean => statement.tokens.some(({ word }) => SEQUENCE_WORDS.has(word))
const isPlain = ({ frame }: Act): boolean => frame.modality === 'plain'
const isActive = (act: Act): boolean => isPlain(act) && (!act.frame.passive || act.actions[0]?.actor !== undefined)
const share = (acts: readonly Act[], test: (act: Act) => boolean): number => acts.filter(test).length / acts.length

/** "a request" becomes "the request": a story carries its things along. */
function carriesThings(acts: readonly Act[]): boolean {
  const isCarried = ({ actions: [action], frame }: Act, index: number): boolean =>
    frame.things[0]?.determiner === 'the' &&
    acts.slice(Math.max(0, index - 3), index).some(({ actions }) => actions[0]?.object === action?.object)
  return acts.filter(isCarried).length >= Math.max(2, acts.length / 5)
}

/** Numbered clauses of a policy are not steps. Steps are announced as such, or tell what is done, one after another. */
function listsSteps({ parent, headings: [heading = ''] }: Part, acts: readonly Act[]): boolean {
  const context = `${parent?.block.kind === 'item' ? '' : heading} ${parent?.block.text.split('. ').at(-1) ?? ''}`
  if (/responsib|duties|principles|rules/i.test(context) && !/\bsteps\b|in (?:this )?order/i.test(context)) return false
  return PROCEDURE_CUE.test(context) || share(acts, isActive) >= 0.7 || share(acts, isSequenced) >= 0.4
}

/** What is done nightly and what is done monthly are not steps of one run. */
const keepsSeveralClocks = (acts: readonly Act[]): boolean =>
  new Set(acts.flatMap(({ actions: [action] }) => (action?.frequency ? [JSON.stringify(action.frequency)] : []))).size >
  1

/** A story needs more signs of order where it is one section of many than where it is the whole document. */
function tellsSteps({ headings: [heading = ''] }: Part, acts: readonly Act[], isWhole: boolean): boolean {
  const order = share(acts, isSequenced)
  const isPeopled =
    share(acts, ({ actions }) => actions[0]?.actor !== undefined) >= 0.4 ||
    order >= 0.4 ||
    acts.length > 5 ||
    carriesThings(acts) ||
    PROCEDURE_CUE.test(acts[0]?.statement.text ?? '')
  const isOneBreath = order === 0 && acts.every(({ statement }) => statement === acts[0]?.statement)
  if (acts.length < 3 || isOneBreath || !isPeopled || share(acts, isPlain) < (isWhole ? 0.5 : 0.65)) return false
  if (order < 0.35 && keepsSeveralClocks(acts)) return false
  if (isWhole)
    return order >= 0.15 || carriesThings(acts) || (acts.length >= 6 && (order > 0 || PROCEDURE_CUE.test(heading)))
  return acts.length <= 30 && (order >= 0.35 || (PROCEDURE_CUE.test(heading) && (order >= 0.15 || carriesThings(acts))))
}

function isProcedure({ kind, parts: [first] }: Run, acts: readonly Act[], allActs: number): boolean {
  const [heading = ''] = first?.headings ?? []
  if (MAIN_FLOW.test(heading)) return true
  if (!first || acts.length < 2 || SIDE_SECTIONS.test(heading) || SUB_FLOWS.test(heading)) return false
  if (kind === 'list') return acts.some(({ statement }) => statement !== acts[0]?.statement) && listsSteps(first, acts)
  return kind !== 'prose' || tellsSteps(first, acts, acts.length * 2 > allActs)
}

const isGeneric = (name: string): boolean =>
  (name.toLowerCase().match(/\p{L}+/gu) ?? []).every((word) => GENERIC_WORDS.has(word))

/** The process that the text names, else the nearest heading that says what the steps are for. "Procedure" could be any document's. */
function nameOf({ kind, parts: [first] }: Run, { statement }: Act, title: string): string {
  const named =
    kind === 'prose' && /\b(?:[Ii]n|[Uu]nder) (?:the|our) ((?:\p{Lu}\p{L}+ )+)[Pp]rocess\b/u.exec(statement.text)?.[1]
  const name =
    named ||
    [...(first?.headings ?? []), title].find(
      (heading) =>
        !isGeneric(heading) &&
        !(
          heading.split(' ').length <= 3 &&
          isActorWord(headOf(heading), false) &&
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
function stepsIn(part: Part, byPart: ActsByPart): Act[] {
  const isStep = ({ clause, actions }: Act): boolean =>
    clause.role === 'main' ||
    (part.block.kind === 'paragraph' &&
      !part.step &&
      clause.opener !== 'to' &&
      clause.opener !== 'for' &&
      (clause.role !== 'relative' || actions[0]?.actor !== undefined))
  return (byPart.get(part) ?? []).filter(isStep)
}

/** Under a heading that is a step, its text tells the step; the heading itself serves where the text does not. */
function addHeadedSteps(graph: StepGraph, { parts }: Run, byPart: ActsByPart): void {
  const ends = new Map<string, number[]>()
  for (const [heading, own] of groupBy(parts, (part) => part.step ?? part)) {
    const told = own.filter((part) => part !== heading).flatMap((part) => stepsIn(part, byPart))
    const row = own.find(({ table }) => table?.rows.length === 1)?.table?.rows[0]
    const awaited = (
      /\bafter steps? (\d+(?:(?:,| or| and) \d+)*)/i.exec(row?.cells.join(' ') ?? '')?.[1]?.match(/\d+/g) ?? []
    ).flatMap((number) => ends.get(number) ?? [])
    if (awaited.length > 0) graph.resumeFrom(awaited)
    graph.add(told.length > 0 ? told : stepsIn(heading, byPart))
    ends.set(row?.cell('step') || String(ends.size + 1), graph.ends)
  }
}

/** Numbered steps, a table of steps, numbered headings, a use case, or paragraphs that tell a story. */
export function findProcedures(parts: readonly Part[], acts: readonly Act[], title: string): ProcedureFinding[] {
  const byPart = groupBy(
    acts.filter(({ actions }) => actions[0]?.modality !== 'must-not'),
    ({ statement }) => statement.part,
  )
  const subFlows = groupBy(
    parts.filter(({ headings }) => SUB_FLOWS.test(headings[0] ?? '')),
    ({ headings }) => headings[1],
  )
  return runsOf(parts).flatMap((run): ProcedureFinding[] => {
    const own = run.parts.flatMap((part) => stepsIn(part, byPart))
    const [first] = own
    if (!first || !isProcedure(run, own, acts.length)) return []
    const graph = new StepGraph()
    if (run.kind === 'headings') addHeadedSteps(graph, run, byPart)
    else graph.add(own)
    const [heading = '', useCase] = first.statement.part.headings
    const { ends } = graph
    for (const part of (MAIN_FLOW.test(heading) && subFlows.get(useCase)) || []) {
      graph.resumeFrom(ends)
      graph.add(stepsIn(part, byPart))
    }
    return [{ kind: 'procedure', name: nameOf(run, first, title), steps: graph.steps, span: first.statement.span }]
  })
}
