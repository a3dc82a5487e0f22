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

/** A side's words may be more than its passage's: "at most 30 days" marks "30 Days". */
export function sideExcerpt(passage: Evidence, requirement: Requirement | undefined, words: string): Excerpt {
  const side = searchPhrase(words)
  const values = (requirement?.values ?? []).map(({ text }) => text).filter((text) => side.includes(searchPhrase(text)))
  return excerptOf(passage, requirement, [...new Set([words, ...values])])
}

/** The words and values of a passage that a query means: "approved" for "approval", "thirty days" for "30 days". */
function hitsIn(query: string, { quote }: Evidence, requirement?: Requirement): string[] {
  const wanted = searchPhrase(query)
  const isWanted = (words: string): boolean => wanted.includes(searchPhrase(words))
  const values = (requirement?.values ?? []).filter(({ amount, unit }) => unit && isWanted(`${amount} ${unit}`))
  const words = `${requirement?.leadIn ?? ''} ${quote}`.match(/\p{L}+|\d+(?:[.,]\d+)*/gu) ?? []
  return [...new Set([...values.map(({ text }) => text), ...words.filter(isWanted)])]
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
