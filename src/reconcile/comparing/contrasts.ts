// What tells look-alikes apart: two passages may be worded alike, and be about different things.

import type { Cases, Profile, Section, Terms } from '../../claims/comparison.ts'
import { isLight } from '../../claims/words/light-words.ts'
import { diceOf, onlyIn, sharedBy } from './overlap.ts'

/** "UK staff" against "US staff". */
export function casesDiffer(ours: Cases = {}, theirs: Cases = {}): boolean {
  for (const axis in ours) if (theirs[axis] && sharedBy(ours[axis], theirs[axis]).length === 0) return true
  return false
}

const modifiersOf = (compounds: Terms, noun: string): string[] =>
  compounds.flatMap((compound) => (compound.endsWith(` ${noun}`) ? compound.slice(0, -noun.length - 1) : []))

/** "annual leave" against "military leave", where neither passage has the other's word. */
export function modifiersDiffer(a: Profile, b: Profile): boolean {
  return sharedBy(a.terms, b.terms).some((noun) => {
    const [ours, theirs] = [modifiersOf(a.compounds ?? [], noun), modifiersOf(b.compounds ?? [], noun)]
    const isOwn = (modifiers: Terms, { terms, context = [] }: Profile): boolean =>
      modifiers.length > 0 && modifiers.every((term) => !terms.includes(term) && !context.includes(term))
    return isOwn(ours, b) && isOwn(theirs, a)
  })
}

/** "Support agents may grant $50" against "Team leaders may grant $300". */
export function actorsDiffer({ actor: ours }: Profile, { actor: theirs }: Profile): boolean {
  const [a = [], b = []] = [ours?.terms, theirs?.terms]
  return onlyIn(a, b).some((term) => !isLight(term)) && onlyIn(b, a).some((term) => !isLight(term))
}

/**
 * What their headings say of two sections.
 * - `same`: neither has a heading word of its own.
 * - `open`: one may retell the other.
 * - `unrelated`: each is headed by something that the other never mentions. As a `template`, their texts are much alike.
 * - `parallel`: their headings agree somewhere and part somewhere, as "Travel booking" and "Travel expenses" do.
 * - `apart`: they name different cases, or are different sections under one title.
 */
export type Standing = 'same' | 'open' | 'unrelated' | 'template' | 'parallel' | 'apart'

/** Fewer terms than this are a sentence or two, whose likeness says nothing of their sections. */
export const MIN_SECTION_TERMS = 12

const innermost = ({ headings }: Section): string | undefined =>
  headings
    .findLast(({ length }) => length > 0)
    ?.toSorted()
    .join()

export function standingOf(a: Section, b: Section): Standing {
  if (casesDiffer(a.cases, b.cases)) return 'apart'
  const [ours, theirs] = [a.headings.flat(), b.headings.flat()]
  const [own, other] = [onlyIn(ours, theirs), onlyIn(theirs, ours)]
  if (own.length + other.length === 0 && innermost(a) === innermost(b)) return 'same'
  const [title = [], otherTitle = []] = [a.headings[0], b.headings[0]]
  const isOneTitle = title.length > 0 && title.join() === otherTitle.join()
  // A new version may have put its text under a heading.
  const isRegrouped = (a.headings.length === 1 || b.headings.length === 1) && diceOf(a.terms, b.terms) >= 0.6
  if (isOneTitle && !isRegrouped) return 'apart'
  const isOnePattern = a.headings.length > 1 && b.headings.length > 1 && innermost(a) === innermost(b)
  if (a.tone !== b.tone && !isOnePattern) return 'open'
  if (onlyIn(own, b.terms).length === 0 || onlyIn(other, a.terms).length === 0) return 'open'
  if (sharedBy(ours, theirs).some((term) => !isLight(term))) return 'parallel'
  const isLong = Math.min(a.terms.length, b.terms.length) >= MIN_SECTION_TERMS
  return isLong && diceOf(a.terms, b.terms) >= 0.45 ? 'template' : 'unrelated'
}
