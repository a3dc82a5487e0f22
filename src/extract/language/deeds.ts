import { BARE_DEEDS, DEED_NOUNS } from '../words/verbs.ts'
import { isCommonVerb, verbOf } from './lexicon.ts'

const SUFFIXES: readonly (readonly [RegExp, string])[] = [
  [/ication$/, 'y'],
  [/ation$/, 'e'],
  [/ation$/, 'ate'],
  [/(.)\1ation$/, '$1'],
  [/ation$/, ''],
  [/ssion$/, 't'],
  [/ion$/, ''],
  [/ion$/, 'e'],
  [/ment$/, ''],
  [/(?<=[vsw])al$|(?<=uan|tan)ce$/, 'e'],
  [/(?<=[vsw])al$|ance$/, ''],
  [/ance$|ure$/, 'e'],
  [/(?<=er)y$/, ''],
]

/** The verb that a noun names the doing of: "approval" gives "approve", and "posting" gives "post". */
export function verbBehind(noun: string): string | undefined {
  if (BARE_DEEDS.has(noun)) return noun
  const inflected = verbOf(noun)
  if (DEED_NOUNS.has(noun) || inflected?.form === 'ing') return DEED_NOUNS.get(noun) ?? inflected?.lemma
  const stems = SUFFIXES.filter(([suffix]) => suffix.test(noun)).map(([suffix, ending]) =>
    verbOf(noun.replace(suffix, ending)),
  )
  return stems.find((verb) => verb?.form === 'base' && verb.lemma.length > 2 && isCommonVerb(verb))?.lemma
}
