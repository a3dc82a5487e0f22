import { groupBy } from '../../base/lists.ts'
import {
  CONCESSIVES,
  EXCEPTIVES,
  INDEFINITE_PRONOUNS,
  NEGATION_EMPHASES,
  NEGATIVE_ADVERBIALS,
  NEGATIVE_SUBJECTS,
  RESERVED_RIGHTS,
  SEQUENCE_CONJUNCTIONS,
  UNIVERSALS,
} from '../words/expressions.ts'
import { TIME_WORDS } from '../words/function-words.ts'
import { is } from './token-tests.ts'
import type { Tag, Token } from './tokens.ts'

/** A multi-word expression: how many tokens it takes up, and the one word and tag that it counts as. */
interface Expression {
  readonly length: number
  readonly word: string
  readonly tag: Tag
  readonly concessive?: boolean
}

type ExpressionRule = (tokens: readonly Token[], at: number) => Expression | false

/** Makes a function that gives the length of the first of `expressions` to start at a token, or 0. */
function matcherOf(expressions: Iterable<string>): (tokens: readonly Token[], at: number) => number {
  const byFirstWord = groupBy(
    Array.from(expressions, (expression) => expression.split('+')),
    ([first]) => first,
  )
  return (tokens, at) =>
    byFirstWord.get(tokens[at]?.word)?.find((words) => words.every((word, index) => tokens[at + index]?.word === word))
      ?.length ?? 0
}

const negativeAt = matcherOf(NEGATIVE_ADVERBIALS)
const emphasisAt = matcherOf(NEGATION_EMPHASES)
const exceptiveAt = matcherOf(EXCEPTIVES)
const concessiveAt = matcherOf(CONCESSIVES)
const reservedRightAt = matcherOf(RESERVED_RIGHTS)
const sequenceAt = matcherOf(SEQUENCE_CONJUNCTIONS)

/** The length of an adverbial together with the commas that set it off. */
function lengthWithCommas(tokens: readonly Token[], at: number, lengthAt: typeof negativeAt): number {
  const start = is(tokens[at], 'COMMA') && is(tokens[at - 1], 'MODAL', 'AUX', 'NEG') ? at + 1 : at
  const end = start + lengthAt(tokens, start)
  return end === start ? 0 : end - at + Number(is(tokens[end], 'COMMA'))
}

/** "Tellers may under no circumstances sign cheques" */
const negativeAdverbial: ExpressionRule = (tokens, at) => {
  const length = lengthWithCommas(tokens, at, negativeAt)
  // "in no case later than" negates the time, not the verb.
  return length > 0 && tokens[at + length + 1]?.word !== 'than' && { length, word: 'never', tag: 'NEG' }
}

/** "Tellers must not, under any circumstances, sign cheques" */
const negationEmphasis: ExpressionRule = (tokens, at) => {
  const length = is(tokens[at - 1], 'NEG') ? lengthWithCommas(tokens, at, emphasisAt) : 0
  return length > 0 && { length, word: 'ever', tag: 'ADV' }
}

/** The length of "nobody", "no one" or "no staff member" where one opens a clause, or 0. */
function negativeSubjectAt(tokens: readonly Token[], at: number): number {
  const word = tokens[at]?.word ?? ''
  if (!NEGATIVE_SUBJECTS.has(word) || (at > 0 && !is(tokens[at - 1], 'COMMA', 'STOP', 'CONJ', 'SUB'))) return 0
  if (word !== 'no') return 1
  return is(tokens[at + 2], 'NOUN') && exceptiveAt(tokens, at + 2) === 0 ? 3 : 2
}

/** "No one other than the treasurer may sign cheques" */
const nobodyExcept: ExpressionRule = (tokens, at) => {
  const subject = negativeSubjectAt(tokens, at)
  const start = at + subject + Number(is(tokens[at + subject], 'COMMA'))
  const exceptive = subject > 0 ? exceptiveAt(tokens, start) : 0
  return exceptive > 0 && { length: start + exceptive - at, word: 'only', tag: 'ADV' }
}

