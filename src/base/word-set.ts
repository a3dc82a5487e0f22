export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/))

/** Maps each word of each list to the list's name. */
export function wordClasses<Name extends string>(lists: Record<Name, string>): ReadonlyMap<string, Name> {
  const entries = Object.entries(lists) as [Name, string][]
  return new Map(entries.flatMap(([name, words]) => Array.from(wordSet(words), (word) => [word, name] as const)))
}
