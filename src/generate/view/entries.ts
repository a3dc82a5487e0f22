import { type Collection, isNounCollection, type NounCollection } from '../../dna/collections.ts'
import type { Entry, Model } from '../../reconcile/model/model.ts'

export type EntryOf<C extends Collection> = Extract<Entry, { collection: C }>

export const entriesOf = <C extends Collection>({ entries }: Model, collection: C): EntryOf<C>[] =>
  entries.filter((entry): entry is EntryOf<C> => entry.collection === collection)

export const nounsOf = ({ entries }: Model): EntryOf<NounCollection>[] =>
  entries.filter((entry): entry is EntryOf<NounCollection> => isNounCollection(entry.collection))

/** The values of the annotations of one kind on the object at `path`. */
export const valuesAt = ({ annotations }: Entry, path: string, wanted: string): unknown[] =>
  (annotations[path] ?? []).filter(({ kind }) => kind === wanted).map(({ value }) => value)
