// Passages that are shown away from their documents, with what it takes to read them there.

import type { Slice } from '../../adapters/store/paging.ts'
import { requirementsIn, searchPassages } from '../../adapters/store/read-requirements.ts'
import type { Db } from '../../adapters/store/store.ts'
import type { Evidence, Requirement } from '../../src/reconcile/model/model.ts'
import { searchPhrase } from '../../src/reconcile/model/search-words.ts'
import { pageOf } from './page.ts'
import { passageOf } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { Excerpt } from './shapes/requirements.ts'

export type RequirementLookup = (passage: Evidence) => Requirement | undefined

const keyOf = ({ uri, location: { block, start, end } }: Evidence): string => `${block} ${start} ${end} ${uri}`

/** Tells which requirement a passage of these documents is. */
export async function requirementLookup(
  db: Db,
  passages: readonly Pick<Evidence, 'uri'>[],
): Promise<RequirementLookup> {
  const byDocument = await requirementsIn(
    db,
    passages.map(({ uri }) => uri),
  )
  const all = [...byDocument.values()].flat()
  const byPlace = new Map(all.flatMap((one) => one.sources.map((source) => [keyOf(source), one] as const)))
  return (passage) => byPlace.get(keyOf(passage))
}

const excerptOf = (passage: Evidence, requirement: Requirement | undefined, highlights: string[]): Excerpt => ({
  ...passageOf(passage),
  requirement: requirement?.id,
  force: requirement?.force,
  leadIn: requirement?.leadIn,
  highlights,
})

const isAmong = (words: string, text: string): boolean => searchPhrase(text).includes(searchPhrase(words))

/** The values that a text names, as the requirement writes them: "thirty (30) days" for "at most 30 days". */
const valuesNamedIn = (text: string, requirement?: Requirement): string[] =>
  (requirement?.values ?? [])
    .filter((value) => isAmong(value.text, text) || (value.unit && isAmong(`${value.amount} ${value.unit}`, text)))
    .map((value) => value.text)

/** A passage on one side of a conflict, with that side's words marked. */
export const sideExcerpt = (passage: Evidence, requirement: Requirement | undefined, words: string): Excerpt =>
  excerptOf(passage, requirement, [...new Set([words, ...valuesNamedIn(words, requirement)])])

/** The values and words of a passage that a query means: "approved" for "approval". */
function hitsIn(query: string, { quote }: Evidence, requirement?: Requirement): string[] {
  const words = `${requirement?.leadIn ?? ''} ${quote}`.match(/\p{L}+|\d+(?:[.,]\d+)*/gu) ?? []
  return [...new Set([...valuesNamedIn(query, requirement), ...words.filter((word) => isAmong(word, query))])]
}

export async function passagesPage(db: Db, query: string, slice: Slice): Promise<Page<Excerpt>> {
  const { items, total } = await searchPassages(db, query, slice)
  const requirementOf = await requirementLookup(db, items)
  const excerpts = items.map((passage) => {
    const requirement = requirementOf(passage)
    return excerptOf(passage, requirement, hitsIn(query, passage, requirement))
  })
  return pageOf({ items: excerpts, total }, slice)
}
