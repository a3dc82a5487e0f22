export function quantile(values: readonly number[], share: number): number | undefined {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * share))]
}

export const median = (values: readonly number[]): number | undefined => quantile(values, 0.5)

export function shareOf<V>(values: readonly V[], test: (value: V, index: number) => boolean): number {
  return values.length === 0 ? 0 : values.filter(test).length / values.length
}

/** The key whose values weigh most; the first of equals. */
export function commonest<V, K>(
  values: Iterable<V>,
  keyOf: (value: V) => K,
  weightOf: (value: V) => number = () => 1,
): K | undefined {
  const weights = new Map<K, number>()
  let best: K | undefined
  let most = 0
  for (const value of values) {
    const key = keyOf(value)
    const weight = (weights.get(key) ?? 0) + weightOf(value)
    weights.set(key, weight)
    if (weight > most) {
      best = key
      most = weight
    }
  }
  return best
}

/** How many of the sorted values come before the first that fails the test. */
export function countWhile<V>(sorted: readonly V[], test: (value: V) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(sorted[middle] as V)) low = middle + 1
    else high = middle
  }
  return low
}

/** Cuts a sequence before each value that does not belong with those before it. */
export function runsOf<V>(values: Iterable<V>, belongs: (value: V, last: V, run: readonly V[]) => boolean): V[][] {
  const runs: V[][] = []
  let run: V[] | undefined
  for (const value of values) {
    if (run && belongs(value, run[run.length - 1] as V, run)) run.push(value)
    else {
      run = [value]
      runs.push(run)
    }
  }
  return runs
}
