import { parseDate } from '../../../../src/document/dates.ts'
import type { Style } from '../page.ts'
import type { Grid } from './grid.ts'
import type { Line } from './lines.ts'
import type { Run } from './paragraphs.ts'
import { endsMidPhrase, startsSmall } from './row-text.ts'

const NUMBERED =
  /^((?:\d{1,2}|[A-Z](?=\.\d))(?:\.\d{1,2})*\.?|[A-Z]\.|[IVX]{1,5}\.|§ ?\d{1,4}[a-z]?(?:\.\d{1,4})*\.?)\s+(?=[^\p{Ll}\s])/u
const CAPTION = /^(?:table|figure|fig\.|exhibit|example|listing|abbildung|tabelle) [A-Z]?[\d.-]+(?:[:.–—-]|\s|$)/i

const isCapitals = (text: string): boolean => /\p{Lu}{3}/u.test(text) && !/\p{Ll}/u.test(text)

function isTitleCase(text: string): boolean {
  const long = text.match(/\p{L}{4,}/gu) ?? []
  return long.length > 0 && long.filter((word) => /^\p{Lu}/u.test(word)).length >= long.length * 0.75
}

export function splitNumber(line: Line): { label?: string; rest: string } {
  const [typed, label] = NUMBERED.exec(line.text) ?? []
  if (typed) return { label, rest: line.text.slice(typed.length) }
  return line.marker?.label ? line.marker : { rest: line.text }
}

const lineAt = (part: Run | Grid | undefined, index: number): Line | undefined =>
  part?.kind === 'run' ? part.lines.at(index) : undefined

/** Whether a run is tagged as a heading or stands out as one: by size, weight, capitals, or a number and title case. */
export function isHeading(
  { lines }: Run,
  before: Run | Grid | undefined,
  after: Run | Grid | undefined,
  body: Style,
): boolean {
  const [line] = lines
  if (lines.length > 5 || lines.some(({ listed }) => listed)) return false
  const { label, rest } = splitNumber(line)
  const text = [rest, ...lines.slice(1).map((other) => other.text)].join(' ')
  const words = text.split(' ').length
  const isSentence = /[.;,]["”’)]?$/.test(text)
  if (line.tag?.heading && !(line.marker && !label)) return words <= (isSentence ? 14 : 40)
  if ((line.marker && !label) || line.tag?.role || CAPTION.test(text) || !/\p{L}{2}/u.test(text)) return false
  if (words <= 4 && parseDate(text)) return false
  const ratio = line.size / body.size
  if (ratio >= 1.15)
    return words <= (isSentence ? (ratio > 1.4 ? 10 : 3) : 25) && (!startsSmall(text) || (ratio > 1.4 && !isSentence))
  if (
    lines.length > 2 ||
    words > 16 ||
    startsSmall(text) ||
    endsMidPhrase(text) ||
    /: \S*\d|: .* .* .*\p{Ll} \p{Ll}/u.test(text)
  )
    return false
  const [above, below] = [lineAt(before, -1), lineAt(after, 0)]
  const isBold = lines.every(({ bold }) => bold) && !body.bold
  const hasSibling = [lineAt(before, 0), below].some(
    (other) =>
      other?.marker &&
      other.marker.style === line.marker?.style &&
      other.bold === line.bold &&
      other.size === line.size,
  )
  if (ratio < 0.88 || !after || hasSibling || (isSentence && !(isBold && label && words <= 6))) return false
  if (isBold) return true
  if (text.endsWith(':') || text.includes(': ') || line.tag?.depth !== undefined) return false
  const isSetOff = !above || above.frame !== line.frame || line.top - above.bottom > line.size * 0.6
  if (!(isSetOff || (label && isCapitals(text))) || words > 10 || (below && below.size > line.size * 1.05)) return false
  if (ratio > 1.05 || (isCapitals(text) && text.length > 4 && !/\d{3}/.test(text))) return true
  if (line.italic && !body.italic) return !below?.italic && (!!label || isTitleCase(text))
  return (
    !!label &&
    isTitleCase(text) &&
    words <= 7 &&
    (/\d\.\d/.test(label) || !below?.marker || /\d\.\d/.test(below.marker.label ?? ''))
  )
}

interface Open {
  readonly line: Line
  /** How many parts its number has: 2 for "4.2". */
  readonly parts: number
  readonly level: number
}

function outranks(outer: Open, line: Line, parts: number): boolean {
  const [a, b] = [outer.line, line]
  if (a.tag?.heading && b.tag?.heading && a.tag.heading !== b.tag.heading) return a.tag.heading < b.tag.heading
  if (outer.parts > 0 && parts > 0 && outer.parts !== parts) return outer.parts < parts
  if (Math.abs(a.size - b.size) > b.size * 0.04) return a.size > b.size
  if (outer.parts > 0 && outer.parts === parts) return false
  const weight = ({ bold, italic, text }: Line): number =>
    4 * Number(bold) + 2 * Number(isCapitals(text) && text.length > 6) - Number(italic)
  return weight(a) > weight(b)
}

/** Gives each heading the level below the last one that outranks it. */
export class Outline {
  readonly #open: Open[] = []

  levelOf(line: Line, label: string | undefined): number {
    const parts = label && /\d/.test(label) ? label.split('.').filter(Boolean).length : 0
    for (let last = this.#open.at(-1); last && !outranks(last, line, parts); last = this.#open.at(-1)) this.#open.pop()
    const level = Math.max((this.#open.at(-1)?.level ?? 0) + 1, line.tag?.heading ?? 1)
    this.#open.push({ line, parts, level })
    return level
  }
}
