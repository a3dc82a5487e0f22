import { FIXED_TAGS } from '../words/function-words.ts'
import type { Correction } from './correction.ts'
import {
  capitalisedName,
  compoundAdjective,
  followingAsPreposition,
  gerundAmongNouns,
  gerundSubject,
  her,
  kindOfAccess,
  ledgerName,
  nounAfterDeterminer,
  nounByForm,
  nounByPosition,
  noVerbInsidePhrase,
  openingModifier,
  ordinalAdverb,
  subjectBeforeVerb,
  that,
} from './noun-corrections.ts'
import { is } from './token-tests.ts'
import type { Tag, Token } from './tokens.ts'
import {
  assigningVerb,
  coordinatedVerb,
  laterVerb,
  openingPair,
  openingVerb,
  participle,
  participleBeforePlural,
  passiveGet,
  seriesAfterActor,
  verbAfterActor,
  verbAfterModal,
  verbAfterTo,
  verbAfterWho,
  verbBeforeObject,
} from './verb-corrections.ts'

const CORRECTIONS: Correction[] = [
  ledgerName,
  compoundAdjective,
  nounByForm,
  followingAsPreposition,
  passiveGet,
  assigningVerb,
  gerundAmongNouns,
  gerundSubject,
  nounByPosition,
  openingModifier,
  subjectBeforeVerb,
  verbAfterActor,
  seriesAfterActor,
  verbAfterWho,
  openingPair,
  kindOfAccess,
  that,
  her,
  capitalisedName,
  ordinalAdverb,
  verbAfterModal,
  verbAfterTo,
  participle,
  participleBeforePlural,
  openingVerb,
  coordinatedVerb,
  verbBeforeObject,
  laterVerb,
  noVerbInsidePhrase,
  nounAfterDeterminer,
]

/** No correction applies to punctuation or to a function word that has only one use. */
const isUnambiguous = (token: Token): boolean =>
  is(token, 'COMMA', 'STOP', 'CONJ', 'MODAL', 'TO', 'POSS', 'NEG') || (is(token, 'DET') && FIXED_TAGS.has(token.word))

/** Corrects each tag that is not settled, from left to right. */
export function correct(tokens: Token[], settled: ReadonlySet<Token>): void {
  for (const [index, token] of tokens.entries()) {
    if (settled.has(token) || isUnambiguous(token)) continue
    const [earlier, later] = [tokens.slice(0, index), tokens.slice(index + 1)]
    const around = {
      token,
      before: earlier.findLast((other) => !is(other, 'ADV', 'NEG')),
      next: later[0],
      earlier,
      later,
    }
    let tag: Tag | false | undefined
    for (const correction of CORRECTIONS) tag ||= correction(around)
    token.tag = tag || token.tag
  }
}
