// The part of a model that is about some of its records.

import type { NounCollection } from '../../dna/collections.ts'
import { nounName } from '../../dna/identifiers.ts'
import { labelIn } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { Commentary } from './commentary.ts'
import { type EntryOf, entriesOf, nounsOf, valuesAt } from './entries.ts'
import { recordsOf } from './records.ts'
import { partOf } from './selection.ts'
import { type ExportedModel, storedPaths } from './stored.ts'

export type NounEntry = EntryOf<NounCollection>

/** By path or name; else by its table in a schema; else by a label or alias. Case, spaces and plurals do not count. */
export function nounsCalled(model: Model, name: string): NounEntry[] {
  const plain = (words: unknown): string => nounName(String(words)).toLowerCase()
  const isMeant = (words: unknown): boolean => words !== undefined && plain(words) === plain(name)
  const tests: ((entry: NounEntry) => boolean)[] = [
    ({ path, key }) => path === name || key === name,
    (entry) => valuesAt(entry, entry.path, 'table').includes(name),
    ({ key }) => isMeant(key),
    (entry) =>
      [
        labelIn(entry.labels, entry.key),
        ...['table', 'alias'].flatMap((kind) => valuesAt(entry, entry.path, kind)),
      ].some(isMeant),
  ]
  return tests.map((test) => nounsOf(model).filter(test)).find((found) => found.length > 0) ?? []
}

/** The nouns that are these in a model, which may be of a revision that called them otherwise. */
export const sameNouns = (model: Model, nouns: readonly NounEntry[]): NounEntry[] =>
  nouns.flatMap((entry) => {
    const former = ['table', 'alias'].flatMap((kind) => valuesAt(entry, entry.path, kind))
    const found = [entry.path, entry.key, ...former].map((name) => nounsCalled(model, String(name)))
    return found.find((own) => own.length > 0) ?? []
  })

/** The operations on these nouns with their tasks, rules and triggers, and the processes that have no other step. */
function workOn(model: Model, nouns: ReadonlySet<string>): string[] {
  const operations = entriesOf(model, 'operations').filter(({ primitive }) => nouns.has(primitive.target))
  const names = new Set(operations.map(({ key }) => key))
  const work = (['tasks', 'rules', 'triggers'] as const)
    .flatMap((collection) => entriesOf(model, collection))
    .filter(({ primitive }) => names.has(primitive.operation ?? ''))
  const paths = new Set([...operations, ...work].map(({ path }) => path))
  const processes = entriesOf(model, 'processes').filter(({ primitive }) =>
    primitive.steps.every(({ task }) => paths.has(`tasks.${task}`)),
  )
  return [...paths, ...processes.map(({ path }) => path)]
}

/** The named nouns as records, with the work on them and, whole, every record that they refer to or are a kind of. */
export function onlyModel(model: ExportedModel, named: readonly NounEntry[]): ExportedModel {
  const paths = new Set(named.map(({ path }) => path))
  const stored = new Set([...(model.stored ?? storedPaths(model)), ...paths])
  const records = new Set(
    recordsOf({ ...model, stored }, new Commentary(model)).filter(({ entry }) => paths.has(entry.path)),
  )
  for (const { parent, fields, links } of records)
    for (const other of [parent, ...[...fields, ...links].map(({ target }) => target)]) if (other) records.add(other)
  const whole = [...named, ...Array.from(records, ({ entry }) => entry)]
  const keys = new Set(whole.map(({ key }) => key))
  const chosen = new Set([
    ...whole.map(({ path }) => path),
    ...entriesOf(model, 'relationships').flatMap(({ path, primitive }) => (keys.has(primitive.from) ? path : [])),
    ...workOn(model, new Set(named.map(({ key }) => key))),
  ])
  return { ...partOf(model, chosen, paths), stored }
}
