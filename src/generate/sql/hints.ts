import type { JsonObject } from '../../base/json.ts'
import { nounName } from '../../dna/identifiers.ts'
import { oneLine } from '../syntax/one-line.ts'
import { isSqlRemark } from '../syntax/remarks.ts'
import type { Remarks } from '../view/commentary.ts'
import { corrections, fieldFacts, nounFacts } from '../view/hints.ts'
import { type Field, isMany, type RecordType } from '../view/record-type.ts'
import { type Column, keysIn, type Table } from './schema.ts'
import { LINE_BREAKERS } from './statements.ts'

/** For a key or a table of links, which the model does not have. */
export const OMIT: JsonObject = { omit: true }

/** The reader takes what stands above the first citation for the description, so notes always follow one. */
export function commentsOf({ description, sources, notes }: Remarks): string[] {
  const citations = sources.length === 0 && notes.length > 0 ? ['Source: no passage'] : sources
  return [description, ...citations, ...notes].flatMap((text) => oneLine(text ?? '') || [])
}

function descriptionRead({ description = '' }: Remarks): string | undefined {
  const line = oneLine(description)
  // Such a line is written with quotation marks, so that it is no hint.
  if (/^dna\s*:/i.test(line)) return `“${line}`
  return isSqlRemark(line) ? line : undefined
}

/** The reader takes a column for a reference if it is a foreign key, or the last column of one. */
export function columnHint(
  table: Table,
  { name, type, notNull, checks }: Column,
  field: Field,
  nounOf: (table: string) => string | undefined,
): Column['hint'] {
  const values = checks.find((check) => check.kind === 'values')?.value
  const isPlain = values?.every((value) => value.search(LINE_BREAKERS) < 0)
  const links = table.foreignKeys.filter(({ columns }) => columns.at(-1) === name)
  const link = links.findLast(({ columns }) => columns.length === 1) ?? links[0]
  const isSole = link?.columns.length === 1 && keysIn(table).some((key) => key.join() === name)
  const plain = type === 'integer' ? 'number' : type === 'binary' ? 'string' : type
  return corrections(fieldFacts(field), {
    name,
    type: link ? 'reference' : isPlain ? 'enum' : values ? undefined : plain,
    required: notNull || undefined,
    values: isPlain && !link ? values : undefined,
    resource: link && nounOf(link.table),
    cardinality: link && (isSole ? 'one-to-one' : 'many-to-one'),
    description: descriptionRead(field.remarks),
  })
}

/** A list of records is an attribute, and no column. */
export function tableHint(table: string, { entry, fields, remarks }: RecordType): JsonObject | undefined {
  const lists = fields.filter(isMany).map((field) => corrections(fieldFacts(field), {}))
  return corrections(
    { ...nounFacts(entry), attributes: lists.length > 0 ? lists : undefined },
    { name: nounName(table), kind: 'resource', description: descriptionRead(remarks) },
  )
}
