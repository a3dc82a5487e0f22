/** From here on, one passage is taken for a rewording of another. */
export const MIN_LIKENESS = 0.6

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu))

/** Dice's coefficient of two texts' words: 1 where they have the same ones, and 0 where they share none. */
export function likeness(a: string, b: string): number {
  const [ours, theirs] = [wordsOf(a), wordsOf(b)]
  let shared = 0
  for (const word of ours) if (theirs.has(word)) shared++
  return Math.round((2000 * shared) / (ours.size + theirs.size || 1)) / 1000
}
