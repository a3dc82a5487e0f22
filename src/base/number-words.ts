import { wordSet } from './word-set.ts'

export const NUMBER_WORDS: readonly string[] = [
  ...wordSet(`zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen twenty`),
]

export const ORDINAL_WORDS: readonly string[] = [
  ...wordSet('zeroth first second third fourth fifth sixth seventh eighth ninth tenth'),
]

export const TENS_WORDS: readonly string[] = [...wordSet('twenty thirty forty fifty sixty seventy eighty ninety')]

export const SCALE_WORDS: ReadonlyMap<string, number> = new Map(
  Object.entries({ hundred: 100, thousand: 1e3, k: 1e3, million: 1e6, m: 1e6, billion: 1e9, bn: 1e9 }),
)
