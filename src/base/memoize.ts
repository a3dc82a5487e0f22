const MAX_ENTRIES = 50_000
const NOTHING = Symbol('undefined')

/** A pure function of a word, made to cache its answers. It drops them all when it has very many. */
export function memoize<T>(compute: (word: string) => T): (word: string) => T {
  const answers = new Map<string, T | typeof NOTHING>()
  return (word) => {
    const known = answers.get(word)
    if (known !== undefined) return (known === NOTHING ? undefined : known) as T
    if (answers.size >= MAX_ENTRIES) answers.clear()
    // A slice of a document would keep the whole of it alive, and is slow to compare; a copy is neither.
    const copy = word.split('').join('')
    const answer = compute(copy)
    answers.set(copy, answer === undefined ? NOTHING : answer)
    return answer
  }
}
