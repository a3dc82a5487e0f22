import type { Db } from './store.ts'

/** A part as two revisions have it. */
export interface Pair<T> {
  readonly id: string
  before?: { readonly since: number; readonly value: T }
  after?: { readonly since: number; readonly value: T }
}

/** The parts of some kinds that differ between two revisions, in either order. */
export async function pairsOf<T>(db: Db, kinds: readonly string[], from: number, to: number): Promise<Pair<T>[]> {
  const [low, high] = [Math.min(from, to), Math.max(from, to)]
  const parts = db.selectFrom('parts').select(['id', 'since', 'json']).where('kind', 'in', kinds)
  const ended = await parts.where('until', '>', low).where('until', '<=', high).where('since', '<=', low).execute()
  const begun = await parts
    .where('since', '>', low)
    .where('since', '<=', high)
    .where((eb) => eb('until', 'is', null).or('until', '>', high))
    .execute()
  const pairs = new Map<string, Pair<T>>()
  for (const [side, rows] of [
    ['before', from < to ? ended : begun],
    ['after', from < to ? begun : ended],
  ] as const) {
    for (const { id, since, json } of rows)
      pairs.set(id, { id, ...pairs.get(id), [side]: { since, value: JSON.parse(json) } })
  }
  return [...pairs.values()]
}
