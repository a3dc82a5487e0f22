import { unambiguous } from '../../claims/meanings.ts'
import type { Document, Warning } from '../../document/document.ts'
import type { AliasFinding, FieldFinding } from '../findings.ts'
import { findAliases } from './aliases.ts'
import { type BodyBlock, bodyOf, inForceOf, withoutLabel } from './body.ts'
import { findListFields } from './data/field-lists.ts'
import { isDataTable } from './data/field-tables.ts'
import { EntityIndex } from './entity-index.ts'
import { type ParsedSentence, parseSentences } from './parsed-sentences.ts'
import { isMatrix, matrixWarnings } from './work/matrices.ts'

export interface ParsedDocument {
  readonly body: readonly BodyBlock[]
  readonly aliases: readonly AliasFinding[]
  /** The items of lists of fields, which are not parsed as sentences. */
  readonly listedFields: readonly FieldFinding[]
  readonly sentences: readonly ParsedSentence[]
  readonly entities: EntityIndex
  readonly warnings: readonly Warning[]
}

/** Tables of fields, matrices and glossaries have rules of their own. */
const mayHoldSentences = ({ table }: BodyBlock): boolean =>
  !table || !(isDataTable(table) || isMatrix(table) || table.columns.includes('term'))

export function parseDocument(document: Document): ParsedDocument {
  const body = bodyOf(document)
  const warnings = body.flatMap(matrixWarnings)
  const { translated } = inForceOf(document)
  if (translated) {
    const message = 'has another language beside its English, which was taken for a translation and not read'
    warnings.push({ message, line: translated.line, page: translated.page })
  }
  const aliases = body.flatMap(findAliases)
  const listedFields = findListFields(body, withoutLabel(document.title))
  const fieldBlocks = new Set(listedFields.map(({ span }) => span.block))
  const sentences = parseSentences(
    body.filter((block) => !fieldBlocks.has(block.index) && mayHoldSentences(block)),
    warnings,
  )
  return {
    body,
    aliases,
    listedFields,
    sentences,
    entities: new EntityIndex(sentences, unambiguous(aliases)),
    warnings,
  }
}

/** The parse that the rule extractor made of a document, kept for the requirement finder while the document lives. */
export const PARSES = new WeakMap<Document, ParsedDocument>()
