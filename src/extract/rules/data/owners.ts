import { FIELD_HEADING_WORDS, GENERIC_WORDS, THING_WORDS } from '../../words/headings.ts'
import { singularName } from '../aliases.ts'
import { type BodyBlock, withoutLabel } from '../body.ts'

/** From "Table 3: Loan application fields", "loan application". */
function subjectOf(heading: string): string | undefined {
  const words = withoutLabel(heading)
    .replace(/\(.*\)|: .*/, '')
    .split(/\s+/)
    .filter(Boolean)
  const isName = (word: string): boolean => !FIELD_HEADING_WORDS.has(word.toLowerCase())
  // "Property record"
  const name = words.some(isName)
    ? words.slice(words.findIndex(isName), words.findLastIndex(isName) + 1)
    : words.filter((word) => THING_WORDS.has(word.toLowerCase()))
  const isGeneric = name.every((word) => GENERIC_WORDS.has(word.toLowerCase()) && !THING_WORDS.has(word.toLowerCase()))
  return isGeneric || name.length > 5 ? undefined : singularName(name.join(' '))
}

const ANNOUNCEMENTS = [
  /^(?:record|entity|table|object|class|form): ([\p{L} _-]{2,40})$/iu,
  /(?:^|\. )(?:an?|each|every|the) ([\p{L} _-]{2,40}?) (?:has|holds|contains|consists of|includes|must (?:have|contain|include)) [^.]*:$/iu,
  /\b(?:fields|attributes|properties|columns) (?:of|for|on) (?:an?|each|every|the) ([\p{L} _-]{2,40}?)(?: are[^.]*)?[:.]$/iu,
  /\b(?:[Aa]n?|[Oo]ne|[Ee]ach|[Tt]he) ((?:\p{Lu}\p{L}+ ){1,3})(?:record|entity)\b/u,
  // A caption: "Delivery Address - for parcels only"
  /^(\p{Lu}\p{L}+(?: \p{Lu}\p{L}+){1,2}) [-–—] [^.]*$/u,
]

/** What the sentence or caption before a table or list says that it describes: "Each loan has these fields:". */
export function announcedOwner(text: string): string | undefined {
  if (/^table \d/i.test(text) && !/\b(?:lists|shows|describes)\b/.test(text)) return subjectOf(text)
  const subject = ANNOUNCEMENTS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean)
  return subject && subjectOf(subject)
}

/** Whose fields a table or list gives: what its lead-in says, else its nearest heading that names something. */
export const ownerOf = ({ headings }: BodyBlock, leadIn: string, title: string): string =>
  announcedOwner(leadIn) ?? [...headings, title].map(subjectOf).find(Boolean) ?? title
