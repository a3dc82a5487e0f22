// What confines a ban or a right, in the document's words.
import type { ActionFinding } from '../../findings.ts'
import { OPPOSITES } from '../../language/bounds.ts'
import type { Clause } from '../../language/clause.ts'
import { isInside, type Stretch } from '../../language/concessions.ts'
import type { Frame } from '../../language/frames/frame.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import type { Phrase } from '../../language/phrases.ts'
import { anyOf } from '../../words/any-of.ts'
import { BAN_EMPHASES, PROVISO_OPENERS } from '../../words/assertion.ts'
import { NEGATIVE_ADVERBIALS } from '../../words/expressions.ts'
import { FIXED_TAGS } from '../../words/function-words.ts'
import { headOf } from '../entity-index.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'

const EMPHASIS = new RegExp(
  `\\b${anyOf([...BAN_EMPHASES, ...NEGATIVE_ADVERBIALS])}(?= *(?:$|[,.;]|(?:without|unless|except|may|shall|must|should)\\b))`,
  'gi',
)

/** A stretch of the sentence, less its concessions, its emphases and the loose ends that they leave. */
function wordsIn({ text, concessions }: ParsedSentence, { at, end }: Stretch): string {
  return concessions
    .reduce((rest, one) => rest.slice(0, one.at) + ' '.repeat(one.end - one.at) + rest.slice(one.end), text)
    .slice(at, end)
    .replace(EMPHASIS, '')
    .replace(/\s+/g, ' ')
    .replace(/^[\s,;:.]+|(?:[\s,;:.—–-]|\b(?:and|or|but|nor|may|shall|must|should)\b)+$/g, '')
}

/** Whether the name leaves out a word that narrows the thing: "expired stock", "their own claims", "a client's file". */
function isNarrowed({ words, name, owner }: NounPhrase): boolean {
  const named = name.toLowerCase().split(' ')
  const isLost = (word: string): boolean =>
    !named.includes(word) && !FIXED_TAGS.has(word) && !/^n(?:either|one)$/.test(word)
  return name !== '' && (owner !== undefined || words.slice(0, -1).some(isLost))
}

/** "another user's badge" starts at its owner. */
const startOf = (phrase: Phrase): number =>
  phrase.kind === 'noun' && phrase.owner ? Math.min(phrase.at, startOf(phrase.owner)) : phrase.at

/** Where the words that qualify a ban start within a stretch, if any do. */
function qualifierAt(
  sentence: ParsedSentence,
  { things, agents }: Frame,
  object: string,
  { at, end }: Stretch,
): number | undefined {
  const { phrases, bounds, deadlines, frequencies, concessions } = sentence
  const isArgument = (phrase: Phrase | undefined): boolean => [...things, ...agents].some((noun) => noun === phrase)
  // Of several objects, each is narrowed by its own words.
  const own = things.find(({ head }) => head === headOf(object))
  const starts = phrases.filter((phrase, index) => {
    if (phrase.kind === 'noun')
      return things.includes(phrase) && (own === undefined || own === phrase) && isNarrowed(phrase)
    if (phrase.kind === 'verb') return phrases[index - 1]?.kind === 'noun'
    return phrase.kind === 'sub' || phrase.kind === 'rel' || (phrase.kind === 'prep' && !isArgument(phrases[index + 1]))
  })
  const offsets = [...starts.map(startOf), ...[...bounds, ...deadlines, ...frequencies].map((one) => one.at)]
  return offsets
    .filter((offset) => offset >= at && offset < end && !isInside(concessions, offset))
    .sort((a, b) => a - b)[0]
}

/** Where a clause ends, with all that hangs on it: at a semicolon, or where a conjunction joins another main clause. */
export function endOf({ phrases, clauses, text }: ParsedSentence, clause: Clause): number {
  const stop = phrases.find(
    (phrase) =>
      phrase.kind === 'stop' &&
      phrase.at > clause.verb.at &&
      /^;(?! (?:or )?(?:unless|except|if)\b)/.test(text.slice(phrase.at)),
  )
  const next = clauses.find(
    ({ role, at, objects, conjunction }) =>
      role === 'main' && at > clause.at && objects !== clause.objects && /^(?:and|but|n?or)$/.test(conjunction ?? ''),
  )
  return Math.min(stop?.at ?? text.length, next && next.from > clause.verb.at ? next.from : text.length)
}

