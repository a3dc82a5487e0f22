import { entriesAt, type ListedEntry, partsNaming } from '../../adapters/store/browse-entries.ts'
import type { Db } from '../../adapters/store/store.ts'
import { groupBy } from '../../src/base/lists.ts'
import { isNounCollection, NOUN_COLLECTIONS } from '../../src/dna/collections.ts'
import type { Noun } from '../../src/dna/types.ts'
import { attributeLabel, verbLabel } from '../../src/reconcile/model/labels.ts'
import { Refusal } from '../use-cases/review.ts'
import { firstOf } from './page.ts'
import { fieldWords, linkTo } from './plain-words.ts'
import type { Neighbour, Neighbours } from './shapes/model.ts'

/** One line between a noun and another. */
interface Tie {
  readonly name: string
  readonly side: Neighbour['side']
  readonly words: string
}

/** How many primitives of one kind are looked at. */
const MAX_FOLLOWED = 40

/** The nouns that one points at, by a field or as its parent. */
function pointersOf({ key, primitive, labels }: ListedEntry): Omit<Tie, 'side'>[] {
  const { parent, attributes = [] } = primitive as Noun
  const fields = attributes.flatMap(({ name, resource }) =>
    resource ? { name: resource, words: `has ${fieldWords(attributeLabel(key, name, labels))}` } : [],
  )
  return parent ? [{ name: parent, words: 'is a kind of' }, ...fields] : fields
}

function tiesBy(entry: ListedEntry, centre: string): Tie[] {
  switch (entry.collection) {
    case 'tasks': {
      const { actor, operation } = entry.primitive
      const words = verbLabel(operation, entry.labels)
      if (actor !== centre) return [{ name: actor, side: 'in', words }]
      return [{ name: operation.split('.')[0] ?? '', side: 'out', words }]
    }
    case 'memberships': {
      const { person, role } = entry.primitive
      return [{ ...(person === centre ? { name: role, side: 'out' } : { name: person, side: 'in' }), words: 'may be' }]
    }
    default:
      return pointersOf(entry)
        .filter(({ name }) => name === centre)
        .map(({ words }) => ({ name: entry.key, side: 'in', words }))
  }
}

/** Who acts on a noun, what it acts on, and what it points at or is pointed at by. At most `limit` on each side. */
export async function neighboursOf(db: Db, path: string, limit: number): Promise<Neighbours> {
  const entry = (await entriesAt(db, [path])).get(path)
  if (!entry || !isNounCollection(entry.collection))
    throw new Refusal('missing', `the model has no resource, person, role or group at "${path}"`)
  let partial = false
  const naming = async (reference: string, kind: string): Promise<ListedEntry[]> => {
    const found = await partsNaming(db, reference, kind, firstOf(MAX_FOLLOWED + 1))
    partial ||= found.length > MAX_FOLLOWED
    return found.slice(0, MAX_FOLLOWED)
  }
  const around: ListedEntry[] = []
  for (const kind of [...NOUN_COLLECTIONS, 'memberships', 'tasks'])
    around.push(...(await naming(`nouns.${entry.key}`, kind)))
  for (const operation of await naming(`nouns.${entry.key}`, 'operations'))
    around.push(...(await naming(operation.path, 'tasks')))
  const ties = [
    ...pointersOf(entry).map((tie): Tie => ({ ...tie, side: 'out' })),
    ...around.flatMap((other) => tiesBy(other, entry.key)),
  ].filter(({ name }) => name !== entry.key)

  const items: Neighbour[] = []
  for (const [side, own] of groupBy(ties, (tie) => tie.side)) {
    const strongest = [...groupBy(own, ({ name }) => `nouns.${name}`)].sort(([, a], [, b]) => b.length - a.length)
    partial ||= strongest.length > limit
    const kept = new Map(strongest.slice(0, limit))
    for (const [reference, noun] of await entriesAt(db, [...kept.keys()]))
      items.push({ ...linkTo(noun), side, words: [...new Set(kept.get(reference)?.map(({ words }) => words))] })
  }
  return { items, partial }
}
