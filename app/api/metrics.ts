import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import { backlogOf } from '../../adapters/store/backlog.ts'
import { stateCounts } from '../../adapters/store/documents.ts'
import { latestRevision, partCounts } from '../../adapters/store/read-model.ts'
import { sourcesOf } from '../../adapters/store/sources.ts'
import type { Db } from '../../adapters/store/store.ts'
import type { Engine } from '../../workers/engine.ts'

const GAUGES = {
  documents_pending: 'Documents that wait to be read.',
  sources_failing: 'Sources whose last scan failed or was partial.',
  open_conflicts: 'Open conflicts in the model.',
  revision: 'The model’s revision.',
  model_behind_seconds: 'How long the model has been behind its documents; 0 when it is not.',
}

async function readings(db: Db): Promise<Record<keyof typeof GAUGES, number>> {
  const { pending, workspace } = await backlogOf(db)
  return {
    documents_pending: pending,
    sources_failing: (await sourcesOf(db)).filter(({ error }) => error !== null).length,
    open_conflicts: (await partCounts(db)).get('conflict') ?? 0,
    revision: (await latestRevision(db))?.id ?? 0,
    model_behind_seconds: workspace.behind_since ? (Date.now() - workspace.behind_since) / 1000 : 0,
  }
}

/** Jobs are counted for this process; the gauges are the whole workspace's. */
export function metricsOf(engine: Engine): () => Promise<Response> {
  const register = new Registry()
  const registers = [register]
  collectDefaultMetrics({ register })
  const jobs = new Counter({
    name: 'ligase_jobs_total',
    help: 'Jobs that ended in this process.',
    labelNames: ['kind', 'outcome'],
    registers,
  })
  const times = new Histogram({
    name: 'ligase_job_seconds',
    help: 'How long they took.',
    labelNames: ['kind'],
    buckets: [0.1, 0.5, 2, 10, 60, 600],
    registers,
  })
  const documents = new Gauge({
    name: 'ligase_documents',
    help: 'Documents by how their last job ended.',
    labelNames: ['state'],
    registers,
  })
  const gauges = Object.entries(GAUGES).map(
    ([key, help]) => [key as keyof typeof GAUGES, new Gauge({ name: `ligase_${key}`, help, registers })] as const,
  )
  engine.on('end', ({ job: { kind }, outcome, seconds }) => {
    jobs.inc({ kind, outcome })
    times.observe({ kind }, seconds)
  })
  return async () => {
    const [values, states] = await engine.context.store.read(
      async (db) => [await readings(db), await stateCounts(db)] as const,
    )
    for (const [key, gauge] of gauges) gauge.set(values[key])
    for (const state of ['new', 'ingested', 'failed', 'skipped'] as const)
      documents.set({ state }, states.get(state) ?? 0)
    return new Response(await register.metrics(), { headers: { 'content-type': register.contentType } })
  }
}
