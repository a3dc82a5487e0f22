// Finds the steps that documents put in opposite orders. Extra steps are no contradiction.

import { append } from '../../base/lists.ts'
import { type Ordering, PRECEDENCE } from '../inputs/dispute-inputs.ts'
import { precedencesIn, type Sequence } from '../inputs/precedences.ts'
import { channel, type Support, stage } from '../units/unit.ts'

/** Under each of two Operations that some documents put one way round and some the other: the two, that one first. */
export const INVERSION = channel<readonly [string, string]>('inversion')

export const findInversion = stage(PRECEDENCE, (inputs, context) => {
  if (inputs.length > 1) for (const { value } of inputs) context.emit(INVERSION, value[0], value)
})

/** One document's ordering, less its rejected steps. */
export interface Account extends Sequence {
  readonly ordering: Ordering
  /** Of the Process, or of a sentence's first Operation. */
  readonly path: string
  readonly support: Support
}

/** How many accounts under other names each is compared with. */
export const MAX_RIVALS = 8

export const isProcess = ({ ordering }: Account): boolean => ordering.kind === 'process'

/** Two procedures may fairly do two things in different orders, unless they are much the same procedure. */
function areRivals(a: Account, b: Account): boolean {
  const isOneDocument = a.support.uri === b.support.uri
  if (!isProcess(a) || !isProcess(b))
    return !isOneDocument || [a, b].some(({ ordering }) => ordering.kind === 'sentence' && ordering.explicit)
  if (isOneDocument) return false
  let shared = 0
  for (const operation of a.steps.keys()) if (b.steps.has(operation)) shared++
  return shared * 2 > Math.max(a.steps.size, b.steps.size)
}

function opposing(ours: readonly Account[], theirs: readonly Account[]): Account[] {
  const paths = new Set(theirs.filter(isProcess).map(({ path }) => path))
  const rivals = theirs.slice(0, MAX_RIVALS)
  return ours.filter((account) => paths.has(account.path) || rivals.some((other) => areRivals(account, other)))
}

/** The Operations that each account has out of turn. */
export type Disagreement = Map<Account, Set<string>>

/** Moving one step inverts many pairs. Those among `operations` that share a step of an account are one disagreement. */
export function disagreementsIn(accounts: readonly Account[], operations: ReadonlySet<string>): Set<Disagreement> {
  const pairs = new Map<string, Map<string, Account[]>>()
  for (const account of accounts) {
    for (const [first, second] of precedencesIn(account)) {
      if (!operations.has(first) || !operations.has(second)) continue
      const after = pairs.get(first) ?? new Map<string, Account[]>()
      pairs.set(first, after)
      append(after, second, account)
    }
  }
  const homes = new Map<Account, Map<string, Disagreement>>()
  const all = new Set<Disagreement>()
  function join(disagreement: Disagreement, account: Account, inverted: Iterable<string>): void {
    const home = homes.get(account) ?? new Map<string, Disagreement>()
    homes.set(account, home)
    for (const operation of inverted) {
      home.set(operation, disagreement)
      disagreement.set(account, (disagreement.get(account) ?? new Set<string>()).add(operation))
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
          .flatMap((account) => [first, second].flatMap((operation) => homes.get(account)?.get(operation) ?? [])),
      )
      const [largest = new Map(), ...smaller] = [...met].sort((a, b) => b.size - a.size)
      for (const other of smaller)
        if (all.delete(other)) for (const [account, inverted] of other) join(largest, account, inverted)
      for (const account of sides.flat()) join(largest, account, [first, second])
      all.add(largest)
    }
  }
  return all
}
