// Gives the model's procedures their flows. The model says which actions are steps; numbers and arrows are the
// document's own, and are read as the rules read them.
import { groupBy } from '../../src/base/lists.ts'
import type { Document } from '../../src/document/document.ts'
import type { ProcedureFinding, Step } from '../../src/extract/findings.ts'
import { bodyOf } from '../../src/extract/rules/body.ts'
import { blockSequencesOf } from '../../src/extract/rules/work/block-sequences.ts'
import { jumpsIn } from '../../src/extract/rules/work/jumps.ts'
import { flowAlong } from '../../src/extract/rules/work/written-flow.ts'
import { asidesFor, isRemark, type WrittenStep, writtenStepsOf } from '../../src/extract/rules/work/written-steps.ts'
import { type GroundedJump, overlaps, withJumps } from './jumps.ts'
import { wordsIn } from './locate.ts'
import { narrated } from './narrated-flow.ts'
import { type PlacedStep, StepOrder } from './step-order.ts'
import { Vocabulary } from './vocabulary.ts'

/** The steps of `next` follow those of `first`. */
export function concatenated(first: ProcedureFinding, next: ProcedureFinding): ProcedureFinding {
  const shift = first.steps.length
  const steps = next.steps.map((step) => ({
    ...step,
    after: step.after.length > 0 ? step.after.map((at) => at + shift) : [shift - 1],
    otherwise: step.otherwise === undefined ? undefined : step.otherwise + shift,
  }))
  return { ...first, steps: [...first.steps, ...steps] }
}

/** For each step, the index of the written step that tells it, or -1. */
const placesIn = (written: readonly WrittenStep[], { steps }: ProcedureFinding): number[] =>
  steps.map(({ action: { span } }) =>
    written.findIndex(
      ({ heading, lines }) => heading?.index === span.block || lines.some((line) => overlaps(line.span, span)),
    ),
  )

/**
 * The procedures that together are these written steps: none unless one runs over several of them. Two clauses of a
 * policy may be steps without the other ten, so they must also cover half, unless the text has a jump or sub-flows.
 */
function proceduresOver(written: readonly WrittenStep[], procedures: readonly ProcedureFinding[]): ProcedureFinding[] {
  const inside = procedures.flatMap((procedure) => {
    const places = placesIn(written, procedure).filter((at) => at >= 0)
    return places.length * 2 > procedure.steps.length ? { procedure, places: new Set(places) } : []
  })
  const covered = new Set(inside.flatMap(({ places }) => (places.size > 1 ? [...places] : [])))
  const isFlow = written.some(({ isAside, lines }) => isAside || lines.some(({ text }) => jumpsIn(text).length > 0))
  if (covered.size === 0 || (covered.size * 2 < written.length && !isFlow)) return []
  return inside.flatMap(({ procedure, places }) =>
    places.size > 1 || [...places].every((at) => !covered.has(at)) ? procedure : [],
  )
}

/** In a use case, a sentence without an action is no step unless it has a label or leads somewhere. */
function withoutRemarks(written: readonly WrittenStep[], procedures: readonly ProcedureFinding[]): WrittenStep[] {
  const told = new Set(procedures.flatMap((procedure) => placesIn(written, procedure)))
  return written.filter((step, at) => told.has(at) || !isRemark(step))
}

/** A quote may be a row or several sentences: the step is in the one that has its verb. */
function sentenceOf({ action: { span, verb } }: Step, { lines, row }: WrittenStep): PlacedStep['sentence'] {
  const quoted = lines.filter((line) => overlaps(line.span, span))
  const line = quoted.find(({ text }) => new Vocabulary(text).hasSynonym(wordsIn(verb)[0] ?? '')) ?? quoted[0]
  return { span: line?.span ?? span, text: line?.text ?? '', row }
}

/** An action from a note between two written steps goes with the one before. */
function alongWrittenSteps(procedure: ProcedureFinding, written: readonly WrittenStep[]): ProcedureFinding {
  const places = placesIn(written, procedure)
  const isKnown = (at: number): boolean => at >= 0
  const byPlace = groupBy(
    procedure.steps.entries(),
    ([index]) => places.slice(0, index + 1).findLast(isKnown) ?? places.find(isKnown),
  )
  const placed = written.map((own, at) =>
    (byPlace.get(at) ?? []).map(([index, step]) => ({ index, sentence: sentenceOf(step, own) })),
  )
  return { ...procedure, ...flowAlong(written, placed, new StepOrder(procedure.steps)) }
}

/** `drop` hears of each of the model's jumps that leads to no step that the text could mean. */
export function withFlows(
  procedures: readonly ProcedureFinding[],
  jumps: readonly GroundedJump[],
  document: Document,
  drop: (jump: GroundedJump) => void,
): ProcedureFinding[] {
  if (procedures.length === 0) return []
  const body = bodyOf(document)
  const asidesOf = asidesFor(body)
  /** Those that were joined to an earlier one have none. */
  const drawn = new Map<ProcedureFinding, ProcedureFinding[]>()
  for (const sequence of blockSequencesOf(body)) {
    const main = writtenStepsOf(sequence)
    if (main.length === 0) continue
    const all = [...main, ...asidesOf(sequence.body[0])]
    const written = sequence.kind === 'prose' ? withoutRemarks(all, procedures) : all
    const own = proceduresOver(
      written,
      procedures.filter((procedure) => !drawn.has(procedure)),
    )
    for (const [at, procedure] of own.entries())
      drawn.set(procedure, at > 0 ? [] : [alongWrittenSteps(own.reduce(concatenated), withJumps(written, jumps, drop))])
  }
  const byIndex = new Map(body.map((bodyBlock) => [bodyBlock.index, bodyBlock]))
  return procedures.flatMap((procedure) => drawn.get(procedure) ?? narrated(procedure, byIndex, jumps))
}
