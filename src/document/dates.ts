import type { Block, Reading } from './document.ts'

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
const MONTH = `(?<month>${MONTHS.join('|')})[a-z]*\\.?`
const DAY = '(?<day>\\d{1,2})(?:st|nd|rd|th)?'
const YEAR = '(?<year>(?:19|20)\\d\\d)'

const FORMS = [
  `${YEAR}[-./](?<month>\\d\\d?)[-./](?<day>\\d\\d?)`,
  `${DAY}[ -](?:of )?${MONTH},?[ -]${YEAR}`,
  `${MONTH} ${DAY},? ${YEAR}`,
  `${MONTH},? ${YEAR}`,
  `(?<first>\\d\\d?)[-./](?<second>\\d\\d?)[-./]${YEAR}`,
].map((form) => new RegExp(`^${form}(?!\\d)`, 'i'))

/** Whether a document writes 03/04/2025 for 3 April or for 4 March. */
type Order = 'day-first' | 'month-first'

const orderOf = (first: number, second: number): Order | undefined =>
  first > 12 ? 'day-first' : second > 12 ? 'month-first' : undefined

const matchOf = (text: string): RegExpExecArray | undefined =>
  FORMS.map((form) => form.exec(text.trim()) ?? undefined).find(Boolean)

/** The day with which `text` starts, as ISO 8601. 03/04/2025 could be either of two, so it gives none without `order`. */
export function parseDate(text: string, order?: Order): string | undefined {
  const parts = matchOf(text)?.groups
  if (!parts) return undefined
  let [month, day] = [
    MONTHS.indexOf(parts.month?.toLowerCase() ?? '') + 1 || Number(parts.month),
    Number(parts.day ?? 1),
  ]
  if (parts.first) {
    const [first, second] = [Number(parts.first), Number(parts.second)]
    const known = orderOf(first, second) ?? order
    if (!known && first !== second) return undefined
    ;[month, day] = known === 'day-first' ? [second, first] : [first, second]
  }
  const date = new Date(Date.UTC(Number(parts.year), month - 1, day))
  return date.getUTCMonth() === month - 1 ? date.toISOString() : undefined
}

/** Best first: when a document took effect says more than when it was typed. */
const LABELS = [
  'effective(?: date| from| as of| on)?',
  '(?:last )?(?:revised|updated|modified|amended)(?: on)?|revision date',
  '(?:approved|issued|published)(?: on)?|(?:issue|publication|approval) date',
  'dated?',
].map((label) => new RegExp(`(?:^|[.,;|·•(–—-] ?|\\d )(?:${label})\\s*[:|]?\\s*(?=\\w)`, 'gim'))

const OPENING_BLOCKS = 25
const COVER_BLOCKS = 10
const MAX_COVER_TEXT = 200

/** The order of day and month, where all the dates that show it agree: 12/25/2023 settles 09/12/2024. */
function orderIn(blocks: readonly Block[]): Order | undefined {
  const numeric = /(?<![\d./-])([0-3]?\d)([-./])([0-3]?\d)\2(?:19|20)\d\d(?!\d)/g
  const orders = new Set(
    blocks.flatMap(({ text }) =>
      Array.from(text.matchAll(numeric)).flatMap(([, first, , second]) => orderOf(Number(first), Number(second)) ?? []),
    ),
  )
  return orders.size === 1 ? [...orders][0] : undefined
}

/** A clause within a sentence dates what the sentence names: "Circular A-130, issued July 28, 2016, requires ...". */
function isAboutAnother(text: string, { index, 0: label }: RegExpExecArray): boolean {
  if (!/^[,(]/.test(label) || label.includes(':')) return false
  const before =
    text
      .slice(0, index)
      .split(/[.!?] (?=\p{Lu})|\n/u)
      .at(-1) ?? ''
  const after = text.slice(index + label.length)
  const rest = after.slice(matchOf(after)?.[0].length)
  return /^[,)]* \p{Ll}/u.test(rest) && !/^(?:this|these)\b/i.test(before)
}

/** "Effective date: 1 March 2025". */
const afterLabels = (opening: readonly Block[]): string[] =>
  LABELS.flatMap((label) =>
    opening.flatMap(({ text }) =>
      Array.from(text.matchAll(label))
        .filter((match) => !isAboutAnother(text, match))
        .map((match) => text.slice(match.index + match[0].length)),
    ),
  )

const VERSION = /^(?:(?:version|ver\.?|v\.?|revision|rev\.?|edition|issue|release) ?\d[\w.]*|draft|final)[,:]? /i
const WEEKDAY = /^(?:mon|tues|wednes|thurs|fri|satur|sun)day,? /i

/** A date alone in a block, or on a cover beside the version: "Version 2.1 | March 2025". */
function onCover(opening: readonly Block[]): string[] {
  const isShort = (most: number) => (block: Block) => block.kind !== 'item' && block.text.length <= most
  const parts = opening
    .slice(0, COVER_BLOCKS)
    .filter((block) => isShort(MAX_COVER_TEXT)(block) && (block.kind !== 'table' || block.rows.length === 1))
    .flatMap(({ text }) => text.split(/\n| [|·•] /))
    .map((part) =>
      part
        .trim()
        .replace(VERSION, '')
        .replace(/^[–—-] |[()]/g, '')
        .replace(WEEKDAY, ''),
    )
  const alone = opening.filter(isShort(20)).map(({ text }) => text)
  return [...parts.filter((part) => matchOf(part)?.[0] === part), ...alone]
}

const HISTORY = /\b(?:revision|version|change|document|amendment) (?:history|log|record)\b|\brecord of changes\b/i

/** The dates of a table under a heading such as "Revision history". */
function inHistory(blocks: readonly Block[]): string[] {
  return blocks.flatMap((block, at) => {
    const above = blocks[at - 1]?.text ?? ''
    if (block.kind !== 'table' || above.length > 60 || !HISTORY.test(above)) return []
    const column = block.rows[0]?.findIndex((name) => /\bdate\b/i.test(name) && !/\b(?:next|review|due)\b/i.test(name))
    return block.rows.slice(1).flatMap((row) => row[column ?? -1] ?? [])
  })
}

/**
 * The date that a document gives itself: after a label near its top, else on its cover, else the one `declared` outside
 * its blocks, else its latest revision's.
 */
export function statedDate(blocks: readonly Block[], declared?: string): string | undefined {
  const opening = blocks.slice(0, OPENING_BLOCKS).filter(({ kind, text }) => kind !== 'code' && text.length < 1000)
  const order = orderIn(blocks)
  const datesOf = (texts: readonly string[]): string[] => texts.flatMap((text) => parseDate(text, order) ?? [])
  return (
    datesOf([...afterLabels(opening), ...onCover(opening)])[0] ?? declared ?? datesOf(inHistory(blocks)).sort().at(-1)
  )
}

/** For a reading: the date that an author wrote outside its blocks, else the one that software recorded. */
export const datedBy = (stated: string | undefined, recorded?: string): Pick<Reading, 'date' | 'statesDate'> =>
  stated ? { date: stated, statesDate: true } : { date: recorded }
