import type { ParagraphFormat, RunFormat } from '../word/paragraphs.ts'

export interface DocParagraph extends ParagraphFormat {
  /** How many tables are around it. */
  tables?: number
  /** In a nested table, where these end with a paragraph mark. */
  endsCell?: boolean
  endsRow?: boolean
  /** Of the row that it ends: where each cell starts, and the last one ends. */
  edges?: number[]
  /** Of the row that it ends: whether each cell is part of the one above. */
  continued?: boolean[]
}

export interface DocRun extends RunFormat {
  deleted?: boolean
  /** A place in the file's table of fonts. */
  fontNumber?: number
  symbol?: { fontNumber: number; code: number }
  /** Where the Data stream has the state of its form field. */
  dataAt?: number
}

const TABLE_DEFINITION = 0xd608
const OPERAND_SIZES = [1, 1, 2, 4, 2, 2, undefined, 3]

/** Each code in a list of property modifiers, with its operand ([MS-DOC] 2.2.5). */
function* modifiersIn(list: Buffer): Generator<[number, Buffer]> {
  for (let at = 0; at + 3 <= list.length; ) {
    const code = list.readUInt16LE(at)
    const isWide = code === TABLE_DEFINITION && at + 4 <= list.length
    const size = OPERAND_SIZES[code >> 13] ?? (isWide ? list.readUInt16LE(at + 2) : list.readUInt8(at + 2)) + 1
    at += 2 + size
    if (at <= list.length) yield [code, list.subarray(at - size, at)]
  }
}

const edgesOf = (operand: Buffer): number[] =>
  Array.from({ length: operand.readUInt8(2) + 1 }, (_, index) => operand.readInt16LE(3 + index * 2))

const CELL_SIZE = 20
/** A cell's part in a vertical merge: 0 for none, 3 for its first cell ([MS-DOC] 2.9.342). */
const CONTINUES = 1

function continuedIn(operand: Buffer): boolean[] {
  const count = operand.readUInt8(2)
  const cells = operand.subarray(3 + (count + 1) * 2)
  return Array.from({ length: count }, (_, index) => (((cells[index * CELL_SIZE] ?? 0) >> 5) & 3) === CONTINUES)
}

const PARAGRAPH = new Map<number, (operand: Buffer, format: DocParagraph) => DocParagraph>([
  [0x2416, ([isInTable], { tables }) => ({ tables: isInTable ? tables || 1 : 0 })],
  [0x6649, (operand) => ({ tables: operand.readInt32LE() })],
  [0x244b, ([value]) => ({ endsCell: value === 1 })],
  [0x2417, ([value]) => ({ endsRow: value === 1 })],
  [0x244c, ([value]) => ({ endsRow: value === 1 })],
  [0x260a, ([listLevel]) => ({ listLevel })],
  [0x460b, (operand) => ({ list: String(Math.abs(operand.readInt16LE())) })],
  [0x2640, ([outline]) => ({ outline })],
  [0x840f, (operand) => ({ indent: operand.readInt16LE() })],
  [0x845e, (operand) => ({ indent: operand.readInt16LE() })],
  [TABLE_DEFINITION, (operand) => ({ edges: edgesOf(operand), continued: continuedIn(operand) })],
  [
    0xd62b,
    ([, cell, merge], { continued }) => ({
      continued: continued?.map((is, at) => (at === cell ? merge === CONTINUES : is)),
    }),
  ],
])

/** These point into the Data stream, at a list too long for its page. */
const INDIRECT = new Set([0x6646, 0x646b])

export function paragraphFormatOf(list: Buffer, base: DocParagraph, data?: Buffer, hops = 0): DocParagraph {
  let format = { ...base }
  let hasIndent = false
  for (const [code, operand] of modifiersIn(list)) {
    if (INDIRECT.has(code) && data && hops < 2) {
      const at = operand.readUInt32LE()
      format = paragraphFormatOf(data.subarray(at + 2, at + 2 + data.readUInt16LE(at)), format, data, hops + 1)
    }
    const change = PARAGRAPH.get(code)?.(operand, format)
    hasIndent ||= change?.indent !== undefined
    // A list's own indent wins over one that is inherited.
    if (change?.list !== undefined && !hasIndent) format.indent = undefined
    Object.assign(format, change)
  }
  return format
}

/** 128 is "as the style has it" and 129 the opposite. */
const toggled = ([value = 0]: Buffer, inStyle = false): boolean =>
  value >= 128 ? inStyle !== (value === 129) : value === 1

const RUN = new Map<number, (operand: Buffer, style: DocRun) => DocRun>([
  [0x0835, (operand, { bold }) => ({ bold: toggled(operand, bold) })],
  [0x0837, (operand, { struck }) => ({ struck: toggled(operand, struck) })],
  [0x2a53, ([value]) => (value === 1 ? { struck: true } : {})],
  [0x083c, (operand, { hidden }) => ({ hidden: toggled(operand, hidden) })],
  [0x0800, (operand) => ({ deleted: toggled(operand) })],
  [0x4a43, (operand) => ({ size: operand.readUInt16LE() / 2 })],
  [0x2a48, ([value]) => ({ raised: value === 1 })],
  [0x6a09, (operand) => ({ symbol: { fontNumber: operand.readUInt16LE(), code: operand.readUInt16LE(2) } })],
  [0x4a4f, (operand) => ({ fontNumber: operand.readUInt16LE() })],
  [0x6a03, (operand) => ({ dataAt: operand.readUInt32LE() })],
])
const CHARACTER_STYLE = 0x4a30

export function runFormatOf(list: Buffer, base: DocRun, styled?: (style: number, base: DocRun) => DocRun): DocRun {
  let style = base
  let own: DocRun = {}
  for (const [code, operand] of modifiersIn(list)) {
    if (code === CHARACTER_STYLE && styled) style = styled(operand.readUInt16LE(), base)
    own = { ...own, ...RUN.get(code)?.(operand, style) }
  }
  return { ...style, ...own }
}
