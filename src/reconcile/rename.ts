import { type Collection, dnaOf, isNounCollection, type Primitive } from '../dna/collections.ts'
import { keysOf } from '../dna/identity.ts'
import { isObject } from '../dna/json.ts'
import { append } from '../dna/lists.ts'
import { type Placed, placesOf } from '../dna/paths.ts'
import type { Chunk } from '../document/chunk.ts'
import { taskName } from '../extract/assemble/names.ts'
import { prefixesOf } from './evidence.ts'
import type { Naming } from './naming.ts'

type Rewrite = (name: string) => string

/** A copy in which those of the fields that are set are rewritten. */
function rewritten<T extends object>(object: T, rewrites: { [Field in keyof T]?: Rewrite }): T {
  const fields = Object.entries(object).map(([field, value]) => {
    const rewrite = rewrites[field as keyof T]
    return [field, rewrite && typeof value === 'string' ? rewrite(value) : value]
  })
  return Object.fromEntries(fields)
}

function renamer(chunk: Chunk, naming: Naming): (place: Placed) => Primitive {
  const noun: Rewrite = (name) => naming.noun(name).name
  const member: Rewrite = (name) => name.replace(/^[^.]+/, noun)
  const process: Rewrite = (name) => naming.process(name)
  const tasks = new Map(
    chunk.dna.tasks?.map(({ name, actor, operation }) => [name, taskName(noun(actor), member(operation))]),
  )
  const task: Rewrite = (name) => tasks.get(name) ?? name
  return ({ collection, primitive }) => {
    switch (collection) {
      case 'memberships':
        return rewritten(primitive, { person: noun, role: noun, group: noun })
      case 'operations':
        return rewritten(primitive, { name: member, target: noun })
      case 'triggers':
        return rewritten(primitive, { operation: member, after: member, process })
      case 'rules': {
        const allow = primitive.allow?.map((entry) => rewritten(entry, { role: noun }))
        return { ...rewritten(primitive, { operation: member }), ...(allow && { allow }) }
      }
      case 'relationships':
        return rewritten(primitive, { name: member, from: noun, to: noun })
      case 'tasks':
        return rewritten(primitive, { name: task, actor: noun, operation: member })
      case 'processes': {
        const steps = primitive.steps.map((step) => rewritten(step, { task }))
        return { ...rewritten(primitive, { name: process, operator: noun }), steps }
      }
      default: {
        const attributes = primitive.attributes?.map((attribute) => rewritten(attribute, { resource: noun }))
        return { ...rewritten(primitive, { name: noun, parent: noun }), ...(attributes && { attributes }) }
      }
    }
  }
}

function isAffected({ collection, key }: Placed, naming: Naming): boolean {
  if (!isNounCollection(collection)) return collection === 'processes' && naming.process(key) !== key
  const settled = naming.noun(key)
  return settled.name !== key || settled.collection !== collection
}

/** A chunk of prose under the names and kinds that all documents settle on: references, paths and all. */
export function renamed(chunk: Chunk, naming: Naming): Chunk {
  const places = chunk.prose ? placesOf(chunk.dna) : []
  if (!places.some((place) => isAffected(place, naming))) return chunk
  const rename = renamer(chunk, naming)
  const primitives = new Map<Collection, Primitive[]>()
  const moves = new Map<string, string>()
  for (const place of places) {
    const collection = isNounCollection(place.collection) ? naming.noun(place.key).collection : place.collection
    const primitive = rename(place)
    append(primitives, collection, primitive)
    moves.set(place.path, `${collection}.${keysOf(collection, [primitive])[0]}`)
  }
  const moved = (path: string): string => {
    const owner = [...prefixesOf(path)].find((prefix) => moves.has(prefix))
    return owner ? moves.get(owner) + path.slice(owner.length) : path
  }
  const movedAll = <T>(
    byPath: Readonly<Record<string, readonly T[]>>,
    change = (item: T): T => item,
  ): Record<string, T[]> => {
    const result = new Map<string, T[]>()
    for (const [path, items] of Object.entries(byPath))
      for (const item of items) append(result, moved(path), change(item))
    return Object.fromEntries(result)
  }
  return {
    ...chunk,
    dna: dnaOf({ name: chunk.dna.domain.name }, (collection) => primitives.get(collection) ?? []),
    evidence: movedAll(chunk.evidence),
    annotations: movedAll(chunk.annotations, ({ value, ...annotation }) => ({
      ...annotation,
      value: isObject(value) ? rewritten(value, { role: (name) => naming.noun(name).name }) : value,
    })),
    guessed: chunk.guessed.map(moved),
  }
}
