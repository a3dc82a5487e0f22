import type { Html } from './html.ts'

/** A section's share of a page that a browser can still open. */
const MAX_CHARACTERS = 2_000_000

/** All the items if their cards fit in a section, and else the weightiest that do, in their own order. */
export function fitting<T>(items: readonly T[], card: (item: T) => Html, weightOf: (item: T) => number = () => 0): T[] {
  const chosen = new Set<T>()
  let room = MAX_CHARACTERS
  for (const item of items.toSorted((a, b) => weightOf(b) - weightOf(a))) {
    if (room <= 0) break
    room -= card(item).markup.length
    chosen.add(item)
  }
  return items.filter((item) => chosen.has(item))
}
