export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key)
  if (group) group.push(value)
  else groups.set(key, [value])
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>()
  for (const value of values) append(groups, keyOf(value), value)
  return groups
}

/** The first value for each key, in order. */
export function distinct<V>(values: readonly V[], keyOf: (value: V) => unknown): V[] {
  const seen = new Set<unknown>()
  return values.filter((value) => seen.size < seen.add(keyOf(value)).size)
}

/** Sorts by code unit, so that the order is the same in every locale. */
export function sortedBy<V>(values: Iterable<V>, keyOf: (value: V) => string): V[] {
  const keyed = Array.from(values, (value) => ({ key: keyOf(value), value }))
  return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ value }) => value)
}
