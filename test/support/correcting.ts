import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { decisionsOf } from '../../dist/adapters/store/decisions.js'
import { historyOf } from '../../dist/adapters/store/history.js'
import { correct, undoDecisions } from '../../dist/app/use-cases/corrections/correct.js'
import { decisionsFile, readDecisions } from '../../dist/app/use-cases/decisions-file.js'
import { amend } from '../../dist/app/use-cases/review.js'
import { DnaValidator } from '../../dist/src/dna/index.js'
import { ruleExtractor } from '../../dist/src/extract/rule-extractor.js'
import { targetOf } from '../../dist/src/reconcile/model/decision.js'
import { annotationsOf, dnaOfModel, provenanceOf } from '../../dist/src/reconcile/model/model.js'
import { tempFolder, writeFiles } from './folders.ts'
import { openWorkspace } from './workspace.ts'

// As a plug-in, it runs in this thread, which spares each workspace the start of another.
const RULES = { ...ruleExtractor, name: 'rules-in-place' }
const validator = new DnaValidator()

async function opened(folder, store, extractor) {
  const workspace = await openWorkspace({ store, sources: [folder], extractor })
  await workspace.sync()
  return { ...workspace, context: workspace.engine.context }
}

/** A workspace over these files, whose DNA is checked after every change. */
export async function correcting(files, store = 'sqlite', extractor = RULES) {
  const folder = tempFolder(files)
  const { context, sync, model: read } = await opened(folder, store, extractor)
  const self = {
    context,
    folder,
    keys: (kind) => self.model.entries.flatMap(({ collection, key }) => (collection === kind ? key : [])),
    at: (path) => self.model.entries.find((entry) => entry.path === path)?.primitive,
    notes: (path, kind) => (annotationsOf(self.model)[path] ?? []).filter((one) => one.kind === kind),
    values: (path, kind) => self.notes(path, kind).map(({ value }) => value),
    quotes: (path) => provenanceOf(self.model)[path]?.map(({ quote }) => quote),
    states: () => self.model.decisions.toSorted((a, b) => a.at.localeCompare(b.at)).map(({ state }) => state),
    lastRevision: async () => (await context.store.read((db) => historyOf(db, 1)))[0],
    async reload(result) {
      self.model = await read()
      expect(validator.validateCrossLayer({ operational: dnaOfModel(self.model) }).errors).toEqual([])
      return result
    },
    /** Returns the id of the first decision. */
    async correct(request, { by = 'Ana', note, ...options } = {}) {
      const { decisions } = await self.reload(await correct(context, [request].flat(), { by, note }, options))
      return targetOf(decisions[0])
    },
    undo: async (id) => self.reload(await undoDecisions(context, [id], { by: 'Ben' })),
    /** A file whose text is null goes. */
    async write(changed) {
      for (const [name, text] of Object.entries(changed))
        if (text === null) rmSync(join(folder, name))
        else writeFiles(folder, { [name]: text })
      await self.reload(await sync({ verify: true }))
    },
    /** A fresh workspace that takes the decisions from their file must come to the same model. */
    async expectPortable() {
      const file = join(tempFolder({ file: decisionsFile(await context.store.read(decisionsOf)) }), 'file')
      const fresh = await opened(folder, 'sqlite', extractor)
      await amend(fresh.context, { by: 'Test', put: readDecisions(file) })
      expect(await fresh.model()).toEqual(self.model)
    },
  }
  await self.reload()
  return self
}
