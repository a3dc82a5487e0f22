import type { Gaps } from '../reconcile/gaps/gaps.ts'
import { dnaOfModel, type Model } from '../reconcile/model/model.ts'
import type { ReportedDocument } from './report/report.ts'
import type { ExportedModel } from './view/stored.ts'

export interface ExportInputs {
  readonly model: ExportedModel
  readonly documents: readonly ReportedDocument[]
  /** The model that a migration starts from. */
  readonly earlier?: ExportedModel
  /** The model of the SQL files alone, before any decision. */
  readonly schemas?: Model
  /** Only of the whole model, as it is now. */
  readonly gaps?: Gaps
  readonly dialect: 'postgres' | 'sqlite'
}

/** One way to write a model out. The same inputs always give the same bytes. */
export interface Export {
  readonly name: string
  /** A few words for `--help` and the review app. */
  readonly summary: string
  readonly fileName: string
  readonly mediaType: string
  /** Which of the optional inputs it uses. With `all`, it leaves out the nouns that are not stored unless asked. */
  readonly takes?: readonly ('earlier' | 'schemas' | 'gaps' | 'dialect' | 'all')[]
  /** A text that grows with the documents comes in pieces, which are made as they are taken. */
  write(inputs: ExportInputs): Promise<string | Iterable<string>>
}

export const EXPORTS: readonly Export[] = [
  {
    name: 'dna',
    summary: 'the model as Operational DNA',
    fileName: 'dna.json',
    mediaType: 'application/json',
    write: async ({ model }) => (await import('./syntax/pieces.ts')).jsonFile(dnaOfModel(model)),
  },
  {
    name: 'report',
    summary: 'one page with every fact and its quotes',
    fileName: 'report.html',
    mediaType: 'text/html',
    takes: ['gaps'],
    write: async ({ model, documents, gaps }) => (await import('./report/report.ts')).report(model, documents, gaps),
  },
  {
    name: 'markdown',
    summary: 'a handbook of the business',
    fileName: 'handbook.md',
    mediaType: 'text/markdown',
    write: async ({ model }) => (await import('./handbook/handbook.ts')).handbook(model),
  },
  {
    name: 'mermaid',
    summary: 'entity and process diagrams, in Markdown fences',
    fileName: 'diagrams.md',
    mediaType: 'text/markdown',
    write: async ({ model }) => (await import('./mermaid/diagrams.ts')).diagrams(model),
  },
  {
    name: 'bpmn',
    summary: 'the processes as BPMN 2.0, with lanes and layout',
    fileName: 'processes.bpmn',
    mediaType: 'application/xml',
    write: async ({ model }) => (await import('./bpmn/bpmn.ts')).bpmn(model),
  },
  {
    name: 'csv',
    summary: 'a traceability matrix of facts and passages',
    fileName: 'traceability.csv',
    mediaType: 'text/csv',
    write: async ({ model }) => (await import('./csv/traceability.ts')).csv(model),
  },
  {
    name: 'requirements',
    summary: 'the register of requirements, as CSV',
    fileName: 'requirements.csv',
    mediaType: 'text/csv',
    write: async ({ model }) => (await import('./csv/register.ts')).registerCsv(model),
  },
  {
    name: 'dna-yaml',
    summary: 'objects and commands in the YAML notation of DNA',
    fileName: 'dna.yaml',
    mediaType: 'application/yaml',
    write: async ({ model }) => (await import('./schemas/dna-yaml.ts')).dnaYaml(model),
  },
  {
    name: 'sql',
    summary: 'tables with keys and checks',
    fileName: 'schema.sql',
    mediaType: 'application/sql',
    takes: ['dialect', 'all'],
    write: async ({ model, dialect }) => (await import('./sql/sql.ts')).sql(model, dialect),
  },
  {
    name: 'migration',
    summary: 'SQL from the tables of an earlier revision to those of this one',
    fileName: 'migration.sql',
    mediaType: 'application/sql',
    takes: ['earlier', 'dialect', 'all'],
    write: async ({ model, earlier, dialect }) =>
      (await import('./sql/migration.ts')).migration(model, earlier, dialect),
  },
  {
    name: 'mapping',
    summary: 'each old table and column with its new one, as CSV',
    fileName: 'mapping.csv',
    mediaType: 'text/csv',
    takes: ['schemas', 'dialect', 'all'],
    write: async ({ model, schemas, dialect }) => (await import('./csv/mapping.ts')).mapping(model, schemas, dialect),
  },
  {
    name: 'openapi',
    summary: 'an OpenAPI 3.1 description of the records and operations',
    fileName: 'openapi.json',
    mediaType: 'application/json',
    takes: ['all'],
    write: async ({ model }) => (await import('./schemas/openapi.ts')).openapi(model),
  },
  {
    name: 'typescript',
    summary: 'types of the records, and an interface of the operations',
    fileName: 'model.ts',
    mediaType: 'text/plain',
    takes: ['all'],
    write: async ({ model }) => (await import('./schemas/typescript.ts')).typescript(model),
  },
  {
    name: 'json-schema',
    summary: 'a JSON Schema for each record',
    fileName: 'model.schema.json',
    mediaType: 'application/schema+json',
    takes: ['all'],
    write: async ({ model }) => (await import('./schemas/json-schema.ts')).jsonSchema(model),
  },
  {
    name: 'product-core',
    summary: 'Product DNA: the resources, operations and rules that a product covers',
    fileName: 'product.core.json',
    mediaType: 'application/json',
    takes: ['all'],
    write: async ({ model }) => (await import('./product/core.ts')).productCore(model),
  },
  {
    name: 'product-api',
    summary: 'Product DNA: the routes of the OpenAPI export',
    fileName: 'product.api.json',
    mediaType: 'application/json',
    takes: ['all'],
    write: async ({ model }) => (await import('./product/api.ts')).productApi(model),
  },
  {
    name: 'product-ui',
    summary: 'Product DNA: pages and forms for the records and operations',
    fileName: 'product.ui.json',
    mediaType: 'application/json',
    takes: ['all'],
    write: async ({ model }) => (await import('./product/ui.ts')).productUi(model),
  },
  {
    name: 'client',
    summary: 'a typed client of the API, which checks a record before it sends it',
    fileName: 'client.ts',
    mediaType: 'text/plain',
    takes: ['all'],
    write: async ({ model }) => (await import('./client/client.ts')).client(model),
  },
  {
    name: 'tests',
    summary: 'Vitest cases on each side of each rule, for any implementation of the API',
    fileName: 'api.test.ts',
    mediaType: 'text/plain',
    takes: ['all'],
    write: async ({ model }) => (await import('./contract-tests/contract-tests.ts')).contractTests(model),
  },
]
