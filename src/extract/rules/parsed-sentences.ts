import type { Warning } from '../../document/document.ts'
import type { Span } from '../../document/passage.ts'
import { MAX_SENTENCE_LENGTH, type Parse, parse } from '../language/clauses.ts'
import { isForeign } from '../language/english.ts'
import type { Frame } from '../language/frames/frame.ts'
import { frameOf } from '../language/frames/frame-of.ts'
import { isCommand } from '../language/lexicon.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'

import { sentencesOf } from '../language/sentences.ts'
import { NAMES_THINGS } from '../words/headings.ts'
import { PROPERTY_NOUNS } from '../words/nouns.ts'
import type { BodyBlock } from './body.ts'
import type { BodyRow, Column } from './columns.ts'

interface Sentence {
  readonly text: string
  /** What to quote: the sentence, or the row that holds it. */
  readonly span: Span
  readonly bodyBlock: BodyBlock
  readonly row?: BodyRow
  readonly column?: Column
}

/** An analysed sentence and where it stands. */
export interface ParsedSentence extends Sentence, Parse {
  /** One for each clause. */
  readonly frames: readonly Frame[]
}

/** Every noun that a sentence names. */
export function nounsOf({ phrases }: Parse): NounPhrase[] {
  const nouns: NounPhrase[] = []
  for (const phrase of phrases) {
    for (let noun = phrase.kind === 'noun' ? phrase : undefined; noun; noun = noun.owner)
      if (noun.name !== '') nouns.push(noun)
  }
  return nouns
}

const textsOf = (text: string): string[] => sentencesOf(text).map(({ start, end }) => text.slice(start, end))

const NOT_PROSE: readonly (Column | undefined)[] = ['actor', 'step', 'frequency', 'deadline', 'limit']

/** "Near miss | Reported within three days": the first cell is the subject that the second leaves out. */
function completed(cell: string, { cells: [first = ''] }: BodyRow): string {
  const isElliptic =
    cell !== first &&
    first.split(' ').length <= 4 &&
    /^(?:\p{Lu}\p{Ll}+ed|Sent|Paid|Must|May) (?:to|by|with|within|be|before|in|on)\b/u.test(cell)
  return isElliptic
    ? `${first} ${/^M(?:ust|ay) /.test(cell) ? '' : 'is '}${cell.charAt(0).toLowerCase()}${cell.slice(1)}`
    : cell
}

/** "Void sales, change prices" gives two rights. */
function rightsIn(cell: string): string[] {
  const items = cell.split(/[,;] (?:and )?/)
  const areCommands = items.every((item) => item.includes(' ') && isCommand(item.toLowerCase().split(' ')[0] ?? ''))
  return areCommands ? items : textsOf(cell)
}

function sentencesIn(bodyBlock: BodyBlock): Sentence[] {
  const { index: block, table } = bodyBlock
  if (!table) {
    const { text } = bodyBlock.block
    return sentencesOf(text).map(({ start, end }) => ({
      text: text.slice(start, end),
      span: { block, start, end },
      bodyBlock,
    }))
  }
  return table.rows.flatMap((row) =>
    row.cells.flatMap((cell, index) => {
      const column = table.columns[index]
      const texts =
        NOT_PROSE.includes(column) || !cell.includes(' ')
          ? []
          : column === 'rights'
            ? rightsIn(cell)
            : textsOf(completed(cell, row))
      return texts.map((text) => ({ text, span: row.span, bodyBlock, row, column }))
    }),
  )
}

/** "Loan amount: at most $5,000." names a figure, and tells nobody to loan an amount. */
const isFigure = (text: string): boolean =>
  PROPERTY_NOUNS.get(/^\p{L}+ (\p{L}+): /u.exec(text)?.[1]?.toLowerCase() ?? '') === 'number'

/** Whether a text without a full stop is a sentence all the same: a step, or an item under "The clerk shall:". */
function isSentence({ text, bodyBlock: { block, table, parent }, column }: Sentence): boolean {
  if (NAMES_THINGS.test(parent?.block.text ?? '') || isFigure(text)) return false
  if (/[.!]$/.test(text) || block.kind === 'heading' || column === 'action' || column === 'rights') return true
  if (block.kind !== 'item') return table?.columns.includes('step') ?? text.split(' ').length > 7
  return (
    block.label !== undefined ||
    /\b(?:shall|must|will|should|may|can|not|to)(?: do the following)?:$/.test(parent?.block.text ?? '')
  )
}

/** "Reviewer Must Sign The Form" would be all names. */
const inSentenceCase = (heading: string): string =>
  heading.replace(/(?<= )\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase())

function parseSentence(sentence: Sentence): ParsedSentence {
  const { text, span, bodyBlock, row, column } = sentence
  const isHeading = bodyBlock.block.kind === 'heading'
  const parsed = parse(isHeading ? inSentenceCase(text) : text, { isComplete: isSentence(sentence) })
  const isTimed = parsed.deadlines.length + parsed.frequencies.length > 0
  const frames = parsed.clauses.map((clause, index) => frameOf(clause, { next: parsed.clauses[index + 1], isTimed }))
  return { text, span, bodyBlock, row, column, frames, ...parsed }
}

export function parseSentences(body: readonly BodyBlock[], warnings: Warning[]): ParsedSentence[] {
  const sentences = body.flatMap(sentencesIn)
  const foreign = new Set(sentences.filter(({ text }) => isForeign(text)))
  const lengthOf = (some: Iterable<Sentence>): number => [...some].reduce((sum, { text }) => sum + text.length, 0)
  const share = lengthOf(foreign) / lengthOf(sentences)
  if (share > 0.1) {
    const { line, page } = [...foreign][0]?.bodyBlock.block ?? {}
    warnings.push({
      message: `${share > 0.5 ? 'is not in English' : 'is partly not in English'}; the rules read English prose only, but its field tables still count`,
      line,
      page,
    })
  }
  return (share > 0.8 ? [] : sentences).flatMap((sentence) => {
    if (sentence.text.length > MAX_SENTENCE_LENGTH) {
      const { line, page } = sentence.bodyBlock.block
      warnings.push({
        message: `has a sentence of over ${MAX_SENTENCE_LENGTH} characters, which was passed over`,
        line,
        page,
      })
      return []
    }
    return sentence.text.endsWith('?') || (share > 0.1 && foreign.has(sentence)) ? [] : [parseSentence(sentence)]
  })
}
