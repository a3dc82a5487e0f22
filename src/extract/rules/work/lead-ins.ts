// A list item takes its polarity from what stands over it: "Staff must not:", "Misconduct includes:", "Out of scope".
import type { Clause } from '../../language/clause.ts'
import { sentencesOf } from '../../language/sentences.ts'
import { anyOf } from '../../words/any-of.ts'
import { WRONGDOINGS } from '../../words/assertion.ts'
import { DISOWNING_HEADING } from '../../words/headings.ts'
import type { BodyBlock } from '../body.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'

const NEGATION = "(?:not|never|cannot|prohibited|forbidden|barred|refrain)|n['’]t"
const LINKS = '(?:allowed|permitted|do|doing|to|from|any|of|the|following|things|ever)'
const BAN = new RegExp(
  String.raw`(?:\b${NEGATION})(?: ${LINKS})*:$|^(?:under no circumstances?|at no time|in no (?:case|event)),? (?:should|shall|must|may|will|can) [^,]*:$`,
  'i',
)
const LIFTED_DUTY =
  /(?:(?:\bnot|n['’]t) (?:be )?(?:responsible for|liable for|(?:required|expected|obliged|need|have) to|include|cover)|\bneed not|\bwhether (?:or not )?to|\bno (?:need|duty|obligation) to)(?: (?:do|any|of|the|following))*:$/i
const LISTS_WRONGS = new RegExp(String.raw`\b${anyOf(WRONGDOINGS)}\b(?:[^,:]* (?:includes?|are|is)\b[^:]*)?:$`, 'i')

/** Whether a lead-in forbids its items: "Tellers must not:", "are barred from doing any of the following:". */
export const forbidsItems = (leadIn: string): boolean => BAN.test(leadIn) && !LIFTED_DUTY.test(leadIn)

function leadInOf({ parent }: BodyBlock): string {
  const text = parent?.block.text ?? ''
  return text.endsWith(':') ? text.slice(sentencesOf(text).at(-1)?.start) : ''
}

/** "Duties in a case of fraud are:" and "To report fraud:" announce work. */
const listsWrongs = (leadIn: string): boolean =>
  LISTS_WRONGS.test(leadIn) &&
  !/\b(?:steps?|procedures?|process|duties|responsibilities|report\w*|if|when)\b/i.test(leadIn)

/**
 * Whether a clause only names what its list forbids, condemns or leaves out: "allow [visitors to use the badge]" under
 * "Staff must not:". The commands under a ban are bans, and an item with a modal of its own speaks for itself.
 */
export function isDisowned(clause: Clause, { bodyBlock, span, clauses, phrases }: ParsedSentence): boolean {
  if (bodyBlock.block.kind !== 'item' || span.start > 0) return false
  const first = clauses.find(({ role }) => role === 'main')
  if (first && (first.verb.negated || (first.subjects.length > 0 && first.verb.modality !== 'plain'))) return false
  const leadIn = leadInOf(bodyBlock)
  if (forbidsItems(leadIn))
    return clause.role !== 'main' || clause.subjects.length > 0 || phrases[clause.at - 1]?.kind === 'prep'
  return LIFTED_DUTY.test(leadIn) || listsWrongs(leadIn) || DISOWNING_HEADING.test(bodyBlock.headings[0] ?? '')
}
