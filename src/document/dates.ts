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

/** The day with which `text` starts, as ISO 8601. 03/04/2025 could be either of two, so it gives none. */
export function parseDate(text: string): string | undefined {
  const parts = FORMS.map((form) => form.exec(text.trim())?.groups).find(Boolean)
  if (!parts) return undefined
  let [month, day] = [
    MONTHS.indexOf(parts.month?.toLowerCase() ?? '') + 1 || Number(parts.month),
    Number(parts.day ?? 1),
  ]
  if (parts.first) {
    const numbers = [Number(parts.first), Number(parts.second)]
    ;[month, day] = [Math.min(...numbers), Math.max(...numbers)]
    if (day <= 12 && day !== month) return undefined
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

/** The date that a document gives itself near its top: "Effective date: 1 March 2025", or a date alone on a line. */
export function statedDate(blocks: readonly Block[]): string | undefined {
  const opening = blocks.slice(0, OPENING_BLOCKS).filter(({ kind, text }) => kind !== 'code' && text.length < 1000)
  const afterLabels = LABELS.flatMap((label) =>
    opening.flatMap(({ text }) => [...text.matchAll(label)].map((match) => text.slice(match.index + match[0].length))),
  )
  const alone = opening.filter(({ kind, text }) => kind !== 'item' && text.length <= 20).map(({ text }) => text)
  return [...afterLabels, ...alone].map(parseDate).find(Boolean)
}

/** For a reading: the date that an author wrote outside its blocks, else the one that software recorded. */
export const datedBy = (stated: string | undefined, recorded?: string): Pick<Reading, 'date' | 'statesDate'> =>
  stated ? { date: stated, statesDate: true } : { date: recorded }
