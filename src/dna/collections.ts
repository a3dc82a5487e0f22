import type { Domain, OperationalDNA } from './types.ts'

export const NOUN_COLLECTIONS = ['resources', 'persons', 'roles', 'groups'] as const
export const TOP_COLLECTIONS = [
  'memberships',
  'operations',
  'triggers',
  'rules',
  'relationships',
  'tasks',
  'processes',
] as const
export const COLLECTIONS = [...NOUN_COLLECTIONS, ...TOP_COLLECTIONS] as const

export type NounCollection = (typeof NOUN_COLLECTIONS)[number]
export type Collection = (typeof COLLECTIONS)[number]
export type Primitive<C extends Collection = Collection> = NonNullable<(Domain & OperationalDNA)[C]>[number]

export function isNounCollection(collection: string): collection is NounCollection {
  return (NOUN_COLLECTIONS as readonly string[]).includes(collection)
}

/** The primitives of one collection. Nouns come from the whole Domain tree, a Domain before its children. */
export function primitivesOf<C extends Collection>(dna: OperationalDNA, collection: C): Primitive<C>[] {
  const name: Collection = collection
  return (isNounCollection(name) ? nounsOf(dna.domain, name) : (dna[name] ?? [])) as Primitive<C>[]
}

function nounsOf(domain: Domain, collection: NounCollection): Primitive[] {
  const own: Primitive[] = domain[collection] ?? []
  return domain.domains ? own.concat(domain.domains.flatMap((child) => nounsOf(child, collection))) : own
}

/** A flat document, its collections in the standard order and the empty ones left out. */
export function dnaOf(domain: Domain, primitives: (collection: Collection) => readonly object[]): OperationalDNA {
  const filled = (collections: readonly Collection[]): object =>
    Object.fromEntries(collections.map((name) => [name, primitives(name)] as const).filter(([, list]) => list.length))
  return { domain: { ...domain, ...filled(NOUN_COLLECTIONS) }, ...filled(TOP_COLLECTIONS) }
}

export function namesOf(dna: OperationalDNA, ...collections: Exclude<Collection, 'triggers'>[]): Set<string> {
  const names = new Set<string>()
  for (const collection of collections)
    for (const { name } of primitivesOf(dna, collection)) if (name !== undefined) names.add(name)
  return names
}
