import type { Phrase } from '../../claims/comparison.ts'

/** What one side says on the point. `meaning` is equal for sides that say the same. */
export interface Position {
  readonly words: string
  readonly meaning: string
}

/** What two requirements differ on. */
export interface Difference {
  readonly topic: string
  readonly positions: readonly [Position, Position]
  readonly isSure: boolean
}

/** Two requirements on one subject, by their places in their sections. */
export interface Match {
  readonly places: readonly [number, number]
  readonly score: number
  readonly difference?: Difference
}

/** The side of a version that lacks what the other demands. */
export const UNSTATED: Position = { words: 'no such condition', meaning: '' }

export const positionOfPhrase = ({ words, terms }: Phrase): Position => ({ words, meaning: terms.toSorted().join(' ') })

export const positionOfList = (list: readonly Phrase[]): Position => ({
  words: list.map(({ words }) => words).join(', '),
  meaning: list
    .map((item) => positionOfPhrase(item).meaning)
    .sort()
    .join(),
})
