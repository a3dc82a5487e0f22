import { NUMBER_WORDS, TENS_WORDS } from '../../src/base/number-words.ts'
import { searchPhrase, searchPhrases } from '../../src/reconcile/model/search-words.ts'

const MAX_TERMS = 8

const NUMBERS = new Map([
  ...NUMBER_WORDS.map((word, at) => [word, at] as const),
  ...TENS_WORDS.map((word, at) => [word, (at + 2) * 10] as const),
])

/** Words in quotes; a spelled number with the word after it; or letters that punctuation joins, as in "POA&M". */
const TOGETHER = new RegExp(
  `["“]([^"”]+)["”]|(?<![\\p{L}-])(${[...NUMBERS.keys()].join('|')}) +(\\p{L}+)|\\p{L}+(?:[&/-]\\p{L}+)+`,
  'giu',
)

/** What a passage must hold, all of it. Each term is its ways of being written: "one hour" is also "1 hour". */
export function searchTerms(query: string): string[][] {
  const together = Array.from(query.matchAll(TOGETHER), ([words, , number, unit]) =>
    [words, ...(number ? [`${NUMBERS.get(number.toLowerCase())} ${unit}`] : [])].map(searchPhrase),
  )
  const others = searchPhrases(query.replace(TOGETHER, ' ')).map((phrase) => [phrase])
  return [...together, ...others].filter(([phrase]) => phrase?.trim()).slice(0, MAX_TERMS)
}
