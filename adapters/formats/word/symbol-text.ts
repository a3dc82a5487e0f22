import { symbolOf } from './symbols.ts'

export const isSymbolFont = (font = ''): boolean => /^(?:Symbol|Wingdings(?: \d)?|Webdings)$/.test(font)

/** What a text shows in its font: in Wingdings, "ü" is a tick. Symbol has ASCII's digits and punctuation. */
export function shownIn(font: string | undefined, text: string): string {
  if (!isSymbolFont(font)) return text
  const glyphs = font === 'Symbol' ? /[a-zA-Z\xa0-\xff\uf020-\uf0ff]/g : /[!-\xff\uf020-\uf0ff]/g
  return text.replace(glyphs, (glyph) => symbolOf(glyph.charCodeAt(0), font))
}
