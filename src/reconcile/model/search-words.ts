// How the text of passages is searched: by stems, so that "approval" finds "approved", and by whole numbers.

import { memoize } from '../../base/memoize.ts'
import type { Value } from '../../claims/requirement.ts'
import { stemOf } from '../../claims/words/stems.ts'

const WORD = /\p{L}+|\d+(?:[.,]\d+)*/gu
const MAX_PHRASES = 8

/** "1,149.00" is "1149". */
const searchForm = memoize((word) =>
  word < 'a'
    ? word.replace(/,(?=\d{3}\b)/g, '').replace(/\.0+$/, '')
    : stemOf(word.normalize('NFD').replace(/\p{M}/gu, '')),
)

const formsIn = (text: string): string[] => (text.normalize('NFC').toLowerCase().match(WORD) ?? []).map(searchForm)

/** What a passage is found by, with a space on either side of each word. "thirty (30) days" is found by "30 days" too. */
export function searchText(text: string, values: readonly Value[] = []): string {
  const amounts = values.flatMap(({ kind, amount, unit = '' }) =>
    amount === undefined || kind === 'frequency' ? [] : ` ; ${formsIn(`${amount} ${unit}`).join(' ')}`,
  )
  return ` ${formsIn(text).join(' ')}${amounts.join('')} `
}

/** What a search text must hold, all of it. A number stays with the word after it. None has a wildcard of SQL. */
export function searchPhrases(query: string): string[] {
  const phrases =
    formsIn(query)
      .join(' ')
      .match(/\d\S* \p{L}+|\S+/gu) ?? []
  return phrases.slice(0, MAX_PHRASES).map((phrase) => ` ${phrase} `)
}

/** A name as a search text has it. */
export const searchPhrase = (name: string): string => ` ${formsIn(name).join(' ')} `
