// Which nouns a system would store. Prose names many that it would not, such as a button.

import type { NounCollection } from '../../dna/collections.ts'
import { passageKey } from '../../reconcile/model/evidence.ts'
import { labelIn } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { type EntryOf, entriesOf, nounsOf, valuesAt } from './entries.ts'

type NounEntry = EntryOf<NounCollection>

export interface ExportedModel extends Model {
  /** The paths of the nouns that are records. A part of a model has those of the whole. */
  readonly stored?: ReadonlySet<string>
  readonly isPart?: boolean
}

/** No JSON or YAML file is read as prose, so one that names a noun declares it. */
const DECLARING_FILE = /\.(?:json|ya?ml)$/i

const hasTable = (entry: NounEntry): boolean => valuesAt(entry, entry.path, 'table').length > 0

const isDeclared = (entry: NounEntry): boolean =>
  hasTable(entry) || (entry.provenance[entry.path] ?? []).some(({ uri }) => DECLARING_FILE.test(uri))

/** Every Resource, Person and Group; and each Role that has attributes, is referred to or is acted on. */
export function candidatesOf(model: Model): NounEntry[] {
  const nouns = nounsOf(model)
  const roles = new Map(entriesOf(model, 'roles').map(({ key, primitive }) => [key, primitive]))
  const needed = new Set([
    ...nouns.flatMap(({ primitive }) => (primitive.attributes ?? []).map(({ resource }) => resource)),
    ...entriesOf(model, 'operations').map(({ primitive }) => primitive.target),
    ...[...roles.values()].filter(({ attributes }) => attributes?.length).map(({ name }) => name),
  ])
  // A Set's iteration takes in what is added on the way, so this reaches every ancestor.
  for (const name of needed) needed.add(roles.get(name ?? '')?.parent)
  return nouns.filter(({ collection, key }) => collection !== 'roles' || needed.has(key))
}

/** The nouns that a reviewer has confirmed, or of which one has confirmed, added or set a field. */
function reviewedPaths({ decisions }: Model): Set<string> {
  const paths = decisions.flatMap((one) => {
    if (one.action !== 'confirm' && one.action !== 'add' && one.action !== 'set') return []
    return one.paths.flatMap((path) => {
      const [noun = '', field] = path.split('.attributes.')
      return field !== undefined || one.action === 'confirm' ? noun : []
    })
  })
  return new Set(paths)
}

/**
 * A noun that only prose has needs a field. Beside a schema, which says what is stored today, a field or two in passing
 * are too little: "the exchange rate" makes no table of exchanges. It then needs a field whose type is spelled out, two
 * that one passage lists, or three.
 */
function hasFields(entry: NounEntry, lists: ReadonlySet<string>, isBesideSchema: boolean): boolean {
  const fields = (entry.primitive.attributes ?? []).filter(({ name }) => !lists.has(`${entry.key}.${name}`))
  if (!isBesideSchema) return fields.length > 0
  const paths = fields.flatMap(({ name, type }) => (type === 'reference' ? [] : `${entry.path}.attributes.${name}`))
  const passages = paths.flatMap((path) => [...new Set(entry.provenance[path]?.map(passageKey))])
  const isTyped = paths.some((path) => valuesAt(entry, path, 'stated-type').length > 0)
  return isTyped || new Set(passages).size < passages.length || paths.length > 2
}

/** The paths of the nouns of which something is known to be stored. */
export function storedPaths(model: Model): Set<string> {
  const nouns = new Map(nounsOf(model).map((entry) => [entry.path, entry]))
  const reviewed = reviewedPaths(model)
  const isBesideSchema = [...nouns.values()].some(hasTable)
  const lists = new Set(
    entriesOf(model, 'relationships').flatMap(({ primitive: { from, attribute, cardinality } }) =>
      cardinality.endsWith('many') ? `${from}.${attribute}` : [],
    ),
  )
  const stored = new Set(
    candidatesOf(model).filter(
      (entry) => isDeclared(entry) || reviewed.has(entry.path) || hasFields(entry, lists, isBesideSchema),
    ),
  )
  for (const entry of stored) {
    const line = new Set([entry])
    for (const { collection, primitive } of line) line.add(nouns.get(`${collection}.${primitive.parent}`) ?? entry)
    // A parent gets a table if it, or one above it, has a field to pass on.
    const [, parent, ...above] = line
    if (parent && [parent, ...above].some(({ primitive }) => primitive.attributes?.length)) stored.add(parent)
  }
  return new Set(Array.from(stored, ({ path }) => path))
}

/** The model with every noun a record that can be one. */
export const withAllStored = (model: Model): ExportedModel => ({
  ...model,
  stored: new Set(nounsOf(model).map(({ path }) => path)),
})

export function storedNouns(model: ExportedModel): NounEntry[] {
  const stored = model.stored ?? storedPaths(model)
  return candidatesOf(model).filter(({ path }) => stored.has(path))
}

/** The nouns that `--all` would bring back. */
export function leftOutNouns(model: ExportedModel): NounEntry[] {
  const stored = new Set(storedNouns(model))
  return candidatesOf(model).filter((entry) => !stored.has(entry))
}

export function leftOutWords(model: ExportedModel): string | undefined {
  const names = leftOutNouns(model).map(({ key, labels }) => labelIn(labels, key) ?? key)
  if (names.length === 0) return undefined
  const advice = 'Confirm one to make it a record, or export with --all.'
  return `Left out: ${counted(names.length, 'noun')} of which too little is known to be stored. ${advice} ${names.join(', ')}.`
}
