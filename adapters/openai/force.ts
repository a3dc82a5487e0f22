// Whether a passage bans, permits or demands what a verb names.
import { anyOf } from '../../src/extract/words/any-of.ts'
import { EXCLUSION_STEMS, NEGATION_WORDS, PERMISSION_STEMS } from '../../src/extract/words/force.ts'
import { type Located, wordsIn } from './locate.ts'
import { formsOf, synonymsOf } from './vocabulary.ts'
import { BAN_WORDS, LEAVE_WORDS, VERB_PHRASES } from './words.ts'

const PERMISSION = new RegExp(`\\b${anyOf(PERMISSION_STEMS)}`, 'i')
const EXCLUSION = new RegExp(`\\b${anyOf(EXCLUSION_STEMS)}`, 'i')
const MAX_NEGATION_DISTANCE = 12
const MAX_WITHOUT_DISTANCE = 5

/** A "not" that denies no action. */
const IDLE_NEGATION =
  /\b(?:no|not) (?:later|earlier|more|less|fewer) than\b|\bnot (?:only|limited|hesitate|forget)\b|\b(?:whether )?or not\b|\bif not\b|\bno matter\b|\b(?:was|were) not\b|\b(?:to|and) avoid\b/gi
/** It lifts a duty, and bans nothing. */
const WAIVER =
  /\b(?:need not|no need|not (?:be )?(?:required|obliged|obligated|expected|necessary|needed|have to|need))\b/
const BANNED =
  /\b(?:is|are|be) (?:\w+ly )?(?:prohibited|forbidden|banned|unacceptable|not (?:allowed|permitted|tolerated))\b(?! (?:to|from)\b)/
const CLAUSE_BREAK =
  /;|\. |\b(?:but|if|unless|when|then|until|because)\b|,(?! (?:or |and )?\w+(?:,| or\b))|\band (?=(?:\w+ )?(?:must|shall|may|will|should)\b|the\b)/i
/** "must not, under any circumstances, sign"; "No one, however senior, may sign" */
const INTERRUPTION = /(?<=\b(?:not|never)),[^,.;]+,|(?<=^\s*(?:no|nobody|none|neither)\b[^,.;]*),[^,.;]+,/gi

/** "Nobody except the editor may publish"; "may not be published except by the editor" */
const EXCEPTION =
  /\b(?:(?:no[ -]one|nobody|no \w+),? (?:except|other than|but)|except by|anyone (?:except|other than|but)) ((?:(?!may|can|shall)[\w-]+ ?){1,4})/i
const BANNING_LEAD = /\b(?:not|never|prohibited|forbidden)(?: to| from)?:$/i

const negates = (word: string): boolean =>
  (NEGATION_WORDS.has(word) && word !== 'without' && word !== 'unless') || BAN_WORDS.has(word)

/** A clause that has the verb, and its words before the verb. */
interface Use {
  readonly before: string[]
  readonly clause: string
}

/** "Without" turns it round: "may pay without approval" denies the approval, and "must not pay without" demands it. */
function isNegated({ before, clause }: Use): boolean {
  const near = before.slice(-MAX_NEGATION_DISTANCE)
  const without = near.lastIndexOf('without')
  const isInWithout = without >= 0 && without >= near.length - MAX_WITHOUT_DISTANCE
  return isInWithout ? !(BANNED.test(clause) || before.some(negates)) : BANNED.test(clause) || near.some(negates)
}

function usesOf(verb: string, passage: string): Use[] {
  const [wanted = ''] = wordsIn(verb)
  const phrases = synonymsOf(wanted).flatMap((word) => VERB_PHRASES.get(word) ?? [])
  const clauses = passage.replace(IDLE_NEGATION, '').replace(INTERRUPTION, '').split(CLAUSE_BREAK).map(wordsIn)
  const usesAs = (verbs: readonly string[]): Use[] => {
    const forms = new Set(verbs.flatMap(formsOf))
    return clauses.flatMap((words) => {
      const at = words.findLastIndex((word) => formsOf(word).some((form) => forms.has(form)))
      return at < 0 ? [] : { before: words.slice(0, at), clause: words.join(' ') }
    })
  }
  const own = usesAs([wanted])
  if (own.length > 0) return own
  const phrased = clauses.flatMap((words) => {
    const clause = words.join(' ')
    const at = phrases.map((phrase) => clause.search(phrase)).find((index) => index >= 0)
    return at === undefined ? [] : { before: wordsIn(clause.slice(0, at)), clause }
  })
  return [...phrased, ...usesAs(synonymsOf(wanted))]
}

export interface Force {
  /** A negation governs the verb: "must not approve", "need not approve", "approving is forbidden". */
  readonly isDenied: boolean
  readonly isBanned: boolean
  /** The verb's own modal is "may" or "can". */
  readonly isOptional: boolean
  readonly isPermitted: boolean
  readonly isExclusive: boolean
}

/** `lead` is a list's lead-in or a table's header. A heading counts only where it forbids: "Prohibited conduct". */
export function forceOf(
  { verb, actor }: { verb: string; actor?: string | null },
  { text, lead, heading }: Located,
): Force {
  const whole = `${lead} ${text}`
  const names = new Set(formsOf(wordsIn(actor ?? '').at(-1) ?? ''))
  const isActor = (word: string): boolean => formsOf(word).some((form) => names.has(form))
  // "Managers may approve loans, but tellers must not approve them."
  const all = usesOf(verb, whole)
  const own = all.filter(({ before }) => before.some(isActor))
  const uses = own.length > 0 ? own : all
  const denials = uses.filter(isNegated)
  const isExcepted = wordsIn(EXCEPTION.exec(whole)?.[1] ?? '').some(isActor)
  const modals = uses.flatMap(
    ({ before }) => before.findLast((word) => /^(?:must|shall|should|will|may|can)$/.test(word)) ?? [],
  )
  const hasNegation = (words: string): boolean => wordsIn(words.replace(IDLE_NEGATION, '')).some(negates)
  // "Gifts may be accepted by nobody" has its negation after the verb; "Staff must not:" has it far before.
  const negated = [...uses.map(({ clause }) => clause), wordsIn(lead).join(' ')].filter(hasNegation)
  const isUnderBan = modals.length === 0 && /^(?:prohibited|forbidden|unacceptable|banned)\b/i.test(heading)
  return {
    isDenied: !isExcepted && (denials.length > 0 || isUnderBan || BANNING_LEAD.test(lead)),
    isBanned: !isExcepted && (isUnderBan || negated.some((clause) => !WAIVER.test(clause))),
    isOptional: modals.length > 0 && modals.every((modal) => modal === 'may' || modal === 'can'),
    isPermitted: PERMISSION.test(whole) || wordsIn(whole).some((word) => LEAVE_WORDS.has(word)),
    isExclusive: EXCLUSION.test(whole),
  }
}
