import type { Span } from '../../src/document/passage.ts'
import type { Step } from '../../src/extract/findings.ts'
import type { StepBuilder } from '../../src/extract/rules/work/written-flow.ts'

/** One of the model's steps, by its index among them, in the sentence that tells it. */
export interface PlacedStep {
  readonly index: number
  readonly sentence: { readonly span: Span; readonly text: string; readonly row?: unknown }
}

/** Orders the model's steps along the document's arrows. Between one jump and the next, the model's own order stands. */
export class StepOrder implements StepBuilder<PlacedStep> {
  readonly #told: readonly Step[]
  readonly #added: Step[] = []
  /** From the model's index to ours: of all steps, and of those since the last jump. */
  readonly #places = new Map<number, number>()
  readonly #recent = new Map<number, number>()
  /** What the first steps since the last jump wait for. */
  #entry: number[] = []
  ends: number[] = []

  constructor(told: readonly Step[]) {
    this.#told = told
  }

  get steps(): Step[] {
    return this.#added.map((step) => ({ ...step, otherwise: this.#places.get(step.otherwise ?? -1) }))
  }

  resumeFrom(ends: readonly number[]): void {
    this.#recent.clear()
    this.#entry = [...ends]
    this.ends = [...ends]
  }

  add(placed: readonly PlacedStep[], guard?: string): void {
    for (const { index } of placed) {
      const step = this.#told[index] as Step
      const awaited = step.after.flatMap((earlier) => this.#recent.get(earlier) ?? [])
      const after = awaited.length > 0 ? awaited : this.#entry
      const place = this.#added.push({ ...step, after, guard: step.guard ?? guard }) - 1
      this.#places.set(index, place)
      this.#recent.set(index, place)
      this.ends = [...this.ends.filter((end) => !after.includes(end)), place]
    }
  }
}
