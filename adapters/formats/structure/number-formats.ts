const NUMERALS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
})
const CARDINALS = 'One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve'.split(' ')
const ORDINALS = 'First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth'.split(' ')

function roman(count: number): string {
  let [rest, text] = [count, '']
  for (const [numeral, value] of NUMERALS) for (; rest >= value; rest -= value) text += numeral
  return text
}

/** After Z, Word goes on with AA and BB. */
const letter = (count: number): string => String.fromCharCode(65 + ((count - 1) % 26)).repeat(Math.ceil(count / 26))

const ordinal = (count: number): string =>
  `${count}${(Math.floor(count / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][count % 10]) || 'th'}`

/** By their names in ECMA-376, 17.18.59. */
const FORMATS = new Map<string, (count: number) => string | undefined>([
  ['upperRoman', roman],
  ['lowerRoman', (count) => roman(count).toLowerCase()],
  ['upperLetter', letter],
  ['lowerLetter', (count) => letter(count).toLowerCase()],
  ['ordinal', ordinal],
  ['cardinalText', (count) => CARDINALS[count - 1]],
  ['ordinalText', (count) => ORDINALS[count - 1]],
  ['decimalZero', (count) => String(count).padStart(2, '0')],
  ['001', (count) => String(count).padStart(3, '0')],
  ['0001', (count) => String(count).padStart(4, '0')],
])

/** A count as a list shows it. Digits stand in for a format that is not known. */
export function formatCount(count: number, format: string): string {
  if (format === 'none') return ''
  return (count >= 1 && count < 4000 && FORMATS.get(format)?.(count)) || String(count)
}
