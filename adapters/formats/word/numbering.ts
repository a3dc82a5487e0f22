import { plainText } from '../../../src/document/block-text.ts'
import { formatCount } from '../structure/number-formats.ts'

export interface Level {
  readonly start: number
  readonly format: string
  /** Such as "%1.%2", for the counts of the first two levels. */
  readonly pattern: string
  /** Shows every count in digits. */
  readonly legal: boolean
  /** Only an item of a level below this number starts its count again. By default, any higher item does. */
  readonly restartBelow?: number
  readonly indent?: number
  /** The paragraph style that stands for this level. */
  readonly style?: string
}

export interface List {
  /** Lists of one series go on with each other's counts. */
  readonly series: string
  readonly levels: readonly (Level | undefined)[]
  /** The counts that the list starts at, by level, where it does not go on. */
  readonly restarts: Map<number, number>
}

export const LEVELS = 9

/** Counts list paragraphs as Word does. */
export class Counters {
  readonly #counts = new Map<string, (number | undefined)[]>()

  /** The label of the next paragraph at that level; empty if it shows none, and undefined for a bullet. */
  next({ series, levels, restarts }: List, index: number): string | undefined {
    const counts = this.#counts.get(series) ?? []
    this.#counts.set(series, counts)
    const level = levels[index]
    for (let above = 0; above < index; above++) counts[above] ??= levels[above]?.start ?? 1
    counts[index] = restarts.get(index) ?? (counts[index] ?? (level?.start ?? 1) - 1) + 1
    restarts.delete(index)
    for (let below = index + 1; below < counts.length; below++) {
      if (index < (levels[below]?.restartBelow ?? below)) counts[below] = undefined
    }
    if (!level) return undefined
    if (level.format === 'bullet') return level.pattern.trim() === '' && level.pattern !== '' ? '' : undefined
    const label = level.pattern.replace(/%(\d)/g, (_, digit: string) => {
      const format = levels[Number(digit) - 1]?.format ?? 'decimal'
      const isDigits = format === 'bullet' || (level.legal && format !== 'decimalZero')
      return formatCount(counts[Number(digit) - 1] ?? 1, isDigits ? 'decimal' : format)
    })
    return label === '' || /[\p{L}\p{N}]/u.test(label) ? plainText(label) : undefined
  }
}
