// How much two requirements, or two sections, have in common.

import type { Profile, Section, Terms } from '../../claims/comparison.ts'
import { isLight } from '../../claims/words/light-words.ts'

const LIGHT_WEIGHT = 0.35
/** What a term counts for where the other has it only in its lead-in or its headings. */
const IN_CONTEXT = 0.7

export const weightOf = (term: string): number => (isLight(term) ? LIGHT_WEIGHT : 1)

export const totalOf = (terms: Terms): number => terms.reduce((sum, term) => sum + weightOf(term), 0)

export const sharedBy = (ours: Terms = [], theirs: Terms = []): string[] => ours.filter((term) => theirs.includes(term))

export const onlyIn = (ours: Terms = [], theirs: Terms = []): string[] => ours.filter((term) => !theirs.includes(term))

/** Dice's coefficient, by weight. */
export const diceOf = (ours: Terms, theirs: Terms): number =>
  (2 * totalOf(sharedBy(ours, theirs))) / (totalOf(ours) + totalOf(theirs) || 1)

/** A requirement in its section. */
export class Placed {
  readonly profile: Profile
  readonly total: number
  readonly section: Section
  /** What each term counts for when another requirement has it. */
  readonly #credits = new Map<string, number>()

  constructor(profile: Profile, section: Section) {
    this.section = section
    this.profile = profile
    this.total = totalOf(profile.terms)
    for (const term of [...section.headings.flat(), ...(profile.context ?? [])])
      this.#credits.set(term, IN_CONTEXT * weightOf(term))
    for (const term of profile.terms) this.#credits.set(term, weightOf(term))
  }

  /** The weight of those of these terms that it has. */
  covers(terms: Terms): number {
    let sum = 0
    for (const term of terms) sum += this.#credits.get(term) ?? 0
    return sum
  }
}

export interface Overlap {
  /** From 0 to 1, with what lead-ins and headings supply. */
  readonly likeness: number
  /** The larger share of either's terms that the other has. */
  readonly inclusion: number
  readonly weight: number
}

export function overlapOf(a: Placed, b: Placed): Overlap {
  const [ofA, ofB] = [b.covers(a.profile.terms), a.covers(b.profile.terms)]
  return {
    likeness: (ofA + ofB) / (a.total + b.total || 1),
    inclusion: Math.max(ofA / (a.total || 1), ofB / (b.total || 1)),
    weight: Math.max(ofA, ofB),
  }
}
