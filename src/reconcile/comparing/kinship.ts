// How two sections stand to each other as wholes. The closer they are, the less alike two of their sentences need be.

import type { Section } from '../../claims/comparison.ts'
import { MIN_SECTION_TERMS, type Standing } from './contrasts.ts'
import { diceOf, sharedBy, totalOf } from './overlap.ts'

/** Two versions of one text; one that retells the other, `closely` where several values bear that out; or neither. */
export type Kinship = 'versions' | 'closely' | 'retold' | 'none'

/** What pairing their requirements has shown. */
export interface Agreement {
  /** Pairs of sentences that have nearly the same terms. */
  readonly copies: number
  /** Values that both give. One counts half where its sentences have nothing else in common. */
  readonly values: number
}

/** A text with this many terms would hold all of an unrelated short one's. Half as many would hold half, by chance. */
const VOCABULARY = 330

export function kinshipOf(first: Section, second: Section, standing: Standing, { copies, values }: Agreement): Kinship {
  const isOnOtherSubject = standing === 'unrelated' || standing === 'template'
  if (standing === 'parallel' || (isOnOtherSubject && values < 2)) return 'none'
  const isLong = Math.min(first.terms.length, second.terms.length) >= MIN_SECTION_TERMS
  const likeness = diceOf(first.terms, second.terms)
  const isCopied = copies * 2 >= Math.min(first.profiles.length, second.profiles.length)
  const isHeaded = standing === 'same' && first.headings.some(({ length }) => length > 0)
  if (
    !isOnOtherSubject &&
    (isLong
      ? likeness >= (isCopied && isHeaded ? 0.5 : 0.8)
      : likeness >= (isHeaded ? 0.9 : 1) || (copies > 1 && isHeaded))
  )
    return 'versions'
  // A retelling has words of its own. Sections that share most of theirs, and few sentences, were made from one pattern.
  if (first.tone === second.tone && (likeness >= 0.6 || !isLong)) return 'none'
  const shared = totalOf(sharedBy(first.terms, second.terms))
  const inclusion = shared / (Math.min(totalOf(first.terms), totalOf(second.terms)) || 1)
  const beyondChance = inclusion - Math.max(first.terms.length, second.terms.length) / VOCABULARY
  const isNamedAlike = totalOf([...new Set(sharedBy(first.headings.flat(), second.headings.flat()))]) >= 1.3
  const isOtherTone = first.tone !== second.tone
  const signs = Math.min(3, Number(isOtherTone) + Number(isOtherTone && isNamedAlike) + Math.min(Math.floor(values), 2))
  if (shared < 3 || beyondChance < ([1, 0.24, 0.2, 0.1][signs] ?? 0)) return 'none'
  return signs > 1 && beyondChance >= 0.2 ? 'closely' : 'retold'
}
