// Two values for one thing are no contradiction if they are for different roles or cases.
import { groupBy } from '../../base/lists.ts'
import type { Passage } from '../../document/passage.ts'
import { FILLER_WORDS } from '../../extract/words/reconciling.ts'
import { spaced } from '../wording.ts'
import type { Claim, Topic } from './dispute.ts'
import { apart, type Facet, kindOf } from './facets.ts'

export interface Scoped<V> extends Claim<V> {
  readonly role?: string
  readonly case?: string
}

const stemOf = (word: string): string => word.replace(/(?:ing|ed|es|s|e)$/, '').slice(0, 5)

export function stemsIn(text: string): Set<string> {
  return new Set((text.toLowerCase().match(/\p{L}{3,}/gu) ?? []).filter((word) => !FILLER_WORDS.has(word)).map(stemOf))
}

export const caseKey = (words = ''): string => [...stemsIn(words), ...(words.match(/\d+/g) ?? [])].sort().join(' ')

const isWithin = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean => [...a].every((word) => b.has(word))

/** "Domestic orders" and "International orders"; "Tier 1" and "Tier 2". */
function areCases(a = '', b = ''): boolean {
  const [ours = [], theirs = []] = [a, b].map((heading) =>
    heading
      .toLowerCase()
      .replace(/^[\d.]+ /, '')
      .split(' '),
  )
  return (
    ours.join() !== theirs.join() &&
    ours.length > 1 &&
    theirs.length > 1 &&
    (ours.at(-1) === theirs.at(-1) || ours[0] === theirs[0])
  )
}

/** An author who gives two values usually means two cases, and shows it by other words, rows or headings. */
function areTiers(a: Passage, b: Passage, known: ReadonlySet<string>): boolean {
  const [ours, theirs] = [a, b].map(({ quote }) => new Set([...stemsIn(quote)].filter((word) => !known.has(word)))) as [
    Set<string>,
    Set<string>,
  ]
  const [here, there] = [a.location, b.location]
  if (here.block === there.block && (here.start === there.start || a.quote.includes(' | '))) return true
  if (here.headings.join() === there.headings.join()) return !(isWithin(ours, theirs) && isWithin(theirs, ours))
  return (
    here.headings.some((heading, index) => areCases(heading, there.headings[index])) ||
    !(isWithin(ours, theirs) || isWithin(theirs, ours))
  )
}

function withoutTiers<V, C extends Scoped<V>>(claims: readonly C[], topic: Topic<V>, about: string): C[] {
  return [...groupBy(claims, ({ source }) => source).values()].flatMap((own) => {
    const sides = own.length > 1 ? [...groupBy(own, ({ value }) => topic.meaning(value)).values()] : []
    const [first, ...others] = sides.flatMap(([claim]) => claim?.passages[0] ?? [])
    const known = first && others.length > 0 && stemsIn(spaced([about, ...own.map(({ role }) => role)].join(' ')))
    return known && others.some((other) => areTiers(first, other, known)) ? [] : own
  })
}

/** A document's "you" may be anyone. */
const namedRole = ({ role }: Scoped<unknown>): string | undefined => (role === 'You' ? undefined : role)

export interface Rivals<C> {
  readonly role?: string
  readonly case?: string
  readonly claims: readonly C[]
}

/**
 * The groups of claims that speak of the same role and case, and differ. A claim that names no role meets those that
 * do, where they all name one and `meets` allows it.
 */
export function rivalsAmong<V, C extends Scoped<V>>(
  all: readonly C[],
  topic: Topic<V>,
  about: string,
  facets: readonly Facet[] = [],
  meets: (general: C, own: readonly C[]) => boolean = () => true,
): Rivals<C>[] {
  const differ = (claims: readonly C[]): boolean => new Set(claims.map(({ value }) => topic.meaning(value))).size > 1
  if (all.length < 2 || !differ(all)) return []
  return [...groupBy(all, (claim) => caseKey(claim.case)).values()].flatMap((ofCase) => {
    const byRole = groupBy(ofCase, namedRole)
    const [sole = []] = [...byRole].flatMap(([role, own]) => (role ? [own] : []))
    const isJoined = byRole.size === 2 && byRole.get(undefined)?.some((general) => meets(general, sole))
    return (isJoined ? [ofCase] : [...byRole.values()])
      .map((own) => withoutTiers(own, topic, about))
      .filter(differ)
      .flatMap((own) => [...apart(own, [kindOf(about), ...facets])])
      .filter(([, own]) => differ(own))
      .map(([facet, claims]) => ({
        role: claims.map(namedRole).find(Boolean),
        case: [claims[0]?.case, facet].filter(Boolean).join(', ') || undefined,
        claims,
      }))
  })
}

/** " by Branch Manager (urgent orders)" */
export const scopeWords = ({ role, case: words }: Omit<Rivals<unknown>, 'claims'>): string =>
  `${role ? ` by ${spaced(role)}` : ''}${words ? ` (${words})` : ''}`
