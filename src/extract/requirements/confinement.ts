// The words that confine a rule: its condition and its exception.
import { matchesIn } from '../../base/matches.ts'
import type { ParsedSentence } from '../rules/parsed-sentences.ts'
import { anyOf } from '../words/any-of.ts'
import { CONDITION_OPENERS, DISCOURSE_PHRASES, EXCEPTION_OPENERS, FRONTED_OPENERS } from '../words/requirements.ts'
import { anyPhrase, listed } from './values/located.ts'

export interface Confinement {
  readonly kind: 'when' | 'unless'
  readonly start: number
  readonly end: number
}

const OPENER = new RegExp(
  `\\b${anyPhrase([...CONDITION_OPENERS, ...EXCEPTION_OPENERS])}\\b|(?<=, )provided\\b(?! (?:by|to|in|for)\\b)`,
  'gi',
)

/** What may stand before a fronted clause: a label, a checkbox, a clause's number or a linking word. */
const PREAMBLE = /^(?:\[.?\] |\(\w{1,3}\) |[\w -]{1,30}: |(?:however|but|and|so|also|otherwise|additionally),? )*/i

const FRONTED = new RegExp(`^(?!${anyOf(DISCOURSE_PHRASES)}\\b)${anyOf(FRONTED_OPENERS)} [^,;:]{3,120}(?=, |:$)`, 'i')

const MODAL = /\b(?:must|shall|should|may|will|can(?:not)?)\b/i

/** "even if" widens a rule; "ask if", "know when" and "the place where" open no condition. */
function isCondition(opener: string, before: string, after: string): boolean {
  if (/\b(?:even|as|ask|asks|check|see|know|decide|determine|about|of|and when|on|agreed|based|called) $/i.test(before))
    return false
  if (opener === 'subject+to') return !/\b(?:is|are|be|not)(?: \w+ly| also)? $/i.test(before)
  if (!/^,? ?\w|^:/.test(after)) return false
  if (opener === 'where')
    return /(?:^\W*|[,(:] ?|\b(?:only|cases?|or|and) )$/.test(before) || /^ \w+(?:ble|ary|ate|red|ded)\b/.test(after)
  // "While this is no duty, ..." concedes.
  if (opener === 'while' || opener === 'whilst') return before !== '' || /^ (?:\w+ing|on|in|at|you)\b/.test(after)
  if (opener === 'once')
    return (
      /^ (?!an? (?:hour|day|week|fortnight|month|quarter|year)|per |every |each |in |more|again|\w+ly\b)\w/.test(
        after,
      ) && !/least $/.test(before)
    )
  return true
}

/** Where the main clause starts, after a fronted one that opens at `start`. */
function endOfFronted(text: string, start: number, parse: ParsedSentence | undefined): number {
  const then = /,? (?:then|please)\b/.exec(text.slice(start))
  const commas = matchesIn(text, /[,;:](?= |$)/g).filter(({ index }) => index > start)
  const main = parse?.clauses.find(({ role, from }) => role === 'main' && from > start)?.from
  const modal = commas[0] ? text.slice(commas[0].index).search(MODAL) : -1
  const limit = main ?? (modal < 0 ? 0 : modal + (commas[0]?.index ?? 0))
  const comma =
    commas.findLast(
      ({ index }, at) => index < limit && !text.startsWith(', as ', commas[at - 1]?.index ?? text.length),
    ) ?? commas[0]
  return then && then.index + start <= (comma?.index ?? text.length) + 1
    ? start + then.index
    : (comma?.index ?? main ?? text.length)
}

/** A later clause runs to the next mark that no list explains, or to the modal verb of the clause that it interrupts. */
function endOfTrailing(text: string, start: number): number {
  const [rest = ''] = text.slice(start).split(/\n| \| /)
  const isAside = /[(,] ?$/.test(text.slice(0, start)) || !MODAL.test(text.slice(0, start))
  const mark = isAside
    ? /[;)]|, | [-–—] |[.:!]$/
    : /[;)]| [-–—] |[.:!]$|, (?=(?:but|and|so|which|then|as|in which|\w+ing)\b)/
  const bare = rest.replace(/\([^()]*\)/g, (aside) => '_'.repeat(aside.length))
  const end = bare.search(mark)
  const resumed = MODAL.test(text.slice(0, start))
    ? -1
    : bare.search(/(?<!\b(?:they|you|we|it)) (?:must|shall|should|will)\b/)
  return start + Math.min(...[end, resumed, rest.length].filter((at) => at > 0))
}

/** "Staff [who work nights] must" */
function subjectClause(text: string, parse: ParsedSentence | undefined): Confinement[] {
  const match = /(?<!,) (?:who|whose|that|which) /.exec(text)
  const main = match && parse?.clauses.find(({ role }) => role === 'main')
  if (!match || !main || main.verb.at < match.index + match[0].length + 2) return []
  return [{ kind: 'when', start: match.index + 1, end: main.verb.at - 1 }]
}

/** "If the sum is large, ..."; "... unless the manager agrees"; "For urgent orders, ...". In order, without overlap. */
export function confinementsIn(text: string, parse: ParsedSentence | undefined): Confinement[] {
  const found: Confinement[] = []
  const first = PREAMBLE.exec(text)?.[0].length ?? 0
  for (const { index: start, 0: words } of matchesIn(text, OPENER)) {
    const opener = listed(words)
    const kind = EXCEPTION_OPENERS.has(opener) ? 'unless' : 'when'
    const last = found.at(-1)
    if (last && start < last.end && (kind === last.kind || last.start <= first)) continue
    if (!isCondition(opener, text.slice(0, start), text.slice(start + words.length))) continue
    if (last && start < last.end) found[found.length - 1] = { ...last, end: start }
    found.push({ kind, start, end: start <= first ? endOfFronted(text, start, parse) : endOfTrailing(text, start) })
  }
  const fronted = (found[0]?.start ?? Infinity) > first && FRONTED.exec(text.slice(first))?.[0]
  if (fronted && (/^(?:before|after|should)/i.test(fronted) || !MODAL.test(fronted))) {
    const end = first + fronted.length
    return [{ kind: 'when', start: first, end }, ...found.filter(({ start }) => start >= end)]
  }
  return found.some(({ kind }) => kind === 'when') ? found : [...subjectClause(text, parse), ...found]
}

/** Under a ban, "without prior approval" is the way round it. */
export function exceptionToBan(text: string): Confinement | undefined {
  const start = text.search(/\bwithout\b/i)
  return start < 0 ? undefined : { kind: 'unless', start, end: endOfTrailing(text, start) }
}

export const wordsOf = (text: string, { start, end }: Confinement): string =>
  text.slice(start, end).replace(/[\s,;:]+$|,? (?:and|or|but) ?$/, '')
