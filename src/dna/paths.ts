import { COLLECTIONS, type Collection, type Primitive, primitivesOf } from './collections.ts'
import { keyFieldOf, keysOf } from './identity.ts'
import { isObject, type JsonObject } from './json.ts'
import type { OperationalDNA } from './types.ts'

/** A primitive at its path, such as `resources.Loan`. Names may hold dots, so a path is never split. */
export type Placed = {
  [C in Collection]: { collection: C; key: string; path: string; primitive: Primitive<C> }
}[Collection]

export function placesOf(dna: OperationalDNA): Placed[] {
  return COLLECTIONS.flatMap((collection) => {
    const primitives = primitivesOf(dna, collection)
    return keysOf(collection, primitives).flatMap((key, index) =>
      key === undefined
        ? []
        : [{ collection, key, path: `${collection}.${key}`, primitive: primitives[index] } as Placed],
    )
  })
}

/** The object at `path` and each object inside it that `merge()` gives a path, parents first. */
export function* objectsAt(path: string, value: unknown): Generator<[path: string, object: JsonObject]> {
  if (isObject(value)) {
    yield [path, value]
    for (const [field, inner] of Object.entries(value)) {
      if (typeof inner === 'object') yield* objectsAt(`${path}.${field}`, inner)
    }
  } else if (Array.isArray(value)) {
    const field = keyFieldOf(path, value[0])
    if (field === undefined) return
    for (const item of value) {
      if (isObject(item) && typeof item[field] === 'string') yield* objectsAt(`${path}.${item[field]}`, item)
    }
  }
}
