import { groupBy } from '../../../base/lists.ts'
import type { Predicate } from '../../findings.ts'
import { EARLIER_EVENT_OPENERS } from '../../words/grammar.ts'
import type { ActionGroup } from './actions.ts'

const predicatesOf = (groups: readonly ActionGroup[]): Predicate[] =>
  groups.flatMap(({ actions }) => actions.slice(0, 1).map(({ verb, object }) => ({ verb, object })))

const opens =
  (pattern: RegExp) =>
  ({ clause }: ActionGroup): boolean =>
    pattern.test(clause.opener ?? '')

/** One sentence's action groups in the order in which they happen: "signs it after checking it". */
export function inOrderOfTime(groups: readonly ActionGroup[]): ActionGroup[] {
  const rank = (group: ActionGroup): number =>
    EARLIER_EVENT_OPENERS.has(group.clause.opener ?? '') ? 0 : opens(/^before$/)(group) ? 2 : 1
  return groups.toSorted((a, b) => rank(a) - rank(b))
}

/** What must wait for `group`, by the words of its own sentence. */
function awaiting(group: ActionGroup, all: readonly ActionGroup[]): ActionGroup[] {
  const main = all.filter(({ clause }) => clause.role === 'main')
  if (opens(/^(?:after|once)$/)(group)) return main
  if (group.clause.role !== 'main') return []
  const next = main[main.indexOf(group) + 1]
  const isThen =
    next &&
    next.clause.conjunction !== 'or' &&
    group.sentence.tokens.some(({ word, at }) =>
      /^(?:then|finally)$/.test(word)
        ? at > group.clause.from + 12 && at <= next.clause.from + 12
        : /^(?:afterwards?|subsequently|thereafter)$/.test(word) && at > group.clause.from + 12,
    )
  return [...all.filter(opens(/^before$/)), ...(isThen || next?.clause.conjunction === 'after which' ? [next] : [])]
}

const FOLLOWS_ON =
  /^(?:(?:only )?then|next|afterwards?|(?:only )?after (?:that|this)|(?:only )?once (?:that|this) is \w+)\b|^(?:[\w-]+ ){1,4}then /i

/** "The clerk locks the till. After that, the manager counts the cash." More such sentences would make a procedure. */
function successorsIn(groups: readonly ActionGroup[]): Map<ActionGroup, ActionGroup> {
  const main = groups.filter(({ clause, actions }) => clause.role === 'main' && actions[0]?.modality !== 'must-not')
  return new Map(
    [...groupBy(main, ({ sentence }) => sentence.bodyBlock).values()].flatMap((own) => {
      const pairs = own.flatMap((group, index) => {
        const next = own[index + 1]
        const gap = next ? next.sentence.span.start - group.sentence.span.end : -1
        return next && gap >= 0 && gap <= 2 && FOLLOWS_ON.test(next.sentence.text) ? [[group, next] as const] : []
      })
      return pairs.length === 1 ? pairs : []
    }),
  )
}

/** "When the loan is approved, the clerk sends a letter"; "checks the wristband before connecting the unit". */
export function withOrder(groups: readonly ActionGroup[]): ActionGroup[] {
  const bySentence = groupBy(groups, ({ sentence }) => sentence)
  const successors = successorsIn(groups)
  return groups.map((group) => {
    const successor = successors.get(group)
    const all = bySentence.get(group.sentence) ?? []
    if ((all.length === 1 && !successor) || all.some(({ actions }) => actions[0]?.modality === 'must-not')) return group
    const [trigger] =
      group.clause.role === 'main' && group === all.find(({ clause }) => clause.role === 'main')
        ? predicatesOf(
            all.filter(({ clause }) => clause.role === 'subordinate').filter(opens(/^(?:when|whenever|once|after)$/)),
          )
        : []
    const precedes = predicatesOf([...awaiting(group, all), ...(successor ? [successor] : [])])
    return {
      ...group,
      actions: group.actions.map((action) => ({
        ...action,
        trigger: action.modality === 'does' ? trigger : undefined,
        precedes,
      })),
    }
  })
}
