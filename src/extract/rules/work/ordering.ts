import { groupBy } from '../../../base/lists.ts'
import type { Predicate } from '../../findings.ts'
import type { Act } from './actions.ts'

const deedsOf = (acts: readonly Act[]): Predicate[] =>
  acts.flatMap(({ actions }) => actions.slice(0, 1).map(({ verb, object }) => ({ verb, object })))

const opens =
  (pattern: RegExp) =>
  ({ clause }: Act): boolean =>
    pattern.test(clause.opener ?? '')

/** One sentence's acts in the order in which they happen: "signs it after checking it". */
export function inOrderOfTime(acts: readonly Act[]): Act[] {
  const rank = (act: Act): number =>
    opens(/^(?:after|once|upon|on|when|whenever|if)$/)(act) ? 0 : opens(/^before$/)(act) ? 2 : 1
  return acts.toSorted((a, b) => rank(a) - rank(b))
}

/** What must wait for `act`, by the words of its own sentence. */
function awaiting(act: Act, all: readonly Act[]): Act[] {
  const main = all.filter(({ clause }) => clause.role === 'main')
  if (opens(/^(?:after|once)$/)(act)) return main
  if (act.clause.role !== 'main') return []
  const next = main[main.indexOf(act) + 1]
  const isThen =
    next &&
    next.clause.joiner !== 'or' &&
    act.statement.tokens.some(({ word, at }) =>
      /^(?:then|finally)$/.test(word)
        ? at > act.clause.from + 12 && at <= next.clause.from + 12
        : /^(?:afterwards?|subsequently|thereafter)$/.test(word) && at > act.clause.from + 12,
    )
  return [...all.filter(opens(/^before$/)), ...(isThen ? [next] : [])]
}

const FOLLOWS_ON =
  /^(?:(?:only )?then|next|afterwards?|(?:only )?after (?:that|this)|(?:only )?once (?:that|this) is \w+)\b|^(?:[\w-]+ ){1,4}then /i

/** "The clerk locks the till. After that, the manager counts the cash." More such sentences would make a procedure. */
function sequelsIn(acts: readonly Act[]): Map<Act, Act> {
  const main = acts.filter(({ clause, actions }) => clause.role === 'main' && actions[0]?.modality !== 'must-not')
  return new Map(
    [...groupBy(main, ({ statement }) => statement.part).values()].flatMap((own) => {
      const pairs = own.flatMap((act, index) => {
        const next = own[index + 1]
        const gap = next ? next.statement.span.start - act.statement.span.end : -1
        return next && gap >= 0 && gap <= 2 && FOLLOWS_ON.test(next.statement.text) ? [[act, next] as const] : []
      })
      return pairs.length === 1 ? pairs : []
    }),
  )
}

/** "When the loan is approved, the clerk sends a letter"; "checks the wristband before connecting the unit". */
export function withOrder(acts: readonly Act[]): Act[] {
  const bySentence = groupBy(acts, ({ statement }) => statement)
  const sequels = sequelsIn(acts)
  return acts.map((act) => {
    const sequel = sequels.get(act)
    const all = bySentence.get(act.statement) ?? []
    if ((all.length === 1 && !sequel) || all.some(({ actions }) => actions[0]?.modality === 'must-not')) return act
    const [trigger] =
      act.clause.role === 'main' && act === all.find(({ clause }) => clause.role === 'main')
        ? deedsOf(
            all.filter(({ clause }) => clause.role === 'subordinate').filter(opens(/^(?:when|whenever|once|after)$/)),
          )
        : []
    const precedes = deedsOf([...awaiting(act, all), ...(sequel ? [sequel] : [])])
    return {
      ...act,
      actions: act.actions.map((action) => ({
        ...action,
        trigger: action.modality === 'does' ? trigger : undefined,
        precedes,
      })),
    }
  })
}
