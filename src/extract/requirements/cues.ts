// The force that a sentence states outright, with a modal verb or a phrase that does a modal's work.
import { matchesIn } from '../../base/matches.ts'
import type { Force } from '../../claims/requirement.ts'
import { isCommand, verbOf } from '../language/lexicon.ts'
import { anyOf } from '../words/any-of.ts'
import { AUXILIARY_CUES, CUE_ADVERBS, FORCE_CUES, HAPPENING_VERBS, POINTING_VERBS } from '../words/requirements.ts'
import { anyPhrase, listed } from './values/located.ts'

export interface Cue {
  /** Whether it stands in a main clause. */
  readonly isMain: boolean
  /** As `FORCE_CUES` spells it. */
  readonly phrase: string
  readonly force: Force
  /** The words on each side, as `plainWords` gives them. */
  readonly before: string
  readonly after: string
}

const REWORDINGS: Readonly<Record<string, string>> = {
  "can't": 'can not',
  cannot: 'can not',
  "won't": 'will not',
  "shan't": 'shall not',
  "n't": ' not',
  "'ll": ' will',
  "'re": ' is',
  "it's": 'it is',
  "that's": 'that is',
  "there's": 'there is',
  are: 'is',
  be: 'is',
  am: 'is',
  never: 'not',
  'no longer': 'not',
}
const REWORDED = new RegExp(
  `\\b(?:can't|won't|shan't|it's|that's|there's|cannot|are|be|am|never|no longer)\\b|n't\\b|'(?:ll|re)\\b|(?<!not) ${anyOf(CUE_ADVERBS)}(?= )`,
  'g',
)

/** In lower case, with contractions spelled out, "is" for any "be", and no adverb that could split a cue. */
export const plainWords = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(REWORDED, (words) => REWORDINGS[words] ?? '')

const CUE = new RegExp(`\\b${anyPhrase(FORCE_CUES.keys())}\\b(?!-| only\\b)`, 'g')

const NEGATED: Partial<Record<Force, Force>> = { must: 'must-not', may: 'must-not', should: 'should-not' }

/** "No member may"; "Neither clerks nor tellers can"; "Under no circumstances should". "No later than" is no ban. */
function hasNegativeSubject(before: string): boolean {
  if (!/\bn(?:o|either|obody|one|othing)\b/.test(before)) return false
  const clause = before.split(/[;:]|, (?:and|but) | that /).at(-1) ?? ''
  return /(?:^\W*|, |\b(?:under|at|in) )(?:no(?! (?:later|earlier|sooner|more|less|fewer|matter)\b)|neither|nobody|none|nothing)\b(?!,)/.test(
    clause,
  )
}

/** "No receipt is required" lifts a duty, where "No receipt may be altered" sets one. */
function negated({ phrase, force }: Cue): Force {
  const isNeed = /requir|need|necessary|obli|expected|(?:has|have)\+to/.test(phrase)
  return isNeed ? 'need-not' : (NEGATED[force] ?? force)
}

/** "may vary", "can be hard", "will help": what could happen. "May" the month is no cue either. */
function isForecast({ phrase, before, after }: Cue): boolean {
  if (!/^(?:may|can|will)(?:\+not)?$/.test(phrase)) return false
  const [, next = '', second = ''] = /^[ ,]*([\w-]*) ?([\w-]*)/.exec(after) ?? []
  if (phrase === 'may' && (/^\d|^$/.test(next) ? !after.includes(':') : /\b(?:in|of|by|\d+) $/.test(before)))
    return true
  if (hasNegativeSubject(before)) return false
  if (
    HAPPENING_VERBS.has(next) ||
    (next === 'is' && /^(?:found|seen|feasible|possible|aware|obvious|easy)$/.test(second))
  )
    return true
  if (phrase === 'will' && /^(?:this|that|it|these) $/.test(before) && next !== 'is') return true
  if (/\bor may not\b/.test(after) || before.endsWith('may or ')) return true
  const isPassive = verbOf(second)?.form === 'ed' || isCommand(second) || /ly$|^(?:up|no|at|subject)$/.test(second)
  return next === 'is' && !phrase.startsWith('will') && !isPassive && phrase !== 'may+not' && phrase !== 'can+not'
}

/** "the required form", "at will", "please note": the words are no cue here. */
function isModifier({ phrase, before, after }: Cue): boolean {
  if (phrase === 'please')
    return (
      POINTING_VERBS.has(/\w+/.exec(after)?.[0] ?? '') || /^ (?:remember|keep in mind|is aware|feel free)/.test(after)
    )
  if (phrase === 'is+restricted+to') return /^ (?:\W?\d|one|two|three)/.test(after)
  if (phrase === 'responsibility') return !/\b(?:is|has|have)\b[^,;]*$/.test(before)
  return /\b(?:the|an?|any|at|as|of|their|your|its) $/.test(before) && !/^(?:is|good|best|the)\b/.test(phrase)
}

/** "anything that may be shared": a relative clause tells which thing is meant. */
const isRelative = (before: string): boolean =>
  /\b(?:(?:that|which|who)|(?:so that|so(?= (?:you|we|they|it) )|because|since|what|how|whether|which)(?: [\w'-]+){1,3}) (?:(?:you|we|they) )?(?:(?:is|do|does) )?$/.test(
    before,
  )

/** "will be allowed to", "will not be required", "may, but need not,": the later cue decides. */
function yieldsTo(cue: Cue, next: Cue | undefined): boolean {
  if (!next) return false
  const between = next.before.slice(cue.before.length + cue.phrase.length).trim()
  if (cue.phrase === 'may') return next.force === 'need-not' && /^,? ?\(?but(?: is| do(?:es)?)?$/.test(between)
  // "Teams asking that it be waived must apply": the earlier cue is part of the subject.
  if (
    cue.phrase.includes('+') &&
    /^(?:must|shall)/.test(next.phrase) &&
    !/[,;:]|\b(?:and|but|or|that|which|who)\b/.test(between)
  )
    return true
  return (
    AUXILIARY_CUES.has(cue.phrase) &&
    !/suggested|requested|recommended/.test(next.phrase) &&
    /^(?:is|has|have)?$/.test(between)
  )
}

/** "will not be required to", "shall not have to" */
const LIFTED =
  /\b(?:will|shall|should|may) not (?:is )?(?=(?:required|needed|necessary|obliged|expected|need|have to|require|apply)\b)/

/** "must not"; "may under no circumstances"; "Nobody may" */
function withNegation(cue: Cue): Cue {
  const { isMain, phrase, before, after } = cue
  if (/^ (?:not|neither|avoid|refrain|under no|at no|in no)\b(?! (?:more|less|later|only))/.test(after))
    return { isMain, phrase, before, after, force: NEGATED[cue.force] ?? cue.force }
  return hasNegativeSubject(before) ? { isMain, phrase, before, after, force: negated(cue) } : cue
}

/** The cues of a sentence, in order. */
export function cuesIn(text: string): Cue[] {
  const plain = plainWords(text).replace(LIFTED, 'not ')
  const all = matchesIn(plain, CUE).map(({ index, 0: words }): Cue => {
    const [phrase, before, after] = [listed(words), plain.slice(0, index), plain.slice(index + words.length)]
    return { isMain: !isRelative(before.slice(-60)), phrase, before, after, force: FORCE_CUES.get(phrase) ?? 'must' }
  })
  return all
    .filter((cue, index) => !yieldsTo(cue, all[index + 1]) && !isForecast(cue) && !isModifier(cue))
    .map(withNegation)
}
