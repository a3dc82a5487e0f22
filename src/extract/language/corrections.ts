import { TIME_WORDS } from '../words/function-words.ts'
import { CHOICE_NOUNS, PROPERTY_NOUNS } from '../words/nouns.ts'
import { AGENT_VERBS, CAUSATIVES, CHECKING_VERBS, CLERICAL_VERBS, STATE_VERBS, VERB_LINKS } from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import { canBeNoun, singular } from './lexicon.ts'
import { is, isOpen, isPlural, opensObject, opensPhrase, takes } from './token-tests.ts'
import type { Tag, Token } from './tokens.ts'

// A tagger trained on news takes half the verbs of a procedure for nouns. Grammar corrects it.

interface Around {
  readonly token: Token
  /** The token before, not counting adverbs and "not". */
  readonly before: Token | undefined
  readonly next: Token | undefined
  readonly earlier: readonly Token[]
  readonly later: readonly Token[]
}

type Correction = (around: Around) => Tag | false | undefined

/** The verb of the clause that `earlier` ends in, if it has had one yet. */
function verbSoFar(earlier: readonly Token[]): Token | undefined {
  const last = earlier.findLast((token) => is(token, 'VERB', 'AUX', 'MODAL', 'SUB', 'REL', 'STOP'))
  return is(last, 'VERB', 'AUX', 'MODAL') ? last : undefined
}

/** "the Authorizing Official" */
const capitalisedName: Correction = ({ token, before }) =>
  token.proper && is(token, 'VERB', 'ADJ') && !is(before, 'MODAL', 'AUX') && 'NOUN'

/** "must log the call" */
const verbAfterModal: Correction = ({ token, before, next }) => {
  const isAuxiliary = is(before, 'MODAL') || (/^do(?:es)?$/.test(before?.word ?? '') && token.verb?.form === 'base')
  if (
    !isAuxiliary ||
    !(is(token, 'NOUN', 'ADJ') || (is(token, 'PREP', 'ADV') && token.verb && !next?.verb && !is(next, 'AUX')))
  )
    return false
  return /^(?:first|next|further|later|now)$/.test(token.word) && next?.verb ? 'ADV' : 'VERB'
}

/** "has to file reports", "to file the report", "allows staff to book rooms"; but "to accounting", "to file" */
const verbAfterTo: Correction = ({ token, before, next, earlier }) => {
  if (!is(before, 'TO') || !isOpen(token) || token.verb?.form !== 'base') return false
  const lead = earlier[earlier.lastIndexOf(before as Token) - 1]
  const governor = earlier.findLast((other) => is(other, 'VERB'))?.verb?.lemma ?? ''
  const isLed = VERB_LINKS.has(lead?.word ?? '') || CAUSATIVES.has(governor)
  return (
    (isLed || opensObject(next) || (AGENT_VERBS.has(token.word) && is(next, 'NOUN', 'ADJ') && is(token, 'VERB'))) &&
    'VERB'
  )
}

/** "is logged", "responsible for filing", "by signing the form", "and checked for" */
const participle: Correction = ({ token, before, next, earlier }) => {
  const form = isOpen(token) && token.verb?.form
  const lead = earlier[earlier.lastIndexOf(before as Token) - 1]
  if (form === 'ing')
    return (
      is(before, 'PREP', 'SUB', 'CONJ', 'COMMA') && (opensObject(next) || VERB_LINKS.has(lead?.word ?? '')) && 'VERB'
    )
  if (form === 'base' && /^(?:be|is|are|been)$/.test(before?.word ?? ''))
    return /^(?:put|set|reset|read|cut|shut|split|run|input)$/.test(token.word) && 'VERB'
  if (form !== 'ed') return false
  const isAttribute = is(next, 'NOUN') && /^ha/.test(before?.word ?? '') && !is(token, 'VERB')
  return ((is(before, 'AUX') && !isAttribute) || (is(before, 'NOUN', 'CONJ') && is(next, 'PREP', 'TO'))) && 'VERB'
}

