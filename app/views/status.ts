import { shortNameOf } from '../../adapters/sources/sources.ts'
import { backlogOf } from '../../adapters/store/backlog.ts'
import { countEntries } from '../../adapters/store/browse-entries.ts'
import { stateCounts } from '../../adapters/store/documents.ts'
import { countProposals } from '../../adapters/store/proposals.ts'
import { prunedCount } from '../../adapters/store/prune.ts'
import { coverageOf, latestRevision, partCounts } from '../../adapters/store/read-model.ts'
import { sourcesOf } from '../../adapters/store/sources.ts'
import type { Db } from '../../adapters/store/store.ts'
import type { SourceRow } from '../../adapters/store/tables.ts'
import { COLLECTIONS } from '../../src/dna/collections.ts'
import { isSuddenlyEmpty } from '../../workers/jobs/scan-plan.ts'
import { rejectionsOf } from './conflicts.ts'
import type { Status } from './shapes/workspace.ts'

type Counts = Pick<Status, 'revision' | 'primitives' | 'singleSource' | 'unassigned' | 'coverage' | 'inbox'>

export type Standing = Omit<Status, 'uploads' | 'queues' | 'guarded' | 'reviewer'>

const MAX_PROBLEMS = 10

const problemOf = ({ uri, error }: SourceRow): string => `The source ${shortNameOf(uri)} ${error}`

async function countsOf(db: Db): Promise<Counts> {
  const parts = await partCounts(db)
  const count = (kind: string): number => parts.get(kind) ?? 0
  return {
    revision: (await latestRevision(db))?.id ?? 0,
    primitives: Object.fromEntries(COLLECTIONS.map((kind) => [kind, count(kind)])) as Counts['primitives'],
    singleSource: await countEntries(db, { only: 'single-source' }),
    unassigned: await countEntries(db, { only: 'unassigned' }),
    coverage: await coverageOf(db),
    inbox: {
      conflict: count('conflict'),
      suggestion: count('suggestion'),
      resolved: count('resolved'),
      rejected: (await rejectionsOf(db)).length,
    },
  }
}

/** Says how the workspace stands. Every open page keeps asking, so the model is counted once for each save. */
export function statusReader(): (db: Db) => Promise<Standing> {
  let last: { saved: number; counts: Counts } | undefined
  return async (db) => {
    const { workspace, scans, pending } = await backlogOf(db)
    const { saved, domain, halt, merge_error } = workspace
    const known = last?.saved === saved ? last : { saved, counts: await countsOf(db) }
    last = known
    const states = await stateCounts(db)
    const sources = await sourcesOf(db)
    const failing = sources.filter(({ error }) => error !== null).slice(0, MAX_PROBLEMS)
    const isBehind = workspace.merged < workspace.changed && merge_error === null
    return {
      ...known.counts,
      domain,
      pruned: await prunedCount(db),
      stamp: `${workspace.id}-${saved}`,
      proposals: await countProposals(db),
      documents: {
        total: [...states.values()].reduce((sum, count) => sum + count, 0),
        pending,
        failed: states.get('failed') ?? 0,
        skipped: states.get('skipped') ?? 0,
        ignored: sources.reduce((sum, { ignored }) => sum + ignored, 0),
      },
      activity:
        pending > 0 && halt === null ? 'reading' : isBehind ? 'merging' : scans.length > 0 ? 'scanning' : 'idle',
      problems: [
        ...(halt ? [`Reading has stopped: ${halt}`] : []),
        ...(merge_error ? [`The model could not be brought up to date: ${merge_error}`] : []),
        ...failing.map(problemOf),
      ],
      emptySources: failing
        .filter(({ error }) => isSuddenlyEmpty(error))
        .map((source) => ({ uri: source.uri, name: shortNameOf(source.uri), problem: problemOf(source) })),
    }
  }
}
