import { boxOf } from '../../../src/document/marks.ts'

const TYPES = { checkBox: 1, dropDown: 2 }
/** In place of a result, where the field still shows its default. */
const UNCHANGED = 25
/** Its format, help, status text and two macros, which lie between a list's default and its entries. */
const TEXTS_BEFORE_ENTRIES = 5

/** What a check box or a drop-down list shows, from its record in the Data stream ([MS-DOC] 2.9.78). */
export function answerAt(data: Buffer, offset: number): string {
  const form = data.subarray(offset + data.readUInt16LE(offset + 4))
  const after = (text: number): number => text + 2 + form.readUInt16LE(text) * 2
  const flags = form.readUInt16LE(4)
  const [type, result] = [flags & 3, (flags >> 2) & 31]
  if (type !== TYPES.checkBox && type !== TYPES.dropDown) return ''
  let at = after(10) + 2
  const chosen = result === UNCHANGED ? form.readUInt16LE(at) : result
  if (type === TYPES.checkBox) return boxOf(chosen === 1)
  at += 2
  for (let count = 0; count < TEXTS_BEFORE_ENTRIES; count++) at = after(at) + 2
  if (chosen >= form.readUInt16LE(at + 2)) return ''
  at += 6
  for (let count = 0; count < chosen; count++) at = after(at)
  return form.toString('utf16le', at + 2, after(at))
}
