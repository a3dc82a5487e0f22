import { markOf } from '../../../document/marks.ts'
import type { FieldFinding } from '../../findings.ts'
import { TYPE_WORDS } from '../../words/field-types.ts'
import { singularName } from '../aliases.ts'
import type { BodyBlock } from '../body.ts'
import type { BodyRow, HeadedTable } from '../columns.ts'
import { type Answer, answersOf } from '../ticked-cells.ts'
import { extentIn, factsIn, isConditional, itemTypeIn, requiredIn, typeIn, valuesIn } from './field-facts.ts'
import { ownerOf } from './owners.ts'

const MAX_FIELD_NAME_WORDS = 6

/** Whatever its header says, and in whatever language, a column of "varchar(20)" and "date" gives types. */
function typeColumnOf({ columns, rows }: HeadedTable): number {
  const isTyped = (_: unknown, index: number): boolean =>
    index > 0 &&
    rows.length > 1 &&
    rows.filter(({ cells }) => TYPE_WORDS.has(cells[index]?.toLowerCase().replace(/ ?\(.*\)$/, '') ?? '')).length >
      rows.length * 0.7
  return columns.includes('type') ? columns.indexOf('type') : columns.findIndex(isTyped)
}

/** A table with a column of field names, and one that says something of each. */
function isFieldTable(table: HeadedTable): boolean {
  const { columns, rows } = table
  if (columns.includes('field')) return columns.length > 1
  if ((['name', 'type', 'required'] as const).every((column) => columns.includes(column))) return true
  const column = typeColumnOf(table)
  return column > 0 && rows.filter(({ cells }) => typeIn(cells[column] ?? '')).length * 2 > rows.length
}

/** A table of a field's values and what each means: "vehicle_type | Description". */
const isValueTable = ({ columns, headers: [first = ''], rows }: HeadedTable): boolean =>
  columns.length === 2 &&
  columns[1] === 'description' &&
  !columns[0]?.match(/term|actor|field/) &&
  rows.every(({ cells }) => (cells[0]?.split(' ').length ?? 0) <= 3) &&
  /^[a-z_]+$|\b(?:value|status|state|type|code)s?$/i.test(first)

export const isDataTable = (table: HeadedTable): boolean => isFieldTable(table) || isValueTable(table)

function requiredOf(row: BodyRow, stated: string, answerOf: (cell: string) => Answer | undefined): boolean | undefined {
  for (const column of ['required', 'optional'] as const) {
    const text = row.cell(column).toLowerCase().replace(/\.$/, '')
    if (/^[mo]$|^null$/.test(text)) return text === 'm'
    const answer = markOf(text) === 'empty' ? 'no' : answerOf(text)
    if (answer === 'yes' || answer === 'no') return (answer === 'yes') === (column === 'required')
    if (text) return requiredIn(text)
  }
  return requiredIn(
    [
      /\(([\w ]{1,20})\)$|not null$/i.exec(stated)?.[0],
      /^(?:required|mandatory|optional)[.,;]/i.exec(row.cell('description'))?.[0],
      row.cell('range'),
    ].join(' '),
  )
}

function fieldsIn(bodyBlock: BodyBlock, table: HeadedTable, leadIn: string, title: string): FieldFinding[] {
  const typeColumn = typeColumnOf(table)
  const answerOf = answersOf(table)
  // A request's parameters get their own owner: one may be optional where the record's field is required.
  const request = /^(query|path|url|header|search|request) parameters?$/i
    .exec(table.headers[0] ?? '')?.[1]
    ?.toLowerCase()
  let owner = ownerOf(bodyBlock, leadIn, title) + (request ? ` ${request} parameter` : '')
  return table.rows.flatMap((row): FieldFinding[] => {
    owner = singularName(row.cell('owner')) || owner
    const written =
      row.cell('field') ||
      row.cell('name') ||
      (table.columns.includes('field') ? '' : (row.cells[typeColumn - 1] ?? ''))
    const name = written.replace(/ ?\(.*\)|\*$/, '')
    if (name === '' || name.split(' ').length > MAX_FIELD_NAME_WORDS) return []
    const stated = row.cells[typeColumn] ?? ''
    const facts = factsIn(stated, row.cell('description'), valuesIn(row.cell('values').replace(/^one of:?/i, '')))
    const length =
      /^\d+$/.test(row.cell('length')) && facts.type !== 'number' ? { maxLength: Number(row.cell('length')) } : {}
    const range = row.cell('range') || (facts.type === 'number' ? row.cell('values') : '')
    const more = {
      pattern: row.cell('pattern') || undefined,
      unit: row.cell('unit') || facts.unit,
      required: requiredOf(row, stated, answerOf),
      requiredWhen: [row.cell('required'), row.cell('optional')].find(isConditional),
    }
    return [
      {
        kind: 'field',
        owner,
        name,
        ...facts,
        ...(range && extentIn(range, { isNumber: facts.type === 'number' })),
        ...length,
        ...more,
        span: row.span,
      },
    ]
  })
}

const stemOf = (name: string): string => singularName(name.toLowerCase().replace(/[\s_]+/g, ' ')).replace(/ type$/, '')

/** What a type names, if it is none of DNA's: "Rule" for "Rule[]". */
const namedBy = ({ type, statedType = '' }: FieldFinding): string =>
  type ? '' : stemOf(itemTypeIn(statedType) ?? statedType)

/** A field whose type is another of the document's records refers to it: "location | GPS". */
function withReferences(fields: readonly FieldFinding[]): FieldFinding[] {
  const records = new Map(fields.map(({ owner }) => [stemOf(owner), owner]))
  return fields.map((field) => {
    // "Vehicle Type" is a kind of vehicle, and no vehicle.
    const resource = /type\W*$/i.test(field.statedType ?? '') ? undefined : records.get(namedBy(field))
    return resource ? { ...field, type: 'reference', resource } : field
  })
}

/** Reads tables such as "Field | Type | Required | Description", and the tables of values that their enums point to. */
export function findTableFields(body: readonly BodyBlock[], title: string): FieldFinding[] {
  const fields = body.flatMap((bodyBlock, index) => {
    const before = body[index - 1]
    const leadIn = before?.index === bodyBlock.index - 1 && before.block.kind === 'paragraph' ? before.block.text : ''
    return bodyBlock.table && isFieldTable(bodyBlock.table) ? fieldsIn(bodyBlock, bodyBlock.table, leadIn, title) : []
  })
  const open = fields.filter(({ type, values }) => type === 'enum' && !values)
  const listed = body.flatMap(({ table, headings: [heading = ''], block, index }) => {
    if (!table || block.kind !== 'table' || !isValueTable(table)) return []
    const names = [table.headers[0] ?? '', heading].map(stemOf)
    const values = table.rows.map(({ cells }) => cells[0] ?? '').filter(Boolean)
    const span = { block: index, start: 0, end: block.text.length }
    return open
      .filter(({ name, owner }) => names.includes(stemOf(name)) || names.includes(stemOf(`${owner} ${name}`)))
      .map(({ owner, name }): FieldFinding => ({ kind: 'field', owner, name, values, span }))
  })
  return [...withReferences(fields), ...listed]
}
