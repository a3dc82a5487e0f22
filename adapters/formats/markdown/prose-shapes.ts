import { splitLabel } from '../text/labels.ts'

const ENDS_CLAUSE = /(?:[.:;]|[;,] (?:and|or))[*_]{0,2}\s*$/
const BOLD_LINE = /^(\*\*|__)[^*_]+\1:?\s*$/
const NAMED_VALUE = /^(?:\*\*|__)?\p{Lu}[\p{L} ]{1,25}(?::\*\*|\*\*:|:__|__:|:) /u
const STARTS_WITH_BOX = /^(?:\[[ xX]\] |[☐☑☒])/

/** Whether a writer meant a line to stand by itself, though Markdown runs it on. "five\n(5) days" is not such a line. */
export function startsAfresh(before: string, line: string): boolean {
  if (STARTS_WITH_BOX.test(line)) return true
  if (NAMED_VALUE.test(line) && (NAMED_VALUE.test(before) || /^[*_]/.test(line))) return true
  if (BOLD_LINE.test(before)) return !/^\p{Ll}/u.test(line)
  const typed = splitLabel(line.replace(/\*\*|__/g, ''))
  return typed !== undefined && (ENDS_CLAUSE.test(before.slice(-20)) || splitLabel(before)?.style === typed.style)
}

const CLAUSE_START = /^(?=[ \t]*\(?(?:\d{1,2}|[A-Za-z]|[ivx]{2,4})[.)][ \t]+\S)/m
const CODE_SIGNS = /[{}=<>\\`]|\$ |--\w|\w\(\)/

/** Bylaws indent their sub-clauses, "(a) the treasurer must ...", which Markdown takes for code. */
export function clausesIn(code: string): string[] | undefined {
  const isProse = code.search(CLAUSE_START) === 0 && !CODE_SIGNS.test(code)
  return isProse && /(?:\p{L}+,? ){4}/u.test(code) ? code.split(CLAUSE_START) : undefined
}

/** A task's box is written as Word's are: "[x] Sign it" gives "☒ Sign it". */
export const withBox = (line: string): string =>
  line.replace(/^\[([ xX])\](?=\s|$)/, (_, mark) => (mark === ' ' ? '☐' : '☒'))
