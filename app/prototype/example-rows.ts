import { valuesOf } from '../../adapters/prototype/record-rows.ts'
import { codeOf } from '../../src/document/document-error.ts'
import { exampleValue } from '../../src/generate/view/example-values.ts'
import { allFieldsOf, isAssigned, isMany, lineOf, type RecordType } from '../../src/generate/view/record-type.ts'
import type { Application } from './application.ts'
import { danglingReferences, takenKeys, unfitFields } from './check-values.ts'
import { createdValues } from './new-values.ts'

const EXAMPLES = 3

/** One that would break a rule is left out, as where two records each require the other. */
function addExample(app: Application, record: RecordType, position: number): void {
  const line = lineOf(record)
  // A kind of another record shares that record's unique keys.
  const nth = (line.length - 1) * EXAMPLES + position + 1
  const fields = allFieldsOf(record).filter((field) => !isAssigned(record, field) && !isMany(field))
  const sent = new Map<string, unknown>(fields.map((field) => [field.name, exampleValue(field, nth)]))
  for (const { fields: own, target, referenced } of line.flatMap(({ links }) => links)) {
    const { rows } = app.rowsOf(target).page(EXAMPLES, 0)
    const held = valuesOf(rows[position % rows.length] ?? new Map(), referenced)
    for (const [at, { name }] of own.entries()) sent.set(name, held[at])
  }
  try {
    app.file.transaction(() => {
      const values = createdValues(app, record, sent)
      const isFit = [unfitFields, danglingReferences, takenKeys].every(
        (check) => check(app, record, values).length === 0,
      )
      if (isFit) app.rowsOf(record).insert(values, { isExample: true })
    })
  } catch (error) {
    if (!codeOf(error).startsWith('SQLITE_CONSTRAINT')) throw error
  }
}

/** Gives a few rows to each record whose table is among these, after the records that it refers to. */
export function addExampleRows(app: Application, tables: readonly string[]): void {
  const waiting = new Set(app.records.filter((record) => tables.includes(app.rowsOf(record).tables[0]?.name ?? '')))
  const fill = (record: RecordType): void => {
    if (!waiting.delete(record)) return
    for (const { target } of lineOf(record).flatMap(({ links }) => links)) fill(target)
    for (let position = 0; position < EXAMPLES; position++) addExample(app, record, position)
  }
  for (const record of waiting) fill(record)
}
