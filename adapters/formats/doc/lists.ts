import { LEVELS, type Level, type List } from '../word/numbering.ts'
import { paragraphFormatOf } from './modifiers.ts'

/** By the numbers that Word 97 and RTF name them with. */
export const LEVEL_FORMATS: Readonly<Record<number, string>> = {
  1: 'upperRoman',
  2: 'lowerRoman',
  3: 'upperLetter',
  4: 'lowerLetter',
  5: 'ordinal',
  6: 'cardinalText',
  7: 'ordinalText',
  22: 'decimalZero',
  23: 'bullet',
  255: 'none',
}
const SIZES = { list: 28, level: 28, use: 16, override: 8 }

/** [MS-DOC] 2.9.149 */
function levelAt(table: Buffer, at: number): { level: Level; end: number } {
  const flags = table.readUInt8(at + 5)
  const paragraph = table.subarray(at + SIZES.level, at + SIZES.level + table.readUInt8(at + 25))
  const patternAt = at + SIZES.level + paragraph.length + table.readUInt8(at + 24)
  const end = patternAt + 2 + table.readUInt16LE(patternAt) * 2
  const marked = (character: string): string =>
    character.charCodeAt(0) < LEVELS ? `%${character.charCodeAt(0) + 1}` : character
  const level = {
    start: table.readInt32LE(at),
    format: LEVEL_FORMATS[table.readUInt8(at + 4)] ?? 'decimal',
    pattern: table.toString('utf16le', patternAt + 2, end).replace(/\p{Cc}/gu, marked),
    legal: (flags & 4) !== 0,
    restartBelow: flags & 8 ? table.readUInt8(at + 26) : undefined,
    indent: paragraphFormatOf(paragraph, {}).indent,
  }
  return { level, end }
}

function definitionsOf(table: Buffer): Map<number, Level[]> {
  const definitions = new Map<number, Level[]>()
  const count = table.readUInt16LE(0)
  for (let index = 0, at = 2 + count * SIZES.list; index < count; index++) {
    const isSimple = table.readUInt8(2 + index * SIZES.list + 26) & 1
    const levels = Array.from({ length: isSimple ? 1 : LEVELS }, () => {
      const { level, end } = levelAt(table, at)
      at = end
      return level
    })
    definitions.set(table.readInt32LE(2 + index * SIZES.list), levels)
  }
  return definitions
}

/** The lists of a Word 97 file, by the number that paragraphs name them with. */
export function listsOf(table: Buffer, uses: Buffer): Map<string, List> {
  const lists = new Map<string, List>()
  if (table.length === 0 || uses.length === 0) return lists
  const definitions = definitionsOf(table)
  const count = uses.readUInt32LE(0)
  for (let index = 0, at = 4 + count * SIZES.use; index < count; index++) {
    const id = uses.readInt32LE(4 + index * SIZES.use)
    const levels = [...(definitions.get(id) ?? [])]
    const restarts = new Map<number, number>()
    at += 4
    for (let overrides = uses.readUInt8(4 + index * SIZES.use + 12); overrides > 0; overrides--) {
      const [start, flags] = [uses.readInt32LE(at), uses.readUInt8(at + 4)]
      const own = flags & 0x20 ? levelAt(uses, at + SIZES.override) : undefined
      if (own) levels[flags & 15] = own.level
      if (flags & 0x10) restarts.set(flags & 15, own?.level.start ?? start)
      at = own?.end ?? at + SIZES.override
    }
    lists.set(String(index + 1), { series: String(id), levels, restarts })
  }
  return lists
}
