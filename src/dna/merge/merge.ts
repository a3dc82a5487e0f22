import { isObject } from '../../base/json.ts'
import { type Collection, dnaOf, isNounCollection, primitivesOf } from '../collections.ts'
import { keysOf } from '../identity.ts'
import type { Domain, OperationalDNA } from '../types.ts'
import { Merger, type Votes, vote } from './merger.ts'
import { unresolvedReferences } from './references.ts'
import type { Conflict, MergeChunk, MergeResult, Source } from './types.ts'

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
  const values = chunks.map(({ dna }) =>
    Object.fromEntries(Object.entries(dna.domain).filter(([field]) => field !== 'domains' && !isNounCollection(field))),
  )
  const fields = merger.fields('domain', { values, voters: [...chunks.keys()] })
  return { ...fields, name: typeof fields.name === 'string' ? fields.name : '' }
}

function missingKey(path: Collection, value: unknown, source: Source): Conflict {
  const reason = `missing-key: an item of ${path} in ${source.uri} has no name, so it was left out`
  return { path, values: [{ value, source }], recommendation: { value, reason }, kind: 'unresolved-reference' }
}

function mergeCollection(collection: Collection, chunks: Sourced[], merger: Merger): object[] {
  const [values, voters]: [unknown[], number[]] = [[], []]
  chunks.forEach(({ dna }, voter) => {
    for (const value of primitivesOf(dna, collection)) {
      values.push(value)
      voters.push(voter)
    }
  })
  const byKey = new Map<string, Votes>()
  keysOf(collection, values).forEach((key, at) => {
    const [value, voter] = [values[at], voters[at] as number]
    if (key !== undefined) vote(byKey, key, value, voter)
    else merger.conflicts.push(missingKey(collection, value, (chunks[voter] as Sourced).source))
  })
  return Array.from(byKey, ([key, votes]) => merger.object(`${collection}.${key}`, votes))
}
