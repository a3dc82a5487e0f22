import { linkFolders } from '../../adapters/notations/deepthought/link.ts'
import { sortedBy } from '../base/lists.ts'
import { byPath, objectsAt, type Placed } from '../dna/paths.ts'
import type { Chunk } from '../document/chunk.ts'
import { type Decision, Decisions, targetOf } from './decisions.ts'
import { settleAccess } from './disputes/access.ts'
import { settleAttributes } from './disputes/attributes.ts'
import { settleFields } from './disputes/fields.ts'
import { Judge } from './disputes/judge.ts'
import { settleLimits } from './disputes/limits.ts'
import { settleOrder } from './disputes/order.ts'
import { settleDeadlines, settleSchedules } from './disputes/times.ts'
import { cited, recastModel, united } from './evidence.ts'
import { Merged, type Note } from './merged.ts'
import type { Citation, Contribution, Entry, Model } from './model.ts'
import { settleDuplicates } from './names/duplicates.ts'
import { Naming } from './names/naming.ts'
import { renamed } from './names/rename.ts'
import { inModelOrder, inReviewOrder } from './order.ts'
import { applyRejections } from './reject.ts'
import { repair } from './repairs.ts'
import { unresolvedReferences } from './unresolved.ts'

/** Plain fields come last, and take whatever `merge()` reported that no other has explained better. */
const SETTLERS = [
  settleOrder,
  settleAccess,
  settleAttributes,
  settleLimits,
  settleDeadlines,
  settleSchedules,
  settleFields,
]

const NO_NOTES = Object.freeze({})

/** Stands in for the chunks that a finished model's citations would keep in memory: they outweigh the model. */
const SPENT: Chunk = {
  dna: { domain: { name: '' } },
  evidence: {},
  annotations: {},
  guessed: [],
  prose: false,
  warnings: [],
}

function entryOf({ collection, key, path, primitive }: Placed, merged: Merged): Entry<Citation> {
  const provenance = byPath<Citation[]>()
  let annotations: Record<string, readonly Note[]> | undefined
  for (const [inner] of objectsAt(path, primitive)) {
    provenance[inner] = merged.citationsOf(inner)
    const notes = merged.notes.get(inner)
    if (!notes?.length) continue
    annotations ??= byPath()
    annotations[inner] = united(notes)
  }
  return { collection, key, path, primitive, provenance, annotations: annotations ?? NO_NOTES } as Entry<Citation>
}

/** The model, with its evidence by reference. */
export function reconcileCiting(
  contributions: readonly Contribution[],
  domain: string,
  all: readonly Decision[],
): Model<Citation> {
  const sorted = linkFolders(sortedBy(contributions, ({ uri }) => uri))
  const inOrder = sortedBy(all, targetOf)
  const decisions = new Decisions(inOrder)
  const judge = new Judge(decisions)
  const naming = new Naming(sorted)
  settleDuplicates(naming, decisions, judge)
  const sources = sorted.map((source) => ({ ...source, chunk: renamed(source.chunk, naming) }))
  const merged = new Merged(sources, domain)
  const removed = applyRejections(merged, decisions.rejections)
  for (const settle of SETTLERS) settle(merged, judge)
  repair(merged)
  const model: Model<Citation> = {
    domain: { name: domain, annotations: united(merged.notes.get('domain') ?? []) },
    entries: inModelOrder([...merged.places.values()]).map((place) => entryOf(place, merged)),
    conflicts: inReviewOrder([...judge.conflicts, ...unresolvedReferences(merged)]),
    decisions: inOrder.map((decision) =>
      decision.action === 'reject' ? { ...decision, removed: removed.get(decision) ?? [] } : decision,
    ),
  }
  for (const source of sources) source.chunk = SPENT
  return model
}

/** Makes one model of the documents' chunks and the reviewers' decisions. The order of either has no effect. */
export function reconcile(
  contributions: readonly Contribution[],
  domain: string,
  decisions: readonly Decision[] = [],
): Model {
  return recastModel(reconcileCiting(contributions, domain, decisions), (citations) => citations.map(cited))
}
