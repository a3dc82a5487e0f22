import { append, groupBy } from '../../base/lists.ts'
import type { Process } from '../../dna/types.ts'
import type { Passage } from '../../document/passage.ts'
import { passagesAt } from '../evidence.ts'
import type { Merged, Note } from '../merged.ts'
import type { Contribution } from '../model.ts'
import { inWorkingOrder, type Waits, waitsOf, withoutSteps } from '../steps.ts'

/** One document's account of a Process, or one sentence's "this before that". */
export interface Ordering {
  readonly source: Contribution
  readonly path: string
  readonly note?: Note
  waits: Waits
  /** The step of each Operation, in working order. One that is done twice has no one place, and is left out. */
  readonly steps: ReadonlyMap<string, string>
}

export const passagesOf = ({ source, path, note, steps }: Ordering, operations: readonly string[]): Passage[] =>
  note
    ? note.evidence.map(({ passage }) => passage)
    : operations.flatMap((operation) => passagesAt(`${path}.steps.${steps.get(operation)}`, source.chunk).slice(0, 1))

function accountOf({ name, steps }: Process, source: Contribution, merged: Merged): Ordering {
  const path = `processes.${name}`
  const isGone = (id: string): boolean =>
    steps.some((step) => step.id === id) && !merged.objectAt(`${path}.steps.${id}`)
  const waits = steps.every(({ id }) => merged.objectAt(`${path}.steps.${id}`))
    ? waitsOf(steps)
    : withoutSteps(waitsOf(steps), isGone)
  const tasks = new Map(steps.map(({ id, task }) => [id, task]))
  const byOperation = groupBy(
    inWorkingOrder(waits),
    (id) => merged.find('tasks', tasks.get(id) ?? '')?.operation ?? `${name}.${id}`,
  )
  return {
    source,
    path,
    waits,
    steps: new Map([...byOperation].flatMap(([operation, [id = '', again]]) => (again ? [] : [[operation, id]]))),
  }
}

export function orderingsOf(merged: Merged): Ordering[] {
  const accounts = merged.contributions.flatMap((source) =>
    (source.chunk.dna.processes ?? [])
      .filter(({ name }) => merged.find('processes', name))
      .map((process) => accountOf(process, source, merged)),
  )
  const sentences = merged.all('operations').flatMap(({ key, path }) =>
    merged.notesOn(path, 'precedes').flatMap((note) => {
      const { operation } = note.value as { operation: string }
      const source = note.evidence[0]?.source
      const waits = new Map([
        [key, []],
        [operation, [key]],
      ])
      return source
        ? [
            {
              source,
              path,
              note,
              waits,
              steps: new Map([
                [key, key],
                [operation, operation],
              ]),
            },
          ]
        : []
    }),
  )
  return [...accounts, ...sentences]
}

/** A longer Process is compared on its first steps, and kept free of loops in the rest. */
const MAX_COMPARED = 100

/** For each two Operations that more than one ordering has, those orderings that put the first before the second. */
export function precedences(orderings: readonly Ordering[]): Map<string, Map<string, Ordering[]>> {
  const holders = new Map<string, number>()
  for (const { steps } of orderings)
    for (const operation of steps.keys()) holders.set(operation, (holders.get(operation) ?? 0) + 1)
  const pairs = new Map<string, Map<string, Ordering[]>>()
  for (const ordering of orderings) {
    const shared = [...ordering.steps].filter(([operation]) => holders.get(operation) !== 1).slice(0, MAX_COMPARED)
    if (shared.length < 2) continue
    const operations = new Map(shared.map(([operation, id]) => [id, operation]))
    const earlier = new Map<string, Set<string>>()
    for (const id of inWorkingOrder(ordering.waits)) {
      const before = new Set<string>()
      for (const other of ordering.waits.get(id) ?? []) {
        for (const operation of earlier.get(other) ?? []) before.add(operation)
        if (operations.has(other)) before.add(operations.get(other) as string)
      }
      earlier.set(id, before)
      const later = operations.get(id)
      for (const first of later ? before : []) {
        const after = pairs.get(first) ?? new Map()
        pairs.set(first, after)
        append(after, later, ordering)
      }
    }
  }
  return pairs
}
