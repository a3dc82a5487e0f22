import { append, groupBy } from '../base/lists.ts'
import { Lineage } from '../dna/checks/lineage.ts'
import { NOUN_COLLECTIONS, primitivesOf } from '../dna/collections.ts'
import type { Noun } from '../dna/types.ts'
import { isDnaFile } from '../document/chunk.ts'
import { citing, passagesAt } from './evidence.ts'
import type { Merged } from './merged.ts'

/** Prose may make a Role a kind of Resource, or two nouns each a kind of the other. DNA allows neither. */
function demoteParents(merged: Merged): void {
  for (const collection of NOUN_COLLECTIONS) {
    const lineage = new Lineage<Noun>(merged.all(collection).map(({ primitive }) => primitive))
    for (const noun of lineage.byName.values()) {
      if (noun.parent === undefined || (lineage.byName.has(noun.parent) && !lineage.looping.has(noun.name))) continue
      const path = `${collection}.${noun.name}`
      const sources = merged
        .sourcesOf(path)
        .filter(({ chunk }) => !isDnaFile(chunk) && `${path}.parent` in chunk.evidence)
      if (sources.length === 0) continue
      const evidence = sources.flatMap((source) => citing(source, passagesAt(`${path}.parent`, source.chunk)))
      append(merged.notes, path, { kind: 'kind-of', value: noun.parent, evidence })
      delete noun.parent
    }
  }
}

/** A noun that lists any action must list all. One chunk may list them where another only has the Operations. */
function completeActions(merged: Merged): void {
  const operations = groupBy(merged.all('operations'), ({ primitive }) => primitive.target)
  for (const { collection, key, path, primitive } of merged.all(...NOUN_COLLECTIONS)) {
    const { actions } = primitive as Noun
    if (!actions?.length) continue
    const names = new Set(actions.map(({ name }) => name))
    // Where the Operation's own chunk leaves the action out of its list, that is its fault and is reported.
    const isAtFault = (operation: string): boolean =>
      merged
        .sourcesOf(operation)
        .every((source) =>
          primitivesOf(source.chunk.dna, collection).some((noun) => noun.name === key && noun.actions?.length),
        )
    for (const {
      path: operation,
      primitive: { action },
    } of operations.get(key) ?? []) {
      if (names.has(action) || isAtFault(operation)) continue
      names.add(action)
      actions.push({ name: action })
      merged.cite(`${path}.actions.${action}`, merged.citationsOf(operation))
    }
  }
}

/** Mends what only goes wrong when chunks meet, and is no fault of any document. */
export function repair(merged: Merged): void {
  demoteParents(merged)
  completeActions(merged)
}
