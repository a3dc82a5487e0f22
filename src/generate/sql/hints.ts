import type { JsonObject } from '../../base/json.ts'
import { nounName } from '../../dna/identifiers.ts'
import { oneLine } from '../syntax/one-line.ts'
import { isSqlRemark } from '../syntax/remarks.ts'
import type { Remarks } from '../view/commentary.ts'
import { corrections, fieldFacts, nounFacts } from '../view/hints.ts'
import { type Field, isMany, type RecordType } from '../view/records.ts'
import type { Column } from './schema.ts'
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

export function columnHint({ name, type, notNull, unique, checks, references }: Column, field: Field): Column['hint'] {
  const values = checks.find((check) => check.kind === 'values')?.value
  const isPlain = values?.every((value) => value.search(LINE_BREAKERS) < 0)
  return corrections(fieldFacts(field), {
    name,
    type: references ? 'reference' : isPlain ? 'enum' : values ? undefined : type === 'integer' ? 'number' : type,
    required: notNull || undefined,
    values: isPlain ? values : undefined,
    resource: field.target?.entry.key,
    cardinality: field.target && (unique ? 'one-to-one' : 'many-to-one'),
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
