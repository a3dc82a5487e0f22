import { datedBy, statedDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import { CompoundFile, isCompoundFile } from '../containers/compound-file.ts'
import { damaged } from '../containers/faults.ts'
import type { Limits } from '../limits.ts'
import { blocksOf } from '../structure/blocks-of.ts'
import type { Piece } from '../structure/piece.ts'
import { Paragraphs } from '../word/paragraphs.ts'
import { symbolOf } from '../word/symbols.ts'
import { answerAt } from './form-fields.ts'
import { listsOf } from './lists.ts'
import { type DocRun, paragraphFormatOf, runFormatOf } from './modifiers.ts'
import { DocStyles } from './styles.ts'
import { summaryOf } from './summary.ts'
import { Tables } from './tables.ts'
import { type Stretch, WordFile } from './word-file.ts'

const CELL_MARK = '\x07'
/** A paragraph, a cell or a section. */
const MARKS = new Set(['\r', CELL_MARK, '\f'])

/** What Word's control characters do. The others stand for pictures and the marks of notes, and are dropped. */
const CONTROLS = new Map<string, (paragraphs: Paragraphs, format: DocRun) => void>([
  ['\x13', ({ fields }) => fields.begin()],
  ['\x14', ({ fields }) => fields.separate()],
  ['\x15', ({ fields }) => fields.end()],
  ['\v', (paragraphs) => paragraphs.breakLine()],
  ['\x0e', (paragraphs) => paragraphs.breakLine()],
  ['\x1e', (paragraphs, format) => paragraphs.add('-', format)],
])

/** Within the instruction of a form field, it points to the field's state. */
const FORM_DATA = '\x01'

function addText(paragraphs: Paragraphs, text: string, format: DocRun, { fonts, data }: WordFile): void {
  const { fields } = paragraphs
  const { symbol, dataAt, fontNumber = -1 } = format
  const control = CONTROLS.get(text)
  if (format.deleted) return
  if (control) control(paragraphs, format)
  else if (text === FORM_DATA && dataAt !== undefined && fields.inChoice) {
    fields.separate()
    paragraphs.add(answerAt(data, dataAt), format)
  } else if (fields.inInstruction) fields.instruct(text)
  else if (symbol) paragraphs.add(symbolOf(symbol.code, fonts[symbol.fontNumber]).repeat(text.length), format)
  else paragraphs.add(text, { ...format, fontName: fonts[fontNumber] })
}

function readStory(
  file: WordFile,
  stretches: Iterable<Stretch>,
  styles: DocStyles,
  paragraphs: Paragraphs,
  limits: Limits,
): Piece[] {
  const tables = new Tables(limits)
  // A paragraph's style is known only at its mark, so its text waits until then.
  const waiting: { text: string; run: Buffer }[] = []
  for (const { text: whole, run, paragraph } of stretches) {
    for (const text of whole.split(/(\p{Cc})/u)) {
      if (!MARKS.has(text)) {
        if (text !== '') waiting.push({ text, run })
        continue
      }
      const style = styles.ofParagraph(paragraph.length >= 2 ? paragraph.readUInt16LE() : 0)
      const format = paragraphFormatOf(paragraph.subarray(2), style.paragraph, file.data)
      for (const part of waiting.splice(0))
        addText(paragraphs, part.text, runFormatOf(part.run, style.run, styles.ofRun), file)
      const { deleted, hidden } = runFormatOf(run, style.run)
      const pieces = tables.at(format.tables ?? 0)
      const isUnmarked =
        format.endsRow || (text === '\r' && deleted) || (paragraphs.isEmpty && (hidden || text === '\f'))
      const prose = isUnmarked ? undefined : paragraphs.end(format)
      if (prose) pieces.push(prose)
      if (format.endsRow) tables.endRow(format.edges, format.continued)
      else if (text === CELL_MARK || format.endsCell) tables.endCell()
    }
  }
  return tables.at(0)
}

export function readDoc(bytes: Uint8Array, limits: Limits): Reading {
  if (!isCompoundFile(bytes)) throw new DocumentError('is not a Word file, despite its extension, or is damaged')
  try {
    const container = new CompoundFile(bytes)
    const file = new WordFile(container)
    const styles = new DocStyles(file.table('styles'))
    const paragraphs = new Paragraphs(listsOf(file.table('lists'), file.table('listUses')))
    const read = (name: Parameters<WordFile['story']>[0]): Piece[] =>
      readStory(file, file.story(name), styles, paragraphs.aside(), limits)
    const blocks = blocksOf((['body', 'boxes', 'footnotes', 'endnotes'] as const).flatMap(read))
    const { title, date } = summaryOf(container.stream('\x05SummaryInformation'))
    return { blocks, title, ...datedBy(statedDate(blocksOf(read('margins'))), date) }
  } catch (error) {
    throw damaged(error, 'Word')
  }
}
