import { append } from '../base/lists.ts'
import type { ProcessStep } from './types.ts'

/** For each step's id, the ids of those that it waits for. */
export type Waits = Map<string, readonly string[]>

export const waitsOf = (steps: readonly Pick<ProcessStep, 'id' | 'depends_on'>[]): Waits =>
  new Map(steps.map(({ id, depends_on = [] }) => [id, depends_on]))

/** Each step after those that it waits for, and otherwise as given. Steps in or behind a loop are left out. */
export function inWorkingOrder(waits: Waits): string[] {
  const done = new Set<string>()
  const blocked = new Map<string, string[]>()
  for (const first of waits.keys()) {
    const ready = [first]
    for (const id of ready) {
      const awaited = waits.get(id)?.find((other) => waits.has(other) && !done.has(other))
      if (awaited !== undefined) append(blocked, awaited, id)
      else ready.push(...(done.add(id) && (blocked.get(id) ?? [])))
    }
  }
  return [...done]
}

/** Leaves some steps out. Whatever waited for one waits for what it waited for. */
export function withoutSteps(waits: Waits, isGone: (id: string) => boolean): Waits {
  return new Map(
    [...waits]
      .filter(([id]) => !isGone(id))
      .map(([id, awaited]) => {
        const reached = new Set(awaited)
        for (const other of reached)
          if (isGone(other)) for (const earlier of waits.get(other) ?? []) reached.add(earlier)
        return [id, [...reached].filter((other) => !isGone(other))]
      }),
  )
}

/** The ids from `from` back to `to`, if the one waits for the other. */
export function chainOf(waits: Waits, from: string, to: string): string[] | undefined {
  const chains = new Map([[from, [from]]])
  for (const [id, chain] of chains) {
    if (id === to) return chain
    for (const other of waits.get(id) ?? []) if (!chains.has(other)) chains.set(other, [...chain, other])
  }
  return undefined
}

export function setWaits(step: ProcessStep, awaited: readonly string[] = []): void {
  if (awaited.length > 0 || step.depends_on?.length === 0) step.depends_on = [...awaited]
  else delete step.depends_on
}