/** "[On Fridays,] staff [on probation] must not deploy changes [without approval]" */
function caseOfBan(sentence: ParsedSentence, clause: Clause, frame: Frame, object: string): string {
  const { clauses, phrases } = sentence
  const first = clauses.find(({ role, subjects }) => role === clause.role && subjects === clause.subjects) ?? clause
  const last = clauses.findLast(({ objects }) => objects === clause.objects) ?? clause
  const subjectAt = first.subjects[0]?.at ?? first.verb.at
  const stop = phrases.findLast((phrase) => phrase.kind === 'stop' && phrase.at < subjectAt)
  const isFirst = !clauses.some(
    ({ role, verb }) => role === 'main' && verb.at >= (stop?.at ?? 0) && verb.at < subjectAt,
  )
  // "To keep it safe, ..." gives a reason, and no case.
  const opening = phrases[stop ? phrases.indexOf(stop) + 1 : 0]
  const isFronted =
    isFirst && (opening?.kind === 'sub' || (opening?.kind === 'prep' && !/^(?:to|unlike|like)$/.test(opening.word)))
  const stretches = [
    { at: isFronted ? (stop?.at ?? 0) : subjectAt, end: subjectAt },
    { at: subjectAt, end: first.verb.at },
    { at: last.verb.at + 1, end: endOf(sentence, last) },
  ]
  return stretches
    .map((stretch) =>
      // "Apart from the treasurer, ..." is a case from its first word.
      isFronted && stretch.at === 0 && stretch.end === subjectAt && sentence.text.search(PROVISO) === 0
        ? stretch
        : { ...stretch, at: qualifierAt(sentence, frame, object, stretch) ?? stretch.end },
    )
    .map((stretch) => wordsIn(sentence, stretch))
    .map((words) => words.replace(/^(?:no|neither|none of) /i, ''))
    .filter((words) => words.split(' ').some((word) => word !== '' && word !== 'to' && !FIXED_TAGS.has(word)))
    .join(', ')
}

const PROVISO = new RegExp(
  `\\b(?:${anyOf(PROVISO_OPENERS)}|with (?:[\\w'’-]+ ){0,4}(?:approval|permission|consent|authori[sz]ation))\\b`,
  'i',
)

/** "may approve expenses[, except their own]"; "may work from home [with the manager's approval]" */
function provisoOfRight(sentence: ParsedSentence, clause: Clause): string {
  const end = endOf(sentence, clause)
  const [fronted = ''] = sentence.text.slice(0, clause.verb.at).split(/(?<=,) /, 1)
  if (fronted.endsWith(',') && fronted.search(PROVISO) === 0) return wordsIn(sentence, { at: 0, end: fronted.length })
  const found = PROVISO.exec(sentence.text.slice(clause.verb.at, end))
  return found ? wordsIn(sentence, { at: clause.verb.at + found.index, end }) : ''
}

const HOLDERS = /^(?:with|without|who|whose|that|except|other than|apart from|excluding|but) /i

/** "Staff [who have passed probation] may"; "All staff [except interns] may" */
function holdersOfRight(sentence: ParsedSentence, clause: Clause): string {
  const { subjects, verb } =
    sentence.clauses.find((other) => other.role === 'main' && other.subjects === clause.subjects) ?? clause
  const next = sentence.phrases.find(({ at }) => at > (subjects.at(-1)?.at ?? verb.at) && at < verb.at)
  const words = next && !verb.passive ? wordsIn(sentence, { at: next.at, end: verb.at }) : ''
  return HOLDERS.test(words) && !(words.startsWith('who') && sentence.text.slice(0, next?.at).endsWith(', '))
    ? words
    : ''
}

/**
 * A ban or a right with the case that it is confined to. A ban grants nothing, so its limit is part of its case. Only
 * one that names nobody, "Refunds over $200 must not be issued", is a limit on the operation itself.
 */
export function withProvisos(
  action: ActionFinding,
  sentence: ParsedSentence,
  clause: Clause,
  frame: Frame,
): ActionFinding {
  const { modality, actor, limits, circumstance } = action
  if (modality === 'may' && !circumstance && !limits && !action.exclusive)
    return {
      ...action,
      circumstance:
        [holdersOfRight(sentence, clause), provisoOfRight(sentence, clause)].filter(Boolean).join(', ') || undefined,
    }
  if (modality !== 'must-not') return action
  const [limit, other] = limits ?? []
  if (limit && !other && !actor && clause.adjuncts.length === 0 && sentence.clauses.length === 1) {
    const operator = OPPOSITES[limit.operator as keyof typeof OPPOSITES]
    return { ...action, modality: 'may', limits: [{ ...limit, operator }] }
  }
  return { ...action, limits: undefined, circumstance: caseOfBan(sentence, clause, frame, action.object) || undefined }
}
