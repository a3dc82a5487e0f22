import { sortedBy } from '../dna/lists.ts'
import { objectsAt, type Placed } from '../dna/paths.ts'
import { settleDisagreements } from './disagreements.ts'
import { united } from './evidence.ts'
import { Merged } from './merged.ts'
import type { Contribution, Entry, Model } from './model.ts'
import { Naming } from './naming.ts'
import { inModelOrder, inReviewOrder } from './order.ts'
import { renamed } from './rename.ts'
import { repair } from './repairs.ts'
import { unresolvedReferences } from './unresolved.ts'

function entryOf(place: Placed, merged: Merged): Entry {
  const paths = Array.from(objectsAt(place.path, place.primitive), ([path]) => path)
  const annotated = paths.filter((path) => merged.annotations.has(path))
  return {
    ...place,
    provenance: Object.fromEntries(paths.map((path) => [path, merged.evidenceOf(path)])),
    annotations: Object.fromEntries(annotated.map((path) => [path, united(merged.annotations.get(path) ?? [])])),
  }
}

/** Makes one model of the documents' chunks. The order in which they are given has no effect. */
export function reconcile(contributions: readonly Contribution[], domain: string): Model {
  const sorted = sortedBy(contributions, ({ uri }) => uri)
  const naming = new Naming(sorted.map(({ chunk }) => chunk))
  const merged = new Merged(
    sorted.map((source) => ({ ...source, chunk: renamed(source.chunk, naming) })),
    domain,
  )
  const disagreements = settleDisagreements(merged)
  repair(merged)
  return {
    domain: { name: domain, annotations: united(merged.annotations.get('domain') ?? []) },
    entries: inModelOrder(merged.places).map((place) => entryOf(place, merged)),
    conflicts: inReviewOrder([...disagreements, ...unresolvedReferences(merged)]),
  }
}
