import { distinct, groupBy } from '../../base/lists.ts'
import type { Merged } from '../merged.ts'
import { operationWords, spaced, subjectOf } from '../wording.ts'
import type { Topic } from './dispute.ts'
import type { Judge } from './judge.ts'
import { layOut } from './loops.ts'
import { type Ordering, orderingsOf, passagesOf, precedences } from './orderings.ts'

const ORDER: Topic<readonly string[]> = {
  name: 'order',
  meaning: (operations) => operations.join().toLowerCase(),
  words: (operations) => operations.map(operationWords).join(', then '),
  parse: (given, like) =>
    Array.isArray(given) &&
    given.every((name) => typeof name === 'string') &&
    new Set(given).size === given.length &&
    given.length > 1 &&
    like.length > 0
      ? given
      : undefined,
}

/** How many accounts under other names each is compared with. */
const MAX_STRANGERS = 8

/** Two procedures may fairly do two things in different orders, unless they are much the same procedure. */
function areRivals(a: Ordering, b: Ordering): boolean {
  if (a.note || b.note)
    return (
      a.source !== b.source ||
      [a, b].some(({ note }) =>
        note?.evidence.some(({ passage }) => /\b(?:before|after|prior to|until)\b/i.test(passage.quote)),
      )
    )
  if (a.source === b.source) return false
  let shared = 0
  for (const operation of a.steps.keys()) if (b.steps.has(operation)) shared++
  return shared * 2 > Math.max(a.steps.size, b.steps.size)
}

function opposing(ours: readonly Ordering[], theirs: readonly Ordering[]): Ordering[] {
  const paths = new Set(theirs.filter(({ note }) => !note).map(({ path }) => path))
  const strangers = theirs.slice(0, MAX_STRANGERS)
  return ours.filter((ordering) => paths.has(ordering.path) || strangers.some((other) => areRivals(ordering, other)))
}

/** The Operations that each ordering has out of turn. */
type Tangle = Map<Ordering, Set<string>>

/** Moving one step inverts many pairs. Those that share a step of an ordering are one disagreement. */
function tanglesIn(orderings: readonly Ordering[]): Set<Tangle> {
  const pairs = precedences(orderings)
  const homes = new Map<Ordering, Map<string, Tangle>>()
  const tangles = new Set<Tangle>()
  function join(tangle: Tangle, ordering: Ordering, operations: Iterable<string>): void {
    const home = homes.get(ordering) ?? new Map<string, Tangle>()
    homes.set(ordering, home)
    for (const operation of operations) {
      home.set(operation, tangle)
      tangle.set(ordering, (tangle.get(ordering) ?? new Set<string>()).add(operation))
    }
  }
  for (const [first, after] of pairs) {
    for (const [second, ours] of after) {
      const theirs = first < second && pairs.get(second)?.get(first)
      const sides = theirs ? [opposing(ours, theirs), opposing(theirs, ours)] : []
      if (!sides[0]?.length || !sides[1]?.length) continue
      const met = new Set(
        sides
          .flat()
          .flatMap((ordering) => [first, second].flatMap((operation) => homes.get(ordering)?.get(operation) ?? [])),
      )
      const [tangle = new Map(), ...smaller] = [...met].sort((a, b) => b.size - a.size)
      for (const other of smaller)
        if (tangles.delete(other)) for (const [ordering, operations] of other) join(tangle, ordering, operations)
      for (const ordering of sides.flat()) join(tangle, ordering, [first, second])
      tangles.add(tangle)
    }
  }
  return tangles
}

const inOrderOf = (order: Iterable<string>, operations: readonly string[]): string[] =>
  [...order].filter((operation) => operations.includes(operation))

/** The steps change places, so the Process keeps its shape. */
function conform(ordering: Ordering, held: readonly string[], merged: Merged): boolean {
  const own = inOrderOf(ordering.steps.keys(), held)
  const wanted = inOrderOf(held, own)
  if (own.join() === wanted.join()) return false
  if (ordering.note) {
    merged.dropNotes(ordering.path, (note) => note === ordering.note)
    merged.forget(`triggers.op:${own[1]}|operation|${own[0]}`)
    return false
  }
  const moves = new Map(
    own.map((operation, index) => [ordering.steps.get(operation), ordering.steps.get(wanted[index] ?? '')]),
  )
  const moved = (id: string): string => moves.get(id) ?? id
  ordering.waits = new Map(Array.from(ordering.waits, ([id, awaited]) => [moved(id), awaited.map(moved)]))
  return true
}

function settleTangle(tangle: Tangle, merged: Merged, judge: Judge): Ordering[] {
  const members = [...tangle.keys()].sort((a, b) =>
    a.source.uri < b.source.uri ? -1 : Number(a.source.uri > b.source.uri),
  )
  const lists = members.map((ordering) => inOrderOf(ordering.steps.keys(), [...(tangle.get(ordering) ?? [])]))
  const longest = distinct(lists, String)
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_STRANGERS)
  const claims = members.map((ordering, index) => {
    const own = lists[index] ?? []
    return {
      value: longest.find((list) => inOrderOf(list, own).join() === own.join()) ?? own,
      source: ordering.source,
      passages: passagesOf(ordering, own),
    }
  })
  const processes = groupBy(
    members.filter(({ note }) => !note),
    ({ path }) => path,
  )
  const [path = members[0]?.path ?? ''] = processes.keys()
  const subject = `order ${[...new Set(lists.flat().map((operation) => operation.toLowerCase()))].sort().slice(0, 2)}`
  const question = `the order of steps${processes.size > 0 ? ` in ${spaced(subjectOf(path))}` : ''}`
  const canCoexist = [...processes.values()].every((own) => own.length === 1)
  const held = judge.settle({ kind: 'contradiction', path, subject, topic: ORDER, claims, question, canCoexist })
  for (const process of processes.keys()) merged.settled.add(`${process}.startStep`)
  return held ? members.filter((ordering) => conform(ordering, held, merged)) : []
}

/** Steps that documents put in opposite orders. Extra steps are no contradiction. No Process is left with a loop. */
export function settleOrder(merged: Merged, judge: Judge): void {
  const orderings = orderingsOf(merged)
  const moved = new Set([...tanglesIn(orderings)].flatMap((tangle) => settleTangle(tangle, merged, judge)))
  for (const [path, accounts] of groupBy(
    orderings.filter(({ note }) => !note),
    (ordering) => ordering.path,
  ))
    layOut(
      path,
      accounts,
      accounts.some((account) => moved.has(account)),
      merged,
      judge,
    )
}