/** "the review", "a signed copy", "reviews purchase orders" */
const noVerbInsidePhrase: Correction = ({ token, before, next, earlier, later }) => {
  if (!is(token, 'VERB')) return false
  const last = earlier.at(-1)
  const form = token.verb?.form
  const isInside =
    is(last, 'POSS', 'ADJ') ||
    last?.word === 'whose' ||
    (is(before, 'DET') && !/^(?:this|that|all)$/.test(before?.word ?? ''))
  if (!form) return !is(before, 'MODAL', 'TO') && (token.word.endsWith('ed') ? 'ADJ' : 'NOUN')
  const continuesList = is(last, 'CONJ', 'COMMA') && verbSoFar(earlier)?.verb?.form !== form
  if (form === 'ed')
    return (
      (isInside ||
        (is(last, 'ADV') && is(before, 'DET')) ||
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
    !AGENT_VERBS.has(token.word)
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
      takes(earlier.at(-2) ?? token, last)) &&
    'NOUN'
  )
}

/** "the clerk files the claim", "and files the claim" */
const verbBeforeObject: Correction = ({ token, before, next, later }) => {
  if (!opensObject(next) || token.proper || !(isOpen(token) || token.word.startsWith('forward'))) return false
  // In "For new accounts the clerk ..." what follows is a subject.
  if (is(before, 'NOUN') && !is(token, 'VERB') && isSubjectNext(later)) return false
  const agrees =
    token.verb?.form === 's' ? before?.tag === 'NOUN' && !isPlural(before) : before?.tag === 'NOUN' && isPlural(before)
  return /^(?:s|base)$/.test(token.verb?.form ?? '') && (agrees || is(before, 'PRON', 'REL', 'CONJ', 'COMMA')) && 'VERB'
}

function isSubjectNext(later: readonly Token[]): boolean {
  const after = later.find((token) => !is(token, 'DET', 'ADJ', 'NOUN', 'ADV') || TIME_WORDS.has(token.word))
  return is(after, 'AUX', 'MODAL') || (is(after, 'VERB') && after?.verb?.form === 's')
}

/** "approves or rejects", "can view, edit and print" */
const coordinatedVerb: Correction = ({ token, before, earlier }) => {
  const partner = earlier.findLast((other) => !is(other, 'CONJ', 'COMMA', 'ADV'))
  const isAlike = is(partner, 'VERB') && token.verb !== undefined && partner?.verb?.form === token.verb.form
  return is(before, 'CONJ', 'COMMA') && isOpen(token) && isAlike && 'VERB'
}

/** "can move funds and review transactions", "sends an offer and waits for a reply"; but "and account details" */
const laterVerb: Correction = ({ token, before, next, earlier, later }) => {
  if (
    !is(before, 'CONJ', 'COMMA') ||
    !isOpen(token) ||
    verbSoFar(earlier)?.verb?.form !== token.verb?.form ||
    !token.verb
  )
    return false
  const isLikely =
    token.verb.form === 's' ||
    ((AGENT_VERBS.has(token.word) || CLERICAL_VERBS.has(token.word)) &&
      [next, later[1]].some((noun) => noun && is(noun, 'NOUN') && isPlural(noun)))
  return (takes(token, next) || (isLikely && is(next, 'NOUN', 'ADJ'))) && 'VERB'
}

/** "Record the result.", "Reviews each request", "Fill out", "Check that" */
const openingVerb: Correction = ({ token, before, next }) =>
  (!before || is(before, 'STOP')) &&
  !token.proper &&
  !is(token, 'AUX', 'MODAL', 'SUB') &&
  (isOpen(token) || /^(?:forward|back)$/.test(token.word)) &&
  /^(?:base|s)$/.test(token.verb?.form ?? '') &&
  (opensObject(next) ||
    (token.verb?.form === 'base' && (takes(token, next) || /^(?:that|if)$/.test(next?.word ?? '')))) &&
  'VERB'

/** "that" opens a clause, stands for a noun, or points at one. */
const that: Correction = ({ token, before, next }) => {
  if (token.word !== 'that') return false
  if (next?.word === 'of') return 'PRON'
  if (is(before, 'NOUN')) return 'REL'
  return is(before, 'VERB', 'ADJ', 'SUB', 'AUX') || !is(next, 'NOUN', 'ADJ') ? 'SUB' : 'DET'
}

/** "her manager" */
const her: Correction = ({ token, next }) => token.word === 'her' && (is(next, 'NOUN', 'ADJ') ? 'DET' : 'PRON')

/** "the clerk first checks", "First, ..." */
const ordinalAdverb: Correction = ({ token, before, later }) =>
  /^(?:first|last)$/.test(token.word) && later.slice(0, 3).some(({ word }) => /^names?$/.test(word))
    ? 'ADJ'
    : /^(?:first|next|later)$/.test(token.word) && !token.proper && !is(before, 'DET', 'POSS', 'PREP', 'ADJ') && 'ADV'

