import type { Process } from '../../dna/types.ts'
import { passagesAt } from '../evidence.ts'
import type { Merged } from '../merged.ts'
import { chainOf, inWorkingOrder, setWaits, type Waits } from '../steps.ts'
import { spaced, subjectOf } from '../wording.ts'
import type { Claim, Topic } from './dispute.ts'
import type { Judge } from './judge.ts'
import type { Ordering } from './orderings.ts'

const LOOP: Topic<readonly string[]> = {
  name: 'order',
  meaning: String,
  words: (ids) => ids.map((id) => id.replaceAll('-', ' ')).join(', then '),
  parse: (given, like) =>
    Array.isArray(given) &&
    given.length > 0 &&
    given.length <= 2 &&
    new Set([...given, ...like]).size === new Set(like).size
      ? given
      : undefined,
}

function unionOf(ids: readonly string[], accounts: readonly Ordering[]): Waits {
  const union = new Map(ids.map((id) => [id, new Set<string>()]))
  for (const { waits } of accounts)
    for (const [id, awaited] of waits) for (const other of awaited) union.get(id)?.add(other)
  return new Map(Array.from(union, ([id, awaited]) => [id, [...awaited]]))
}

/** Three documents can make a loop of which no two disagree. The link that would close it is put against the rest. */
function withoutLoops(path: string, tangled: Waits, accounts: readonly Ordering[], judge: Judge): Waits {
  const waits: Waits = new Map(Array.from(tangled.keys(), (id) => [id, []]))
  const claimsFor = (value: readonly string[], id: string, awaited: string): Claim<readonly string[]>[] =>
    accounts
      .filter((account) => account.waits.get(id)?.includes(awaited))
      .map(({ source }) => ({ value, source, passages: passagesAt(`${path}.steps.${id}`, source.chunk) }))
  for (const [id, all] of tangled) {
    for (const awaited of all) {
      let chain = chainOf(waits, awaited, id)
      if (chain) {
        const links =
          id === awaited
            ? claimsFor([id], id, id)
            : chain.slice(1).flatMap((earlier, index) => claimsFor([id, awaited], chain?.[index] ?? '', earlier))
        const claims = [...links, ...claimsFor([awaited, id], id, awaited)]
        const question = `the order of steps in ${spaced(subjectOf(path))}, which would go round in a loop`
        const held = judge.settle({
          kind: 'contradiction',
          path,
          subject: `${path} loop ${[id, awaited].sort()}`,
          topic: LOOP,
          claims,
          question,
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

/** Gives a Process the order of all its accounts together, with its steps listed in that order. */
export function layOut(
  path: string,
  accounts: readonly Ordering[],
  wasMoved: boolean,
  merged: Merged,
  judge: Judge,
): void {
  const process = merged.objectAt(path) as unknown as Process
  const steps = new Map(process.steps.map((step) => [step.id, step]))
  const union = unionOf([...steps.keys()], accounts)
  const hasLoop = inWorkingOrder(union).length < steps.size
  if (!hasLoop && !wasMoved && accounts.length === 1) return
  const waits = hasLoop ? withoutLoops(path, union, accounts, judge) : union
  process.steps = inWorkingOrder(waits).flatMap((id) => steps.get(id) ?? [])
  for (const step of process.steps) setWaits(step, waits.get(step.id))
  if (waits.get(process.startStep)?.length) {
    process.startStep = process.steps[0]?.id ?? process.startStep
    merged.settled.add(`${path}.startStep`)
  }
}
