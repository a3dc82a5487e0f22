import { entriesAt } from '../../adapters/store/browse-entries.ts'
import { lastVersionAt } from '../../adapters/store/part-endings.ts'
import { appliedDecisions } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { COLLECTIONS, isNounCollection } from '../../src/dna/collections.ts'
import { pathKey } from '../../src/reconcile/model/decision.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { NameTable } from '../../src/reconcile/names/name-table.ts'
import { fromUnits } from '../use-cases/corrections/subjects.ts'
import { revisionAt } from './history.ts'
import { linkTo, plainTitle } from './plain-words.ts'
import type { FormerPrimitive } from './shapes/corrections.ts'

/** A noun is found by its old name. Anything else is where the correction that moved it holds today. */
async function successorsOf(db: Db, { collection, key, path }: SettledEntry): Promise<readonly string[]> {
  if (isNounCollection(collection))
    return [`nouns.${(await fromUnits(db, (reader) => new NameTable(reader).entity(key)))?.name ?? key}`]
  return (await appliedDecisions(db)).flatMap((decision) =>
    'paths' in decision && pathKey(decision.path) === pathKey(path) ? decision.paths : [],
  )
}

/** What became of a primitive that is no longer at its path. Null if none has left it. */
export async function formerPrimitiveAt(db: Db, path: string): Promise<FormerPrimitive | null> {
  const isOfPrimitive = COLLECTIONS.some((kind) => path.startsWith(`${kind}.`))
  const last = isOfPrimitive ? await lastVersionAt<SettledEntry>(db, path) : undefined
  if (!last) return null
  const successors = [...(await entriesAt(db, await successorsOf(db, last.value))).values()]
  const successor = successors.find(({ collection }) => collection === last.value.collection) ?? successors[0]
  return {
    title: plainTitle(last.value),
    ended: await revisionAt(db, last.until),
    successor: successor && linkTo(successor),
  }
}
