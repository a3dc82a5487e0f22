import { is } from './token-tests.ts'
import type { Tag, Token } from './tokens.ts'

export interface TokenContext {
  readonly token: Token
  /** The token before, not counting adverbs and "not". */
  readonly before: Token | undefined
  readonly next: Token | undefined
  readonly earlier: readonly Token[]
  readonly later: readonly Token[]
}

export type Correction = (around: TokenContext) => Tag | false | undefined

/** The verb of the clause that `earlier` ends in, if it has had one yet. */
export function verbSoFar(earlier: readonly Token[]): Token | undefined {
  const last = earlier.findLast((token) => is(token, 'VERB', 'AUX', 'MODAL', 'SUB', 'REL', 'STOP'))
  return is(last, 'VERB', 'AUX', 'MODAL') ? last : undefined
}
