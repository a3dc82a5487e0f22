import { RESTRICTING_VERBS } from '../../words/verbs.ts'
import type { Clause } from '../clause.ts'
import type { NounPhrase } from '../noun-phrases.ts'
import type { Modality } from '../verb-groups.ts'

/** A clause's semantic roles: who does what to what, however the clause puts it. */
export interface Frame {
  readonly verb: string
  /** The verbs of further nominalisations with the same roles: "the review [and approval] of loans". */
  readonly coordinatedVerbs?: readonly string[]
  readonly agents: readonly NounPhrase[]
  readonly things: readonly NounPhrase[]
  readonly recipients: readonly NounPhrase[]
  /** Whether the agents are not the clause's subject, so that having none says nothing of who they are. */
  readonly passive: boolean
  readonly modality: Modality
  readonly negated: boolean
  /** Whether nobody but the agents may do it. */
  readonly only: boolean
  /** The noun that named the action, where one did. */
  readonly nominalisation?: NounPhrase
}

export interface FrameContext {
  readonly next: Clause | undefined
  /** Whether the sentence states a deadline or a frequency. */
  readonly isTimed: boolean
}

/** Gives a better frame than the clause's literal one, or nothing if the rule does not apply. */
export type FrameRule = (frame: Frame, clause: Clause, context: FrameContext) => Frame | false | undefined

export const nounsAfter = ({ adjuncts }: Pick<Clause, 'adjuncts'>, preposition: RegExp): NounPhrase[] =>
  adjuncts.filter((adjunct) => preposition.test(adjunct.preposition)).flatMap(({ nouns }) => nouns)

/** Whom a passive keeps something for: "is restricted to auditors", "is reserved for auditors". */
export function restrictedTo({ verb, passive, negated }: Frame, clause: Clause): NounPhrase[] {
  if (!passive || negated || !RESTRICTING_VERBS.has(verb)) return []
  // "is restricted for auditors" shuts them out.
  return nounsAfter(clause, verb === 'reserve' ? /^(?:to|for)$/ : /^to$/)
}

/** A verb as the word lists spell it: "carry+out". */
export const listedForm = (verb: string): string => verb.replaceAll(' ', '+')