const followsNegation = (tokens: readonly Token[], at: number): boolean =>
  tokens.slice(0, at).some((token) => is(token, 'NEG'))

/** "Cheques must not be signed except by the treasurer" */
const notExceptBy: ExpressionRule = (tokens, at) =>
  tokens[at]?.word === 'except' &&
  tokens[at + 1]?.word === 'by' &&
  followsNegation(tokens, at) && { length: 1, word: 'only', tag: 'ADV' }

/** "Cheques must not be signed by anyone but the treasurer". Without a negation, "anyone but" means the opposite. */
const notAnyoneExcept: ExpressionRule = (tokens, at) => {
  const isAgent = tokens[at - 1]?.word === 'by' && INDEFINITE_PRONOUNS.has(tokens[at]?.word ?? '')
  const exceptive = isAgent && followsNegation(tokens, at) ? exceptiveAt(tokens, at + 1) : 0
  return exceptive > 0 && { length: exceptive + 1, word: 'only', tag: 'ADV' }
}

/** "Clerks no longer sign cheques"; but "no longer than a week" */
const noLonger: ExpressionRule = (tokens, at) =>
  tokens[at]?.word === 'no' &&
  tokens[at + 1]?.word === 'longer' &&
  tokens[at + 2]?.verb !== undefined && { length: 2, word: 'never', tag: 'NEG' }

/** "Couriers may neither open nor read letters"; "Nor may clerks sign them" */
const neitherOfVerbs: ExpressionRule = (tokens, at) => {
  const word = tokens[at]?.word
  const followsModal = word === 'neither' && is(tokens[at - 1], 'MODAL')
  const isFronted = (word === 'neither' || word === 'nor') && is(tokens[at + 1], 'MODAL')
  const opensClause = at === 0 || is(tokens[at - 1], 'COMMA', 'STOP')
  return (followsModal || (isFronted && opensClause)) && { length: 1, word: 'never', tag: 'NEG' }
}

/** "All but the trainees", "any clerk other than the cashier": who follows is left out, and is no second subject. */
const allExcept: ExpressionRule = (tokens, at) => {
  const length = exceptiveAt(tokens, at)
  if (length === 0 || tokens[at]?.word === 'except') return false
  const start = tokens.findLastIndex((token, index) => index < at && UNIVERSALS.has(token.word))
  const isWhole = start >= 0 && tokens.slice(start + 1, at).every((token) => is(token, 'NOUN', 'ADJ', 'COMMA'))
  const isArgument = start === 0 || tokens[start - 1]?.word === 'by'
  const next = tokens[at + length]
  // In "All users save the form", "save" is the verb.
  const isVerb = tokens[at]?.word === 'save' && start === 0 && !tokens.slice(at).some((token) => is(token, 'MODAL'))
  return isWhole && isArgument && !isVerb && is(next, 'DET', 'NOUN', 'ADJ') && { length, word: 'except', tag: 'PREP' }
}

/** "The bank reserves the right to close the account" */
const reservesRight: ExpressionRule = (tokens, at) =>
  reservedRightAt(tokens, at) > 0 && { length: reservedRightAt(tokens, at), word: 'may', tag: 'MODAL' }

/** "The nurse checks the dose, after which the doctor signs the chart" */
const sequenceConjunction: ExpressionRule = (tokens, at) => {
  const length = is(tokens[at - 1], 'COMMA') ? sequenceAt(tokens, at) : 0
  return length > 0 && { length, word: 'after which', tag: 'CONJ' }
}

/** "even when the manager is away", "even after the audit ends", "even for urgent orders" */
const evenIf: ExpressionRule = (tokens, at) => {
  const next = tokens[at + 1]
  if (tokens[at]?.word !== 'even' || !next || !(is(next, 'SUB', 'PREP') || TIME_WORDS.has(next.word))) return false
  return { length: 2, word: `even ${next.word}`, tag: next.tag, concessive: true }
}

