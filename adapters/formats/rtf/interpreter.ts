import { plainText } from '../../../src/document/block-text.ts'
import { LeftOut } from '../left-out.ts'
import type { Limits } from '../limits.ts'
import type { Piece } from '../structure/piece.ts'
import { type ParagraphFormat, Paragraphs } from '../word/paragraphs.ts'
import { instructionOf, resultOf } from './field-results.ts'
import { Fonts } from './fonts.ts'
import { applyWord, type Formatting, PLAIN_RUN, type RtfParagraph } from './formatting.ts'
import { Lists } from './lists.ts'
import { RowDefinition } from './row-definition.ts'
import { type Group, groupsIn, type Opening, type Scanner, type Word } from './scanner.ts'
import { Story } from './story.ts'
import { stylesOf } from './styles.ts'
import { CHARACTERS, ENTERED, EQUATION_PROPERTIES, MARGINS, SKIPPED } from './vocabulary.ts'

/** What a group inherits from the one around it. */
interface Scope extends Formatting {
  readonly story: Story
  readonly row: RowDefinition
  readonly leftOut: LeftOut
}

/** Reads the rest of a group that has just opened. */
type Destination = (scope: Scope, opening: Opening) => void

/** Those of the first section: for its first, odd and even pages. */
const HEADERS_AND_FOOTERS = 6

const isShown = ({ run }: Scope): boolean => !run.hidden && !run.deleted && !run.struck

/** Follows the control words of an RTF file, and gathers its paragraphs. */
export class Interpreter {
  readonly fonts = new Fonts()
  readonly leftOut = new LeftOut()
  readonly margins: Piece[][] = []
  info: Group | undefined
  readonly #scanner: Scanner
  readonly #limits: Limits
  readonly #lists = new Lists(this.fonts)
  readonly #paragraphs = new Paragraphs(this.#lists.byNumber)
  readonly #notes: Piece[][] = []
  #styles = new Map<string, ParagraphFormat>()

