import { createHash } from 'node:crypto'
import { type Conflict, type Entry, isSuggestion, type Model } from '../../src/reconcile/model.ts'
import { inModelOrder, inReviewOrder } from '../../src/reconcile/order.ts'
import { searchKey, searchNamesOf } from '../../src/reconcile/search.ts'
import type { PartRow } from './tables.ts'

export interface Part extends PartRow {
  readonly names: readonly string[]
}

export interface ModelParts {
  readonly parts: readonly Part[]
  /** Of all but the documents' dates, so that a file which was only touched makes no revision. */
  readonly digest: string
}

const digestOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32)

function partOf(kind: string, key: string, value: object, names: readonly string[] = []): Part {
  const json = JSON.stringify(value)
  return {
    id: digestOf(`${kind} ${key}`),
    kind,
    digest: digestOf(json),
    json,
    names: [...new Set(names.map(searchKey))],
  }
}

/** A model is stored in parts, so that a merge writes only what changed and a look-up reads only what it needs. */
export function partsOf({ domain, entries, conflicts }: Model): ModelParts {
  const parts = [
    partOf('domain', '', domain),
    ...entries.map((entry) => partOf(entry.collection, entry.key, entry, searchNamesOf(entry))),
    ...conflicts.map((conflict) => partOf(isSuggestion(conflict) ? 'suggestion' : 'conflict', conflict.id, conflict)),
  ]
  const undated = parts.map(({ json }) =>
    digestOf(json.replace(/"loadedAt":"[^"]*"|"reason":"most-recent:[^"]*"/g, '')),
  )
  return { parts, digest: digestOf(undated.join()) }
}

type Stored = Pick<PartRow, 'kind' | 'json'>

export const CONFLICT_KINDS: readonly string[] = ['conflict', 'suggestion']

export const entriesFrom = (rows: readonly Stored[]): Entry[] =>
  inModelOrder(
    rows
      .filter(({ kind }) => kind !== 'domain' && !CONFLICT_KINDS.includes(kind))
      .map(({ json }): Entry => JSON.parse(json)),
  )

export const conflictsFrom = (rows: readonly Stored[]): Conflict[] =>
  inReviewOrder(rows.filter(({ kind }) => CONFLICT_KINDS.includes(kind)).map(({ json }) => JSON.parse(json)))

export function modelFrom(rows: readonly Stored[]): Model | undefined {
  const domain = rows.find(({ kind }) => kind === 'domain')
  return (
    domain && {
      domain: JSON.parse(domain.json),
      entries: entriesFrom(rows),
      conflicts: conflictsFrom(rows),
      decisions: [],
    }
  )
}
