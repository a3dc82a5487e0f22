// The tables of the schemas that were read, as their files have them.

import { sortedBy } from '../../base/lists.ts'
import type { Attribute } from '../../dna/types.ts'
import type { Entry, Evidence, Model } from '../../reconcile/model/model.ts'
import { nounsOf } from '../view/entries.ts'

/** A table or a column, where a file declares it. */
export interface Declaration {
  readonly name: string
  readonly source: Evidence
  /** The same in every model that has read this file. */
  readonly id: string
}

export interface OldColumn extends Declaration {
  readonly path: string
  readonly type: string
  readonly attribute: Attribute
  readonly default?: string
}

export interface OldTable extends Declaration {
  readonly columns: readonly OldColumn[]
}

function declarations(entry: Entry, path: string, wanted: string): Declaration[] {
  const own = (entry.annotations[path] ?? []).filter(({ kind }) => kind === wanted)
  return own.flatMap(({ value, evidence }) =>
    evidence.map((source) => ({
      name: String(value),
      source,
      id: JSON.stringify([source.uri, source.location.start, value]),
    })),
  )
}

function columnsOf(entry: Entry, attribute: Attribute): OldColumn[] {
  const path = `${entry.path}.attributes.${attribute.name}`
  const { type, values = [] } = attribute
  return declarations(entry, path, 'column').map((column) => {
    const stated = (kind: string): string | undefined =>
      declarations(entry, path, kind).find(({ source }) => source.uri === column.source.uri)?.name
    const plain = type === 'enum' ? `enum (${values.join(', ')})` : type === 'reference' ? '' : type
    return { ...column, path, attribute, type: stated('stated-type') ?? plain, default: stated('default') }
  })
}

const inOrder = <D extends Declaration>(all: readonly D[]): D[] =>
  sortedBy(all, ({ source }) => `${source.uri} ${String(source.location.start).padStart(12, '0')}`)

/** Where several tables of a file are one noun, a column is in the last that starts before it. */
export function oldTablesOf(model: Model): OldTable[] {
  const all = nounsOf(model).flatMap((entry) => {
    const tables = inOrder(declarations(entry, entry.path, 'table'))
    const columns = inOrder((entry.primitive.attributes ?? []).flatMap((attribute) => columnsOf(entry, attribute)))
    const tableOf = ({ source: { uri, location } }: OldColumn): Declaration | undefined => {
      const own = tables.filter(({ source }) => source.uri === uri)
      return own.findLast(({ source }) => source.location.start <= location.start) ?? own[0]
    }
    return tables.map((table) => ({ ...table, columns: columns.filter((column) => tableOf(column) === table) }))
  })
  return inOrder(all)
}
