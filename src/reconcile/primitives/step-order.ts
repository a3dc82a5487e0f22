// The order of a Process's steps: that of all its accounts together, with no loop.

import { chainOf, inWorkingOrder, type Waits } from '../../dna/steps.ts'
import type { Process } from '../../dna/types.ts'
import { type Assertion, assertionOf } from '../conflicts/dispute.ts'
import type { Judge } from '../conflicts/judge.ts'
import { inOrderOf } from '../conflicts/order.ts'
import { LOOP } from '../conflicts/topics.ts'
import { type Sequence, sequenceOf } from '../inputs/precedences.ts'
import type { Fragment } from '../inputs/primitive-inputs.ts'
import { spaced } from '../model/wording.ts'
import type { Input } from '../units/unit.ts'
import type { Draft } from './draft.ts'

interface Account {
  readonly input: Input<Fragment>
  readonly waits: Waits
}

/** The steps change places, so the Process keeps its shape. */
function conformed({ waits, steps }: Sequence, held: readonly string[]): Sequence {
  const own = inOrderOf(steps.keys(), held)
  const wanted = inOrderOf(held, own)
  if (own.join() === wanted.join()) return { waits, steps }
  const moves = new Map(own.map((operation, index) => [steps.get(operation), steps.get(wanted[index] ?? '')]))
  const moved = (id: string): string => moves.get(id) ?? id
  const operations = [...steps.keys()].map((operation) => wanted[own.indexOf(operation)] ?? operation)
  return {
    waits: new Map(Array.from(waits, ([id, awaited]) => [moved(id), awaited.map(moved)])),
    steps: new Map(operations.map((operation) => [operation, steps.get(operation) as string])),
  }
}

/** Three documents can make a loop of which no two disagree. The link that would close it is put against the rest. */
function withoutLoops(draft: Draft, looped: Waits, accounts: readonly Account[], judge: Judge): Waits {
  const { path, place } = draft
  const waits: Waits = new Map(Array.from(looped.keys(), (id) => [id, []]))
  const assertionsFor = (value: readonly string[], id: string, awaited: string): Assertion<readonly string[]>[] =>
    accounts.flatMap(({ input, waits: own }) =>
      own.get(id)?.includes(awaited) ? assertionOf(input, value, [`${path}.steps.${id}`, path]) : [],
    )
  for (const [id, all] of looped) {
    for (const awaited of all) {
      let chain = chainOf(waits, awaited, id)
      if (chain) {
        const links =
          id === awaited
            ? assertionsFor([id], id, id)
            : chain.slice(1).flatMap((earlier, index) => assertionsFor([id, awaited], chain?.[index] ?? '', earlier))
        const link = [id, awaited].sort().join()
        const held = judge.settle({
          kind: 'contradiction',
          path,
          name: `${path} loop ${link}`,
          point: { subject: draft.subjectAt(path), topic: 'loop', case: link },
          topic: LOOP,
          assertions: [...links, ...assertionsFor([awaited, id], id, awaited)],
          question: `the order of steps in ${spaced(place.key)}, which would go round in a loop`,
          onChosen: (decided) => draft.credit(decided),
          cautious: () => links[0]?.value,
        })
        if (held?.[0] === id) continue
      }
      for (; chain; chain = chainOf(waits, awaited, id))
        waits.set(awaited, waits.get(awaited)?.filter((other) => other !== chain?.[1]) ?? [])
      waits.set(id, [...(waits.get(id) ?? []), awaited])
    }
  }
  return waits
}

/** What each step waits for. Undefined where a single account stands as it is. */
export function settledWaits(draft: Draft, judge: Judge): Waits | undefined {
  const orders = draft.amendments.flatMap(({ order }) => (order ? [order] : []))
  const union = new Map<string, Set<string>>()
  let isMoved = false
  const accounts = draft.fragments.map((input): Account => {
    const { name, steps } = input.value.primitive as unknown as Process
    const own = sequenceOf({ kind: 'process', name, steps, work: input.value.work ?? {} })
    const { waits } = orders.reduce(conformed, own)
    isMoved ||= waits !== own.waits
    for (const { id } of steps) union.set(id, new Set([...(union.get(id) ?? []), ...(waits.get(id) ?? [])]))
    return { input, waits }
  })
  const waits: Waits = new Map(Array.from(union, ([id, awaited]) => [id, [...awaited]]))
  if (inWorkingOrder(waits).length < waits.size) return withoutLoops(draft, waits, accounts, judge)
  return isMoved || accounts.length > 1 ? waits : undefined
}
