// Two values for one thing are no contradiction if they are for different roles or cases.

import { groupBy } from '../../base/lists.ts'
import { caseKey, type Scope } from '../../claims/scope.ts'
import { spaced } from '../model/wording.ts'
import { type Assertion, differ, type Topic } from './dispute.ts'

export interface Scoped<V> extends Assertion<V> {
  readonly role?: string
  readonly scope?: Scope
}

/** Words that confine a claim only when its rivals have other such words: "per day" against "per week". */
export type Facet = (scope: Scope, first: Scope) => string | undefined

export const period: Facet = (scope) => scope.period
export const place: Facet = (scope) => scope.place
/** Telling the regulator and telling the board may each have its own time. */
export const recipient: Facet = (scope) => scope.recipient && `to ${spaced(scope.recipient)}`
const modifier: Facet = (scope, first) =>
  scope.modifier?.axis === first.modifier?.axis ? scope.modifier?.word : undefined

/** By the first facet in which every claim says something and not all say the same. Else all together, under "". */
function apart<A extends Scoped<unknown>>(all: readonly A[], facets: readonly Facet[]): Map<string, readonly A[]> {
  for (const facet of facets) {
    const groups = groupBy(all, ({ scope = {} }) => facet(scope, all[0]?.scope ?? {}) ?? '')
    if (groups.size > 1 && !groups.has('')) return groups
  }
  return new Map([['', all]])
}

/** A document's "you" may be anyone. */
const namedRole = ({ role }: Scoped<unknown>): string | undefined => (role === 'You' ? undefined : role)

export interface Rivals<A> {
  readonly role?: string
  readonly case?: string
  readonly assertions: readonly A[]
}

/**
 * The groups of assertions that speak of the same role and case, and differ. One that names no role meets those that
 * do, where they all name one and `meets` allows it.
 */
export function rivalsAmong<V, A extends Scoped<V>>(
  all: readonly A[],
  topic: Topic<V>,
  facets: readonly Facet[],
  meets: (general: A, own: readonly A[]) => boolean = () => true,
): Rivals<A>[] {
  if (!differ(all, topic)) return []
  return [...groupBy(all, ({ scope }) => caseKey(scope?.case)).values()].flatMap((ofCase) => {
    const byRole = groupBy(ofCase, namedRole)
    const [sole = []] = [...byRole].flatMap(([role, own]) => (role ? [own] : []))
    const isJoined = byRole.size === 2 && byRole.get(undefined)?.some((general) => meets(general, sole))
    return (isJoined ? [ofCase] : [...byRole.values()])
      .map((own) => own.filter(({ scope }) => !scope?.tier))
      .filter((own) => differ(own, topic))
      .flatMap((own) => [...apart(own, [modifier, ...facets])])
      .filter(([, own]) => differ(own, topic))
      .map(([facet, assertions]) => ({
        role: assertions.map(namedRole).find(Boolean),
        case: [assertions[0]?.scope?.case, facet].filter(Boolean).join(', ') || undefined,
        assertions,
      }))
  })
}

/** " by Branch Manager (urgent orders)" */
export const scopeWords = ({ role, case: words }: Omit<Rivals<unknown>, 'assertions'>): string =>
  `${role ? ` by ${spaced(role)}` : ''}${words ? ` (${words})` : ''}`