/** "regardless of the amount", "no matter who asks" */
const regardlessOf: ExpressionRule = (tokens, at) => {
  const length = concessiveAt(tokens, at)
  if (length === 0) return false
  const opensClause = is(tokens[at + length], 'SUB', 'REL')
  // "No matter may be decided without a quorum"
  if (!opensClause && tokens[at]?.word === 'no' && !is(tokens[at + length], 'DET')) return false
  return {
    length: length + Number(opensClause),
    word: 'regardless',
    tag: opensClause ? 'SUB' : 'PREP',
    concessive: true,
  }
}

/** "If the clerk has not done so, ...": this "so" stands for a verb, and opens no clause. */
const doSo: ExpressionRule = (tokens, at) =>
  tokens[at]?.word === 'so' &&
  tokens[at + 1]?.word !== 'that' &&
  /^(?:do|does|did|done|doing)$/.test(tokens[at - 1]?.word ?? '') && { length: 1, word: 'so', tag: 'ADV' }

/** "so that" opens one clause, and an opening "So," none. */
const soThat: ExpressionRule = (tokens, at) => {
  if (tokens[at]?.word !== 'so') return false
  if (at === 0 && is(tokens[1], 'COMMA')) return { length: 1, word: 'so', tag: 'ADV' }
  return tokens[at + 1]?.word === 'that' && { length: 2, word: 'so', tag: 'SUB' }
}

/** "If so, the clerk signs it": the condition has no clause, so what follows is the main one. */
const ifSo: ExpressionRule = (tokens, at) =>
  tokens[at]?.word === 'if' &&
  /^(?:so|not|yes|no)$/.test(tokens[at + 1]?.word ?? '') &&
  is(tokens[at + 2], 'COMMA') && { length: 2, word: `if ${tokens[at + 1]?.word}`, tag: 'ADV' }

/** "Not only the manager but also the director" shuts nobody out. */
const notOnly: ExpressionRule = (tokens, at) =>
  tokens[at]?.word === 'not' &&
  tokens[at + 1]?.word === 'only' &&
  tokens.slice(at).some(({ word }) => word === 'but') && { length: 2, word: 'also', tag: 'ADV' }

/** "no later than Friday" negates no clause. */
const noLaterThan: ExpressionRule = (tokens, at) =>
  tokens[at]?.word === 'no' &&
  /er$/.test(tokens[at + 1]?.word ?? '') &&
  tokens[at + 2]?.word === 'than' && { length: 3, word: 'than', tag: 'PREP' }

const EXPRESSION_RULES: readonly ExpressionRule[] = [
  negativeAdverbial,
  negationEmphasis,
  nobodyExcept,
  notExceptBy,
  notAnyoneExcept,
  noLonger,
  neitherOfVerbs,
  allExcept,
  reservesRight,
  sequenceConjunction,
  evenIf,
  regardlessOf,
  doSo,
  soThat,
  ifSo,
  notOnly,
  noLaterThan,
]

/** Every word that an expression can start with. The rules are not tried at any other. */
const FIRST_WORDS: ReadonlySet<string> = new Set(
  [
    ...NEGATIVE_ADVERBIALS,
    ...NEGATION_EMPHASES,
    ...SEQUENCE_CONJUNCTIONS,
    ...CONCESSIVES,
    ...NEGATIVE_SUBJECTS,
    ...INDEFINITE_PRONOUNS,
    ...EXCEPTIVES,
    ...RESERVED_RIGHTS,
    ',',
    'neither',
    'nor',
    'even',
    'so',
    'if',
    'not',
  ].map((expression) => expression.split('+')[0] ?? ''),
)

const tokenOf = ({ word, tag, concessive = false }: Expression, at: number): Token => ({
  text: word,
  word,
  at,
  verb: undefined,
  proper: false,
  concessive,
  tag,
})

/** Makes one token of each multi-word expression that does the work of a single function word. */
export function joinExpressions(tokens: readonly Token[]): Token[] {
  const joined: Token[] = []
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at] as Token
    let found: Expression | false = false
    if (FIRST_WORDS.has(token.word)) for (const rule of EXPRESSION_RULES) found ||= rule(tokens, at)
    joined.push(found ? tokenOf(found, token.at) : token)
    at += found ? found.length : 1
  }
  return joined
}
