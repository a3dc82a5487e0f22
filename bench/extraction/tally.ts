export interface Tally {
  readonly found: number
  readonly wanted: number
  readonly wrong: readonly unknown[]
  readonly missed: readonly unknown[]
}

/** Pairs findings with labels one to one, the required labels first. Any other label excuses a finding and earns nothing. */
export function tally<F, L>(
  found: readonly F[],
  labels: readonly L[],
  agree: (finding: F, label: L) => boolean,
  isRequired: (label: L) => unknown = () => true,
): Tally {
  const wanted = labels.filter(isRequired)
  const options = [...wanted, ...labels.filter((label) => !isRequired(label))].map((label) =>
    [...found.keys()].filter((index) => agree(found[index] as F, label)),
  )
  const labelByFinding = new Map<number, number>()
  /** An augmenting path: gives the label a finding, moving other labels to their next choice where that frees one. */
  function assign(label: number, tried: Set<number>): boolean {
    for (const finding of options[label] ?? []) {
      if (tried.has(finding)) continue
      const rival = labelByFinding.get(finding)
      tried.add(finding)
      if (rival === undefined || assign(rival, tried)) return Boolean(labelByFinding.set(finding, label))
    }
    return false
  }
  const assigned = options.map((_, label) => assign(label, new Set()))
  return {
    found: found.length,
    wanted: wanted.length,
    wrong: found.filter((_, index) => !labelByFinding.has(index)),
    missed: wanted.filter((_, index) => !assigned[index]),
  }
}

export function figuresOf(tallies: readonly Tally[]): { precision: number; recall: number; f1: number } {
  const sum = (count: (one: Tally) => number): number => tallies.reduce((total, one) => total + count(one), 0)
  const precision = 1 - sum(({ wrong }) => wrong.length) / sum(({ found }) => found) || 0
  const recall = 1 - sum(({ missed }) => missed.length) / sum(({ wanted }) => wanted) || 0
  return { precision, recall, f1: (2 * precision * recall) / (precision + recall) || 0 }
}
