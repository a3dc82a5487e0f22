/** The characters of Symbol and Wingdings that change what a rule or a cell says, by their place in the font. */
const SYMBOL: Readonly<Record<number, string>> = {
  60: '<',
  61: '=',
  62: '>',
  163: '≤',
  174: '→',
  177: '±',
  179: '≥',
  180: '×',
  183: '•',
  185: '≠',
  214: '✓',
}
const WINGDINGS: Readonly<Record<number, string>> = {
  111: '☐',
  113: '☐',
  120: '☒',
  167: '•',
  168: '☐',
  224: '→',
  232: '→',
  251: '✗',
  252: '✓',
  253: '☒',
  254: '☑',
}
const WINGDINGS_2: Readonly<Record<number, string>> = { 79: '✗', 80: '✓', 82: '☑', 83: '☒', 84: '☒', 163: '☐' }

const FONTS = new Map([
  ['Symbol', SYMBOL],
  ['Wingdings', WINGDINGS],
  ['Wingdings 2', WINGDINGS_2],
])

/** Where the font is not known, the likeliest one is taken. */
export function symbolOf(code: number, font?: string): string {
  const place = code & 0xff
  if (font === undefined) return SYMBOL[place] ?? WINGDINGS[place] ?? ' '
  const known = FONTS.get(font)
  if (known) return known[place] ?? ' '
  return code > 0 && code < 0xe000 && !/dings/i.test(font) ? String.fromCharCode(code) : ' '
}