/** "the personal representative or", "a back office" */
const nounAfterDeterminer: Correction = ({ token, next, earlier }) => {
  const last = earlier.at(-1)
  if (is(token, 'ADV'))
    return is(last, 'DET', 'NOUN') && is(next, 'NOUN') && /^(?:back|home|front|overtime)$/.test(token.word) && 'NOUN'
  const isLast = !next || !(is(next, 'NOUN', 'ADJ', 'VERB', 'NUM', 'COMMA', 'CONJ') && !opensObject(next))
  const isNamed = is(last, 'DET', 'ADJ', 'POSS')
    ? isLast || (isActorWord(token.word) && !is(next, 'NOUN', 'ADJ'))
    : (is(last, 'NOUN') || (is(last, 'CONJ') && isActorWord(token.word))) && !is(next, 'NOUN', 'ADJ', 'TO', 'PREP')
  return is(token, 'ADJ') && canBeNoun(token.word) && isNamed && 'NOUN'
}

/** "read access" */
const kindOfAccess: Correction = ({ token, next }) =>
  /^(?:read|write|edit|view)$/.test(token.word) && next?.word === 'access' && 'NOUN'

/** "staff who travel" */
const verbAfterWho: Correction = ({ token, before }) =>
  before?.word === 'who' && isOpen(token) && token.verb !== undefined && 'VERB'

/** "Reviews and submits comments" */
const openingPair: Correction = ({ token, before, next, later: [, second] }) =>
  (!before || is(before, 'STOP')) &&
  is(next, 'CONJ') &&
  is(second, 'VERB') &&
  AGENT_VERBS.has(token.verb?.lemma ?? '') &&
  token.verb?.form === second?.verb?.form &&
  'VERB'

/** "The team lead reviews pull requests", "Tellers hand out packs": what follows an actor and agrees with it is its verb. */
const verbAfterActor: Correction = ({ token, before, next, earlier, later }) => {
  if (before?.tag !== 'NOUN' || !isOpen(token) || !next || verbSoFar(earlier) || !isActorWord(singular(before.word)))
    return false
  const opening = earlier.findLast((other) => !is(other, 'NOUN', 'ADJ', 'ADV'))
  const isOne =
    token.verb?.form === 's' &&
    !isPlural(before) &&
    (before.proper || /^(?:the|an?|each|every)$/.test(opening?.word ?? ''))
  const isMany =
    token.verb?.form === 'base' &&
    (isPlural(before) || (/^(?:staff|personnel)$/.test(before.word) && opensObject(next))) &&
    !is(opening, 'PREP', 'TO')
  const rest = later.find((other) => is(other, 'AUX', 'MODAL', 'CONJ', 'COMMA', 'SUB', 'REL', 'STOP'))
  const governs =
    takes(token, next) ||
    (opensPhrase(next) && !is(next, 'NUM')) ||
    (is(next, 'VERB') &&
      canBeNoun(next.word) &&
      !STATE_VERBS.has(next.verb?.lemma ?? '') &&
      (is(later[1], 'NOUN', 'CONJ') || (isPlural(next) && !opensObject(later[1]))))
  const isGoverned = is(earlier[earlier.lastIndexOf(opening as Token) - 1], 'PREP', 'TO') && is(opening, 'DET')
  return (isOne || isMany) && governs && !isGoverned && !is(rest, 'AUX', 'MODAL') && 'VERB'
}

/** "Posting of adjustments", "a near miss" */
const nounByPosition: Correction = ({ token, before, next }) =>
  token.verb?.form === 'ing' && next?.word === 'of' && token.word !== 'consisting' && token.word !== 'disposing'
    ? 'NOUN'
    : is(token, 'PREP') &&
      /^(?:near|inside|outside|past)$/.test(token.word) &&
      (is(before, 'DET') || (!before && is(next, 'NOUN', 'VERB'))) &&
      'ADJ'

/** "Permit applications will be reviewed"; but "Ensure records are kept" */
const openingModifier: Correction = ({ token, before, next, later }) =>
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

const CORRECTIONS: Correction[] = [
  nounByPosition,
  openingModifier,
  verbAfterActor,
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
  openingVerb,
  coordinatedVerb,
  verbBeforeObject,
  laterVerb,
  noVerbInsidePhrase,
  nounAfterDeterminer,
]

/** Corrects each tag that is not settled, from left to right. */
export function correct(tokens: Token[], settled: ReadonlySet<Token>): void {
  for (const [index, token] of tokens.entries()) {
    if (settled.has(token)) continue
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
