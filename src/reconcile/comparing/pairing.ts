// Two requirements that have been paired, and how sure it is that they speak of one thing.

import type { Quantity } from '../../claims/comparison.ts'
import { isLight } from '../../claims/words/light-words.ts'
import { actorsDiffer, modifiersDiffer, type Standing } from './contrasts.ts'
import type { Kinship } from './kinship.ts'
import type { Difference } from './match.ts'
import { type Overlap, onlyIn, type Placed } from './overlap.ts'

export interface Pairing extends Overlap {
  readonly a: Placed
  readonly b: Placed
  readonly standing: Standing
  readonly kinship: Kinship
  readonly isNearCopy: boolean
  /** Whether each is the other's likest counterpart. */
  readonly isBest: boolean
  readonly quantities: readonly {
    readonly ours: Quantity
    readonly theirs: Quantity
    readonly isEqual: boolean
    /** Whether each is the only one of its kind that the other section does not repeat. */
    readonly isSole: boolean
  }[]
}

/** A sentence with more terms than this says too much for a few shared ones to show its subject. */
const MAX_LOOSE_TERMS = 16

export type Rule = (pairing: Pairing) => Difference | undefined

export const isRevision = ({ kinship, isNearCopy, isBest }: Pairing): boolean =>
  kinship === 'versions' && isNearCopy && isBest

export const changedTerms = ({ a, b }: Pairing): string[] => [
  ...onlyIn(a.profile.terms, b.profile.terms),
  ...onlyIn(b.profile.terms, a.profile.terms),
]

/** "acknowledges the claim" against "settles the claim": a word or two of one stand where the other has its own. */
function isSubstituted({ a, b, likeness }: Pairing, ignored: readonly string[]): boolean {
  const ownOf = (one: Placed, { profile: { terms, context = [] } }: Placed): number =>
    onlyIn(one.profile.terms, [...ignored, ...terms, ...context]).filter((term) => !isLight(term)).length
  const [ours, theirs] = [ownOf(a, b), ownOf(b, a)]
  return ours > 0 && theirs > 0 && ours + theirs <= 4 && likeness >= 0.4
}

/** Within a retelling, the values alone may show which sentence retells which. */
function likenessNeeded({ quantities, kinship }: Pairing): number {
  const differing = quantities.find(({ isEqual }) => !isEqual)
  if (!differing) return kinship === 'closely' ? 0.2 : 0.35
  const { ours, theirs, isSole } = differing
  const sharesAnother = quantities.some(({ isEqual }) => isEqual)
  const isLikeForLike = ours.unit === theirs.unit && ours.bound !== undefined && ours.bound === theirs.bound
  if (kinship === 'closely') return isSole || (sharesAnother && isLikeForLike) ? 0 : 0.2
  return isSole ? (isLikeForLike ? 0 : 0.17) : 0.35
}

/**
 * Whether they speak of one thing: surely, possibly, or not (undefined). Alike sections need less alike sentences.
 * `atIssue` are the terms of the parties that they differ on, which tell no case from another.
 */
export function certaintyOf(pairing: Pairing, atIssue?: readonly string[]): boolean | undefined {
  const { a, b, kinship, standing, likeness, inclusion, weight } = pairing
  if (isRevision(pairing)) return true
  if (kinship === 'versions')
    return likeness >= 0.3 || pairing.quantities.some(({ isSole, isEqual }) => isSole && !isEqual) || undefined
  const isContrasted = modifiersDiffer(a.profile, b.profile) || (!atIssue && actorsDiffer(a.profile, b.profile))
  if (kinship !== 'none' && Math.max(a.total, b.total) <= MAX_LOOSE_TERMS) {
    // Sentences this alike are no paraphrase, so the words that set them apart are meant.
    if (isContrasted && likeness >= 0.75 && modifiersDiffer(a.profile, b.profile)) return undefined
    const enough = isContrasted ? 0.45 : likenessNeeded(pairing)
    return likeness >= enough || (likeness >= enough - 0.15 ? false : undefined)
  }
  if (isContrasted || weight < 1.5) return undefined
  if (standing === 'parallel' || standing === 'template') return likeness >= 0.9 && weight >= 3 ? false : undefined
  if (isSubstituted(pairing, atIssue ?? [])) return likeness >= 0.7 && weight >= 4 ? false : undefined
  if (likeness >= 0.8 ? weight >= 2 : standing !== 'unrelated' && likeness >= 0.6 && weight >= 2.5) return true
  return likeness >= 0.6 || (inclusion >= 0.8 && weight >= 3) ? false : undefined
}
