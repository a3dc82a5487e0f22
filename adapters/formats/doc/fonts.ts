/** In a font's record, after its size, weight, character set and signatures. */
const NAME_AT = 40

/** The names of a Word 97 file's fonts, by the number that runs name them with ([MS-DOC] 2.9.286). */
export function fontsOf(table: Buffer): string[] {
  const names: string[] = []
  for (let at = 4; at < table.length; at += table.readUInt8(at) + 1) {
    names.push(table.toString('utf16le', at + NAME_AT, at + table.readUInt8(at) + 1).split('\0')[0] ?? '')
  }
  return names
}
