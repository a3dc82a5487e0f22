/** Each sign with the characters that are typed for it, as Windows-1252 has them. */
type Signs = Readonly<Record<string, string>>

/** The characters of Windows-1252 from 0x80 on, where it differs from Unicode. */
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const placeOf = (character: string): number =>
  HIGH.includes(character) ? 0x80 + HIGH.indexOf(character) : character.charCodeAt(0)

const byPlace = (signs: Signs): ReadonlyMap<number, string> =>
  new Map(Object.entries(signs).flatMap(([sign, typed]) => Array.from(typed, (one) => [placeOf(one), sign] as const)))

// Only the signs that change what a rule or a cell says are listed, and the bullets.
const SYMBOL = byPlace({
  '<': '<',
  '=': '=',
  '>': '>',
  '≤': '£',
  '→': '®',
  '±': '±',
  '≥': '³',
  '×': '´',
  '•': '·',
  '≠': '¹',
  '✓': 'Ö',
})
const WINGDINGS = byPlace({
  '☐': 'op¨',
  '❑': 'qr',
  '☒': 'xý',
  '☑': 'þ',
  '✓': 'ü',
  '✗': 'û',
  '•': '§ŸlnuvØ',
  '○': '¡m',
  '◉': '¤¥',
  '→': 'àèð',
})
const DINGBATS = byPlace({ '✓': '34', '✗': '5678', '❑': 'opqr', '•': 'ln' })

const FONTS = new Map([
  ['symbol', SYMBOL],
  ['wingdings', WINGDINGS],
  ['wingdings2', byPlace({ '✗': 'OUVÍÎÏÐÑÒÓ', '✓': 'P', '☑': 'R', '☒': 'QST', '☐': '£*05', '•': '—˜¢', '○': '™š' })],
  ['webdings', byPlace({ '✓': 'a', '✗': 'rx', '☐': 'c1', '•': 'gn=<' })],
  ['marlett', byPlace({ '✓': 'ab', '✗': 'r', '•': 'hin' })],
  ['zapfdingbats', DINGBATS],
  ['monotypesorts', DINGBATS],
])

const signsOf = (font: string): ReadonlyMap<number, string> | undefined =>
  FONTS.get(font.toLowerCase().replace(/[\s"'-]|regular$/g, ''))

export const isSymbolFont = (font: string | undefined): boolean => font !== undefined && signsOf(font) !== undefined

/** Where the font is not known, the likeliest one is taken. */
export function symbolOf(code: number, font?: string): string {
  const place = code & 0xff
  if (font === undefined) return SYMBOL.get(place) ?? WINGDINGS.get(place) ?? ' '
  const known = code === place || code >> 8 === 0xf0 ? signsOf(font) : undefined
  if (known) return known.get(place) ?? ' '
  return code > 0 && code < 0xe000 && (code > 0xff || !/dings/i.test(font)) ? String.fromCharCode(code) : ' '
}

/** Where Word keeps the characters of a symbol font. */
const PRIVATE_USE = /[\uf020-\uf0ff]/g
/** Words that were left in a symbol font by mistake are still words. */
const WORD = /([a-z])(?!\1)[a-z]{2}/i

/** Text as its font shows it: "ü" in Wingdings is "✓". */
export function shownIn(font: string | undefined, text: string): string {
  const signs = font === undefined ? undefined : signsOf(font)
  const typed = signs && !WORD.test(text) ? text.replace(/\S/g, (one) => signs.get(placeOf(one)) ?? one) : text
  return typed.replace(PRIVATE_USE, (symbol) => symbolOf(symbol.charCodeAt(0), signs && font))
}
