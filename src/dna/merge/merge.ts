import { type Collection, dnaOf, isNounCollection, primitivesOf } from '../collections.ts'
import { keysOf } from '../identity.ts'
import { isObject } from '../json.ts'
import { append } from '../lists.ts'
import type { Domain, OperationalDNA } from '../types.ts'
import { Merger } from './merger.ts'
import { unresolvedReferences } from './references.ts'
import type { ConflictValue, MergeChunk, MergeResult } from './types.ts'

type Sourced = Required<MergeChunk>

/**
 * Composes chunks into one flat document. Primitives of one name unify and lists are united; where scalars differ,
 * the recommended value is written and the choice is reported. Pure, and linear in the size of its input.
 *
 * @throws if a chunk has no `domain`. Nothing else is validated.
 */
export function merge(input: readonly (OperationalDNA | MergeChunk)[]): MergeResult {
  const chunks = input.map(sourced)
  const merger = new Merger(chunks.map(({ source }) => source))
  const dna = dnaOf(mergeDomain(chunks, merger), (collection) => mergeCollection(collection, chunks, merger))
  const { conflicts, provenance } = merger
  return { dna, conflicts: conflicts.concat(unresolvedReferences(dna, provenance)), provenance }
}

function sourced(element: OperationalDNA | MergeChunk, index: number): Sourced {
  const chunk = (isObject(element) && isObject(element.dna) ? element : { dna: element }) as MergeChunk
  const source = chunk.source ?? { uri: `chunk://${index}`, loadedAt: '' }
  if (!isObject(chunk.dna?.domain)) throw new Error(`merge: chunk ${index} (${source.uri}) has no "domain"`)
  return { dna: chunk.dna, source }
}

function mergeDomain(chunks: Sourced[], merger: Merger): Domain {
  const votes = chunks.map(({ dna, source }) => {
    const own = Object.entries(dna.domain).filter(([field]) => field !== 'domains' && !isNounCollection(field))
    return { value: Object.fromEntries(own), source }
  })
  const fields = merger.fields('domain', votes)
  return { ...fields, name: typeof fields.name === 'string' ? fields.name : '' }
}

function mergeCollection(collection: Collection, chunks: Sourced[], merger: Merger): object[] {
  const votes = chunks.flatMap(({ dna, source }) => primitivesOf(dna, collection).map((value) => ({ value, source })))
  const keys = keysOf(
    collection,
    votes.map(({ value }) => value),
  )
  const byKey = new Map<string, ConflictValue[]>()
  for (const [index, vote] of votes.entries()) {
    const key = keys[index]
    if (key !== undefined) {
      append(byKey, key, vote)
      continue
    }
    const reason = `missing-key: an item of ${collection} in ${vote.source.uri} has no name, so it was left out`
    const recommendation = { value: vote.value, reason }
    merger.conflicts.push({ path: collection, values: [vote], recommendation, kind: 'unresolved-reference' })
  }
  return Array.from(byKey, ([key, own]) => merger.object(`${collection}.${key}`, own))
}
