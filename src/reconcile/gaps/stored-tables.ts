// Reads the schemas' tables back out of the model, from the annotations that their reader gave.

import { isObject } from '../../base/json.ts'
import { distinct } from '../../base/lists.ts'
import { isNounCollection } from '../../dna/collections.ts'
import type { Attribute, Noun } from '../../dna/types.ts'
import { inReadingOrder } from '../../document/passage.ts'
import type { Column, Table } from '../linking/schema.ts'
import { DECIDED } from '../model/decided.ts'
import type { Annotation, Entry, Evidence } from '../model/model.ts'

export interface StoredColumn extends Column {
  readonly path: string
  readonly type: Attribute['type']
  /** Whether it is a key by itself, or a part of the primary key. */
  readonly key?: 'primary' | 'unique' | 'part'
  /** Whether it is in a foreign key, of one column or of several. */
  readonly isForeign: boolean
  readonly isFraction: boolean
}

export interface StoredTable extends Table<StoredColumn> {
  readonly entry: Entry
}

const FRACTION = /^(?:double|float|real|money)|,\s*[1-9]/i

export const attributesOf = ({ collection, primitive }: Entry): readonly Attribute[] =>
  (isNounCollection(collection) && (primitive as Noun).attributes) || []

export const notesAt = (entry: Entry, path: string, kind: string): Annotation[] =>
  (entry.annotations[path] ?? []).filter((note) => note.kind === kind)

export const hasTable = (entry: Entry): boolean => notesAt(entry, entry.path, 'table').length > 0

export const isNamedByReviewer = (entry: Entry, path: string): boolean =>
  notesAt(entry, path, DECIDED).some(({ value }) => isObject(value) && value.field === 'name')

const placeOf = ({ uri, location }: Evidence): string => `${location.block} ${uri}`

/** Tells the passages of a schema from those of the other documents. A schema may be one block of a document. */
export function schemaTest(entries: readonly Entry[]): (evidence: Evidence) => boolean {
  const notes = entries.flatMap((entry) => notesAt(entry, entry.path, 'table'))
  const places = new Set(notes.flatMap(({ evidence }) => evidence.map(placeOf)))
  return (evidence) => places.has(placeOf(evidence))
}

function tablesOf(entry: Entry, isOfSchema: (evidence: Evidence) => boolean): StoredTable[] {
  const notes = distinct(notesAt(entry, entry.path, 'table'), ({ value }) => String(value).toLowerCase())
  const starts = notes.flatMap((note) => note.evidence.map((source) => ({ note, source })))
  // Where a reviewer has joined two tables, a column is of the one that starts last before it.
  const ownerOf = (column: Evidence): Annotation | undefined =>
    starts
      .filter(({ source }) => source.uri === column.uri && inReadingOrder(source, column) <= 0)
      .sort((a, b) => inReadingOrder(a.source, b.source))
      .at(-1)?.note ?? notes[0]
  const commentAt = (path: string, description: string | undefined): string | undefined =>
    (entry.provenance[`${path}.description`] ?? entry.provenance[path] ?? []).some(isOfSchema) &&
    entry.provenance[path]?.every(isOfSchema)
      ? description
      : undefined
  const listed = (kind: string): string[] =>
    notesAt(entry, entry.path, kind).flatMap(({ value }) => (isObject(value) ? value.columns : value) as string[])
  const [primary, foreign] = [listed('primary-key'), listed('foreign-key')]
  const columns = attributesOf(entry).flatMap(({ name: attribute, type, resource, description }) => {
    const path = `${entry.path}.attributes.${attribute}`
    const has = (kind: string): boolean => notesAt(entry, path, kind).length > 0
    return notesAt(entry, path, 'column').map(({ value, evidence }) => {
      const name = String(value)
      const key = has('primary-key')
        ? 'primary'
        : has('unique')
          ? 'unique'
          : primary.includes(name)
            ? 'part'
            : undefined
      const isForeign = resource !== undefined || foreign.includes(name)
      const isFraction = notesAt(entry, path, 'stated-type').some((note) => FRACTION.test(String(note.value)))
      const comment = commentAt(path, description)
      const column: StoredColumn = { name, attribute, path, type, resource, comment, key, isForeign, isFraction }
      return { column, evidence }
    })
  })
  columns.sort(({ evidence: [a] }, { evidence: [b] }) => (a && b ? inReadingOrder(a, b) : 0))
  return notes.map((note) => ({
    name: String(note.value),
    noun: entry.key,
    comment: commentAt(entry.path, (entry.primitive as Noun).description),
    entry,
    columns: distinct(
      columns.flatMap(({ column, evidence }) => (evidence.some((one) => ownerOf(one) === note) ? column : [])),
      ({ name }) => name.toLowerCase(),
    ),
  }))
}

export function storedTables(entries: readonly Entry[]): StoredTable[] {
  const isOfSchema = schemaTest(entries)
  return entries.filter(hasTable).flatMap((entry) => tablesOf(entry, isOfSchema))
}
