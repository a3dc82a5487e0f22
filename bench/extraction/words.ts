const IRREGULAR = new Map(
  `sent send, made make, paid pay, taken take, took take, given give, gave give, written write, wrote write,
  chosen choose, kept keep, held hold, found find, brought bring, bought buy, sold sell, told tell, shown show, done do,
  does do, goes go, drawn draw, withdrawn withdraw, built build, begun begin, met meet, got get, left leave,
  people person, children child, datum data, criteria criterion, diagnoses diagnosis, analyses analysis,
  statuses status, buses bus`
    .split(/,\s+/)
    .map((pair) => pair.split(' ') as [string, string]),
)

const SMALL_WORDS = /^(?:an?|the|each|every|any|all|this|that|these|those|his|her|their|its|y?our|s|of)$/

/** Applied in turn. The stems need not be words, only alike for all forms of one. */
const TRIMS: readonly [RegExp, string][] = [
  [/(?<=..)ie[sd]$/, 'y'],
  [/(?<=.[^su])s$/, ''],
  [/(?<=..)(?:ed|ing)$/, ''],
  [/(?<=..)e+d?$/, ''],
  [/(.)\1$/, '$1'],
]

/** The stems of a name or phrase, whether it is spaced or in camel case. */
function stemsOf(text: string): string[] {
  const pieces = text.replace(/(?<=[A-Z]{2})s\b/g, '').match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []
  const words = pieces.map((piece) => piece.toLowerCase()).filter((word) => !SMALL_WORDS.test(word))
  return words.map((word) =>
    TRIMS.reduce((stem, [ending, rest]) => stem.replace(ending, rest), IRREGULAR.get(word) ?? word),
  )
}

export const keyOf = (text: string): string => stemsOf(text).join('')

/** One name may have a word more than the other, but not at its end. */
export function namesAgree(a: string, b: string): boolean {
  const [fewer = [], more = []] = [stemsOf(a), stemsOf(b)].sort((x, y) => x.length - y.length)
  const isWithin =
    more.length === fewer.length + 1 && fewer.at(-1) === more.at(-1) && fewer.every((stem) => more.includes(stem))
  return fewer.length > 0 && (isWithin || keyOf(a) === keyOf(b))
}

/** A labelled stretch of text must hold the name's last word, and half of all its words. */
export function occursIn(name: string, text: string): boolean {
  const [stems, held] = [stemsOf(name), new Set(stemsOf(text))]
  const isHeld = held.has(stems.at(-1) ?? '') && stems.filter((stem) => held.has(stem)).length >= stems.length / 2
  return isHeld || (stems.length > 0 && keyOf(name) === keyOf(text))
}

export const verbsAgree = (action: string, label: string): boolean =>
  keyOf(action) === keyOf(label) || stemsOf(label).includes(stemsOf(action)[0] ?? '')

export const unique = <T>(items: readonly T[], idOf: (item: T) => unknown = (item) => item): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(idOf(item)), item])).values(),
]
