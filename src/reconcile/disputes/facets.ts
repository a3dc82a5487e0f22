// Words that confine a claim only when its rivals have other such words: "per day" against "per week".
import { groupBy } from '../../base/lists.ts'
import { CONTRASTS } from '../../extract/words/reconciling.ts'
import { spaced } from '../wording.ts'
import type { Claim } from './dispute.ts'

/** What a claim says in one respect, if it says anything. `all` are the claims on the same point. */
export type Facet = (claim: Claim<unknown>, all: readonly Claim<unknown>[]) => string | undefined

const quoteOf = ({ passages }: Claim<unknown>): string => passages[0]?.quote ?? ''

/** "$500 per day"; "$500 a night" */
export const period: Facet = (claim) =>
  /\b(?:per|an?|each|every) (?:calendar )?(transaction|person|hour|day|night|week|month|quarter|year|annum)\b/i
    .exec(quoteOf(claim))?.[1]
    ?.toLowerCase()
    .replace('night', 'day')
    .replace('annum', 'year')
    .replace(/^/, 'per ')

/** "$300 in London" */
export const place: Facet = (claim) =>
  /\d[^\s,]*(?: \w+){0,3}? ((?:in|outside) (?!(?:the|an?|any|total|value|all|one)\b)(?:[\p{L}-]+ )?(?:\p{Lu}\p{L}+|\p{Ll}+s))\W*$/u
    .exec(quoteOf(claim))?.[1]
    ?.toLowerCase()

const negated = (word: string): string => word.replace(/^(?:un|non-?)/, '')

/** "the initial report" against "the final report"; "secured loans" against "unsecured loans". */
export function kindOf(about: string): Facet {
  const head = spaced(about.split('.')[0] ?? '')
    .toLowerCase()
    .split(' ')
  const modifierOf = (claim: Claim<unknown>): string | undefined => {
    const words = quoteOf(claim)
      .toLowerCase()
      .split(/[^\p{L}-]+/u)
    const at = words.findIndex((word) => word.startsWith((head[0] ?? '').replace(/y$/, '')))
    return words[at - 1]
  }
  return (claim, [first = claim]) => {
    const [ours = '', theirs = ''] = [claim, first].map(modifierOf)
    const contrasts =
      negated(ours) === negated(theirs) || CONTRASTS.some((words) => words.has(ours) && words.has(theirs))
    return (contrasts && ours) || undefined
  }
}

/** By the first facet in which every claim says something and not all say the same. Else all together, under "". */
export function apart<C extends Claim<unknown>>(
  claims: readonly C[],
  facets: readonly Facet[],
): Map<string, readonly C[]> {
  for (const facet of facets) {
    const groups = groupBy(claims, (claim) => facet(claim, claims) ?? '')
    if (groups.size > 1 && !groups.has('')) return groups
  }
  return new Map([['', claims]])
}
