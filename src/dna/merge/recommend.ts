import { canonicalJson } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import type { ConflictRecommendation, ConflictValue } from './types.ts'

interface Candidate {
  value: unknown
  sources: number
  loadedAt: string
  instant: number
  length: number
}

interface Rank {
  score: (candidate: Candidate) => number
  reason: (winner: Candidate, runnerUp: Candidate) => string
}

const POLICY: Rank[] = [
  { score: (c) => c.sources, reason: (a, b) => `most-sources: ${a.sources} sources against ${b.sources}` },
  { score: (c) => c.instant, reason: (a, b) => `most-recent: ${a.loadedAt} against ${b.loadedAt || 'no date'}` },
  { score: (c) => c.length, reason: (a, b) => `longest-value: ${a.length} characters against ${b.length}` },
]

/** A time with no offset is read as UTC, so that the machine's zone has no say. What is no date is oldest. */
function instantOf(loadedAt: string): number {
  const instant = Date.parse(/T[\d:.]+$/.test(loadedAt) ? `${loadedAt}Z` : loadedAt)
  return Number.isNaN(instant) ? Number.MIN_SAFE_INTEGER : instant
}

function candidateOf(votes: ConflictValue[]): Candidate {
  const value = votes[0]?.value
  const latest = votes
    .map(({ source }) => ({ loadedAt: source.loadedAt, instant: instantOf(source.loadedAt) }))
    .reduce((a, b) => (b.instant > a.instant ? b : a))
  const length = typeof value === 'string' ? value.length : value === null ? 0 : JSON.stringify(value).length
  return { value, sources: new Set(votes.map(({ source }) => source.uri)).size, ...latest, length }
}

const separating = (a: Candidate, b: Candidate): Rank | undefined => POLICY.find(({ score }) => score(a) !== score(b))

/** The candidate that the policy prefers; on a full tie, the first. */
function best(candidates: Candidate[]): Candidate {
  return candidates.reduce((leader, other) => {
    const rank = separating(leader, other)
    return rank && rank.score(other) > rank.score(leader) ? other : leader
  })
}

/** Picks among votes that differ: most sources, then most recent, then longest, then first seen. */
export function recommend(votes: ConflictValue[]): ConflictRecommendation {
  const candidates = [...groupBy(votes, ({ value }) => canonicalJson(value)).values()].map(candidateOf)
  const winner = best(candidates)
  const runnerUp = candidates.length > 1 ? best(candidates.filter((other) => other !== winner)) : winner
  const reason = separating(winner, runnerUp)?.reason(winner, runnerUp)
  return { value: winner.value, reason: reason ?? 'stable-order: tied on all heuristics; first-observed wins' }
}
