import { PERIOD_WORDS } from '../../claims/words/measures.ts'
import type { Predicate } from '../findings.ts'
import { RECORD_NOUNS, WEAK_MODIFIERS } from '../words/nouns.ts'
import { IRREGULAR_NOMINALISATIONS, ZERO_NOMINALISATIONS } from '../words/verbs.ts'
import { canBeNoun, isCommonVerb, singular, verbOf } from './lexicon.ts'

const SUFFIXES: readonly (readonly [RegExp, string])[] = [
  [/ication$/, 'y'],
  [/ation$/, 'e'],
  [/ation$/, 'ate'],
  [/(.)\1ation$/, '$1'],
  [/ation$/, ''],
  [/ssion$/, 't'],
  [/scription$/, 'scribe'],
  [/ion$/, ''],
  [/ion$/, 'e'],
  [/ment$/, ''],
  [/(?<=[vsw])al$|(?<=uan|tan)ce$/, 'e'],
  [/(?<=[vsw])al$|ance$/, ''],
  [/ance$|ure$/, 'e'],
  [/(?<=er)y$/, ''],
]

/** The verb that a nominalisation is made from: "approval" gives "approve", and "posting" gives "post". */
export function verbOfNominalisation(noun: string): string | undefined {
  if (ZERO_NOMINALISATIONS.has(noun)) return noun
  const inflected = verbOf(noun)
  if (IRREGULAR_NOMINALISATIONS.has(noun) || inflected?.form === 'ing')
    return IRREGULAR_NOMINALISATIONS.get(noun) ?? inflected?.lemma
  const stems = SUFFIXES.filter(([suffix]) => suffix.test(noun)).map(([suffix, ending]) =>
    verbOf(noun.replace(suffix, ending)),
  )
  return stems.find((verb) => verb?.form === 'base' && verb.lemma.length > 2 && isCommonVerb(verb))?.lemma
}

/** "database backup" gives "back up" and "database". A compound that names a record, such as "loan application", gives nothing. */
export function compoundPredicate(name: string): Predicate | undefined {
  const words = name.split(' ').filter((word) => !PERIOD_WORDS.has(word.toLowerCase()))
  const head = singular(words.pop()?.toLowerCase() ?? '')
  const last = words.at(-1)?.toLowerCase() ?? ''
  const isRecord = RECORD_NOUNS.has(head) && !/^(?:payment|approval|assessment)$/.test(head)
  const isThing = words.length <= 3 && canBeNoun(last) && !WEAK_MODIFIERS.has(last) && !words.includes('of')
  const verb = isThing && !isRecord && verbOfNominalisation(head)
  return verb ? { verb, object: words.join(' ') } : undefined
}
