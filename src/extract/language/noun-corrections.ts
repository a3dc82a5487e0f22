import { CHOICE_NOUNS, PROPERTY_NOUNS } from '../words/nouns.ts'
import { AGENT_VERBS, CHECKING_VERBS, COMPOUNDING_PARTICIPLES, RESTRICTING_VERBS, VERB_LINKS } from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import { type Correction, verbSoFar } from './correction.ts'
import { canBeNoun, singular } from './lexicon.ts'
import { verbOfNominalisation } from './nominalisations.ts'
import { is, isPlural, opensObject, opensPhrase, takes } from './token-tests.ts'
import type { Token } from './tokens.ts'

/** "the Authorizing Official" */
export const capitalisedName: Correction = ({ token, before }) =>
  token.proper && is(token, 'VERB', 'ADJ') && !is(before, 'MODAL', 'AUX') && 'NOUN'

/** "the review", "a signed copy", "reviews purchase orders" */
export const noVerbInsidePhrase: Correction = ({ token, before, next, earlier, later }) => {
  if (!is(token, 'VERB')) return false
  const last = earlier.at(-1)
  const form = token.verb?.form
  // "logs all breaches", but "they all sign"
  const isInside =
    (last?.word === 'all' && is(earlier.at(-2), 'VERB', 'PREP', 'TO')) ||
    is(last, 'POSS', 'ADJ') ||
    last?.word === 'whose' ||
    (is(before, 'DET') && !/^(?:this|that|all)$/.test(before?.word ?? ''))
  if (!form) return !is(before, 'MODAL', 'TO') && (token.word.endsWith('ed') ? 'ADJ' : 'NOUN')
  const continuesList = is(last, 'CONJ', 'COMMA') && verbSoFar(earlier)?.verb?.form !== form
  if (form === 'ed')
    return (
      (isInside ||
        (is(last, 'ADV') && is(before, 'DET', 'PREP', 'ADJ')) ||
        !last ||
        continuesList ||
        is(last, 'PREP', 'VERB', 'NUM', 'TO')) &&
      is(next, 'NOUN', 'ADJ') &&
      'ADJ'
    )
  if (form === 'ing') {
    const endsName = is(last, 'NOUN') && canBeNoun(token.word) && (!next || is(next, 'AUX', 'MODAL', 'CONJ', 'COMMA'))
    return (
      (isInside ||
        endsName ||
        (is(last, 'NOUN', 'VERB') && is(next, 'NOUN') && !VERB_LINKS.has(last?.word ?? '') && canBeNoun(token.word))) &&
      'NOUN'
    )
  }
  if (!canBeNoun(token.word) || (opensObject(next) && !is(before, 'DET'))) return false
  if ((is(next, 'AUX', 'MODAL') && before?.word !== 'who') || next?.word === 'of') return 'NOUN'
  // "their name, address and date of birth"
  if (
    is(last, 'CONJ', 'COMMA') &&
    PROPERTY_NOUNS.has(token.word) &&
    PROPERTY_NOUNS.has(singular(earlier.findLast((other) => !is(other, 'CONJ', 'COMMA'))?.word ?? ''))
  )
    return 'NOUN'
  // "the date and start time"
  if (
    is(last, 'CONJ', 'COMMA') &&
    PROPERTY_NOUNS.has(next?.word ?? '') &&
    is(earlier.at(-2), 'NOUN', 'COMMA') &&
    (!AGENT_VERBS.has(token.word) || PROPERTY_NOUNS.has(earlier.at(-2)?.word ?? ''))
  )
    return 'NOUN'
  const disagrees =
    form === 'base' &&
    last?.tag === 'NOUN' &&
    !isPlural(last) &&
    !last.proper &&
    !earlier.some((other) => is(other, 'CONJ'))
  // "The clerk signs the change requests": the clause has its verb, and nothing has opened another.
  const isSecond =
    is(last, 'NOUN') &&
    verbSoFar(earlier) !== undefined &&
    !opensPhrase(next) &&
    !later.some((other) => is(other, 'TO'))
  const isListed =
    continuesList &&
    verbSoFar(earlier) !== undefined &&
    !opensPhrase(next) &&
    !takes(token, next) &&
    !is(next, 'CONJ', 'SUB', 'TO')
  return (
    (isInside ||
      disagrees ||
      isSecond ||
      isListed ||
      is(last, 'PREP', 'VERB', 'NUM') ||
      (form === 's' && is(last, 'TO')) ||
      takes(earlier.at(-2) ?? token, last)) &&
    'NOUN'
  )
}

/** "that" opens a clause, stands for a noun, or points at one. */
export const that: Correction = ({ token, before, next }) => {
  if (token.word !== 'that') return false
  if (next?.word === 'of') return 'PRON'
  if (is(before, 'NOUN')) return 'REL'
  return is(before, 'VERB', 'ADJ', 'SUB', 'AUX') || !is(next, 'NOUN', 'ADJ') ? 'SUB' : 'DET'
}

/** "her manager" */
export const her: Correction = ({ token, next }) => token.word === 'her' && (is(next, 'NOUN', 'ADJ') ? 'DET' : 'PRON')

/** "the clerk first checks", "First, ..." */
export const ordinalAdverb: Correction = ({ token, before, later }) =>
  /^(?:first|last)$/.test(token.word) && later.slice(0, 3).some(({ word }) => /^names?$/.test(word))
    ? 'ADJ'
    : /^(?:first|next|later)$/.test(token.word) && !token.proper && !is(before, 'DET', 'POSS', 'PREP', 'ADJ') && 'ADV'

