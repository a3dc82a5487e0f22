import type { Claim } from '../../claims/claim.ts'
import type { Passage, Span } from '../../document/passage.ts'

/** A document's claims under construction. One sentence stands behind many, so each names it by its number. */
export class ClaimList {
  readonly claims: Claim[] = []
  readonly passages: Passage[] = []
  readonly #numbers = new Map<string, number>()

  /** `passages` keep their numbers. */
  constructor(passages: readonly Passage[] = []) {
    for (const passage of passages) this.numberOf(passage.location, () => passage)
  }

  numberOf(span: Span, quote: (span: Span) => Passage): number {
    const key = `${span.block} ${span.start} ${span.end}`
    const number = this.#numbers.get(key) ?? this.passages.push(quote(span)) - 1
    this.#numbers.set(key, number)
    return number
  }

  add(claim: Claim): void {
    this.claims.push(claim)
  }

  /** Puts a changed claim in the place of the one at `index`, and returns it. */
  replace(index: number, change: (claim: Claim) => Claim): Claim {
    const claim = change(this.claims[index] as Claim)
    this.claims[index] = claim
    return claim
  }
}
