import { OTHERWISE } from '../../../claims/flowchart.ts'
import type { Condition } from '../../findings.ts'
import type { Clause } from '../../language/clause.ts'
import { isInside } from '../../language/concessions.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import { conditionOf } from './circumstances.ts'
import { openingCondition } from './jumps.ts'

/** The case to which a part of a sentence is confined. */
export interface Case {
  /** The offset from which it holds. */
  readonly from: number
  /** As the document puts it. */
  readonly words: string
  /** Only where it says all that the words do. */
  readonly when?: Condition
}

/** "If the amount exceeds $500" and "If the part is not available" can be tested. "If it has not done so" cannot. */
function testOf(words: string, clause: Clause, sentence: ParsedSentence): Condition | undefined {
  const { subjects, opener, from, to } = clause
  const [subject] = subjects
  const isCompound = /\b(?:and|or|but|if|unless|except)\b(?! (?:more|less|fewer|above|below|over|under|equal)\b)/i
  if (!subject || subject.determiner === 'no' || isCompound.test(words.replace(/^\w+/, ''))) return undefined
  const [bound, second] = sentence.bounds.filter(({ at }) => at >= from && at < to)
  if (bound) {
    // Words after the figure narrow it: "exceeds $500 in one month".
    const isWhole =
      !second && /\d\S*(?: \w+)?(?: or \w+)?$/.test(words) && /^(?:be|exceed|total|cost)$/.test(clause.verb.lemma)
    return isWhole ? conditionOf(bound.value, sentence, { isNegated: opener === 'unless' }) : undefined
  }
  const [, name, not, value] = /^\w+ (?:the|an?) ([\w -]+?) (?:is|are) (not )?([a-z-]+)$/i.exec(words) ?? []
  const attribute = subject.name.toLowerCase()
  if (
    !value ||
    /^(?:not|so|there|done)$/.test(value) ||
    name?.toLowerCase().replace(/s$/, '') !== attribute.replace(/s$/, '')
  )
    return undefined
  return { attribute, operator: Boolean(not) !== (opener === 'unless') ? 'neq' : 'eq', value: value.toLowerCase() }
}

/** "Check if the form is signed" has no condition, and nor has "even if it is signed". */
const isCondition = (clause: Clause, { concessions, frames, clauses }: ParsedSentence): boolean =>
  clause.role === 'subordinate' &&
  (clause.opener === 'if' || clause.opener === 'unless') &&
  !isInside(concessions, clause.verb.at) &&
  !frames.some(({ things }, index) => things === clause.subjects && clauses[index] !== clause)

/** A condition holds for what follows it, or, where it comes last, for the clause before it. */
function caseOf(clause: Clause, sentence: ParsedSentence): Case {
  const { text, tokens, clauses } = sentence
  const start = tokens.findLast(({ word, at }) => word === clause.opener && at < clause.verb.at)?.at ?? clause.from
  const main = clauses.findLast(({ role, verb }) => role === 'main' && verb.at < start)
  const isLast = main && !/(?:[;:]|\b(?:and|but|or|otherwise)),? $/.test(text.slice(0, start))
  const next = clauses.find(({ role, verb }) => role === 'main' && verb.at > clause.verb.at)
  const end = next
    ? Math.min(next.verb.at, ...next.subjects.map(({ at }) => (at > clause.verb.at ? at : next.verb.at)))
    : text.length
  const isUnparsed = start === 0 && !next
  const stretch =
    ((isUnparsed && openingCondition(text)) || text.slice(start, end)).split(/;|,? otherwise\b|(?<=, )as the /)[0] ?? ''
  const words = (next && stretch.includes(', ') ? stretch.slice(0, stretch.lastIndexOf(', ')) : stretch).replace(
    /(?:[\s,.:)]|\b(?:then|and|the|an?)\b)+$/,
    (tail) => (tail.includes(')') && stretch.includes('(') ? ')' : ''),
  )
  return {
    from: isLast ? main.from : main ? start : 0,
    words: words.charAt(0).toUpperCase() + words.slice(1),
    when: testOf(words, clause, sentence),
  }
}

/** The cases that a sentence tells apart, in order: "If it is large, the manager signs it; otherwise the clerk does." */
export function casesOf(sentence: ParsedSentence): Case[] {
  const { text, clauses, tokens } = sentence
  const stated = clauses.filter((clause) => isCondition(clause, sentence)).map((clause) => caseOf(clause, sentence))
  const others = tokens
    .filter(
      ({ word, at }, index) =>
        /^(?:otherwise|else|alternatively)$/.test(word) && (index < 3 || /[,;] (?:or )?$/.test(text.slice(0, at))),
    )
    .map(
      ({ at }): Case => ({
        from: at === tokens.find((token) => token.at === at && tokens.indexOf(token) < 3)?.at ? 0 : at,
        words: OTHERWISE,
      }),
    )
  // "If approved, ..." and "In case of errors, ..." have no clause.
  const opening =
    /^in the (?:former|latter|other) case/i.exec(text)?.[0] ?? openingCondition(text.replace(/^however, i/i, 'I'))
  const all = [...stated, ...others, ...(opening ? [{ from: 0, words: opening }] : [])]
  return all
    .filter((one, index) => all.findIndex(({ from }) => from === one.from) === index)
    .sort((a, b) => a.from - b.from)
}