/** "the personal representative or", "a back office" */
export const nounAfterDeterminer: Correction = ({ token, next, earlier, later }) => {
  const last = earlier.at(-1)
  if (is(token, 'ADV'))
    return (
      (token.word === 'overtime' ||
        (is(last, 'DET', 'NOUN') && is(next, 'NOUN') && /^(?:back|home|front)$/.test(token.word))) &&
      'NOUN'
    )
  const isLast = !next || !(is(next, 'NOUN', 'ADJ', 'VERB', 'NUM', 'COMMA', 'CONJ') && !opensObject(next))
  const isNamed = is(last, 'DET', 'ADJ', 'POSS')
    ? isLast ||
      (isActorWord(token.word) && (!is(next, 'NOUN', 'ADJ') || (next?.verb?.form === 's' && opensObject(later[1]))))
    : (is(last, 'NOUN') || (is(last, 'CONJ') && isActorWord(token.word))) && !is(next, 'NOUN', 'ADJ', 'TO', 'PREP')
  return is(token, 'ADJ') && canBeNoun(token.word) && isNamed && 'NOUN'
}

const isLedger = (first: Token | undefined, second: Token | undefined): boolean =>
  first?.word === 'accounts' && /^(?:payable|receivable)$/.test(second?.word ?? '')

/** "accounts payable" is a name, although its adjective comes last. */
export const ledgerName: Correction = ({ token, before, next }) =>
  (isLedger(token, next) || isLedger(before, token)) && 'NOUN'

/** "Team leads approve", "Dispatch assigns": of two verbs in a row, the first is the subject that the second agrees with. */
export const subjectBeforeVerb: Correction = ({ token, next, earlier, later }) =>
  is(token, 'VERB') &&
  is(next, 'VERB') &&
  earlier.length <= 2 &&
  earlier.every((other) => is(other, 'NOUN', 'ADJ', 'DET')) &&
  canBeNoun(token.word) &&
  !VERB_LINKS.has(token.word) &&
  token.verb?.lemma !== 'help' &&
  /^(?:s base|base s)$/.test(`${token.verb?.form} ${next?.verb?.form}`) &&
  !canBeNoun(next?.word ?? '') &&
  opensPhrase(later[1]) &&
  'NOUN'

/** "read access" */
export const kindOfAccess: Correction = ({ token, next }) =>
  /^(?:read|write|edit|view)$/.test(token.word) && next?.word === 'access' && 'NOUN'

/** "Posting of adjustments", "a near miss" */
export const nounByPosition: Correction = ({ token, before, next }) =>
  token.verb?.form === 'ing' && next?.word === 'of' && token.word !== 'consisting' && token.word !== 'disposing'
    ? 'NOUN'
    : is(token, 'PREP') &&
      /^(?:near|inside|outside|past|till)$/.test(token.word) &&
      (is(before, 'DET') || (!before && is(next, 'NOUN', 'VERB'))) &&
      'ADJ'

/** "Permit applications will be reviewed"; but "Ensure records are kept" */
export const openingModifier: Correction = ({ token, before, next, later }) =>
  !before &&
  is(token, 'VERB') &&
  token.verb?.form === 'base' &&
  canBeNoun(token.word) &&
  !CHECKING_VERBS.has(token.word) &&
  token.word !== 'note' &&
  is(next, 'NOUN') &&
  (is(
    later.find((other) => !is(other, 'NOUN')),
    'AUX',
    'MODAL',
  ) ||
    (CHOICE_NOUNS.has(singular(next?.word ?? '')) && later.slice(1, 3).some(({ word }) => word === ':'))) &&
  'NOUN'

/** "Following approval of the loan"; but "the following description of it" */
export const followingAsPreposition: Correction = ({ token, before, later }) => {
  if (token.word !== 'following' || is(before, 'DET', 'AUX', 'PREP')) return false
  const [noun, link] = later[0]?.word === 'the' ? later.slice(1) : later
  return link?.word === 'of' && verbOfNominalisation(noun?.word ?? '') !== undefined && 'PREP'
}

/** "the logging, auditing and retention of records" */
export const gerundAmongNouns: Correction = ({ token, before, next, earlier }) =>
  token.verb?.form === 'ing' &&
  is(before, 'COMMA') &&
  is(next, 'COMMA', 'CONJ') &&
  is(earlier.at(-2), 'NOUN') &&
  verbOfNominalisation(earlier.at(-2)?.word ?? '') !== undefined &&
  'NOUN'

/** "Signing cheques is reserved for the treasurer": the gerund and its object are one subject. */
export const gerundSubject: Correction = ({ token, before, later: [object, auxiliary, verb] }) =>
  !before &&
  token.verb?.form === 'ing' &&
  is(object, 'NOUN') &&
  auxiliary?.word === 'is' &&
  RESTRICTING_VERBS.has(verb?.verb?.lemma ?? '') &&
  'NOUN'

/** "security related incidents" */
export const compoundAdjective: Correction = ({ token, before, next }) =>
  COMPOUNDING_PARTICIPLES.has(token.word) && is(before, 'NOUN') && is(next, 'NOUN', 'ADJ') && 'ADJ'

/** "has accounting systems"; "approves this leave" */
export const nounByForm: Correction = ({ token, before, next }) =>
  is(token, 'VERB') &&
  canBeNoun(token.word) &&
  (token.verb?.form === 'ing'
    ? /^ha(?:s|ve)$/.test(before?.word ?? '')
    : token.verb?.form === 'base' && before?.word === 'this' && !opensObject(next)) &&
  'NOUN'
