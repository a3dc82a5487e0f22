// Joins each table with the documents' record where that is sure, and then its columns with the record's fields.

import { groupBy, sortedBy } from '../../base/lists.ts'
import { isProse } from '../../claims/claim.ts'
import { LINKABLE, NAME_RULING, SCHEMA_DECISION, TABLE_OF_NOUN, tableKey } from '../inputs/schema-inputs.ts'
import type { Column, Table } from '../linking/schema.ts'
import { sureColumns, sureTables } from '../linking/sure-links.ts'
import { isParted, keyDecisionOn } from '../model/schema-decisions.ts'
import { channel, componentOf, type Reader, stage, valuesIn } from '../units/unit.ts'
import { fieldsOf, memberKey, spellingKey } from './members.ts'
import { nounKey, spelledOut, type Usage } from './mentions.ts'

/** Under both of its keys: `lost` is a name of the same thing as `kept`. One that no reviewer made has an empty `at`. */
export const JOIN = channel<{ readonly kept: string; readonly lost: string; readonly at: string }>('join')

export const linkTables = stage(LINKABLE, (inputs, context) => {
  const all = valuesIn(inputs)
  const tables = sortedBy(
    all.flatMap((one) => ('table' in one ? one.table : [])),
    ({ name }) => name,
  )
  const keyOf = ({ noun }: Table): string => nounKey(spelledOut(noun, context))
  const tableKeys = new Set(tables.map(keyOf))
  const mentioned = groupBy(
    all.flatMap((one) => ('record' in one ? one : [])),
    ({ key }) => key,
  )
  const records = Array.from(mentioned, ([key, own]) => ({
    key,
    name: own.map(({ record }) => record.name).sort()[0] ?? key,
    fields: [...new Set(own.flatMap(({ record }) => record.fields))].sort(),
  }))
  const ruled = (key: string, isSame: boolean): string[] =>
    valuesIn(context.read(NAME_RULING, key)).flatMap((ruling) => (ruling.isSame === isSame ? ruling.other : []))
  const hasTable = (key: string): boolean =>
    [...(componentOf(key, (one) => ruled(one, true)) ?? [])].some((one) => tableKeys.has(one))
  // Two dumps may declare one table.
  const merged = Array.from(groupBy(tables, keyOf).values(), (own) =>
    own.reduce((most, one) => (one.columns.length > most.columns.length ? one : most)),
  )
  const links = sureTables(merged, records, (table, { key, name }) => {
    const own = keyOf(table)
    if (mentioned.has(own) || hasTable(key) || ruled(own, true).length > 0) return false
    const decisions = valuesIn(context.read(SCHEMA_DECISION, tableKey(table.name)))
    return !ruled(own, false).includes(key) && !isParted(decisions, { table: table.name }, name)
  })
  for (const [table, { key: kept }] of links)
    for (const end of [kept, keyOf(table)]) context.emit(JOIN, end, { kept, lost: keyOf(table), at: '' })
})

/** Adds to a noun's `spellings` those that put its columns under the names of its fields. */
export function linkColumns(
  name: string,
  usages: readonly Usage[],
  spellings: Map<string, string>,
  reader: Reader,
): void {
  const prose = usages.filter(isProse)
  const declared = prose.length > 0 ? usages.filter(({ origin }) => origin === 'schema') : []
  const tables = declared.flatMap(({ written }) => valuesIn(reader.read(TABLE_OF_NOUN, written)))
  if (tables.length === 0) return
  const settled = (attribute: string): string => spellings.get(spellingKey('attributes', attribute)) ?? attribute
  const respell = (from: string, to: string): void => {
    for (const [key, value] of spellings) if (value === from && key.startsWith('attribute ')) spellings.set(key, to)
    spellings.set(spellingKey('attributes', from), to)
    spellings.delete(spellingKey('attributes', to))
  }
  const written = [...new Set(prose.flatMap((usage) => fieldsOf(usage.written, reader)))].sort()
  const attributes = new Set(tables.flatMap(({ columns }) => columns.map(({ attribute }) => attribute)))
  const fields = [...new Set(written.map(settled))]
  const hasMetByName = declared.some((one) => prose.some((other) => nounKey(one.name) === nounKey(other.name)))
  for (const table of tables) {
    const decisions = valuesIn(reader.read(SCHEMA_DECISION, tableKey(table.name)))
    const place = (column: Column): { table: string; column: string } => ({ table: table.name, column: column.name })
    const columns = table.columns.map((column) => {
      const key = keyDecisionOn(decisions, place(column))
      return key?.accepted ? { ...column, resource: key.references } : column
    })
    for (const [column, field] of sureColumns({ ...table, columns }, { name, fields })) {
      const own = settled(column.attribute)
      if (fields.includes(own) || attributes.has(field) || isParted(decisions, place(column), field)) continue
      respell(own, field)
      // The relationship behind `cust_id` is called `cust`.
      const link = column.attribute.replace(/(?<=.)_ids?$/, '')
      if (column.resource && link !== field && !attributes.has(link) && !fields.includes(link)) respell(link, field)
    }
  }
  if (hasMetByName) return
  // `creditlimit` has met "credit limit" by name, and goes by that name as its table does.
  for (const field of written) {
    const own = settled(field)
    if (attributes.has(own) && !attributes.has(field) && memberKey(own) === memberKey(field)) respell(own, field)
  }
}
