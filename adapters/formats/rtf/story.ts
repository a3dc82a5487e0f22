import { Tables } from '../doc/tables.ts'
import type { Limits } from '../limits.ts'
import type { Piece } from '../structure/piece.ts'
import type { Paragraphs } from '../word/paragraphs.ts'
import type { RtfParagraph, RtfRun } from './formatting.ts'

/** Gathers a run of paragraphs and tables: the body, a note, a text box or a page header. */
export class Story {
  readonly paragraphs: Paragraphs
  readonly tables: Tables
  /** The number or bullet of the present paragraph, as the file gives it in text. */
  marker: string | undefined
  /** That of the last text, for a paragraph that the story ends without a mark. */
  lastFormat: RtfParagraph = {}
  /** The text boxes of the present paragraph, which are read after it. */
  readonly #anchored: Piece[][] = []

  constructor(paragraphs: Paragraphs, limits: Limits) {
    this.paragraphs = paragraphs
    this.tables = new Tables(limits)
  }

  add(text: string, run: RtfRun, paragraph: RtfParagraph): void {
    if (!run.deleted) this.paragraphs.add(text, run)
    this.lastFormat = paragraph
  }

  anchor(box: Piece[]): void {
    this.#anchored.push(box)
  }

  endParagraph(format: RtfParagraph): void {
    const prose = this.paragraphs.end(format)
    const pieces = this.tables.at(format.tables ?? 0)
    if (prose) pieces.push(prose)
    for (const piece of this.#anchored.splice(0).flat()) pieces.push(piece)
    this.marker = undefined
  }
}
