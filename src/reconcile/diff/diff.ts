import { canonicalJson, type JsonObject } from '../../base/json.ts'
import { objectsAt } from '../../dna/paths.ts'
import { DECIDED } from '../model/decided.ts'
import { slotOf } from '../model/evidence.ts'
import type { Annotation, Entry } from '../model/model.ts'
import { inModelOrder } from '../model/order.ts'

/** One difference inside a primitive. `before` is absent from what was added, and `after` from what was removed. */
export interface Detail {
  /** Of an object: the primitive, or an attribute, action or step of it. */
  readonly path: string
  /** The field or the kind of annotation that differs. With neither, it is the object as a whole. */
  readonly field?: string
  readonly annotation?: string
  readonly before?: unknown
  readonly after?: unknown
}

export interface EntryChange {
  readonly change: 'added' | 'removed' | 'changed'
  /** As it now is, or last was. */
  readonly entry: Entry<unknown>
  readonly details: readonly Detail[]
}

const objectsOf = ({ path, primitive }: Entry<unknown>): Map<string, JsonObject> => new Map(objectsAt(path, primitive))

function fieldDetails(path: string, before: JsonObject, after: JsonObject): Detail[] {
  const holdsObjects = (field: string): boolean =>
    [before, after].some((object) => objectsAt(`${path}.${field}`, object[field]).length > 0)
  return Object.keys({ ...before, ...after })
    .filter((field) => canonicalJson(before[field]) !== canonicalJson(after[field]) && !holdsObjects(field))
    .map((field) => ({ path, field, before: before[field], after: after[field] }))
}

function annotationDetails(path: string, earlier: Entry<unknown>, later: Entry<unknown>): Detail[] {
  const only = (own: Entry<unknown>, other: Entry<unknown>): Annotation<unknown>[] => {
    const theirs = new Set(other.annotations[path]?.map((note) => slotOf(path, note)))
    // Who decided a value is its evidence, and no fact of its own.
    return own.annotations[path]?.filter((note) => note.kind !== DECIDED && !theirs.has(slotOf(path, note))) ?? []
  }
  return [
    ...only(earlier, later).map(({ kind, value }) => ({ path, annotation: kind, before: value })),
    ...only(later, earlier).map(({ kind, value }) => ({ path, annotation: kind, after: value })),
  ]
}

function detailsOf(earlier: Entry<unknown>, later: Entry<unknown>): Detail[] {
  const [was, is] = [objectsOf(earlier), objectsOf(later)]
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((path) => {
    const [before, after] = [was.get(path), is.get(path)]
    return before && after
      ? [...fieldDetails(path, before, after), ...annotationDetails(path, earlier, later)]
      : [{ path, before, after }]
  })
}

/** What differs between the facts of two sets of entries. Their evidence is not compared. */
export function changesBetween(before: readonly Entry<unknown>[], after: readonly Entry<unknown>[]): EntryChange[] {
  const [was, is] = [before, after].map((entries) => new Map(entries.map((entry) => [entry.path, entry])))
  return inModelOrder([...after, ...before.filter(({ path }) => !is?.has(path))]).flatMap((entry): EntryChange[] => {
    const earlier = was?.get(entry.path)
    if (!earlier || earlier === entry) return [{ change: earlier ? 'removed' : 'added', entry, details: [] }]
    const details = detailsOf(earlier, entry)
    return details.length > 0 ? [{ change: 'changed', entry, details }] : []
  })
}
