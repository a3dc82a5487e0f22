import type { Position, Warning } from '../../src/document/document.ts'

type Kind = 'picture' | 'chart' | 'embedded file'

/** Counts what a file shows that is not text, for one warning. */
export class LeftOut {
  readonly #counts = new Map<Kind, number>()

  add(kind: Kind): void {
    this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1)
  }

  warnings(position: Position = {}): Warning[] {
    const counts = [...this.#counts]
    if (counts.length === 0) return []
    const list = new Intl.ListFormat('en-GB').format(
      counts.map(([kind, count]) => `${count} ${kind}${count === 1 ? '' : 's'}`),
    )
    const isOne = counts.length === 1 && counts[0]?.[1] === 1
    return [{ message: `has ${list}, which ${isOne ? 'was' : 'were'} not read`, ...position }]
  }
}
