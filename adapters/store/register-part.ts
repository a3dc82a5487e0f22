import type { Passage } from '../../src/document/passage.ts'
import type { SettledRequirement } from '../../src/reconcile/model/requirements.ts'
import { searchText } from '../../src/reconcile/model/search-words.ts'
import { sortableUri } from '../../src/reconcile/units/rank.ts'
import { type CitedDocument, idOf, type Part, type PartIndex, partWith } from './model-parts.ts'

/** What the part of a document's requirements holds. `passages` makes it change whenever its index must. */
export interface StoredRegister extends Pick<CitedDocument, 'uri' | 'passages'> {
  readonly requirements: readonly SettledRequirement[]
}

export const registerId = (uri: string): string => idOf(`register ${uri}`)

/** A list as the index holds it, so that `like` finds a whole item. */
const listText = (items: readonly string[]): string => `|${items.join('|')}|`

/** It also indexes the document's other passages, for search. */
export function registerPart(
  { uri, passages: digest }: CitedDocument,
  requirements: readonly SettledRequirement[],
  passages: readonly Passage[],
  given: ReadonlyMap<number, readonly string[]>,
): Part {
  const index = (): PartIndex => {
    const document = sortableUri(uri)
    const byPassage = new Map(requirements.map((one, position) => [one.passage, { ...one, position }]))
    const rows = passages.map(({ quote }, passage) => {
      const {
        id = null,
        force = null,
        position,
        leadIn = '',
        values = [],
        actors = [],
        about = [],
        modelled,
      } = byPassage.get(passage) ?? {}
      return {
        document,
        passage,
        position: position ?? requirements.length + passage,
        id,
        force,
        modelled: Number(modelled ?? false),
        kinds: listText([...new Set(values.map(({ kind }) => kind))]),
        actors: listText(actors),
        paths: listText(id ? [...new Set([...about, ...(given.get(passage) ?? [])])] : []),
        words: searchText(`${leadIn} ${quote}`, values),
      }
    })
    return { names: [], links: [], passages: rows }
  }
  const stored: StoredRegister = { uri, passages: digest, requirements }
  const json = JSON.stringify(stored)
  const content_hash = idOf(json + [...given.values()])
  return partWith('register', `register ${uri}`, '', json, { content_hash, documents: requirements.length, index })
}
