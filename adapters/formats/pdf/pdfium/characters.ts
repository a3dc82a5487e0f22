import { isSymbolFont, symbolOf } from '../../word/symbols.ts'
import type { Font } from './fonts.ts'

const ODD = /[\u02c6-\u02dd\u00a8\u00b4\u00b8\ue000-\uf8ff\ufb00-\ufb06]/
const SPACING_ACCENT = /([\u02c6\u02c7\u02d8-\u02dd\u00a8\u00b4\u00b8])([aeiouycnzgı])/gi
const COMBINING: Readonly<Record<string, string>> = { ˆ: '\u0302', ˇ: '\u030c' }

/** Ticks, crosses and boxes carry meaning. Every other dingbat is taken for a bullet. */
function signOf(character: string, font: string | undefined): string {
  const code = character.charCodeAt(0)
  if (code > 0xff && code < 0xe000) return character
  // TeX keeps the pieces of large brackets elsewhere in the private area.
  if (code > 0xff && code >> 8 !== 0xf0) return '•'
  if (font && !isSymbolFont(font)) return '•'
  // LibreOffice draws a missing font's signs with one of its own, and keeps their codes.
  return symbolOf(code, font).trim() || symbolOf(code, font ?? 'Wingdings 2').trim() || '•'
}

/** Spells out ligatures, puts on their letters the accents that TeX draws apart, and translates symbol fonts. */
export function spelledOut(text: string, { dingbats, greek }: Font): string {
  if (dingbats) return text.replace(/./gu, (character) => signOf(character, dingbats))
  if (!ODD.test(text)) return text
  return text
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/^[\ue000-\uf8ff]$|[\uf0a3\uf0b1\uf0b3\uf0b4\uf0b7\uf0b9\uf0fb-\uf0fe]/g, (character) =>
      signOf(character, greek ? 'Symbol' : undefined),
    )
    .replace(SPACING_ACCENT, (_, accent: string, letter: string) =>
      (letter.replace('ı', 'i') + (COMBINING[accent] ?? accent.normalize('NFKD').trim())).normalize('NFC'),
    )
}

/** macOS saves TeX's "ff" as a return arrow. */
const TEX_LIGATURES: Readonly<Record<number, string>> = {
  14: 'ffi',
  15: 'ffl',
  27: 'ff',
  28: 'fi',
  29: 'fl',
  30: 'ffi',
  31: 'ffl',
  8629: 'ff',
}

/** How PDFium reports a hyphen at the end of a line. */
export const isHyphen = (code: number): boolean => code === 2 || code === 0xfffe

export const isSpace = (code: number): boolean =>
  code === 32 || (code >= 9 && code <= 13) || code === 0xa0 || (code >= 0x2000 && code <= 0x200a) || code === 0x3000

export function characterOf(code: number, font: Font): string {
  if (code > 32 && code < 0x2000) return String.fromCharCode(code)
  if (isHyphen(code)) return '-'
  return (font.tex && TEX_LIGATURES[code]) || (code > 32 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd')
}
