import type { Warning } from '../../src/document/document.ts'

type Kind =
  'picture' | 'chart' | 'connector' | 'embedded file' | 'hidden shape' | 'WordArt shape' | 'stateless form field'

const MAX_SLIDES_NAMED = 20

/** Counts what a file shows that is not text, for one warning. */
export class LeftOut {
  readonly #counts = new Map<Kind, number>()
  readonly #slides = new Set<number>()

  add(kind: Kind, slide?: number): void {
    if (slide !== undefined) this.#slides.add(slide)
    this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1)
  }

  warnings(): Warning[] {
    const counts = [...this.#counts]
    if (counts.length === 0) return []
    const list = new Intl.ListFormat('en-GB').format(
      counts.map(([kind, count]) => `${count} ${kind}${count === 1 ? '' : 's'}`),
    )
    const isOne = counts.length === 1 && counts[0]?.[1] === 1
    const slides = [...this.#slides]
    const named = slides.length > MAX_SLIDES_NAMED ? [...slides.slice(0, MAX_SLIDES_NAMED), '…'] : slides
    const place = slides.length > 0 ? ` on slide${slides.length > 1 ? 's' : ''} ${named.join(', ')}` : ''
    return [{ message: `has ${list}${place}, which ${isOne ? 'was' : 'were'} not read` }]
  }
}
