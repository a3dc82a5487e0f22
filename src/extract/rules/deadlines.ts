import type { Deadline } from '../findings.ts'
import { NUMBER_WORDS } from '../words/function-words.ts'

const WITHIN =
  /\bwithin (?:([a-z-]+) )?\(?(\d+)?\)? ?((?:business |working |calendar )?(?:minute|hour|day|week|month|year))s?\b/gi

/** "within five (5) business days". A sentence with two deadlines gives none: it is unclear which is whose. */
export function deadlineOf(sentence: string): Deadline | undefined {
  const [match, second] = sentence.matchAll(WITHIN)
  if (!match || second) return undefined
  const [, word = '', digits, unit = ''] = match
  const amount = digits ? Number(digits) : /^an?$/i.test(word) ? 1 : NUMBER_WORDS.indexOf(word.toLowerCase())
  return amount > 0 ? { amount, unit: unit.toLowerCase() } : undefined
}
