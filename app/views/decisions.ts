import { entriesAt } from '../../adapters/store/browse-entries.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import { appliedDecisions } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { sortedBy } from '../../src/base/lists.ts'
import { prefixesOf } from '../../src/dna/paths.ts'
import { type AppliedDecision, type DecisionState, isResolution, targetOf } from '../../src/reconcile/model/decision.ts'
import { searchKey } from '../../src/reconcile/model/search.ts'
import { plainDecision } from './history.ts'
import { keptUntilSaved } from './kept-until-saved.ts'
import { sliceOf } from './page.ts'
import { linkTo } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { DecisionCounts, DecisionKind, ListedDecision } from './shapes/corrections.ts'

const MAX_PATHS = 20

export interface DecisionFilter {
  readonly state?: DecisionState
  readonly kind?: DecisionKind
  /** Words of the decision, of its reviewer's name or of its note. */
  readonly q?: string
  /** Only those that hold at this path, or inside it. */
  readonly path?: string
}

function kindOf(decision: AppliedDecision): DecisionKind {
  const { action } = decision
  if (isResolution(decision)) return 'conflict'
  if (action === 'reject' || action === 'confirm') return action
  return action === 'exclude' || action === 'supersede' ? 'documents' : 'correction'
}

const pathsOf = (decision: AppliedDecision): readonly string[] =>
  'paths' in decision ? decision.paths : 'removed' in decision || decision.state === 'dormant' ? [] : [decision.path]

export async function listedDecisions(db: Db, decisions: readonly AppliedDecision[]): Promise<ListedDecision[]> {
  const ownersOf = (decision: AppliedDecision): string[] =>
    pathsOf(decision)
      .slice(0, MAX_PATHS)
      .flatMap((path) => [...prefixesOf(path)])
  const entries = await entriesAt(db, decisions.flatMap(ownersOf))
  return decisions.map((decision) => {
    const { action, state, by, at, note } = decision
    const [entry] = ownersOf(decision).flatMap((path) => entries.get(path) ?? [])
    return {
      ...{ id: targetOf(decision), action, kind: kindOf(decision), state, by, at, note },
      words: plainDecision(decision),
      quote: decision.action === 'add' ? decision.document.passages[0]?.quote : undefined,
      paths: pathsOf(decision).slice(0, MAX_PATHS),
      primitive: entry && linkTo(entry),
      conflict: isResolution(decision) && state !== 'dormant' ? decision.conflict : undefined,
    }
  })
}

const keptDecisions = keptUntilSaved(appliedDecisions)

/** Newest first. */
export async function decisionsPage(
  db: Db,
  { state, kind, q, path }: DecisionFilter,
  slice: Slice,
): Promise<Page<ListedDecision>> {
  const words = q?.split(/\s+/).map(searchKey) ?? []
  const isFound = (decision: AppliedDecision): boolean => {
    const text = words.length > 0 ? searchKey(plainDecision(decision)) + searchKey(decision.note ?? '') : ''
    return words.every((word) => text.includes(word))
  }
  const all = (await keptDecisions(db))
    .filter(
      (decision) => (state ?? decision.state) === decision.state && (kind ?? kindOf(decision)) === kindOf(decision),
    )
    .filter((decision) => !path || pathsOf(decision).some((own) => `${own}.`.startsWith(`${path}.`)))
    .filter(isFound)
  const page = sliceOf(sortedBy(all, ({ at }) => at).reverse(), slice)
  return { ...page, items: await listedDecisions(db, page.items) }
}

export async function decisionCounts(db: Db): Promise<DecisionCounts> {
  const counts = { applied: 0, reopened: 0, stale: 0, dormant: 0 }
  for (const { state } of await keptDecisions(db)) counts[state]++
  return counts
}
