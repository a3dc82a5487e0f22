// Text in pieces, for files that would take too much memory as one string.

import { inertJson } from '../../base/inert.ts'
import { isObject } from '../../base/json.ts'

const PIECE_LENGTH = 1 << 16

/** Joins short texts into pieces that are worth a write. */
export function* gathered(texts: Iterable<string>): Generator<string> {
  let piece = ''
  for (const text of texts) {
    piece += text
    if (piece.length < PIECE_LENGTH) continue
    yield piece
    piece = ''
  }
  if (piece) yield piece
}

/** Three levels reach each primitive of a DNA file, as in `domain.resources[0]`. */
const SPLIT_LEVELS = 3

function* jsonTexts(value: unknown, indent: string, margin: string, levels: number): Generator<string> {
  const isList = Array.isArray(value)
  if (levels === 0 || !(isList || isObject(value)))
    return yield (JSON.stringify(value, null, indent) ?? 'null').replaceAll('\n', margin)
  const [inner, members] = [margin + indent, value as Record<string | number, unknown>]
  let comma = ''
  yield isList ? '[' : '{'
  for (const key of isList ? value.keys() : Object.keys(members)) {
    if (!isList && members[key] === undefined) continue
    yield comma + inner + (isList ? '' : `${JSON.stringify(key)}:${indent && ' '}`)
    yield* jsonTexts(members[key], indent, inner, levels - 1)
    comma = ','
  }
  yield (comma && margin) + (isList ? ']' : '}')
}

/** What `JSON.stringify(value)` gives for plain data. */
export const compactJson = (value: unknown): Iterable<string> => jsonTexts(value, '', '', SPLIT_LEVELS)

/** The same, indented by two spaces and with a last line break. */
export function* jsonFile(value: unknown): Generator<string> {
  yield* jsonTexts(value, '  ', '\n', SPLIT_LEVELS)
  yield '\n'
}

/** JSON text, ready to write. */
export function* jsonPieces(texts: Iterable<string>): Generator<string> {
  for (const piece of gathered(texts)) yield inertJson(piece)
}
