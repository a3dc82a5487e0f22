import { CHECKING_VERBS, TELLING_VERBS } from '../words/verbs.ts'
import type { Clause } from './clause.ts'
import { is } from './token-tests.ts'
import type { Token } from './tokens.ts'

/** A stretch of a sentence, by offsets. */
export interface Stretch {
  readonly at: number
  readonly end: number
}

export const isInside = (stretches: readonly Stretch[], offset: number): boolean =>
  stretches.some(({ at, end }) => offset >= at && offset < end)

/** "whether or not the manager is away" concedes, unless it is what someone asks: "checks whether it is signed". */
function isConcessiveWhether({ word, at }: Token, before: Token | undefined, clauses: readonly Clause[]): boolean {
  if (word !== 'whether' || is(before, 'PREP', 'TO', 'CONJ')) return false
  const governor = clauses.findLast(({ verb }) => verb.at < at)
  if (!governor || is(before, 'COMMA')) return true
  const { lemma, passive } = governor.verb
  return !CHECKING_VERBS.has(lemma) && !TELLING_VERBS.has(lemma) && lemma !== 'ask' && (passive || !is(before, 'VERB'))
}

/**
 * The concessions of a sentence: "even when the manager is away", "regardless of the amount". They name a case in which
 * the main clause still holds, so nothing in them is its condition, trigger, limit or time. Each ends at a comma or
 * stop, or where a main clause or a real condition starts.
 */
export function concessionsIn(tokens: readonly Token[], clauses: readonly Clause[], length: number): Stretch[] {
  return tokens.flatMap((token, index) => {
    if (!token.concessive && !isConcessiveWhether(token, tokens[index - 1], clauses)) return []
    const boundary = tokens
      .slice(index + 1)
      .find((other) => is(other, 'COMMA', 'STOP') || (is(token, 'PREP') && is(other, 'SUB')))
    const main = clauses.find(({ role, verb }) => role === 'main' && verb.at > token.at)
    const mainStart = [main?.subjects[0]?.at, main?.verb.at].find((at) => at !== undefined && at > token.at)
    return [{ at: token.at, end: Math.min(boundary?.at ?? length, mainStart ?? length) }]
  })
}
