import { dnaOfModel, type Model } from '../reconcile/model.ts'
import type { ReportedDocument } from './report/report.ts'

export interface ExportInputs {
  readonly model: Model
  readonly documents: readonly ReportedDocument[]
  /** The model that a migration starts from. */
  readonly earlier?: Model
  readonly dialect: 'postgres' | 'sqlite'
}

/** One way to write a model out. The same inputs always give the same bytes. */
export interface Export {
  readonly name: string
  /** A few words for `--help` and the review app. */
  readonly summary: string
  readonly fileName: string
  readonly mediaType: string
  /** Which of the optional inputs it uses. */
  readonly takes?: readonly ('earlier' | 'dialect')[]
  write(inputs: ExportInputs): Promise<string>
}

export const EXPORTS: readonly Export[] = [
  {
    name: 'dna',
    summary: 'the model as Operational DNA',
    fileName: 'dna.json',
    mediaType: 'application/json',
    write: async ({ model }) => `${JSON.stringify(dnaOfModel(model), null, 2)}\n`,
  },
  {
    name: 'report',
    summary: 'one page with every fact and its quotes',
    fileName: 'report.html',
    mediaType: 'text/html',
    write: async ({ model, documents }) => (await import('./report/report.ts')).report(model, documents),
  },
]
