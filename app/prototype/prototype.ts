import { migrateRows, type Schema, schemaOf, schemaVersionOf } from '../../adapters/prototype/migrate-rows.ts'
import { RowFile } from '../../adapters/prototype/row-file.ts'
import { latestRevision, modelOf } from '../../adapters/store/read-model.ts'
import type { Store } from '../../adapters/store/store.ts'
import { columnsByName, tablesByName } from '../../src/generate/sql/schema.ts'
import type { RuledRoute } from '../../src/generate/view/route-rules.ts'
import { type ExportedModel, withAllStored } from '../../src/generate/view/stored.ts'
import { type Application, applicationOf } from './application.ts'
import { type Call, carryOut, type Outcome } from './carry-out.ts'
import { addExampleRows } from './example-rows.ts'
import { CallRefused, ownRule } from './refusal.ts'

/** Where the prototype gets its model. */
export interface Revisions {
  latest(): Promise<number>
  model(revision: number): Promise<ExportedModel>
}

export const revisionsIn = (store: Store, { all = false } = {}): Revisions => ({
  latest: async () => (await store.peek(latestRevision))?.id ?? 0,
  async model(revision: number): Promise<ExportedModel> {
    const model = await store.read((db) => modelOf(db, revision))
    return all ? withAllStored(model) : model
  },
})

/** The latest revision of a model as an application, with its rows in one file. */
export class Prototype {
  readonly #revisions: Revisions
  readonly #file: RowFile
  #app?: Application
  #updating?: Promise<Application>
  #schema?: Schema & { readonly version: unknown }

  constructor(revisions: Revisions, file: string) {
    this.#revisions = revisions
    this.#file = new RowFile(file)
  }

  /** Moves to the latest revision first, if there is a new one. */
  current(): Promise<Application> {
    this.#updating ??= this.#update().finally(() => {
      this.#updating = undefined
    })
    return this.#updating
  }

  async #update(): Promise<Application> {
    const revision = await this.#revisions.latest()
    if (this.#app?.revision === revision) return this.#app
    const app = applicationOf(await this.#revisions.model(revision), revision, this.#file)
    const added = migrateRows(this.#file, app.tables)
    this.#app = app
    addExampleRows(app, added)
    return app
  }

  /** Another process on the same file may have confirmed a migration. */
  get schema(): Schema {
    const version = schemaVersionOf(this.#file)
    if (!this.#schema || this.#schema.version !== version) this.#schema = { ...schemaOf(this.#file), version }
    return this.#schema
  }

  /** `revision` is the one whose losses were shown. */
  async confirmMigration(revision: unknown): Promise<void> {
    const app = await this.current()
    if (revision !== app.revision)
      throw new CallRefused(
        409,
        ownRule(`The model is now at revision ${app.revision}; look at what that would lose first`),
      )
    migrateRows(this.#file, app.tables, { isConfirmed: true })
  }

  /** While a migration waits, a table that still has its old key cannot be used, nor one with an old type written. */
  #mustWait({ rowsOf }: Application, { record, method }: RuledRoute): boolean {
    const { tables, losses } = this.schema
    if (!record || losses.length === 0) return false
    const actual = tablesByName(tables)
    return rowsOf(record).tables.some(({ name, key, columns }) => {
      const table = actual.get(name)
      const own = table && columnsByName(table)
      if (table?.key.join() !== key.join()) return true
      return method !== 'get' && columns.some((column) => own?.get(column.name)?.type !== column.type)
    })
  }

  /** @throws CallRefused */
  call(app: Application, route: RuledRoute, call: Call): Outcome {
    if (!this.#mustWait(app, route)) return carryOut(app, route, call)
    const words = `This waits until the migration is confirmed on the prototype’s page. ${this.schema.losses.join(' ')}`
    throw new CallRefused(409, ownRule(words.replace(/\.$/, '')))
  }

  close(): void {
    this.#file.close()
  }
}
