import { Hono } from 'hono'
import { conflictsOf, factsOf } from '../../adapters/store/read-model.ts'
import type { Store } from '../../adapters/store/store.ts'
import { report } from '../../src/generate/report/report.ts'
import { dnaOfModel } from '../../src/reconcile/model.ts'
import { reportInputsOf } from '../write-output.ts'

export function modelRoutes(store: Store): Hono {
  return new Hono()
    .get('/', async (c) => c.html(report(...(await store.read(reportInputsOf)))))
    .get('/api/dna', async (c) => c.json(dnaOfModel(await store.read(factsOf))))
    .get('/api/conflicts', async (c) => c.json(await store.read(conflictsOf)))
}
