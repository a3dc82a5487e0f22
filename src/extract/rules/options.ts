// The check boxes within one text, and the words that each stands for.
import { matchesIn } from '../../base/matches.ts'
import { type Mark, markOf, SIGNS } from '../../document/marks.ts'
import { type Extent, sentencesOf } from '../language/sentences.ts'
import { NO_WORDS, YES_WORDS } from '../words/field-types.ts'

/** A box with its words. */
export interface Option extends Extent {
  readonly mark: Mark
  readonly words: string
  /** It shares its line with another. */
  readonly isInline: boolean
}

/** A statement with a box for yes and one for no: "Clerks may delete invoices. ☐ Yes ☒ No". */
export interface Question extends Extent {
  readonly words: string
  readonly answer: 'yes' | 'no' | 'none'
  readonly boxes: Extent
}

/** "(x)" is also the label of a clause, so it is a box only beside "( )". */
const BOX = new RegExp(
  String.raw`[${Object.values(SIGNS).join('')}]\ufe0f?|(?<!\S)(?:\[[ xX✓✔]\]|\( \)|\([xX]\)(?<=\( \).{0,200})|\([xX]\)(?=.{0,200}\( \))|[○◯])(?!\S)`,
  'gu',
)

const isAnswer = (word: string): boolean =>
  YES_WORDS.has(word) || NO_WORDS.has(word) || /^(?:n\/?a|not applicable)$/.test(word)

const answerIn = (words: string): string => words.toLowerCase().replace(/^[\s:]+|[\s.,;:/|]+$/g, '')

/** The boxes of a line stand before their words, unless the line ends with one and does not start with one. */
function optionsOfLine(line: string, offset: number): Option[] {
  const boxes = matchesIn(line, BOX).map(({ 0: sign, index }) => ({ sign, start: index, end: index + sign.length }))
  const [first, last] = [boxes[0], boxes.at(-1)]
  if (!first || !last) return []
  const lead = line.slice(0, first.start)
  const follows = /\p{L}/u.test(lead) && !/[\p{L}\d]/u.test(line.slice(last.end))
  const isInline = boxes.length > 1
  // A lone sign within a sentence is spoken of: "Mark each ☐ in ink."
  if (!isInline && !follows && /\p{L}/u.test(lead) && !/[.:!?] $/.test(lead)) return []
  const firstLabel = (): number => {
    const answer = /(?:not applicable|[\p{L}/]+):? ?$/iu.exec(lead.slice(-20))?.[0] ?? ''
    if (isAnswer(answerIn(answer))) return lead.length - answer.length
    return isInline ? (matchesIn(lead.trimEnd(), /[.:?] /g).at(-1)?.index ?? -2) + 2 : 0
  }
  /** In "☐ Yes ☒ No (ask first)", the last box stands for its first word only. */
  const endOfWords = (at: number): number => {
    const [before, box, next] = [boxes[at - 1], boxes[at], boxes[at + 1]]
    if (next || !box) return next?.start ?? line.length
    const word = /^ ?[\p{L}/]+(?=[.,;:]| [-–—(\p{Lu}])/u.exec(line.slice(box.end))?.[0] ?? ''
    const isLastAnswer = before && isAnswer(answerIn(line.slice(before.end, box.start))) && isAnswer(answerIn(word))
    return isLastAnswer ? box.end + word.length : line.length
  }
  return boxes.map((box, at) => {
    const [from, to] = follows ? [boxes[at - 1]?.end ?? firstLabel(), box.start] : [box.end, endOfWords(at)]
    const [start, end] = follows ? [from, box.end] : [box.start, to]
    const words = line.slice(from, to).trim()
    return { mark: markOf(box.sign) ?? 'empty', words, isInline, start: offset + start, end: offset + end }
  })
}

/** Whether a mark chooses. An x does, unless the marks around it are ticks and none is an empty box. */
export const chooses = (mark: Mark, around: ReadonlySet<Mark | undefined>): boolean =>
  mark === 'tick' || (mark === 'x' && (!around.has('tick') || around.has('empty')))

function questionOf(text: string, answers: readonly Option[], from: number): Question {
  const boxes = { start: answers[0]?.start ?? 0, end: answers.at(-1)?.end ?? 0 }
  const asked = text.slice(from, boxes.start).trimEnd()
  const start = from + (sentencesOf(asked).at(-1)?.start ?? 0)
  // Any mark in the box for "No" chooses it, a cross as well as a tick.
  const chosen = answers.filter(({ mark }) => mark !== 'empty').map(({ words }) => YES_WORDS.has(answerIn(words)))
  const answer = chosen.length !== 1 ? 'none' : chosen[0] ? 'yes' : 'no'
  // The boxes may open the line, and the statement follow them.
  const after = /^[ :–—-]+(?!If\b)(\p{Lu}.*)/u.exec(text.slice(boxes.end))
  if (after && (text[boxes.start - 1] ?? '\n') === '\n')
    return { start: boxes.start, end: boxes.end + after[0].length, words: after[1] ?? '', answer, boxes }
  return { start, end: boxes.end, words: text.slice(start, boxes.start).trim(), answer, boxes }
}

export interface Choices {
  readonly options: readonly Option[]
  readonly questions: readonly Question[]
}

const NONE: Choices = { options: [], questions: [] }

export function choicesIn(text: string): Choices {
  if (text.search(BOX) < 0) return NONE
  const all = matchesIn(text, /.+/g).flatMap(({ 0: line, index }) => optionsOfLine(line, index))
  const [options, questions]: [Option[], Question[]] = [[], []]
  let answers: Option[] = []
  let from = 0
  for (const [at, option] of all.entries()) {
    if (!isAnswer(answerIn(option.words))) options.push(option)
    else answers.push(option)
    const next = all[at + 1]
    const goesOn = next && next.start <= option.end + 1 && isAnswer(answerIn(next.words))
    if (answers.length > 0 && !goesOn) {
      questions.push(questionOf(text, answers, from))
      answers = []
    }
    if (answers.length === 0) from = option.end
  }
  return { options, questions }
}
