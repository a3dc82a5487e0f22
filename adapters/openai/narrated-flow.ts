import { groupBy } from '../../src/base/lists.ts'
import { type FlowExit, flowOfSteps, type OrderedStep } from '../../src/claims/flowchart.ts'
import type { ProcedureFinding, Step } from '../../src/extract/findings.ts'
import type { BodyBlock } from '../../src/extract/rules/body.ts'
import { jumpsIn } from '../../src/extract/rules/work/jumps.ts'
import { type Line, linesOf } from '../../src/extract/rules/work/written-steps.ts'
import { type GroundedJump, overlaps } from './jumps.ts'
import { wordsIn } from './locate.ts'
import { Vocabulary } from './vocabulary.ts'

/** "If it is late, the process ends" is a way out of the step before. In a step's own sentence, the case is that step's. */
function endingsOf(
  steps: readonly Step[],
  lines: readonly Line[],
  jumps: readonly GroundedJump[],
): { index: number; exit: FlowExit; line: Line }[] {
  return lines.flatMap((line) => {
    const read = jumpsIn(line.text).find(({ target }) => target === 'end')
    const said = jumps.find(
      ({ target, span }) => target === 'end' && overlaps(line.span, { ...span, start: span.end - 1 }),
    )
    const index = steps.findLastIndex(
      ({ action: { span } }) =>
        span.block < line.span.block || (span.block === line.span.block && span.start < line.span.end),
    )
    if (!(read || said) || index < 0) return []
    const label = overlaps((steps[index] as Step).action.span, line.span)
      ? undefined
      : read
        ? read.condition
        : said?.circumstance
    return { index, line, exit: label ? { to: 'end', kind: 'branch', label } : { to: 'end' } }
  })
}

/** A narrative has a flow of its own only where it has cases, alternatives or ends. */
export function narrated(
  procedure: ProcedureFinding,
  body: ReadonlyMap<number, BodyBlock>,
  jumps: readonly GroundedJump[],
): ProcedureFinding {
  const spans = procedure.steps.map(({ action }) => action.span)
  const lines = [...new Set(spans.flatMap(({ block }) => body.get(block) ?? []))].flatMap(linesOf)
  const endings = groupBy(endingsOf(procedure.steps, lines, jumps), ({ index }) => index)
  const isEnded = (index: number): boolean =>
    procedure.steps[index]?.guard !== undefined && (endings.get(index) ?? []).some(({ exit }) => !exit.kind)
  // What follows a branch that has ended follows the other branches, or else what came before it.
  const open = (after: readonly number[]): number[] =>
    after.every(isEnded)
      ? [...new Set(after.flatMap((index) => open(procedure.steps[index]?.after ?? [])))]
      : after.filter((index) => !isEnded(index))
  const steps = procedure.steps.map((step) => ({ ...step, after: open(step.after) }))
  const isChoice = (step: Step): boolean =>
    steps.some((other) => {
      const [verb, otherVerb] = [step, other].map(({ action }) => wordsIn(action.verb)[0] ?? '') as [string, string]
      const text =
        body.get(step.action.span.block)?.block.text.slice(step.action.span.start, step.action.span.end) ?? ''
      const sides = text.split(/\bor\b/).map((words) => new Vocabulary(words))
      return (
        overlaps(other.action.span, step.action.span) &&
        other.after.join() === step.after.join() &&
        sides.findIndex((side) => side.has(verb)) !== sides.findIndex((side) => side.has(otherVerb))
      )
    })
  const ordered = steps.map(
    (step, index): OrderedStep => ({
      ...step,
      isChoice: isChoice(step),
      endings: endings.get(index)?.map(({ exit }) => exit),
    }),
  )
  if (ordered.every(({ guard, isChoice, endings }) => !guard && !isChoice && !endings)) return procedure
  const cited = [...spans, ...[...endings.values()].flat().map(({ line }) => line.span)]
  return { ...procedure, steps, flow: { nodes: flowOfSteps(ordered), spans: cited } }
}
