// The nouns after a verb that look like its objects and are not.

import { sensesOf } from '../../language/lexicon.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'

/** A word that more often qualifies a thing than names one: "shipping", "diversity", "confidential". */
const isQualifier = ({ name, head, plural, owner }: NounPhrase): boolean =>
  !plural &&
  !owner &&
  name !== '' &&
  !name.includes(' ') &&
  (/(?:ing|ity)$/.test(head) ||
    (sensesOf(head).every((sense) => sense.startsWith('adj.')) && sensesOf(head).length > 0))

/** "the diversity and inclusion team" is one team, and "shipping and billing details" has no shipping. */
export function withoutSharedModifiers(nouns: readonly NounPhrase[]): NounPhrase[] {
  const sharesHead = (at: number): boolean => {
    const [noun, next] = [nouns[at], nouns[at + 1]]
    if (!noun || !next || next.determiner || !isQualifier(noun)) return false
    return next.words.length > 1 || sharesHead(at + 1)
  }
  return nouns.filter((_noun, at) => !sharesHead(at))
}
