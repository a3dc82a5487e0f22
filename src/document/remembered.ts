const MOST = 50_000

/** A pure function of a word, made to remember its answers. It forgets them all when it has very many. */
export function remembered<T>(compute: (word: string) => T): (word: string) => T {
  const answers = new Map<string, T>()
  return (word) => {
    const known = answers.get(word)
    if (known !== undefined || answers.has(word)) return known as T
    if (answers.size >= MOST) answers.clear()
    const answer = compute(word)
    // A slice of a document would keep the whole of it alive; a copy does not.
    answers.set(` ${word}`.slice(1), answer)
    return answer
  }
}
