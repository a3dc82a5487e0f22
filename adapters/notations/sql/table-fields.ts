import { isCitation, isSqlRemark } from '../../../src/generate/syntax/remarks.ts'
import { closeList, type Field, type Note, refer, type Stated } from '../shared/field.ts'
import { type Catalog, type Check, type Column, type Constrained, columnOf, isSame, type Key } from './catalog.ts'
import { type Finding, readCheck } from './checks.ts'
import { applyType } from './column-types.ts'

/** What SQL Developer, SSMS, db2look and their like write above a table. */
const BANNER = /^(?:DDL (?:Statements )?for |Object: .*Script Date|File created - |Table: +\S+$)/is

/** In an export, what follows the citations is notes. */
export function descriptionIn(comments: readonly Stated<string>[]): Stated<string> | undefined {
  const end = comments.findIndex(({ value }) => isCitation(value))
  const remarks = comments
    .slice(0, end < 0 ? undefined : end)
    .filter(({ value }) => isSqlRemark(value) && !BANNER.test(value))
  const [first, last] = [remarks[0], remarks.at(-1)]
  const value = remarks.map((remark) => remark.value.replace(/\s+/g, ' ')).join(' ')
  return first && last && { value, span: { ...first.span, end: last.span.end } }
}

function applyFinding(field: Field, { kind, value, span }: Finding): void {
  if (kind === 'required') field.required = { value: true, span }
  else if (kind === 'values') {
    const values = value as string[]
    // How a boolean is written where there is no such type.
    const isFlag = values.toSorted().join() === '0,1' && /^(?:number|boolean)$/.test(field.type?.value ?? '')
    if (isFlag) field.type = { value: 'boolean', span }
    else closeList(field, { value: values, span })
  } else {
    // Every constraint holds, so of two bounds on one side only the tighter one counts.
    const sign = kind.startsWith('min') ? 1 : kind.startsWith('max') ? -1 : 0
    const rival = sign === 0 ? undefined : field.notes.find((note) => note.kind === kind)
    if (rival && sign * (Number(rival.value) - Number(value)) >= 0) return
    field.notes = [...field.notes.filter((note) => note !== rival), { kind, value, span }]
  }
}

/** Gives the fields what a check says of them. Returns it as a note if it says more, and of several. */
function applyCheck({ value: cursor, span }: Check, fieldNamed: (name: string) => Field | undefined): Note[] {
  const { findings, isWhole, columns } = readCheck(cursor.tokens, span)
  const placed = findings.filter((finding) => {
    const field = fieldNamed(finding.column)
    if (field) applyFinding(field, finding)
    return field
  })
  if (isWhole && placed.length === findings.length) return []
  const note = { kind: 'check', value: cursor.textFrom(0, cursor.tokens.length), span }
  const [only, other] = new Set(columns.flatMap((name) => fieldNamed(name) ?? []))
  if (!only || other) return [note]
  only.notes.push(note)
  return []
}

function applyColumn(field: Field, column: Column, catalog: Catalog, seen: readonly Constrained[]): void {
  const { type, span, notNull } = column
  const [values, domain] = [catalog.enums.get(type?.name ?? ''), catalog.domains.get(type?.name ?? '')]
  if (values) closeList(field, values)
  else if (domain?.columns[0] && !seen.includes(domain)) {
    applyColumn(field, domain.columns[0], catalog, [...seen, domain])
    for (const check of domain.checks) applyCheck(check, () => field)
  } else if (type?.name === 'timestamp' && catalog.dialect === 'sqlserver') {
    // There it is a row's version, and no time.
    applyType(field, { ...type, name: 'rowversion' }, span)
  } else if (type) applyType(field, type, span)
  if (type?.isArray) field.notes.push({ kind: 'list', value: true, span })
  if (!field.required?.value || column.saysNull) field.required = notNull
  field.notes.push(...column.notes)
}

function applyKey(key: Key, fields: readonly Field[], target: string | undefined, isSole: boolean): Note[] {
  const { kind, span, references } = key
  const columns = fields.map(({ label }) => label)
  const onDelete = key.onDelete === 'no action' ? undefined : key.onDelete
  if (kind === 'primary-key')
    for (const field of fields) if (!field.required?.value) field.required = { value: true, span }
  const [field] = fields
  if (!field || fields.length > 1) {
    // The column that is a key's alone is the link, as `order_id` is in (tenant_id, order_id).
    const last = fields.at(-1)
    if (target && last && !last.resource) refer(last, { value: target, span }, 'many-to-one')
    const link = { columns, resource: target, ...(references && { references }), ...(onDelete && { onDelete }) }
    return [{ kind, value: target ? link : columns, span }]
  }
  if (kind !== 'foreign-key') field.notes.push({ kind, value: true, span })
  else if (target) refer(field, { value: target, span }, isSole ? 'one-to-one' : 'many-to-one')
  if (references?.[0]) field.notes.push({ kind: 'references', value: references[0], span })
  if (onDelete) field.notes.push({ kind: 'on-delete', value: onDelete, span })
  return []
}

function isToPrimaryKey({ target = [], references = [] }: Key, catalog: Catalog): boolean {
  const primary = catalog.find(target)?.keys.find(({ kind }) => kind === 'primary-key')
  return isSame(primary?.value.join(), references.join())
}

/** A field for each column, and the notes that belong to no one of them. `nounOf` names a foreign key's table. */
export function fieldsOf(
  table: Constrained,
  catalog: Catalog,
  nounOf: (path: readonly string[]) => string | undefined,
): { fields: Map<Column, Field>; notes: Note[] } {
  const keyed = table.keys.map((key) => [key, key.value.map((name) => columnOf(table, name, key.span))] as const)
  const fields = new Map<Column, Field>()
  const byName = new Map<string, Field>()
  for (const column of table.columns) {
    const description = column.description ?? descriptionIn(column.comments)
    const field: Field = { label: column.name, span: column.span, description, notes: [] }
    field.notes.push({ kind: 'column', value: column.name, span: column.span })
    applyColumn(field, column, catalog, [])
    fields.set(column, field)
    for (const name of [...(column.formerly ?? []), column.name]) byName.set(name.toLowerCase(), field)
  }
  const isSole = ({ value: [name] }: Key): boolean =>
    table.keys.some(({ kind, value }) => kind !== 'foreign-key' && value.length === 1 && isSame(value[0], name))
  const notes = [
    ...table.checks.flatMap((check) => applyCheck(check, (name) => byName.get(name.toLowerCase()))),
    ...keyed.flatMap(([key, columns]) => {
      const own = columns.flatMap((column) => fields.get(column) ?? [])
      const references = isToPrimaryKey(key, catalog) ? undefined : key.references
      return applyKey({ ...key, references }, own, key.target && nounOf(key.target), isSole(key))
    }),
  ]
  return { fields, notes }
}
