// Each cross-layer check that the model fails is a conflict, with the passages that hold the reference. A primitive is
// checked in a small document of its own: itself, and what it names.

import { isObject } from '../../base/json.ts'
import { checkOperational } from '../../dna/checks/operational.ts'
import { type CrossLayerError, Report } from '../../dna/checks/report.ts'
import { dnaOf, isNounCollection, NOUN_COLLECTIONS } from '../../dna/collections.ts'
import { objectsAt, type Placed, prefixesOf } from '../../dna/paths.ts'
import { DECLARED } from '../inputs/primitive-inputs.ts'
import { conflictId } from '../model/decision.ts'
import { keysOfSlot } from '../model/evidence.ts'
import { inModelOrder } from '../model/order.ts'
import { referencesOf } from '../model/references.ts'
import { MAX_PASSAGES, type SettledEntry } from '../model/settled.ts'
import { shown } from '../model/wording.ts'
import { channel, firstIn, type Reader, stage } from '../units/unit.ts'

/** By path: a primitive whose references may not resolve. */
export const CHECK = channel<string>('check')

/** By the id of its conflict. The checks of two primitives may find the same fault. */
const FAULT = channel<{ readonly owner: string; readonly path: string; readonly message: string }>('fault')

/** What the validator calls a primitive in the path of an error. */
function labelOf({ collection, key, primitive }: Placed): string {
  if (collection === 'rules') return `rules/${primitive.name ?? primitive.operation}`
  if (collection !== 'triggers') return `${collection}/${key}`
  return primitive.operation ? `triggers/operation:${primitive.operation}` : `triggers/process:${primitive.process}`
}

function namedBy(entry: SettledEntry, reader: Reader): SettledEntry[] {
  // The nouns that attributes refer to are not checked, and would lead on through the whole model.
  const checked = isNounCollection(entry.collection)
    ? ({ ...entry, primitive: { ...entry.primitive, attributes: [] } } as Placed)
    : entry
  return referencesOf(checked)
    .flatMap((name) =>
      name.startsWith('nouns.')
        ? [...NOUN_COLLECTIONS, 'processes'].map((kind) => kind + name.slice('nouns'.length))
        : name,
    )
    .flatMap((path) => reader.entryAt(path) ?? [])
}

/** With the whole lineage of a noun, on which its scope depends. */
function surroundingsOf(entry: SettledEntry, reader: Reader): SettledEntry[] {
  const found = new Map([[entry.path, entry]])
  for (const one of found.values())
    if (one === entry || (isNounCollection(entry.collection) && isNounCollection(one.collection)))
      for (const other of namedBy(one, reader)) if (!found.has(other.path)) found.set(other.path, other)
  return inModelOrder([...found.values()])
}

/** `anyOf` gives the collections in which the model has primitives, though none of them may be among `entries`. */
function errorsIn(entries: readonly SettledEntry[], anyOf: readonly string[]): CrossLayerError[] {
  const errors: CrossLayerError[] = []
  const dna = dnaOf({ name: '' }, (name) => [
    ...entries.flatMap(({ collection, primitive }) => (collection === name ? [primitive] : [])),
    ...(anyOf.includes(name) ? [{ name: '' }] : []),
  ])
  checkOperational(dna, new Report('operational', errors))
  return errors
}

export const checkReferences = stage(CHECK, ([input], context) => {
  const entry = context.entryAt(input?.value ?? '')
  if (!entry) return
  const entries = surroundingsOf(entry, context)
  const others = entries.filter((one) => one !== entry && one.collection === 'roles')
  // Two Roles that exclude each other are reported under the first in the alphabet, which may not be this one.
  const ownerOf = ({ path, message }: CrossLayerError): SettledEntry | undefined =>
    [entry, ...(entry.collection === 'roles' && message.includes('exclude each other') ? others : [])].find((one) =>
      `${path}/`.startsWith(`${labelOf(one)}/`),
    )
  if (!errorsIn(entries, ['roles', 'rules']).some(ownerOf)) return
  const anyOf = Object.entries({ roles: 'actors', rules: 'rules' }).flatMap(([name, kind]) =>
    firstIn(context, DECLARED, kind) ? name : [],
  )
  for (const error of errorsIn(entries, anyOf)) {
    const owner = ownerOf(error)
    if (!owner) continue
    const path = owner.path + error.path.slice(labelOf(owner).length).replaceAll('/', '.')
    context.emit(FAULT, conflictId(`${path} reference`), {
      owner: owner.path,
      path,
      message: error.message.split('; ')[0] ?? '',
    })
  }
})

export const reportFault = stage(FAULT, ([input], context) => {
  const entry = input && context.entryAt(input.value.owner)
  if (!entry) return
  const { owner, path, message } = input.value
  const objects = new Map(objectsAt(owner, entry.primitive))
  const around = [...prefixesOf(path)].find((prefix) => objects.has(prefix)) ?? owner
  const field = objects.get(around)?.[path.slice(around.length + 1)]
  const value = field === undefined || isObject(field) ? path.slice(path.lastIndexOf('.') + 1) : field
  const keys = [path, ...keysOfSlot(entry, around)]
  const uris = new Set(keysOfSlot(entry, around).flatMap((key) => context.supportOf(key).map(({ uri }) => uri)))
  const citations = [...uris]
    .sort()
    .slice(0, MAX_PASSAGES)
    .map((uri) => ({ uri, keys, limit: MAX_PASSAGES }))
  const conflict = {
    id: conflictId(`${path} reference`),
    path,
    kind: 'unresolved-reference',
    topic: 'reference',
    status: 'open',
    summary: `${message}.`,
    sides: [{ value, words: shown(value), citations }],
    recommendation: { value, reason: `unresolved-reference: ${message}` },
    actions: [],
  } as const
  context.put({ kind: 'conflict', conflict, owner })
})
