import type { ParagraphFormat, RunFormat } from '../word/paragraphs.ts'
import type { Group } from './scanner.ts'

export interface RtfRun extends RunFormat {
  readonly font?: number
  readonly deleted?: boolean
}

export interface RtfParagraph extends ParagraphFormat {
  /** How many tables it lies within. */
  readonly tables?: number
  /** Its `\pn` group, which is how WordPad and Word 95 make a list. */
  readonly numbering?: Group
}

/** What holds until its group ends. */
export interface Formatting {
  run: RtfRun
  paragraph: RtfParagraph
}

export const PLAIN_RUN: RtfRun = { size: 12 }

const RUN_WORDS = new Map<string, (value: number) => RtfRun>([
  ['b', (value) => ({ bold: value !== 0 })],
  ['fs', (value) => ({ size: value / 2 })],
  ['f', (font) => ({ font })],
  ['v', (value) => ({ hidden: value !== 0 })],
  ['strike', (value) => ({ struck: value !== 0 })],
  ['striked', (value) => ({ struck: value !== 0 })],
  ['deleted', (value) => ({ deleted: value !== 0 })],
  // The place that a tracked move took its text from.
  ['mvf', (value) => ({ deleted: value !== 0 })],
  ['super', (value) => ({ raised: value !== 0 })],
  ['sub', () => ({ raised: false })],
  ['nosupersub', () => ({ raised: false })],
])

const PARAGRAPH_WORDS = new Map<string, (value: number, paragraph: RtfParagraph) => RtfParagraph>([
  ['s', (value) => ({ style: String(value) })],
  ['outlinelevel', (outline) => ({ outline })],
  ['ls', (value) => ({ list: String(value) })],
  ['ilvl', (listLevel) => ({ listLevel })],
  ['li', (indent) => ({ indent })],
  ['intbl', (_, { tables }) => ({ tables: tables || 1 })],
  ['itap', (tables) => ({ tables })],
])

/** Applies a control word, if it is one that formats text. */
export function applyWord(formatting: Formatting, name: string, value = 1): void {
  const { run, paragraph } = formatting
  const [ofRun, ofParagraph] = [RUN_WORDS.get(name), PARAGRAPH_WORDS.get(name)]
  if (ofRun) formatting.run = { ...run, ...ofRun(value) }
  else if (ofParagraph) formatting.paragraph = { ...paragraph, ...ofParagraph(value, paragraph) }
  else if (name === 'plain') formatting.run = PLAIN_RUN
  else if (name === 'pard') formatting.paragraph = {}
}
