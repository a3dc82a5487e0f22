import { groupBy } from '../../base/lists.ts'
import { inWorkingOrder, type Waits, waitsOf, withoutSteps } from '../../dna/steps.ts'
import type { Ordering } from './dispute-inputs.ts'

/** An ordering as a graph. */
export interface Sequence {
  readonly waits: Waits
  /** The step of each Operation, in working order. One that is done twice has no one place, and is left out. */
  readonly steps: ReadonlyMap<string, string>
}

export function sequenceOf(ordering: Ordering, isGone: (id: string) => boolean = () => false): Sequence {
  if (ordering.kind === 'sentence') {
    const { first, second } = ordering
    return {
      waits: new Map([
        [first, []],
        [second, [first]],
      ]),
      steps: new Map([first, second].map((name) => [name, name])),
    }
  }
  const { name, steps, work } = ordering
  const waits = steps.some(({ id }) => isGone(id)) ? withoutSteps(waitsOf(steps), isGone) : waitsOf(steps)
  const tasks = new Map(steps.map(({ id, task }) => [id, task]))
  const byOperation = groupBy(inWorkingOrder(waits), (id) => work[tasks.get(id) ?? '']?.operation ?? `${name}.${id}`)
  return {
    waits,
    steps: new Map([...byOperation].flatMap(([operation, [id = '', again]]) => (again ? [] : [[operation, id]]))),
  }
}

/** A longer Process is compared on its first steps, and kept free of loops in the rest. */
const MAX_COMPARED = 100

/** Each two Operations of which the first must be done before the second. */
export function precedencesIn({ waits, steps }: Sequence): [first: string, second: string][] {
  const operations = new Map([...steps].slice(0, MAX_COMPARED).map(([operation, id]) => [id, operation]))
  const earlier = new Map<string, Set<string>>()
  return inWorkingOrder(waits).flatMap((id) => {
    const before = new Set<string>()
    for (const other of waits.get(id) ?? []) {
      for (const operation of earlier.get(other) ?? []) before.add(operation)
      if (operations.has(other)) before.add(operations.get(other) as string)
    }
    earlier.set(id, before)
    const later = operations.get(id)
    return later ? Array.from(before, (first): [string, string] => [first, later]) : []
  })
}
