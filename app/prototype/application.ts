import { RecordRows } from '../../adapters/prototype/record-rows.ts'
import type { RowFile } from '../../adapters/prototype/row-file.ts'
import type { Table } from '../../src/generate/sql/schema.ts'
import { tablesOf } from '../../src/generate/sql/tables.ts'
import { type Api, apiOf } from '../../src/generate/view/api.ts'
import type { RecordType } from '../../src/generate/view/record-type.ts'
import type { ExportedModel } from '../../src/generate/view/stored.ts'

/** One revision of the model, with the rows of its records. */
export interface Application extends Api {
  readonly revision: number
  readonly model: ExportedModel
  readonly file: RowFile
  /** Those of the SQL export. */
  readonly tables: readonly Table[]
  rowsOf(record: RecordType): RecordRows
}

export function applicationOf(model: ExportedModel, revision: number, file: RowFile): Application {
  const [api, tables] = [apiOf(model), tablesOf(model)]
  const rows = new Map(api.records.map((record) => [record, new RecordRows(file, record, tables)]))
  return { ...api, revision, model, file, tables, rowsOf: (record) => rows.get(record) as RecordRows }
}