  readonly #destinations = new Map<string, Destination>([
    ['fonttbl', this.#whole((table) => this.fonts.define(table))],
    ['stylesheet', this.#whole((sheet) => (this.#styles = stylesOf(sheet, this.fonts)))],
    ['listtable', this.#whole((table) => this.#lists.define(table))],
    ['listoverridetable', this.#whole((table) => this.#lists.defineOverrides(table))],
    ['info', this.#whole((info) => (this.info ??= info))],
    ['pn', this.#whole((numbering, scope) => (scope.paragraph = { ...scope.paragraph, numbering }))],
    ['sp', this.#whole((property, scope) => this.#shapeProperty(property, scope))],
    ['listtext', this.#whole((marker, scope) => this.#marker(marker, scope))],
    ['pntext', this.#whole((marker, scope) => this.#marker(marker, scope))],
    ['field', (scope) => this.#field({ ...scope })],
    ['footnote', (scope) => this.#aside(scope, (note) => this.#notes.push(note))],
    ['shptxt', (scope) => this.#aside(scope, (box) => scope.story.anchor(box))],
    ['dptxbxtext', (scope) => this.#aside(scope, (box) => scope.story.anchor(box))],
    ['nesttableprops', (scope) => this.#content({ ...scope, row: new RowDefinition() })],
    ['upr', (scope) => this.#unicodeCopy(scope)],
    ['pict', (scope) => this.#picture(scope)],
    ['NeXTGraphic', (scope) => this.#picture(scope)],
    ['object', (scope) => this.#object(scope)],
  ])

  constructor(scanner: Scanner, limits: Limits) {
    this.#scanner = scanner
    this.#limits = limits
  }

  /** The body, and then the notes. */
  read(): Piece[] {
    const scope = this.#newStory(this.leftOut)
    this.#scanner.next()
    // A template that was filled in carelessly may have a closing brace too many.
    do this.#content(scope)
    while (this.#scanner.hasMoreParagraphs)
    return [this.#finish(scope), ...this.#notes].flat()
  }

  #whole(use: (group: Group, scope: Scope) => unknown): Destination {
    return (scope, opening) => use(this.#scanner.group(opening), scope)
  }

  #content(scope: Scope): void {
    for (let token = this.#scanner.next(); token; token = this.#scanner.next()) {
      if (token.kind === 'opening') this.#group(scope, token)
      else if (token.kind === 'word') this.#word(scope, token)
      else scope.story.add(this.fonts.shown(token, scope.run.font), scope.run, scope.paragraph)
    }
  }

  #group(scope: Scope, opening: Opening): void {
    const { name, isOptional } = opening
    const destination = this.#destinations.get(name)
    if (destination) destination(scope, opening)
    else if (MARGINS.test(name)) this.#margin()
    else if (isOptional ? !ENTERED.has(name) : SKIPPED.has(name) || EQUATION_PROPERTIES.test(name)) this.#scanner.skip()
    else this.#content({ ...scope })
  }

  #word(scope: Scope, word: Word): void {
    const { story, run, paragraph, row } = scope
    const { name } = word
    const character = CHARACTERS.get(name)
    if (character) story.add(character, run, paragraph)
    else if (name === 'par' || name === 'sect') {
      // Without its mark, what is left of a paragraph runs on into the next.
      const isUnmarked = run.deleted || (story.paragraphs.isEmpty && (run.hidden || name === 'sect'))
      if (!isUnmarked) this.#endParagraph(story, paragraph)
    } else if (name === 'line' || name === 'page' || name === 'column') {
      if (isShown(scope)) story.paragraphs.breakLine()
    } else if (name === 'cell' || name === 'nestcell') {
      const tables = name === 'cell' ? 1 : Math.max(paragraph.tables ?? 0, 2)
      this.#endParagraph(story, { ...paragraph, tables })
      story.tables.endCell()
    } else if (name === 'row' || name === 'nestrow') story.tables.endRow(row.edges, row.continued)
    else if (name === 'cocoartf') this.#lists.isFromTextEdit = true
    else {
      applyWord(scope, name, word.value)
      row.apply(word)
      this.fonts.declare(word)
    }
  }

  #endParagraph(story: Story, paragraph: RtfParagraph): void {
    const style = this.#styles.get(paragraph.style ?? '0')
    story.endParagraph({ ...style, ...this.#lists.listed(paragraph, story.marker), style: undefined })
  }

  #newStory(leftOut: LeftOut, paragraphs: Paragraphs = this.#paragraphs.aside()): Scope {
    const story = new Story(paragraphs, this.#limits)
    return { run: PLAIN_RUN, paragraph: {}, story, row: new RowDefinition(), leftOut }
  }

  #finish({ story }: Scope): Piece[] {
    this.#endParagraph(story, story.paragraphs.isEmpty ? {} : story.lastFormat)
    return story.tables.at(0)
  }

  #readStory(leftOut: LeftOut): Piece[] {
    const scope = this.#newStory(leftOut)
    this.#content(scope)
    return this.#finish(scope)
  }

  #aside(scope: Scope, keep: (pieces: Piece[]) => unknown): void {
    if (isShown(scope)) keep(this.#readStory(scope.leftOut))
    else this.#scanner.skip()
  }

  /** Headers and footers are not content, but a controlled document often has its effective date there alone. */
  #margin(): void {
    if (this.margins.length < HEADERS_AND_FOOTERS) this.margins.push(this.#readStory(new LeftOut()))
    else this.#scanner.skip()
  }

  #marker(marker: Group, { story, run }: Scope): void {
    story.marker = plainText(this.fonts.shownInGroup(marker, run.font))
  }

  #field(scope: Scope): void {
    const { fields } = scope.story.paragraphs
    let result: string | undefined
    fields.begin()
    fields.separate()
    for (let token = this.#scanner.next(); token; token = this.#scanner.next()) {
      if (token.kind === 'word') this.#word(scope, token)
      if (token.kind !== 'opening') continue
      if (token.name === 'fldinst') {
        const instruction = this.#scanner.group(token)
        const words = instructionOf(instruction)
        fields.instruct(words)
        result = resultOf(instruction, this.fonts)
        // LibreOffice writes a check box without saying whether it is ticked.
        if (!result && /^\s*FORMCHECKBOX/.test(words) && isShown(scope)) scope.leftOut.add('stateless form field')
        if (result) scope.story.add(result, scope.run, scope.paragraph)
      } else if (result) this.#scanner.skip()
      else this.#group(scope, token)
    }
    fields.end()
  }

  /** The first of the two groups is for readers that know no Unicode. */
  #unicodeCopy(scope: Scope): void {
    for (let token = this.#scanner.next(); token; token = this.#scanner.next()) {
      if (token.kind !== 'opening') continue
      if (token.name === 'ud') this.#group(scope, token)
      else this.#scanner.skip()
    }
  }

  #picture(scope: Scope): void {
    if (isShown(scope)) scope.leftOut.add('picture')
    this.#scanner.skip()
  }

  #shapeProperty(property: Group, scope: Scope): void {
    const name = isShown(scope) && this.fonts.textOf(groupsIn(property, 'sn')[0])
    if (name === 'pib') scope.leftOut.add('picture')
    else if (name === 'gtextUNICODE') scope.leftOut.add('WordArt shape')
  }

  /** Its result, which is what the page shows of it, is most often a picture, but may be text. */
  #object(scope: Scope): void {
    if (isShown(scope)) scope.leftOut.add('embedded file')
    this.#content({ ...scope, leftOut: new LeftOut() })
  }
}
