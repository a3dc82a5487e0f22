import { isObject, type JsonObject } from '../base/json.ts'
import { COLLECTIONS, type Collection, type Primitive, primitivesOf } from './collections.ts'
import { keyFieldOf, keysOf } from './identity.ts'
import type { OperationalDNA } from './types.ts'

/** A primitive at its path, such as `resources.Loan`. Names may hold dots, so a path is never split. */
export type Placed = {
  [C in Collection]: { collection: C; key: string; path: string; primitive: Primitive<C> }
}[Collection]

export function placesOf(dna: OperationalDNA): Placed[] {
  const places: Placed[] = []
  for (const collection of COLLECTIONS) {
    const primitives = primitivesOf(dna, collection)
    keysOf(collection, primitives).forEach((key, at) => {
      if (key !== undefined)
        places.push({ collection, key, path: `${collection}.${key}`, primitive: primitives[at] } as Placed)
    })
  }
  return places
}

type Found = [path: string, object: JsonObject][]

/** The object at `path` and each object inside it that `merge()` gives a path, parents first. */
export function objectsAt(path: string, value: unknown, found: Found = []): Found {
  if (isObject(value)) {
    found.push([path, value])
    for (const field of Object.keys(value))
      if (typeof value[field] === 'object') objectsAt(`${path}.${field}`, value[field], found)
  } else if (Array.isArray(value)) {
    const field = keyFieldOf(path, value[0])
    for (const item of field === undefined ? [] : value)
      if (isObject(item) && typeof item[field as string] === 'string')
        objectsAt(`${path}.${item[field as string]}`, item, found)
  }
  return found
}

/**
 * An empty record for paths as keys. In a plain object, each new key makes the engine describe a new class of object,
 * and a large model has half a million paths.
 */
export const byPath = <T>(): Record<string, T> => Object.create(null)

/** The path itself, then each shorter one that it may hang under. */
export function* prefixesOf(path: string): Generator<string> {
  for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) yield path.slice(0, end)
}
