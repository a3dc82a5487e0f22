import { distinct, groupBy, sortedBy } from '../../base/lists.ts'
import { activityOf } from '../../claims/subject.ts'
import { ORDERINGS, type Ordering, PRECEDENCE, precedenceKey } from '../inputs/dispute-inputs.ts'
import { sequenceOf } from '../inputs/precedences.ts'
import { Rejections } from '../inputs/rejections.ts'
import { slotOf } from '../model/evidence.ts'
import { spaced, subjectOf } from '../model/wording.ts'
import { componentOf, firstIn, type Support, stage, type UnitContext, valuesIn } from '../units/unit.ts'
import { amend, credit } from './amend.ts'
import type { Assertion } from './dispute.ts'
import { type Account, type Disagreement, disagreementsIn, INVERSION, isProcess, MAX_RIVALS } from './inversions.ts'
import { Judge } from './judge.ts'
import { ORDER } from './topics.ts'

export const inOrderOf = (order: Iterable<string>, operations: readonly string[]): string[] =>
  [...order].filter((operation) => operations.includes(operation))

/** Whether two orders have the Operations that they share the same way round. */
const agree = (a: readonly string[], b: readonly string[]): boolean => inOrderOf(a, b).join() === inOrderOf(b, a).join()

function accountOf(ordering: Ordering, support: Support, rejections: Rejections): Account[] {
  if (ordering.kind === 'sentence') {
    const isGone = rejections.operation(ordering.first) ?? rejections.operation(ordering.second)
    return isGone ? [] : [{ ...sequenceOf(ordering), ordering, support, path: `operations.${ordering.first}` }]
  }
  const { name, steps, work } = ordering
  const path = `processes.${name}`
  const gone = new Set(steps.flatMap((step) => (rejections.step(name, step, work[step.task]) ? step.id : [])))
  return rejections.at(path) ? [] : [{ ...sequenceOf(ordering, (id) => gone.has(id)), ordering, support, path }]
}

const sentenceKey = (path: string, second: string): string =>
  slotOf(path, { kind: 'precedes', value: { operation: second } })

function quotesOf({ ordering, path, steps }: Account, operations: readonly string[]): Assertion<unknown>['quotes'] {
  if (ordering.kind === 'sentence') return [{ keys: [sentenceKey(path, ordering.second)], limit: 2 }]
  return operations
    .slice(0, 2)
    .map((operation) => ({ keys: [`${path}.steps.${steps.get(operation)}`, path], limit: 1 }))
}

/** A sentence that lost is left out, with the trigger that it gave. */
function overrule({ ordering, path }: Account, held: readonly string[], context: UnitContext): void {
  if (ordering.kind !== 'sentence' || agree([ordering.first, ordering.second], held)) return
  amend(context, path, { overruled: [sentenceKey(path, ordering.second)] })
  amend(context, `triggers.op:${ordering.second}|operation|${ordering.first}`, { withdrawn: true })
}

function settleDisagreement(disagreement: Disagreement, judge: Judge): void {
  const members = sortedBy(disagreement.keys(), ({ support }) => support.uri)
  const lists = members.map((account) => inOrderOf(account.steps.keys(), [...(disagreement.get(account) ?? [])]))
  const longest = distinct(lists, String)
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_RIVALS)
  const assertions = members.map((account, index): Assertion<readonly string[]> => {
    const own = lists[index] ?? []
    const value = longest.find((list) => inOrderOf(list, own).join() === own.join()) ?? own
    return { value, support: () => [account.support], quotes: quotesOf(account, own) }
  })
  const processes = groupBy(members.filter(isProcess), ({ path }) => path)
  const [path = members[0]?.path ?? ''] = processes.keys()
  const operations = sortedBy(new Set(lists.flat()), (operation) => operation.toLowerCase())
  const activities = operations.map(activityOf)
  const held = judge.settle({
    kind: 'contradiction',
    path,
    name: `order ${operations.slice(0, 2)}`,
    point: { subject: { kind: 'operation', ...activities[0] }, topic: 'order', activities },
    topic: ORDER,
    assertions,
    question: `the order of steps${processes.size > 0 ? ` in ${spaced(subjectOf(path))}` : ''}`,
    canCoexist: [...processes.values()].every((own) => own.length === 1),
    onChosen: (decided, [first]) => {
      for (const owner of processes.size > 0 ? processes.keys() : [`operations.${first}`])
        credit(judge.context, owner, decided)
    },
    bearsOut: (side, chosen) =>
      side.length > chosen.length && chosen.every((one) => side.includes(one)) && agree(side, chosen),
  })
  for (const process of processes.keys()) amend(judge.context, process, { order: held ?? [] })
  if (held) for (const account of members) overrule(account, held, judge.context)
}

/** Inversions that share an Operation are settled together, by the unit of the first of their Operations. */
export const settleOrder = stage(INVERSION, (inputs, context) => {
  const [own = ''] = inputs[0]?.value ?? []
  const pairsOf = (operation: string): (readonly [string, string])[] => valuesIn(context.read(INVERSION, operation))
  const operations = componentOf(
    own,
    (operation) => pairsOf(operation).flat(),
    (operation) => operation < own,
  )
  if (!operations) return
  const keys = new Set([...operations].flatMap(pairsOf).map((pair) => precedenceKey(...pair)))
  const supports = [...keys]
    .flatMap((key) => context.read(PRECEDENCE, key))
    .flatMap(({ key }) => context.supportOf(key))
  const rejections = new Rejections(context)
  const accounts = sortedBy(
    distinct(supports, ({ uri }) => uri),
    ({ uri }) => uri,
  ).flatMap((support) =>
    (firstIn(context, ORDERINGS, support.uri) ?? []).flatMap((ordering) => accountOf(ordering, support, rejections)),
  )
  const judge = new Judge(context)
  const inTurn = [...accounts.filter(isProcess), ...accounts.filter((account) => !isProcess(account))]
  for (const disagreement of disagreementsIn(inTurn, operations)) settleDisagreement(disagreement, judge)
})
