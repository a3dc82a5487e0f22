// After 0.7.1, DNA gave every primitive base fields, and then moved its nouns out of the Domain.

import { isObject, type JsonObject } from '../../../src/base/json.ts'
import { COLLECTIONS, NOUN_COLLECTIONS, TOP_COLLECTIONS } from '../../../src/dna/collections.ts'
import { DocumentError } from '../../../src/document/document-error.ts'

/** What a later format says of an object, and 0.6.0 has no field for. */
export type Extras = Map<object, JsonObject>

/** The top-level keys that only the flat format has. Product Core has `resources` too, and later `roles`. */
const FLAT_KEYS = ['domains', 'persons', 'positions', 'groups']

const objectsIn = (list: unknown): JsonObject[] => (Array.isArray(list) ? list.filter(isObject) : [])

const domainsIn = (domain: JsonObject): JsonObject[] => [domain, ...objectsIn(domain.domains).flatMap(domainsIn)]

/** The name of the later language that this is in, if it is one that has no counterpart in 0.6.0. */
export function otherLanguageOf(value: unknown): string | undefined {
  if (!isObject(value)) return undefined
  if (typeof value.dna === 'string' && 'entities' in value) return `in the later DNA language "${value.dna}"`
  const isInstance = ({ id }: JsonObject): boolean => typeof id === 'string' && /^[\w-]+:[\w-]/.test(id)
  return !('domain' in value) && objectsIn(value.resources).some(isInstance) ? 'a DNA instance graph' : undefined
}

/** Tells the flat format from Product Core, which has its `resources` at the top too. */
export const isFlat = (dna: JsonObject): boolean =>
  [...FLAT_KEYS, 'memberships', 'tasks', 'processes'].some((key) => key in dna) ||
  objectsIn(dna.operations).some((operation) => 'target' in operation) ||
  (objectsIn(dna.resources).some(({ id }) => id) && isObject(dna.domain) && !('path' in dna.domain))

function setAside(object: JsonObject, keys: readonly string[], extras: Extras): void {
  for (const key of keys.filter((one) => one in object)) {
    extras.set(object, { ...extras.get(object), [key]: object[key] })
    delete object[key]
  }
}

function rename(object: JsonObject, from: string, to: string): void {
  if (!(from in object)) return
  object[to] = object[from]
  delete object[from]
}

function addTo(holder: JsonObject, key: string, item: unknown): void {
  holder[key] ??= []
  if (Array.isArray(holder[key])) holder[key].push(item)
}

/** Rebuilds the tree of Domains, and puts each noun in the one that it names, else in the root. */
function nest(dna: JsonObject, root: JsonObject, extras: Extras): void {
  const listed = objectsIn(dna.domains)
  const byName = new Map([...listed, root].map((domain) => [domain.name, domain]))
  const lines = new Map(
    [...listed, root].map((domain) => {
      // A Set's iteration takes in what is added on the way, and ends where parents go round in a loop.
      const line = new Set([domain])
      for (const { parent } of line) line.add(byName.get(parent) ?? root)
      return [domain, line.has(root) ? [...line].slice(0, [...line].indexOf(root) + 1) : [domain, root]]
    }),
  )
  const pathOf = (domain: JsonObject): unknown =>
    domain.path ??
    lines
      .get(domain)
      ?.map((one) => (one === root ? (one.path ?? one.name) : one.name))
      .reverse()
      .join('.')
  for (const [domain, [, parent]] of lines) if (parent && domain.name !== root.name) addTo(parent, 'domains', domain)
  if (Array.isArray(dna.domains)) delete dna.domains
  for (const key of [...NOUN_COLLECTIONS, 'positions']) {
    const nouns = dna[key]
    if (!Array.isArray(nouns)) continue
    for (const noun of nouns) {
      const home = isObject(noun) && noun.domain !== undefined ? byName.get(noun.domain) : undefined
      if (home) noun.domain = pathOf(home)
      addTo(home ?? root, key === 'positions' ? 'roles' : key, noun)
    }
    delete dna[key]
  }
  for (const domain of lines.keys()) setAside(domain, ['owner', 'parent'], extras)
}

function dropBaseFields(primitive: JsonObject, collection: string, extras: Extras): void {
  if (!('id' in primitive && 'version' in primitive)) return
  const kind = primitive.type === 'position' ? 'role' : primitive.type
  if (collection === `${kind}s` || collection === `${kind}es`) delete primitive.type
  setAside(primitive, ['id', 'version', 'stability', ...(collection === 'triggers' ? ['name'] : [])], extras)
  if (collection === 'rules') for (const key of ['subtype', 'rule_type']) rename(primitive, key, 'type')
}

/**
 * Rewrites a document in place as 0.6.0, so that its objects keep their places in the file. One that is 0.6.0 stays.
 * @throws if it is in another language.
 */
export function bringBack(dna: unknown, layer: string): Extras {
  const extras: Extras = new Map()
  const language = otherLanguageOf(dna)
  if (language) throw new DocumentError(`is ${language}, which cannot be read as Operational DNA`)
  if (!isObject(dna) || !isObject(dna.domain)) return extras
  const isCore = layer === 'product/core'
  if (isCore) setAside(dna, ['users', 'roles'], extras)
  else if (layer !== 'operational') return extras
  else if ([...FLAT_KEYS, ...NOUN_COLLECTIONS].some((key) => key in dna)) nest(dna, dna.domain, extras)
  for (const membership of objectsIn(dna.memberships)) rename(membership, 'position', 'role')
  for (const collection of COLLECTIONS) {
    const isTop = isCore || (TOP_COLLECTIONS as readonly string[]).includes(collection)
    for (const holder of isTop ? [dna] : domainsIn(dna.domain))
      for (const primitive of objectsIn(holder[collection])) dropBaseFields(primitive, collection, extras)
  }
  return extras
}
