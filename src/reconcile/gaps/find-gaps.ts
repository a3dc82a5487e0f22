// Sets a schema against the documents. What is joined is read from the model. The rest is sought in the documents' own
// text too, since a manual names many a record and field from which no fact is extracted.

import { sortedBy } from '../../base/lists.ts'
import { isNounCollection } from '../../dna/collections.ts'
import { nounName } from '../../dna/identifiers.ts'
import { snakeName } from '../../dna/names.ts'
import { ownerWords } from '../linking/schema.ts'
import { TableIndex } from '../linking/table-index.ts'
import { nameKey, singularName } from '../linking/word-forms.ts'
import type { SchemaDecision } from '../model/correction.ts'
import { attributeLabel, nameLabel } from '../model/labels.ts'
import type { Entry, Evidence, Model } from '../model/model.ts'
import { isParted, keyDecisionOn } from '../model/schema-decisions.ts'
import { type AssignedList, assignLists } from './assign-lists.ts'
import { type FieldList, fieldListsIn, type Label, type ProseDocument, type Term } from './field-lists.ts'
import type { ColumnGap, GapReview, KeyGap, ReviewedMatch, TableGap } from './gaps.ts'
import { likelyKeys } from './likely-keys.ts'
import { matchColumns, ownName } from './match-columns.ts'
import { nameTables } from './name-tables.ts'
import {
  attributesOf,
  hasTable,
  isNamedByReviewer,
  notesAt,
  type StoredColumn,
  type StoredTable,
  schemaTest,
  storedTables,
} from './stored-tables.ts'

const MIN_COLUMN_SCORE = 0.56

const fieldName = (entry: Entry, attribute: string): string =>
  attributeLabel(entry.key, attribute, entry.labels).replaceAll('_', ' ')

class GapFinder {
  readonly #entries: readonly Entry[]
  readonly #decisions: readonly SchemaDecision[]
  readonly #isOfSchema: (evidence: Evidence) => boolean
  readonly #tables: readonly StoredTable[]
  /** The nouns that the documents have, with or without a table. */
  readonly #records: Map<Entry, FieldList>
  readonly #keys: readonly KeyGap[]
  readonly #assigned: Map<StoredTable, AssignedList[]>
  readonly #names: Map<StoredTable, Term>
  readonly #recordsByName: Map<string, Entry>

