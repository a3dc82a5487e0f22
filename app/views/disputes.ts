// How the conflicts about a primitive bear on its facts, its passages and the links to it.

import { disputedAmong, partsNaming } from '../../adapters/store/browse-entries.ts'
import { withQuotes } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { append } from '../../src/base/lists.ts'
import { isNounCollection } from '../../src/dna/collections.ts'
import type { Placed } from '../../src/dna/paths.ts'
import { passageKey } from '../../src/reconcile/model/evidence.ts'
import { type Conflict, type Entry, type Evidence, isSuggestion } from '../../src/reconcile/model/model.ts'
import { referenceTo } from '../../src/reconcile/model/references.ts'
import type { StoredConflict } from '../../src/reconcile/model/settled.ts'
import { requirementLookup } from './excerpts.ts'
import { firstOf } from './page.ts'
import { linkTo, passageOf } from './plain-words.ts'
import type { MarkedLink, MarkedPassage } from './shapes/model.ts'
import type { RequirementConflict } from './shapes/requirements.ts'

const MAX_CONFLICTS = 100

/** The first open conflicts about a primitive, and the first decided ones. */
export async function conflictsAbout(db: Db, place: Placed): Promise<Conflict[]> {
  const stored: StoredConflict[] = []
  for (const list of ['conflict', 'resolved'])
    stored.push(...(await partsNaming<StoredConflict>(db, referenceTo(place), list, firstOf(MAX_CONFLICTS))))
  return withQuotes(
    db,
    stored.filter((conflict) => !isSuggestion(conflict)),
  )
}

/** By `passageKey`. */
export function conflictsByPassage(conflicts: readonly Conflict[]): Map<string, RequirementConflict[]> {
  const quoted = new Map<string, RequirementConflict[]>()
  for (const { id, kind, status, held, values } of conflicts)
    for (const { words, source } of values) {
      const overruled = status === 'resolved' && held !== undefined && held.words !== words
      append(quoted, passageKey(source), { id, kind, status, overruled })
    }
  return quoted
}

/** Gives each of a primitive's `passages` with the conflicts that quote it. A noun's own passages only name it. */
export async function passageMarker(
  db: Db,
  place: Placed,
  conflicts: readonly Conflict[],
  passages: readonly Evidence[],
): Promise<(passage: Evidence) => MarkedPassage> {
  const quoted = conflictsByPassage(conflicts)
  const requirementOf = await requirementLookup(db, isNounCollection(place.collection) ? [] : passages)
  return (passage) => ({
    ...passageOf(passage),
    conflicts: quoted.get(passageKey(passage)) ?? [...(requirementOf(passage)?.conflicts ?? [])],
  })
}

export async function markedLinks(db: Db, entries: readonly Entry<unknown>[]): Promise<MarkedLink[]> {
  const disputed = await disputedAmong(db, entries.map(referenceTo))
  return entries.map((entry) => ({ ...linkTo(entry), disputed: disputed.has(referenceTo(entry)) }))
}
