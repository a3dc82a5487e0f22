import { groupBy } from '../../dna/lists.ts'
import type { ActionFinding, ProcedureFinding } from '../findings.ts'
import { SEQUENCE_WORDS } from '../words/function-words.ts'
import { GENERIC_WORDS, PROCEDURE_CUE } from '../words/headings.ts'
import type { Act } from './actions.ts'
import type { Part } from './body.ts'

const isNumbered = ({ block }: Part): boolean => block.kind === 'item' && block.label !== undefined
const isSequenced = ({ statement }: Act): boolean => statement.tokens.some(({ word }) => SEQUENCE_WORDS.has(word))
const isPlain = ({ clause }: Act): boolean => clause.verb.modality === 'plain'
const share = (acts: readonly Act[], test: (act: Act) => boolean): number => acts.filter(test).length / acts.length

/** Parts the document into numbered lists, step tables and single paragraphs. */
function runsOf(parts: readonly Part[]): Part[][] {
  const runs: Part[][] = []
  const open = new Map<Part | string, Part[]>()
  for (const part of parts) {
    if (part.block.kind === 'item' && !isNumbered(part)) continue
    if (part.block.kind !== 'item') {
      runs.push([part])
      continue
    }
    // A note between two steps does not end their list; a heading or a first number does.
    const key = part.block.depth > 0 && part.parent ? part.parent : part.headings.join('\n')
    const run = /^\(?[1a][.)]$/i.test(part.block.label ?? '') ? undefined : open.get(key)
    if (run) run.push(part)
    else runs.push(open.set(key, [part]).get(key) ?? [])
  }
  return runs
}

/** Numbered clauses of a policy are not steps. Steps are announced as such, or tell what is done, one after another. */
function isProcedure([first]: readonly Part[], acts: readonly Act[]): boolean {
  if (!first || new Set(acts.map(({ statement: { span } }) => `${span.block}:${span.start}`)).size < 2) return false
  if (first.table) return first.table.columns.includes('step')
  const isActive = (act: Act): boolean =>
    isPlain(act) && (!act.clause.verb.passive || act.actions[0]?.actor !== undefined)
  if (isNumbered(first)) {
    const leadIn = first.parent?.block.text.split('. ').at(-1) ?? ''
    const heading = first.parent?.block.kind === 'item' ? '' : first.headings[0]
    return PROCEDURE_CUE.test(`${heading} ${leadIn}`) || share(acts, isActive) >= 0.7 || share(acts, isSequenced) >= 0.4
  }
  const isNarrative = acts.length >= 3 && share(acts, isPlain) >= 0.6
  return (
    isNarrative &&
    (acts.some(isSequenced) ||
      PROCEDURE_CUE.test(first.headings[0] ?? '') ||
      (acts.length >= 5 && share(acts, isActive) >= 0.8))
  )
}

/** "approves or rejects" is one stage with two ways through it. */
function stagesOf(acts: readonly Act[]): ActionFinding[][] {
  const stages: ActionFinding[][] = []
  for (const [index, { clause, statement, actions }] of acts.entries()) {
    const isAlternative = clause.joiner === 'or' && acts[index - 1]?.statement === statement
    if (isAlternative) stages.at(-1)?.push(...actions)
    else stages.push([...actions])
  }
  return stages
}

const isGeneric = (name: string): boolean =>
  (name.toLowerCase().match(/\p{L}+/gu) ?? []).every((word) => GENERIC_WORDS.has(word))

/** The nearest heading that says what the steps are for. "Procedure" alone could be any document's. */
function nameOf({ headings }: Part, title: string): string {
  const [nearest = ''] = headings
  if (!isGeneric(nearest)) return nearest
  const outer = headings.find((heading) => !isGeneric(heading)) ?? title
  return outer.toLowerCase().includes(nearest.toLowerCase()) ? outer : `${outer} ${nearest}`
}

/** Numbered steps, a table of steps, or a paragraph that tells a story. */
export function findProcedures(parts: readonly Part[], acts: readonly Act[], title: string): ProcedureFinding[] {
  const steps = acts.filter(({ actions }) => actions[0]?.modality !== 'must-not')
  const byPart = groupBy(steps, ({ statement }) => statement.part)
  return runsOf(parts).flatMap((run): ProcedureFinding[] => {
    // In a numbered step, "if ..." and "once ..." say when it happens; they are not steps themselves.
    const own = run
      .flatMap((part) => byPart.get(part) ?? [])
      .filter(({ clause, statement }) => clause.role === 'main' || statement.part.block.kind === 'paragraph')
    const [first] = own
    if (!first || !isProcedure(run, own)) return []
    return [
      {
        kind: 'procedure',
        name: nameOf(first.statement.part, title),
        stages: stagesOf(own),
        span: first.statement.span,
      },
    ]
  })
}