  constructor({ entries, decisions }: Pick<Model, 'entries' | 'decisions'>, documents: readonly ProseDocument[]) {
    this.#entries = entries
    this.#decisions = decisions.flatMap((one) => (one.action === 'part' || one.action === 'key' ? one : []))
    this.#isOfSchema = schemaTest(entries)
    this.#tables = sortedBy(storedTables(entries), ({ name }) => name.toLowerCase())
    const nouns = entries.filter(({ collection }) => isNounCollection(collection))
    this.#records = new Map(nouns.flatMap((entry) => this.#recordOf(entry).map((list) => [entry, list] as const)))
    this.#recordsByName = new Map(Array.from(this.#records.keys(), (entry) => [nameKey(entry.key), entry]))
    const index = new TableIndex(this.#tables)
    this.#keys = likelyKeys(this.#tables, index).filter(
      (key) => keyDecisionOn(this.#decisions, key)?.references !== key.references,
    )
    const loose = [...this.#records].flatMap(([entry, list]) => (hasTable(entry) || list.labels.length < 2 ? [] : list))
    const lists = [...documents.flatMap(fieldListsIn), ...loose]
    this.#assigned = assignLists(lists, this.#tables, index)
    const isBarred = (table: StoredTable, name: string): boolean => {
      const holder = this.#recordsByName.get(nameKey(name))
      if (this.#records.has(table.entry) || (holder && hasTable(holder))) return true
      const isOverruled = isNamedByReviewer(table.entry, table.entry.path) && nameKey(name) !== nameKey(table.noun)
      return isOverruled || isParted(this.#decisions, { table: table.name }, name)
    }
    this.#names = nameTables({ documents, lists, assigned: this.#assigned, index, isBarred })
  }

  #proseAt({ provenance }: Entry, path: string): Evidence | undefined {
    return provenance[path]?.find((evidence) => !this.#isOfSchema(evidence))
  }

  #recordOf(entry: Entry): FieldList[] {
    const termAt = (path: string, name: string): Term[] => {
      const source = this.#proseAt(entry, path)
      return source ? [{ name, path, source: () => source }] : []
    }
    const titles = termAt(entry.path, nameLabel(entry.key, entry.labels))
    const labels = attributesOf(entry).flatMap(({ name }) =>
      termAt(`${entry.path}.attributes.${name}`, fieldName(entry, name)),
    )
    return titles.length > 0 ? [{ titles, labels }] : []
  }

  #tableMatch(table: StoredTable): ReviewedMatch | undefined {
    const { entry } = table
    const [joined, term] = [this.#records.get(entry)?.titles[0], this.#names.get(table)]
    const isRenamed = isNamedByReviewer(entry, entry.path)
    if (joined) {
      const by = nameKey(nounName(table.name)) === nameKey(entry.key) ? 'name' : isRenamed ? 'reviewer' : 'link'
      return { name: joined.name, status: 'joined', source: joined.source(), by }
    }
    if (!term) return undefined
    const found = { name: term.path ? term.name : singularName(term.name), source: term.source() }
    if (isRenamed && nameKey(term.name) === nameKey(entry.key)) return { ...found, status: 'joined', by: 'reviewer' }
    const into = term.path ?? this.#recordsByName.get(nameKey(term.name))?.path
    return { ...found, status: 'suggested', ...(into && { into }) }
  }

  /** The name that a reviewer gave the column, and that of the record to which it refers. */
  #aliasesOf(table: StoredTable, column: StoredColumn): string[] {
    const likely = this.#keys.find((key) => key.table === table.name && key.column === column.name)
    const other = this.#tables.find(({ noun, name }) =>
      likely ? name === likely.references : noun === column.resource,
    )
    const own = isNamedByReviewer(table.entry, column.path) ? [column.attribute] : []
    return [...own, ...(other && other !== table ? [this.#names.get(other)?.name ?? other.noun] : [])]
  }

  #columnGaps(table: StoredTable, match: ReviewedMatch | undefined): ColumnGap[] {
    const { entry, columns } = table
    const record =
      this.#records.get(entry) ?? this.#records.get(this.#recordsByName.get(nameKey(match?.name ?? '')) as Entry)
    const listed = (match && this.#assigned.get(table)?.flatMap(({ list }) => list.labels)) || []
    const fields = (match && record?.labels) || []
    const joined = new Map(record?.labels.map((label) => [label.path, label]))
    const isJoined = ({ path }: StoredColumn): boolean => joined.has(path)
    const held = columns.flatMap(({ path }) => joined.get(path) ?? [])
    const isHeld = (label: Label): boolean =>
      held.some((other) => nameKey(other.name) === nameKey(label.name) || isSamePlace(other.source(), label.source()))
    const free = [...listed, ...fields].filter((label) => !isHeld(label))
    const aliases = new Map(free.length > 0 ? columns.map((column) => [column, this.#aliasesOf(table, column)]) : [])
    const found = matchColumns(
      columns.filter((column) => !isJoined(column)),
      free,
      {
        owner: ownerWords(table, match ? [match.name] : []),
        minScore: MIN_COLUMN_SCORE,
        aliasesOf: (column) => aliases.get(column) ?? [],
        isRefused: (column, name) =>
          isParted(this.#decisions, { table: table.name, column: column.name }, name) ||
          (isNamedByReviewer(entry, column.path) && nameKey(ownName(column, name)) !== nameKey(column.attribute)),
      },
    )
    const matchOf = (column: StoredColumn): ReviewedMatch | undefined => {
      const suggested = found.find((one) => one.column === column)
      const label = joined.get(column.path) ?? suggested?.label
      if (!label) return undefined
      const [name, source] = [suggested?.name ?? label.name, label.source()]
      const own = ownName(column, name)
      const isOwnName = nameKey(snakeName(column.name)) === nameKey(column.attribute)
      const by = isNamedByReviewer(entry, column.path) ? 'reviewer' : isOwnName ? 'name' : 'link'
      const hasName = (match?.status === 'joined' || by === 'reviewer') && nameKey(own) === nameKey(column.attribute)
      if (isJoined(column) || hasName) return { name, status: 'joined', source, by }
      const into = record?.labels.find((field) => nameKey(field.name) === nameKey(own))?.path
      return { name, status: 'suggested', source, ...(into && { into }), ...(own !== name && { ownName: own }) }
    }
    return columns.map((column) => ({ column: column.name, path: column.path, match: matchOf(column) }))
  }

  /** A noun without fields is no record. A list of other records is stored with those. */
  #unstored(tables: readonly TableGap[]): string[] {
    const suggested = new Set(
      tables.flatMap((table) => [table, ...table.columns].flatMap(({ match }) => match?.into ?? [])),
    )
    const lists = new Set(
      this.#entries.flatMap((one) =>
        one.collection === 'relationships' && one.primitive.cardinality.endsWith('-many')
          ? `${one.primitive.from}.${one.primitive.attribute}`
          : [],
      ),
    )
    return [...this.#records].flatMap(([entry, { labels }]) => {
      if (!hasTable(entry) && !suggested.has(entry.path)) return labels.length > 0 ? entry.path : []
      const isStored = (path: string): boolean =>
        suggested.has(path) ||
        notesAt(entry, path, 'column').length > 0 ||
        lists.has(`${entry.key}.${path.split('.').at(-1)}`)
      return labels.flatMap(({ path = '' }) => (isStored(path) ? [] : path))
    })
  }

  find(): GapReview {
    const tables = this.#tables.map((table): TableGap => {
      const match = this.#tableMatch(table)
      return { table: table.name, path: table.entry.path, match, columns: this.#columnGaps(table, match) }
    })
    return { tables, keys: this.#keys, unstored: this.#unstored(tables) }
  }
}

const isSamePlace = (a: Evidence, b: Evidence): boolean =>
  a.uri === b.uri && a.location.block === b.location.block && a.location.start === b.location.start

/** With no table in the model there is nothing to set the documents against, and so no gap. */
export const findGaps = (
  model: Pick<Model, 'entries' | 'decisions'>,
  documents: readonly ProseDocument[],
): GapReview =>
  model.entries.some(hasTable) ? new GapFinder(model, documents).find() : { tables: [], keys: [], unstored: [] }
